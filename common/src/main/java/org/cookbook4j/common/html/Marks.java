package org.cookbook4j.common.html;

import java.util.regex.Pattern;

/**
 * The signs that stand in plain text for what a browser shows by position or by a line through the
 * letters. Without them, ten squared would read as 102, and a struck price as the current one.
 *
 * @param isBare whether this is a script with no brackets, which needs them after all if the next
 *     character {@link #runsOn}
 */
public record Marks(String opening, String closing, boolean isBare) {
  public static final Marks NONE = new Marks("", "", false);
  public static final Marks STRUCK = new Marks("~~", "~~", false);

  private static final Pattern ONE_TERM = Pattern.compile("[-+−]?\\d++|\\p{L}++|[-+−]");

  /** Footnote marks such as [1], * and †, and signs such as ®, stand out by themselves. */
  private static final Pattern SELF_EVIDENT = Pattern.compile("\\[.*\\]|[^\\p{L}\\p{N}+−-]*");

  /**
   * Returns the signs around a raised or lowered text that follows the character {@code before}.
   */
  public static Marks ofScript(Look look, String script, int before) {
    String text = script.strip();
    boolean isOrdinal =
        look == Look.RAISED && Character.isDigit(before) && text.matches("st|nd|rd|th");
    if (isOrdinal || SELF_EVIDENT.matcher(text).matches()) {
      return NONE;
    }
    String sign = look == Look.RAISED ? "^" : "_";
    return ONE_TERM.matcher(text).matches()
        ? new Marks(sign, "", true)
        : new Marks(sign + "(", ")", false);
  }

  /** Tells whether {@code next} would read as more of a bare script, as the 3 does in x^23. */
  public static boolean runsOn(int last, int next) {
    return Character.isLetter(last) ? Character.isLetter(next) : Character.isDigit(next);
  }
}
