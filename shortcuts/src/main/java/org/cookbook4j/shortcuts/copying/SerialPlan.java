package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.cookbook4j.common.objects.Classes;
import org.jspecify.annotations.Nullable;

/**
 * Copies a JDK object through its serial form, one level deep: each object that it refers to is
 * swapped for a numbered token and becomes a part. So an unmodifiable view of a list becomes a view
 * of that list's copy, and the parts need not be serializable. The bytes never leave this class.
 */
class SerialPlan extends Plan {
  static final SerialPlan INSTANCE = new SerialPlan();

  /** The first part: the object's own state, and the classes that it names, in order. */
  static final class Image {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
    private final List<Class<?>> classes = new ArrayList<>();
  }

  @Override
  Object[] parts(Object original) throws IOException {
    Image image = new Image();
    try (Splitter splitter = new Splitter(image)) {
      splitter.writeObject(original);
      return splitter.parts.toArray();
    }
  }

  @Override
  int required(@Nullable Object[] parts) {
    return parts.length;
  }

  @Override
  Object create(Object original, @Nullable Object[] parts)
      throws IOException, ClassNotFoundException {
    try (Joiner joiner = new Joiner((Image) requireNonNull(parts[0]), parts)) {
      return joiner.readObject();
    }
  }

  @Override
  boolean inspectsParts() {
    return true;
  }

  @Override
  boolean settle(Object original, Object copy, @Nullable Object[] parts) {
    return findsItsKeys(copy);
  }

  @Override
  boolean exposesInternals() {
    return true;
  }

  @Override
  String step(Object original, int part) {
    return original instanceof Collection<?> || original instanceof Map<?, ?> ? "" : ".(internal)";
  }

  private static final class Splitter extends ObjectOutputStream {
    private final Image image;
    private final List<Object> parts = new ArrayList<>();

    Splitter(Image image) throws IOException {
      super(image.bytes);
      this.image = image;
      enableReplaceObject(true);
    }

    @Override
    protected void annotateClass(Class<?> type) {
      image.classes.add(type);
    }

    @Override
    protected Object replaceObject(Object object) {
      if (parts.isEmpty()) {
        parts.add(image);
        return object;
      }
      parts.add(object);
      return Integer.toString(parts.size() - 1);
    }
  }

  private static final class Joiner extends ObjectInputStream {
    private final Iterator<Class<?>> classes;
    private final @Nullable Object[] parts;

    Joiner(Image image, @Nullable Object[] parts) throws IOException {
      super(new ByteArrayInputStream(image.bytes.toByteArray()));
      this.classes = image.classes.iterator();
      this.parts = parts;
      enableResolveObject(true);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description) {
      return classes.next();
    }

    @Override
    protected Object resolveObject(Object object) throws IOException {
      if (!(object instanceof String token)) {
        return object;
      }
      Object part = requireNonNull(parts[Integer.parseInt(token)]);
      // A part with a writeReplace method arrived as its stand-in. The JDK's stand-ins were
      // resolved when they were copied; any other is resolved here.
      try {
        MethodHandle resolve =
            Classes.isJdk(part.getClass()) ? null : Reflection.readResolve(part.getClass());
        return resolve == null ? part : resolve.invoke(part);
      } catch (Throwable thrown) {
        throw new IOException(thrown);
      }
    }
  }
}
