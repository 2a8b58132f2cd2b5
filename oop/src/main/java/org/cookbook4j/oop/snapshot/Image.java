package org.cookbook4j.oop.snapshot;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How one value looked at one moment: a leaf, or the images of its parts. */
public final class Image {
  private static final int MOST_SHOWN = 8;

  /** How a part is found within its whole. */
  enum Place {
    FIELD,
    INDEX,
    KEY
  }

  /**
   * A part. Its key is a field, an index, or a map's key or set's member, which has an image too.
   */
  record Part(Place place, @Nullable Object key, @Nullable Image keyImage, Image image) {
    String label() {
      if (place == Place.FIELD) {
        return "." + (key instanceof Field field ? field.getName() : key);
      }
      return "[" + (keyImage == null ? key : keyImage.describe()) + "]";
    }
  }

  /** What must stay the same for the parts to be comparable: a class, or List, Set or Map. */
  final Class<?> kind;

  /** Null for a leaf. */
  private final @Nullable List<Part> parts;

  /** The value of a leaf, or a copy of an array of primitives. */
  private final @Nullable Object value;

  /** A leaf may be mutable, as a Date is, and then only these show how it was. */
  private final String text;

  private final int hash;

  private Image(
      Class<?> kind, @Nullable List<Part> parts, @Nullable Object value, String text, int hash) {
    this.kind = kind;
    this.parts = parts;
    this.value = value;
    this.text = text;
    this.hash = hash;
  }

  static Image leaf(@Nullable Object value) {
    return new Image(Void.class, null, value, String.valueOf(value), Objects.hashCode(value));
  }

  /** The caller fills {@code parts} later, so that a part can lead back to this image. */
  static Image whole(Class<?> kind, List<Part> parts) {
    return new Image(kind, parts, null, "", 0);
  }

  static Image primitives(Object array) {
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return new Image(array.getClass(), null, copy, "", 0);
  }

  boolean isLeaf() {
    return kind == Void.class;
  }

  /** Tells whether the two are alike with no need to look at parts. */
  boolean isPlainlyLike(Image other) {
    return parts == null
        && kind == other.kind
        && hash == other.hash
        && text.equals(other.text)
        && Objects.deepEquals(value, other.value);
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
    StringJoiner shown = new StringJoiner(", ", kind.getSimpleName() + "(", ")");
    for (Part part : parts().subList(0, Math.min(MOST_SHOWN, parts().size()))) {
      Image key = part.keyImage;
      String name =
          part.place == Place.FIELD
              ? part.label().substring(1) + "="
              : key == null || key == part.image ? "" : key.outline() + "=";
      shown.add(name + part.image.outline());
    }
    return (parts().size() > MOST_SHOWN ? shown.add("...") : shown).toString();
  }

  private String outline() {
    if (!isLeaf()) {
      return kind.getSimpleName() + "(...)";
    }
    return value instanceof CharSequence ? '"' + text + '"' : text;
  }
}
