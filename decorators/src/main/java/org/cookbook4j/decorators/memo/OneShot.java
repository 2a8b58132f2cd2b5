package org.cookbook4j.decorators.memo;

import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Method;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.DirectoryStream;
import java.sql.ResultSet;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.stream.BaseStream;
import org.cookbook4j.decorators.reflect.Types;
import org.jspecify.annotations.Nullable;

/** Refuses results that can be read only once, since the second caller would find them empty. */
final class OneShot {
  private static final List<Class<?>> TYPES =
      List.of(
          BaseStream.class,
          Iterator.class,
          Spliterator.class,
          Enumeration.class,
          Reader.class,
          InputStream.class,
          ReadableByteChannel.class,
          DirectoryStream.class,
          ResultSet.class);

  private OneShot() {}

  static void refuseType(Class<?> type) {
    if (includes(type)) {
      throw new IllegalArgumentException(reason(type));
    }
  }

  /** Returns a result whose type did not show that it must be refused, or refuses it. */
  static @Nullable Object refuseValue(Method method, @Nullable Object result) {
    Object content = result instanceof Optional<?> optional ? optional.orElse(null) : result;
    if (content != null && includes(content.getClass())) {
      throw new IllegalStateException(
          Types.describe(method) + " cannot be memoized: " + reason(content.getClass()));
    }
    return result;
  }

  private static boolean includes(Class<?> type) {
    for (Class<?> oneShot : TYPES) {
      if (oneShot.isAssignableFrom(type)) {
        return true;
      }
    }
    return false;
  }

  private static String reason(Class<?> type) {
    return "its result, a "
        + type.getName()
        + ", can be read only once; remember a list, a string or an array instead";
  }
}
