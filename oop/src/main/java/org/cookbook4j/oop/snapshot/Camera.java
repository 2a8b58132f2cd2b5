package org.cookbook4j.oop.snapshot;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.oop.reflect.Access;
import org.jspecify.annotations.Nullable;

/** Takes the {@link Image} of all that an object leads to, with a queue in place of recursion. */
public final class Camera {
  private final IdentityHashMap<Object, Image> images = new IdentityHashMap<>();
  private final Queue<Runnable> unfilled = new ArrayDeque<>();
  private final Map<Class<?>, List<Field>> fields = new HashMap<>();
  private final Map<Class<?>, Boolean> opaque = new HashMap<>();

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
    if (value == null || opaque.computeIfAbsent(value.getClass(), Camera::isOpaque)) {
      return Image.leaf(value);
    }
    return images.computeIfAbsent(value, this::start);
  }

  private static boolean isOpaque(Class<?> type) {
    boolean holder =
        Stream.of(
                Collection.class, Map.class, Map.Entry.class, Optional.class, AtomicReference.class)
            .anyMatch(each -> each.isAssignableFrom(type));
    return !type.isArray()
        && !holder
        && (Classes.isJdk(type)
            || type.isHidden()
            || Enum.class.isAssignableFrom(type)
            || Proxy.isProxyClass(type));
  }

  private Image start(Object value) {
    Class<?> type = value.getClass();
    if (type.isArray() && type.getComponentType().isPrimitive()) {
      return Image.primitives(value);
    }
    List<Image.Part> parts = new ArrayList<>();
    unfilled.add(() -> fill(value, parts));
    Class<?> kind =
        Stream.<Class<?>>of(List.class, Set.class, Map.class, Map.Entry.class)
            .filter(each -> each.isInstance(value))
            .findFirst()
            .orElse(type);
    return Image.whole(kind, parts);
  }

  private void fill(Object value, List<Image.Part> parts) {
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, held) ->
              parts.add(new Image.Part(Image.Place.KEY, key, imageOf(key), imageOf(held))));
    } else if (value instanceof Set<?> set) {
      for (Object member : set) {
        Image image = imageOf(member);
        parts.add(new Image.Part(Image.Place.KEY, member, image, image));
      }
    } else if (value instanceof Collection<?> items) {
      items.forEach(
          item -> parts.add(new Image.Part(Image.Place.INDEX, parts.size(), null, imageOf(item))));
    } else if (value instanceof Object[] array) {
      fill(Arrays.asList(array), parts);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      parts.addAll(List.of(field("key", entry.getKey()), field("value", entry.getValue())));
    } else if (value instanceof Optional<?> optional) {
      parts.add(field("value", optional.orElse(null)));
    } else if (value instanceof AtomicReference<?> reference) {
      parts.add(field("value", reference.get()));
    }
    for (Field field : fields.computeIfAbsent(value.getClass(), Camera::fieldsOf)) {
      parts.add(field(field, Access.call(() -> field.get(value))));
    }
  }

  /** A container's fields only hold its items again, unless a class of the JDK does that for it. */
  private static List<Field> fieldsOf(Class<?> type) {
    Class<?> base = type;
    while (!Classes.isJdk(base)) {
      base = requireNonNull(base.getSuperclass());
    }
    boolean container = Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    boolean holdsItsOwnItems = base == Object.class || Modifier.isAbstract(base.getModifiers());
    return container && holdsItsOwnItems ? List.of() : Access.stateFields(type);
  }

  private Image.Part field(Object field, @Nullable Object value) {
    return new Image.Part(Image.Place.FIELD, field, null, imageOf(value));
  }
}
