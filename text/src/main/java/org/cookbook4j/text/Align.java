package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import org.cookbook4j.common.Messages;

/**
 * Pads text to a {@linkplain DisplayWidth display width}. Text that is wider comes back unchanged.
 *
 * <pre>{@code
 * jshell> Align.CENTER.pad("日本", 9, "*")
 * "**日本***"
 * }</pre>
 */
public enum Align {
  /** Pads on the right. */
  LEFT,
  /** Pads on both sides; an odd column goes to the right. */
  CENTER,
  /** Pads on the left. */
  RIGHT;

  /** Pads with spaces. */
  public String pad(CharSequence text, int width) {
    return pad(text, width, " ");
  }

  /**
   * Pads with repeats of {@code fill}, and with a space where only half of a wide character would
   * fit.
   *
   * @throws IllegalArgumentException if {@code fill} has no width
   */
  public String pad(CharSequence text, int width, CharSequence fill) {
    String pattern = requireNonNull(fill, "fill").toString();
    int patternWidth = DisplayWidth.of(pattern);
    if (patternWidth == 0) {
      throw new IllegalArgumentException("fill has no width: " + Messages.quote(pattern));
    }
    int missing = Math.max(0, requireNonNegative(width, "width") - DisplayWidth.of(text));
    int before =
        switch (this) {
          case LEFT -> 0;
          case CENTER -> missing / 2;
          case RIGHT -> missing;
        };
    return padding(pattern, patternWidth, before)
        + text
        + padding(pattern, patternWidth, missing - before);
  }

  private static String padding(String pattern, int patternWidth, int width) {
    if (patternWidth == 1) {
      return pattern.repeat(width);
    }
    int rest = width % patternWidth;
    String part = rest == 0 ? "" : DisplayWidth.truncate(pattern, rest);
    return pattern.repeat(width / patternWidth) + part + " ".repeat(rest - DisplayWidth.of(part));
  }
}
