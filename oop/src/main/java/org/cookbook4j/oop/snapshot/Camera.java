package org.cookbook4j.oop.snapshot;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Inspector;
import org.cookbook4j.common.objects.JdkObjects;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.common.objects.LazyLoading;
import org.cookbook4j.common.objects.LazyLoading.Unloaded;
import org.cookbook4j.common.objects.Libraries;
import org.cookbook4j.oop.reflect.Access;
import org.cookbook4j.oop.snapshot.Image.Part;
import org.cookbook4j.oop.snapshot.Image.Place;
import org.jspecify.annotations.Nullable;

/** Takes the {@link Image} of all that an object leads to, with a queue in place of recursion. */
public final class Camera {
  private static final Inspector INSPECTOR = Access.INSPECTOR;
  private static final ClassCache<Boolean> INHERITS_STATE =
      new ClassCache<>(
          type ->
              Classes.hasState(Classes.jdkAncestor(type))
                  || Map.Entry.class.isAssignableFrom(type));
  private static final ClassCache<Class<?>> FAMILIES =
      new ClassCache<>(
          type ->
              Stream.<Class<?>>of(List.class, Set.class, Map.class, Map.Entry.class)
                  .filter(each -> each.isAssignableFrom(type))
                  .findFirst()
                  .orElse(type));

  private final IdentityHashMap<Object, Image> images = new IdentityHashMap<>(4);
  private final Queue<Image> unfilled = new ArrayDeque<>();

  /** The lazy objects that were not loaded when first seen. Loading one later is no change. */
  private final Map<Object, Unloaded> unloaded;

  private Camera(Map<Object, Unloaded> unloaded) {
    this.unloaded = unloaded;
  }

  /**
   * Returns the image of {@code root} as it is now.
   *
   * @param unloaded what an earlier image left unloaded, by identity, to which this one adds
   * @param gaps gets the path of each part that is not looked into for that reason
   */
  public static Image capture(Object root, Map<Object, Unloaded> unloaded, Consumer<String> gaps) {
    Camera camera = new Camera(unloaded);
    Image whole = camera.imageOf(root);
    whole.reachBy(Route.ROOT);
    while (!camera.unfilled.isEmpty()) {
      Image image = camera.unfilled.remove();
      camera.fill(image);
      image.showTheWayToParts();
      if (image.source() instanceof Unloaded) {
        gaps.accept(image.route().text());
      }
    }
    return whole;
  }

  private Image imageOf(@Nullable Object given) {
    if (given == null || Image.isBare(given) || Kind.of(given.getClass()) == Kind.CONSTANT) {
      return Image.leaf(given);
    }
    Object value = LazyLoading.peek(given);
    if (value instanceof Unloaded now) {
      unloaded.put(given, now);
    } else if (!unloaded.isEmpty() && unloaded.containsKey(given) && !LazyLoading.isDirty(given)) {
      value = requireNonNull(unloaded.get(given));
    }
    return Kind.of(value.getClass()) == Kind.FUNCTION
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
    Image image = Image.whole(FAMILIES.get(type), value);
    unfilled.add(image);
    return image;
  }

  private void fill(Image image) {
    Object value = image.source();
    List<Part> parts = image.parts();
    Map<?, ?> view = Libraries.asMap(value);
    Object items = view == null ? value : view;
    if (value instanceof Object[] array) {
      addItems(Arrays.asList(array), parts);
    } else if (value instanceof Unloaded lazy) {
      addNamed(lazy.known(), parts);
    } else if (items instanceof Map<?, ?> map) {
      map.forEach((key, held) -> parts.add(new Part(Place.KEY, key, imageOf(key), imageOf(held))));
      addSettings(value, map, parts);
    } else if (items instanceof Collection<?> collection) {
      addItems(collection, parts);
      addSettings(value, collection, parts);
    } else {
      addInherited(value, parts);
      addFields(image);
    }
  }

  private void addFields(Image image) {
    Object value = image.source();
    Class<?> closed = INSPECTOR.closedClass(value.getClass());
    if (closed != null) {
      String path = image.route().text();
      throw new IllegalArgumentException(
          Access.closed(closed).getMessage() + (path.isEmpty() ? "" : "; it is at " + path));
    }
    for (Field field : INSPECTOR.fields(value.getClass())) {
      if (INSPECTOR.isState(field, value)) {
        Image held = imageOf(INSPECTOR.read(field, value));
        image.parts().add(new Part(Place.FIELD, field, null, held));
      }
    }
  }

  /** Adds the fields of a container whose items are among the parts already. */
  private void addSettings(Object container, Object items, List<Part> parts) {
    FieldRoles roles = new FieldRoles(container, items, parts.size());
    for (Field field : INSPECTOR.fields(container.getClass())) {
      if (!field.isSynthetic() && !Modifier.isTransient(field.getModifiers())) {
        Object held = INSPECTOR.read(field, container);
        Place place = held == null ? Place.FIELD : roles.placeOf(field, held);
        parts.add(new Part(place, field, null, imageOf(place == Place.CACHE ? null : held)));
      }
    }
  }

  private void addNamed(Map<String, ? extends @Nullable Object> named, List<Part> parts) {
    named.forEach((name, part) -> parts.add(new Part(Place.FIELD, name, null, imageOf(part))));
  }

  private void addItems(Collection<?> items, List<Part> parts) {
    boolean isSet = items instanceof Set<?>;
    for (Object item : items) {
      Image image = imageOf(item);
      parts.add(
          isSet
              ? new Part(Place.KEY, item, image, image)
              : new Part(Place.INDEX, parts.size(), null, image));
    }
  }

  /** Adds what the object has from a class of the JDK. */
  private void addInherited(Object value, List<Part> parts) {
    if (!INHERITS_STATE.get(value.getClass())) {
      return;
    }
    Map<String, @Nullable Object> held = JdkObjects.held(value);
    if (value instanceof Buffer buffer) {
      held.put("position", buffer.position());
      held.put("limit", buffer.limit());
      held.put("items", JdkObjects.wholeCopyOf(buffer).array());
    }
    addNamed(held, parts);
    if (held.isEmpty()) {
      Object state = JdkObjects.state(value);
      if (state != null) {
        parts.add(new Part(Place.FIELD, "super", null, Image.ofState(value, state)));
      }
    }
  }
}
