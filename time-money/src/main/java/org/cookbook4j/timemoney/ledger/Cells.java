package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.temporal.TemporalAccessor;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What can be told from one cell alone. */
final class Cells {
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final int LONGEST_DATE = 40;
  private static final Pattern DATE =
      Pattern.compile(
          "(?:\\p{L}{2,9}\\.?,? )?(?:\\d{1,4}([-/.]) ?\\d\\d?\\1 ?\\d{1,4}"
              + "|\\d\\d?\\.?[- /]?\\p{L}{3,9}\\.?[- /]?\\d{2,4}"
              + "|\\p{L}{3,9}\\.? \\d\\d?, \\d{4}"
              + "|\\d{4}[年년] ?\\d\\d?[月월] ?\\d\\d?[日일]"
              + "|(?:19|20)\\d\\d[01]\\d[0-3]\\d)\\.?(?:[ T,]+\\d\\d?:.*)?");

  private Cells() {}

  static CharSequence text(@Nullable Object cell) {
    if (cell instanceof CharSequence text) {
      return text;
    }
    if (cell instanceof BigDecimal number) {
      return number.toPlainString();
    }
    return cell == null ? "" : cell.toString();
  }

  static boolean isBlank(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isPadding(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPadding(char c) {
    if (c > ' ' && c < 0x85) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || "\u0085\uFEFF\u200B\u001A\0".indexOf(c) >= 0;
  }

  static String strip(CharSequence text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return text.toString().substring(from, to);
  }

  /** Names that look the same in a spreadsheet are one group. */
  static String groupName(String cell) {
    return Normalizer.normalize(SPACES.matcher(strip(cell)).replaceAll(" "), Normalizer.Form.NFC);
  }

  /** Only the look matters here: a payment has a date where a total has none. */
  static boolean looksLikeDate(@Nullable Object cell) {
    if (cell instanceof TemporalAccessor) {
      return true;
    }
    String stripped = strip(text(cell));
    return isThreeNumbers(stripped)
        || (stripped.length() <= LONGEST_DATE && DATE.matcher(stripped).matches());
  }

  /** Spares the commonest dates, such as 2021-03-04 and 4.3.21, the pattern. */
  private static boolean isThreeNumbers(String text) {
    int first = endOfDigits(text, 0, 4);
    int second = endOfDigits(text, first + 1, 2);
    return first > 0
        && second > first + 1
        && second + 1 < text.length()
        && endOfDigits(text, second + 1, 4) == text.length()
        && text.charAt(first) == text.charAt(second)
        && "-/.".indexOf(text.charAt(first)) >= 0;
  }

  private static int endOfDigits(String text, int start, int most) {
    int end = start;
    while (end < Math.min(text.length(), start + most)
        && text.charAt(end) >= '0'
        && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /** Tells whether a cell is empty, or holds only the signs with which reports mark a total. */
  static boolean isUnnamed(CharSequence text) {
    return text.chars().allMatch(c -> "*=∑ ".indexOf(c) >= 0);
  }

  /** Tells a slip such as 12.5O, or a spreadsheet's error, from words. */
  static boolean looksLikeBadAmount(CharSequence text) {
    String stripped = strip(text);
    long digits = stripped.chars().filter(Character::isDigit).count();
    long letters = stripped.chars().filter(Character::isLetter).count();
    boolean leadsWithDigit = digits > 0 && !Character.isLetter(stripped.charAt(0));
    return (stripped.startsWith("#") && !stripped.contains(" "))
        || (digits > 0
            && (leadsWithDigit || letters <= Math.min(digits, 3))
            && !looksLikeDate(stripped));
  }
}
