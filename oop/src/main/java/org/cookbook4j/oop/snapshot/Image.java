package org.cookbook4j.oop.snapshot;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.cookbook4j.common.objects.JdkObjects;
import org.cookbook4j.common.objects.LazyLoading.Unloaded;
import org.jspecify.annotations.Nullable;

/** How one value looked at one moment: a leaf, or the images of its parts. */
public final class Image {
  private static final int MOST_SHOWN = 8;

  /** How many levels a fingerprint covers. Members that differ only further down pair by order. */
  private static final int FINGERPRINT_DEPTH = 12;

  /** How a part is found within its whole. */
  enum Place {
    FIELD,
    /** A field of a container that holds or counts its items, and so changes with them. */
    STORAGE,
    /**
     * A field that even a read may change: a view that a container keeps, or its table of nodes.
     */
    CACHE,
    INDEX,
    KEY
  }

  /**
   * A part. Its key is a field, an index, or a map's key or set's member, which has an image too.
   */
  record Part(Place place, @Nullable Object key, @Nullable Image keyImage, Image image) {
    boolean isField() {
      return place != Place.INDEX && place != Place.KEY;
    }

    String label() {
      if (isField()) {
        return "." + (key instanceof Field field ? field.getName() : key);
      }
      return "[" + (keyImage == null ? key : keyImage.describe()) + "]";
    }
  }

  /** What must stay the same for the parts to be comparable: a class, or List, Set or Map. */
  final Class<?> kind;

  /** Null for a leaf. */
  private final @Nullable List<Part> parts;

  /** The value of a leaf, a copy of an array of primitives, or else the object itself. */
  private final @Nullable Object value;

  /** A leaf that shows no state may still be mutable, and then only these tell how it was. */
  private final String text;

  private final int hash;
  private long @Nullable [] fingerprints;

  // The first way by which the camera came here: a whole, and the place of a part in it.
  private @Nullable Image parent;
  private int place;

  /** The first older image that this one was compared with. */
  @Nullable Image counterpart;

  private Image(
      Class<?> kind, @Nullable List<Part> parts, @Nullable Object value, String text, int hash) {
    this.kind = kind;
    this.parts = parts;
    this.value = value;
    this.text = text;
    this.hash = hash;
  }

  static Image leaf(@Nullable Object value) {
    return isBare(value)
        ? new Image(Void.class, null, value, "", 0)
        : new Image(Void.class, null, value, textOf(value), Objects.hashCode(value));
  }

  /** The commonest values cannot change, so their text and hash can wait until they are needed. */
  static boolean isBare(@Nullable Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean;
  }

  private static String textOf(@Nullable Object value) {
    return value instanceof CharSequence ? "\"" + value + '"' : String.valueOf(value);
  }

  /** Returns a leaf for a mutable object, which is compared by a state that cannot change. */
  static Image ofState(Object object, Object state) {
    String text = object instanceof CharSequence ? "\"" + object + '"' : JdkObjects.text(object);
    State value = new State(object.getClass(), state);
    return new Image(Void.class, null, value, text, value.hashCode());
  }

  private record State(Class<?> type, Object state) {}

  /**
   * Returns an image that is about to be the next part of {@code parent}. The caller fills its
   * parts later, so that a part can lead back to it.
   */
  static Image whole(Class<?> kind, Object source, int fields, @Nullable Image parent) {
    Image image =
        new Image(kind, fields == 0 ? new ArrayList<>() : new ArrayList<>(fields), source, "", 0);
    image.parent = parent;
    image.place = parent == null ? 0 : parent.parts().size();
    return image;
  }

  static Image primitives(Object array) {
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return new Image(array.getClass(), null, copy, "", 0);
  }

  /** Returns the object of which this is a {@link #whole} image. */
  Object source() {
    return requireNonNull(value);
  }

  @SuppressWarnings("ReferenceEquality") // One object has one image.
  Route route() {
    Deque<Image> below = new ArrayDeque<>();
    for (Image image = this; image.parent != null; image = image.parent) {
      below.push(image);
    }
    Route route = Route.ROOT;
    for (Image image : below) {
      Part part = requireNonNull(image.parent).parts().get(image.place);
      route = part.image == image ? route.to(part) : route.toKeyOf(part);
    }
    return route;
  }

  /** Tells whether the two show one object, or very likely show lookalikes. */
  @SuppressWarnings("ReferenceEquality") // An object that has changed is still the same item.
  boolean standsFor(Image other) {
    return isLeaf()
        ? isPlainlyLike(other)
        : value == other.value || fingerprint() == other.fingerprint();
  }

  boolean isLeaf() {
    return kind == Void.class;
  }

  /** Tells whether the two are alike with no need to look at parts. */
  boolean isPlainlyLike(Image other) {
    return parts == null
        && kind == other.kind
        && hash == other.hash
        && (value instanceof State || text.equals(other.text))
        && (isBare(value)
            ? Objects.equals(value, other.value)
            : Objects.deepEquals(value, other.value));
  }

  /** Returns a number that lookalikes share. */
  long fingerprint() {
    return fingerprint(FINGERPRINT_DEPTH);
  }

  private long fingerprint(int depth) {
    if (isLeaf() || depth == 0) {
      return isBare(value) ? Objects.hashCode(value) : hash;
    } else if (fingerprints == null) {
      fingerprints = new long[FINGERPRINT_DEPTH];
    }
    if (fingerprints[depth - 1] == 0) {
      // A sum, because the parts of a set or a map come in no order.
      long sum = kind.hashCode();
      for (Part part : parts()) {
        if (part.place != Place.STORAGE && part.place != Place.CACHE) {
          long key =
              part.keyImage == null
                  ? Objects.hashCode(part.key)
                  : part.keyImage.fingerprint(depth - 1);
          sum += scramble(scramble(key) + part.image.fingerprint(depth - 1));
        }
      }
      fingerprints[depth - 1] = sum | 1;
    }
    return fingerprints[depth - 1];
  }

  /** Multiplies by 2^64 over the golden ratio, as in Fibonacci hashing, and folds the halves. */
  private static long scramble(long bits) {
    long product = (bits + 1) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> Integer.SIZE);
  }

  /** Returns the parts; those of an array of primitives are made only as they are read. */
  List<Part> parts() {
    if (parts != null) {
      return parts;
    }
    Object array = requireNonNull(value);
    return new AbstractList<>() {
      @Override
      public Part get(int index) {
        return new Part(Place.INDEX, index, null, leaf(Array.get(array, index)));
      }

      @Override
      public int size() {
        return Array.getLength(array);
      }
    };
  }

  /** Shows a leaf, or the first few parts of anything else, one level deep. */
  String describe() {
    if (isLeaf()) {
      return outline();
    }
    StringJoiner shown = new StringJoiner(", ", name() + "(", ")");
    List<Part> visible =
        parts().stream()
            .filter(part -> part.place != Place.STORAGE && part.place != Place.CACHE)
            .limit(MOST_SHOWN + 1)
            .toList();
    for (Part part : visible.subList(0, Math.min(MOST_SHOWN, visible.size()))) {
      Image key = part.keyImage;
      String name =
          part.place == Place.FIELD
              ? part.label().substring(1) + "="
              : key == null || key == part.image ? "" : key.outline() + "=";
      shown.add(name + part.image.outline());
    }
    return (visible.size() > MOST_SHOWN ? shown.add("...") : shown).toString();
  }

  private String outline() {
    if (isLeaf()) {
      return isBare(value) ? textOf(value) : text;
    }
    return name() + "(...)";
  }

  private String name() {
    return value instanceof Unloaded lazy
        ? "unloaded " + lazy.type().getSimpleName()
        : kind.getSimpleName();
  }
}
