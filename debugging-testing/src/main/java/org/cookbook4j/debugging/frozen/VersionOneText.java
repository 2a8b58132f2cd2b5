package org.cookbook4j.debugging.frozen;

import java.io.File;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as version 1 of the records did, so that those keep verifying. It must not change,
 * which is why it does not use the shared view of objects.
 */
final class VersionOneText {
  private static final int DEEPEST = 200;
  private static final int LONGEST_LINE = 100;

  private VersionOneText() {}

  /** Returns the value on one line. */
  static String inline(@Nullable Object value) {
    return text(value, 0);
  }

  /**
   * Spreads a string's lines, or a long container's items, over several lines, which diff better.
   */
  static String block(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return Literals.inLines(text.toString());
    }
    String line = inline(value);
    Parts parts = value == null || line.length() <= LONGEST_LINE ? null : parts(value, 0);
    return parts == null
        ? line
        : parts.opening() + "\n  " + String.join(",\n  ", parts.items()) + "\n" + parts.closing();
  }

  private record Parts(String opening, List<String> items, String closing) {}

  private static String text(@Nullable Object value, int depth) {
    if (value == null) {
      return "null";
    }
    if (depth > DEEPEST) {
      throw refusal(value, "it contains itself, or is nested over " + DEEPEST + " deep");
    }
    Parts parts = parts(value, depth);
    return parts == null
        ? scalar(value)
        : parts.opening() + String.join(", ", parts.items()) + parts.closing();
  }

  private static @Nullable Parts parts(Object value, int depth) {
    if (value instanceof Map<?, ?> map) {
      return new Parts(
          "{",
          items(map.entrySet(), depth, map instanceof SortedMap || map instanceof LinkedHashMap),
          "}");
    }
    if (value instanceof Collection<?> items) {
      boolean ordered =
          items instanceof List
              || items instanceof Queue
              || items instanceof SortedSet
              || items instanceof LinkedHashSet;
      return new Parts("[", items(items, depth, ordered), "]");
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return new Parts(
          "",
          List.of(text(entry.getKey(), depth + 1) + "=" + text(entry.getValue(), depth + 1)),
          "");
    }
    if (value instanceof Optional<?> optional) {
      return new Parts("Optional[", items(optional.stream().toList(), depth, true), "]");
    }
    if (value.getClass().isArray()) {
      return new Parts(
          "[",
          IntStream.range(0, Array.getLength(value))
              .mapToObj(i -> text(Array.get(value, i), depth + 1))
              .toList(),
          "]");
    }
    return value instanceof Record
        ? new Parts(value.getClass().getSimpleName() + "[", components(value, depth), "]")
        : null;
  }

  /** Hash order changes between runs, so items in no promised order are sorted by their text. */
  private static List<String> items(Collection<?> items, int depth, boolean ordered) {
    List<String> texts = new ArrayList<>();
    for (Object item : items) {
      texts.add(text(item, depth + 1));
    }
    if (!ordered) {
      Collections.sort(texts);
    }
    return texts;
  }

  private static List<String> components(Object value, int depth) {
    List<String> texts = new ArrayList<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      var accessor = component.getAccessor();
      try {
        accessor.trySetAccessible();
        texts.add(component.getName() + "=" + text(accessor.invoke(value), depth + 1));
      } catch (ReflectiveOperationException e) {
        throw refusal(
            value, "its component " + component.getName() + " cannot be read (" + e + ")");
      }
    }
    return texts;
  }

  @SuppressWarnings(
      "JavaUtilDate") // A caller's Date prints in the default zone, so it is converted.
  private static String scalar(Object value) {
    if (value instanceof CharSequence text) {
      return '"' + Literals.escape(text.toString()) + '"';
    }
    if (value instanceof Character c) {
      return "'" + Literals.escape(c.toString()) + "'";
    }
    if (value instanceof Double || value instanceof Float) {
      return Literals.shortest((Number) value);
    }
    if (value instanceof Path || value instanceof File) {
      return Literals.escape(value.toString().replace(File.separatorChar, '/'));
    }
    if (value.getClass() == Date.class) {
      return ((Date) value).toInstant().toString();
    }
    String text = value instanceof Enum<?> constant ? constant.name() : value.toString();
    if (Literals.holdsIdentityHash(value, text)) {
      throw refusal(
          value,
          "its text "
              + Messages.quote(text)
              + " holds an identity hash, which changes from run to run");
    }
    return Literals.escape(text);
  }

  private static IllegalArgumentException refusal(Object value, String cause) {
    return new IllegalArgumentException(
        "cannot freeze a "
            + value.getClass().getName()
            + ": "
            + cause
            + ". Give it a toString(), or map it to a record, list, map or string first");
  }
}
