package org.cookbook4j.text.html;

import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.text.unicode.Texts;

/** Evens out the versions of jsoup that a user's framework may choose. */
public final class JsoupVersions {
  private static final Pattern NUMERIC_REFERENCE =
      Pattern.compile("&#(?:[xX](\\p{XDigit}++)|(\\d++));?");

  /** No code point has more digits, in either radix. */
  private static final int MOST_DIGITS = 7;

  private JsoupVersions() {}

  /** Runs code that calls jsoup, and says which version it needs if the one here is too old. */
  public static <T> T call(Supplier<T> work) {
    try {
      return work.get();
    } catch (IncompatibleClassChangeError | NoClassDefFoundError tooOld) {
      throw new IllegalStateException("reading HTML needs org.jsoup:jsoup 1.16 or later", tooOld);
    }
  }

  /** Points each reference to NUL or to a surrogate at U+FFFD, as HTML says and jsoup does not. */
  public static String withValidReferences(String html) {
    StringBuilder valid = new StringBuilder();
    Matcher reference = NUMERIC_REFERENCE.matcher(html);
    int copied = 0;
    for (int at = html.indexOf("&#"); at >= 0; at = html.indexOf("&#", at + 1)) {
      if (reference.region(at, html.length()).lookingAt() && !isValid(reference)) {
        valid.append(html, copied, at).append("&#xFFFD;");
        copied = reference.end();
      }
    }
    return copied == 0 ? html : valid.append(html, copied, html.length()).toString();
  }

  private static boolean isValid(MatchResult reference) {
    boolean isHex = reference.group(1) != null;
    String digits = reference.group(isHex ? 1 : 2);
    int first = 0;
    while (first < digits.length() && digits.charAt(first) == '0') {
      first++;
    }
    return first < digits.length()
        && digits.length() - first <= MOST_DIGITS
        && !Texts.isLoneSurrogate(
            Integer.parseInt(digits, first, digits.length(), isHex ? 16 : 10));
  }
}
