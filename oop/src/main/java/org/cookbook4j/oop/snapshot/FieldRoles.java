package org.cookbook4j.oop.snapshot;

import static org.cookbook4j.oop.reflect.Access.INSPECTOR;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Objects;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Contents;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.oop.snapshot.Image.Place;
import org.jspecify.annotations.Nullable;

/** Tells a container's own settings from the fields in which it only keeps its books. */
final class FieldRoles {
  private final Object owner;
  private final Object items;
  private final int size;
  private @Nullable Contents contents;

  /** The owner has shown its {@code size} items through a map or a collection. */
  FieldRoles(Object owner, Object items, int size) {
    this.owner = owner;
    this.items = items;
    this.size = size;
  }

  Place placeOf(Field field, Object value) {
    if (INSPECTOR.isCachedView(field, value, owner) || isTableOfOwnNodes(value.getClass())) {
      return Place.CACHE;
    }
    return echoesTheItems(value) ? Place.STORAGE : Place.FIELD;
  }

  private boolean isTableOfOwnNodes(Class<?> type) {
    return type.isArray()
        && !type.getComponentType().isEnum()
        && !Modifier.isPublic(type.getComponentType().getModifiers())
        && Classes.isNestedIn(type.getComponentType(), owner.getClass());
  }

  private boolean echoesTheItems(Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue() == size;
    } else if (value instanceof Object[] slots && Arrays.stream(slots).allMatch(Objects::isNull)) {
      return true;
    } else if (Kind.of(value.getClass()) == Kind.CONSTANT) {
      return false;
    }
    if (contents == null) {
      contents = new Contents(owner, Contents.listedBy(items), INSPECTOR);
    }
    return contents.areStoredIn(value);
  }
}
