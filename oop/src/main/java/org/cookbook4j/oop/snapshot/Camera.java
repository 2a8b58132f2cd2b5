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
  private static final ClassCache<Traits> TRAITS = new ClassCache<>(Traits::of);

  /** What a class says of all its objects. */
  private record Traits(
      Kind kind,
      Class<?> family,
      boolean isSet,
      boolean mayHideLazy,
      boolean inheritsState,
      List<Field> fields,
      @Nullable Class<?> closed) {
    static Traits of(Class<?> type) {
      Kind kind = Kind.of(type);
      boolean hasFields = kind != Kind.CONSTANT && kind != Kind.FUNCTION && kind != Kind.ARRAY;
      return new Traits(
          kind,
          Stream.<Class<?>>of(List.class, Set.class, Map.class, Map.Entry.class)
              .filter(each -> each.isAssignableFrom(type))
              .findFirst()
              .orElse(type),
          Set.class.isAssignableFrom(type),
          LazyLoading.mayHideLazy(type),
          hasFields
              && (Classes.hasState(Classes.jdkAncestor(type))
                  || Map.Entry.class.isAssignableFrom(type)),
          hasFields ? INSPECTOR.fields(type) : List.of(),
          hasFields ? INSPECTOR.closedClass(type) : null);
    }
  }

  private record Unfilled(Image image, Traits traits) {}

  private final IdentityHashMap<Object, Image> images;
  private final Queue<Unfilled> unfilled = new ArrayDeque<>();

  /** The image that is being filled. */
  private @Nullable Image current;

  /** The lazy objects that were not loaded when first seen. Loading one later is no change. */
  private final Map<Object, Unloaded> unloaded;

  /** An image, and how many objects it shows. */
  public record Picture(Image root, int objects) {}

  private Camera(Map<Object, Unloaded> unloaded, int objects) {
    this.unloaded = unloaded;
    images = new IdentityHashMap<>(objects);
  }

  /**
   * Returns the image of {@code root} as it is now.
   *
   * @param objects about how many objects it leads to
   * @param unloaded what an earlier image left unloaded, by identity, to which this one adds
   * @param gaps gets the path of each part that is not looked into for that reason
   */
  public static Picture capture(
      Object root, int objects, Map<Object, Unloaded> unloaded, Consumer<String> gaps) {
    Camera camera = new Camera(unloaded, objects);
    Image whole = camera.imageOf(root);
    while (!camera.unfilled.isEmpty()) {
      Unfilled next = camera.unfilled.remove();
      Image image = next.image;
      camera.current = image;
      camera.fill(image, next.traits);
      if (image.source() instanceof Unloaded) {
        gaps.accept(image.route().text());
      }
    }
    return new Picture(whole, camera.images.size());
  }

  private Image imageOf(@Nullable Object given) {
    Traits traits = given == null || Image.isBare(given) ? null : TRAITS.get(given.getClass());
    if (given == null || traits == null || traits.kind == Kind.CONSTANT) {
      return Image.leaf(given);
    }
    Object value = traits.mayHideLazy ? behindLazy(given) : given;
    Image image = images.get(value);
    if (image == null) {
      image = start(value, traits.mayHideLazy ? TRAITS.get(value.getClass()) : traits);
      images.put(value, image);
    }
    return image;
  }

  private Object behindLazy(Object given) {
    Object value = LazyLoading.peek(given);
    if (value instanceof Unloaded now) {
      unloaded.put(given, now);
    } else if (unloaded.containsKey(given) && !LazyLoading.isDirty(given)) {
      return requireNonNull(unloaded.get(given));
    }
    return value;
  }

  private Image start(Object value, Traits traits) {
    if (traits.kind == Kind.FUNCTION) {
      return Image.leaf(value);
    } else if (traits.kind == Kind.ARRAY && !(value instanceof Object[])) {
      return Image.primitives(value);
    } else if (traits.kind == Kind.JDK_OBJECT
        && !(value instanceof Buffer)
        && JdkObjects.held(value).isEmpty()) {
      Object state = JdkObjects.state(value);
      return state == null ? Image.leaf(value) : Image.ofState(value, state);
    }
    Image image = Image.whole(traits.family, value, traits.fields.size(), current);
    unfilled.add(new Unfilled(image, traits));
    return image;
  }

  private void fill(Image image, Traits traits) {
    Object value = image.source();
    List<Part> parts = image.parts();
    Map<?, ?> view = Libraries.asMap(value);
    if (value instanceof Object[] array) {
      addItems(Arrays.asList(array), false, parts);
    } else if (value instanceof Unloaded lazy) {
      addNamed(lazy.known(), parts);
    } else if (view != null || traits.kind == Kind.MAP) {
      Map<?, ?> map = view == null ? (Map<?, ?>) value : view;
      map.forEach((key, held) -> parts.add(new Part(Place.KEY, key, imageOf(key), imageOf(held))));
      addSettings(value, traits, map, parts);
    } else if (traits.kind == Kind.COLLECTION) {
      addItems((Collection<?>) value, traits.isSet, parts);
      addSettings(value, traits, value, parts);
    } else {
      if (traits.inheritsState) {
        addInherited(value, parts);
      }
      addFields(image, traits);
    }
  }

  private void addFields(Image image, Traits traits) {
    Object value = image.source();
    Class<?> closed = traits.closed;
    if (closed != null) {
      String path = image.route().text();
      throw new IllegalArgumentException(
          Access.closed(closed).getMessage() + (path.isEmpty() ? "" : "; it is at " + path));
    }
    for (int i = 0; i < traits.fields.size(); i++) {
      Field field = traits.fields.get(i);
      if (INSPECTOR.isState(field, value)) {
        Image held = imageOf(INSPECTOR.read(field, value));
        image.parts().add(new Part(Place.FIELD, field, null, held));
      }
    }
  }

  /** Adds the fields of a container whose items are among the parts already. */
  private void addSettings(Object container, Traits traits, Object items, List<Part> parts) {
    FieldRoles roles = new FieldRoles(container, items, parts.size());
    for (Field field : traits.fields) {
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

  private void addItems(Collection<?> items, boolean isSet, List<Part> parts) {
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
