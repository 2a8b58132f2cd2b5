package org.cookbook4j.oop.snapshot;

import static org.cookbook4j.oop.reflect.Access.INSPECTOR;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Contents;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.oop.snapshot.Image.Place;
import org.jspecify.annotations.Nullable;

/** Tells an object's own settings from the fields in which a container only keeps its books. */
final class FieldRoles {
  /** The usual names for what a container counts or caches, and a user cannot observe. */
  private static final Pattern BOOKKEEPING = Pattern.compile("(?i).*(modCount|hashCode)|hash");

  private static final Pattern CACHE = Pattern.compile("(?i)cache");

  private final Object owner;
  private final Kind kind;
  private final boolean isListed;
  private final int size;
  private @Nullable Contents contents;

  /** A listed owner has shown its {@code size} items through a map or a collection. */
  FieldRoles(Object owner, boolean isListed, int size) {
    this.owner = owner;
    this.kind = Kind.of(owner.getClass());
    this.isListed = isListed;
    this.size = size;
  }

  /** A container that lists nothing often stores its items in transient fields, so those count. */
  boolean isState(Field field) {
    if (field.isSynthetic()
        || (kind.isContainer() && BOOKKEEPING.matcher(field.getName()).matches())) {
      return false;
    }
    return !Modifier.isTransient(field.getModifiers())
        || (kind == Kind.CONTAINER && !isListed && !CACHE.matcher(field.getName()).find());
  }

  Place placeOf(Field field, @Nullable Object value) {
    if (value == null || !kind.isContainer()) {
      return Place.FIELD;
    } else if (isCachedView(field, value) || (isListed && isTableOfOwnNodes(value.getClass()))) {
      return Place.CACHE;
    }
    return isListed && echoesTheItems(value) ? Place.STORAGE : Place.FIELD;
  }

  @SuppressWarnings("ReferenceEquality") // A view refers to this very container.
  private boolean isCachedView(Field field, Object value) {
    Class<?> type = value.getClass();
    if (Modifier.isFinal(field.getModifiers()) || !Kind.of(type).isContainer()) {
      return false;
    }
    return (Modifier.isTransient(field.getModifiers()) && type.getEnclosingClass() != null)
        || INSPECTOR.fields(type).stream().anyMatch(link -> INSPECTOR.read(link, value) == owner);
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
      contents = new Contents(owner, INSPECTOR);
    }
    return contents.areStoredIn(value);
  }
}
