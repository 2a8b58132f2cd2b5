package org.cookbook4j.oop.snapshot;

import java.lang.reflect.Field;
import java.nio.Buffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Contents;
import org.cookbook4j.common.objects.Inspector;
import org.cookbook4j.common.objects.JdkObjects;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.oop.reflect.Access;
import org.cookbook4j.oop.snapshot.Image.Part;
import org.cookbook4j.oop.snapshot.Image.Place;
import org.jspecify.annotations.Nullable;

/** Takes the {@link Image} of all that an object leads to, with a queue in place of recursion. */
public final class Camera {
  private static final Inspector INSPECTOR = Access.INSPECTOR;

  private final IdentityHashMap<Object, Image> images = new IdentityHashMap<>();
  private final Queue<Runnable> unfilled = new ArrayDeque<>();

  private Camera() {}

  /** Returns the image of {@code root} as it is now. */
  public static Image capture(Object root) {
    Camera camera = new Camera();
    Image image = camera.imageOf(root);
    while (!camera.unfilled.isEmpty()) {
      camera.unfilled.remove().run();
    }
    return image;
  }

  private Image imageOf(@Nullable Object value) {
    if (value == null) {
      return Image.leaf(null);
    }
    Kind kind = Kind.of(value.getClass());
    return kind == Kind.CONSTANT || kind == Kind.FUNCTION
        ? Image.leaf(value)
        : images.computeIfAbsent(value, this::start);
  }

  private Image start(Object value) {
    Class<?> type = value.getClass();
    if (type.isArray() && type.getComponentType().isPrimitive()) {
      return Image.primitives(value);
    } else if (Kind.of(type) == Kind.JDK_OBJECT
        && !(value instanceof Buffer)
        && JdkObjects.held(value).isEmpty()) {
      Object state = JdkObjects.state(value);
      return state == null ? Image.leaf(value) : Image.ofState(value, state);
    }
    List<Part> parts = new ArrayList<>();
    unfilled.add(() -> fill(value, parts));
    Class<?> kind =
        Stream.<Class<?>>of(List.class, Set.class, Map.class, Map.Entry.class)
            .filter(each -> each.isInstance(value))
            .findFirst()
            .orElse(type);
    return Image.whole(kind, parts);
  }

  private void fill(Object value, List<Part> parts) {
    if (value instanceof Object[] array) {
      addItems(Arrays.asList(array), parts);
      return;
    }
    Class<?> type = value.getClass();
    Object items = Kind.of(type) == Kind.CONTAINER ? Contents.asMap(value, INSPECTOR) : value;
    boolean isListed = items instanceof Map<?, ?> || items instanceof Collection<?>;
    if (items instanceof Map<?, ?> map) {
      map.forEach((key, held) -> parts.add(new Part(Place.KEY, key, imageOf(key), imageOf(held))));
    } else if (items instanceof Collection<?> collection) {
      addItems(collection, parts);
    } else {
      addInherited(value, parts);
    }
    Class<?> closed = INSPECTOR.closedClass(type);
    if (closed != null && !isListed) {
      throw Access.closed(closed);
    }
    FieldRoles roles = new FieldRoles(value, isListed, parts.size());
    for (Field field : INSPECTOR.fields(type)) {
      if (roles.isState(field)) {
        Object held = INSPECTOR.read(field, value);
        Place place = roles.placeOf(field, held);
        parts.add(new Part(place, field, null, imageOf(place == Place.CACHE ? null : held)));
      }
    }
  }

  private void addItems(Collection<?> items, List<Part> parts) {
    for (Object item : items) {
      Image image = imageOf(item);
      parts.add(
          items instanceof Set<?>
              ? new Part(Place.KEY, item, image, image)
              : new Part(Place.INDEX, parts.size(), null, image));
    }
  }

  /** Adds what the object has from a class of the JDK. */
  private void addInherited(Object value, List<Part> parts) {
    Class<?> base = Classes.jdkAncestor(value.getClass());
    if (!Classes.hasState(base) && !(value instanceof Map.Entry<?, ?>)) {
      return;
    }
    Map<String, @Nullable Object> held = JdkObjects.held(value);
    if (value instanceof Buffer buffer) {
      held.put("position", buffer.position());
      held.put("limit", buffer.limit());
      held.put("items", JdkObjects.wholeCopyOf(buffer).array());
    }
    held.forEach((name, part) -> parts.add(new Part(Place.FIELD, name, null, imageOf(part))));
    if (held.isEmpty()) {
      Object state = JdkObjects.state(value);
      if (state != null) {
        parts.add(new Part(Place.FIELD, "super", null, Image.ofState(value, state)));
      }
    }
  }
}
