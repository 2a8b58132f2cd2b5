package org.cookbook4j.text;

import java.util.Locale;
import org.cookbook4j.text.unicode.NameWords;
import org.cookbook4j.text.unicode.Texts;

/**
 * Rewrites a name from any style into one, whatever the locale.
 *
 * <pre>{@code
 * jshell> CaseStyle.SNAKE.apply("parseHTML5Document")
 * "parse_html5_document"
 * jshell> CaseStyle.CAMEL.apply("GRÜNER_TEE")
 * "grünerTee"
 * }</pre>
 *
 * <p>A word ends at anything but a letter, a digit or a mark, before a capital that follows a small
 * letter, and before the last capital of an acronym. Digits stay with the letters before them, and
 * an apostrophe inside a word is dropped.
 *
 * @since 0.2.0
 */
public enum CaseStyle {
  /** As in {@code user_id}. */
  SNAKE("_"),
  /** As in {@code user-id}. */
  KEBAB("-"),
  /** As in {@code userId}. */
  CAMEL(""),
  /** As in {@code UserId}. */
  PASCAL(""),
  /** As in {@code USER_ID}. */
  CONSTANT("_");

  private final String separator;

  CaseStyle(String separator) {
    this.separator = separator;
  }

  /** Returns the words of {@code text} in this style, or an empty string if it has none. */
  public String apply(CharSequence text) {
    StringBuilder styled = new StringBuilder();
    for (String word : NameWords.of(Texts.of(text))) {
      boolean isFirst = styled.isEmpty();
      styled.append(isFirst ? "" : separator);
      if (this == CONSTANT) {
        styled.append(word.toUpperCase(Locale.ROOT));
      } else if (this == PASCAL || (this == CAMEL && !isFirst)) {
        styled.append(Cases.capitalize(word));
      } else {
        styled.append(word.toLowerCase(Locale.ROOT));
      }
    }
    return styled.toString();
  }

  /**
   * Returns a title as part of a file name or a URL: small letters and digits, with no accents and
   * with hyphens between the words. Letters of other scripts are kept, and are not transliterated.
   *
   * @return an empty string if the text has no letter or digit
   */
  public static String slug(CharSequence text) {
    return KEBAB.apply(Unicode.inPlainLetters(Texts.of(text)));
  }
}
