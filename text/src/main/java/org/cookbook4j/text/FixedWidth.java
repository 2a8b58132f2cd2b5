package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.text.unicode.Texts;

/**
 * Cuts a record into fields by their widths, counted in code points.
 *
 * <pre>{@code
 * jshell> FixedWidth.ofLayout("4s 1x 2s").withRest().cut("2026-12 paid")
 * [2026, 12,  paid]
 * }</pre>
 *
 * <p>Fields are not trimmed. A record that is too short is an error unless the layout is {@link
 * #lenient}.
 */
public final class FixedWidth implements Serializable {
  @Serial private static final long serialVersionUID = 1;
  private static final Pattern FIELD = Pattern.compile("(\\d{0,9})([sx])[\\s,]*+");

  /** A skipped field has a negative width. */
  private final int[] widths;

  private final boolean keepsRest;
  private final boolean lenient;

  private FixedWidth(int[] widths, boolean keepsRest, boolean lenient) {
    this.widths = widths;
    this.keepsRest = keepsRest;
    this.lenient = lenient;
  }

  /**
   * Parses a layout in which {@code 5s} is a field of five and {@code 3x} skips three. Text past
   * the last field is dropped, unless {@link #withRest} asks for it.
   *
   * @throws IllegalArgumentException with the position of a malformed field
   */
  public static FixedWidth ofLayout(CharSequence layout) {
    String spec = requireNonNull(layout, "layout").toString();
    IntStream.Builder widths = IntStream.builder();
    Matcher field = FIELD.matcher(spec);
    int position = spec.length() - spec.stripLeading().length();
    do {
      if (!field.region(position, spec.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "expected a field such as 5s or 3x at index "
                + position
                + " of "
                + Messages.quote(spec));
      }
      int width = field.group(1).isEmpty() ? 1 : Integer.parseInt(field.group(1));
      if (field.group(2).equals("s")) {
        widths.add(width);
      } else if (width > 0) {
        widths.add(-width);
      }
      position = field.end();
    } while (position < spec.length());
    return new FixedWidth(widths.build().toArray(), false, false);
  }

  /**
   * Cuts before each of these ascending columns, counted from 0, and keeps the rest as a last
   * field.
   */
  public static FixedWidth atColumns(int... columns) {
    int[] widths = new int[requireNonNull(columns, "columns").length];
    for (int i = 0; i < columns.length; i++) {
      int previous = i == 0 ? 0 : columns[i - 1];
      if (columns[i] <= previous) {
        throw new IllegalArgumentException(
            "columns must be positive and ascending: " + Arrays.toString(columns));
      }
      widths[i] = columns[i] - previous;
    }
    return new FixedWidth(widths, true, false);
  }

  /** Cuts {@code text} into pieces of {@code width}, of which the last may be shorter. */
  public static List<String> every(CharSequence text, int width) {
    requirePositive(width, "width");
    String string = Texts.of(text);
    List<String> pieces = new ArrayList<>();
    for (int start = 0; start < string.length(); ) {
      int end = advance(string, start, width);
      pieces.add(string.substring(start, end));
      start = end;
    }
    return Collections.unmodifiableList(pieces);
  }

  /** Returns a copy that adds whatever follows the layout, even nothing, as a last field. */
  public FixedWidth withRest() {
    return new FixedWidth(widths, true, lenient);
  }

  /** Returns a copy that gives short or empty fields for a record whose end was trimmed. */
  public FixedWidth lenient() {
    return new FixedWidth(widths, keepsRest, true);
  }

  /** Returns the fields of {@code text} as an unmodifiable list. */
  public List<String> cut(CharSequence text) {
    String string = Texts.of(text);
    List<String> fields = new ArrayList<>(widths.length + 1);
    int start = 0;
    long needed = 0;
    boolean hasPairs = string.codePointCount(0, string.length()) < string.length();
    for (int width : widths) {
      int size = Math.abs(width);
      int end =
          hasPairs ? advance(string, start, size) : start + Math.min(size, string.length() - start);
      if (width >= 0) {
        fields.add(string.substring(start, end));
      }
      needed += size;
      start = end;
    }
    int found = hasPairs ? string.codePointCount(0, start) : start;
    if (found < needed && !lenient) {
      throw new IllegalArgumentException(
          "the layout needs "
              + needed
              + " characters but "
              + Messages.quote(string)
              + " has "
              + found
              + " (see FixedWidth.lenient)");
    }
    if (keepsRest) {
      fields.add(string.substring(start));
    }
    return Collections.unmodifiableList(fields);
  }

  private static int advance(String text, int start, int codePoints) {
    int index = start;
    for (int left = codePoints; left > 0 && index < text.length(); ) {
      int end = index + Math.min(left, text.length() - index);
      end += Texts.splitsPair(text, end) ? 1 : 0;
      left -= text.codePointCount(index, end);
      index = end;
    }
    return index;
  }
}
