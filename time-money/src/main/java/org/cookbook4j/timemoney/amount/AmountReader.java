package org.cookbook4j.timemoney.amount;

import static org.cookbook4j.common.Messages.quote;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts the text of an amount into what stands before the number, the number, and what follows. */
public final class AmountReader {
  static final int LONGEST = 10_000;
  private static final char INVISIBLE = '\u200b';

  /** How people write "and no cents". */
  private static final Pattern NO_CENTS = Pattern.compile("[.,][ \u200b]*-( ?-)?|:-|/[-=]");

  private final String text;

  /** The text with one spelling for each digit, space, minus and apostrophe, index for index. */
  private final String plain;

  private int signs;
  private boolean negative;
  private int openParentheses;
  private String currency = "";

  private AmountReader(String text) {
    this.text = text;
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] >= ' ' && chars[i] < 0x80 ? chars[i] : simplify(chars[i]);
    }
    this.plain = new String(chars);
  }

  /** Reads any amount, or throws a {@code NumberFormatException} with the cause. */
  public static Readings read(String text) {
    if (text.length() > LONGEST) {
      throw error(text, LONGEST, "it is longer than " + LONGEST + " characters");
    }
    return new AmountReader(text).read();
  }

  private static char simplify(char c) {
    if (Character.isDigit(c)) {
      return (char) ('0' + Character.digit(c, 10));
    }
    if (Character.isSpaceChar(c) || Character.isWhitespace(c)) {
      return ' ';
    }
    return switch (c) {
      case '−', '‐', '‑', '‒', '–', '—', '－', '▲', '△' -> '-';
      case '’', '‘', 'ʼ', '´', '٬' -> '\'';
      case '，', '،' -> ',';
      case '．' -> '.';
      case '（' -> '(';
      case '）' -> ')';
      case '＋' -> '+';
      default -> Character.getType(c) == Character.FORMAT ? INVISIBLE : c;
    };
  }

  private Readings read() {
    int start = 0;
    while (start < plain.length() && !Numeral.isDigit(plain.charAt(start))) {
      start++;
    }
    if (start == plain.length()) {
      throw error(text, 0, "there is no number in it");
    }
    int end = plain.length();
    while (!Numeral.isDigit(plain.charAt(end - 1))) {
      end--;
    }
    // The point of "$.50" opens the number; that of "Rs.50" closes the abbreviation.
    if (isMarkAt(start - 1) && !(start > 1 && endsAbbreviation(plain.charAt(start - 2)))) {
      start--;
    }
    int after = end + noCentsLength(end);
    if (after == end && isMarkAt(end)) {
      after = ++end;
    }
    readAffix(0, start);
    readAffix(after, plain.length());
    if (openParentheses != 0) {
      throw error(text, plain.indexOf('('), "the parenthesis is not closed");
    }
    Numeral numeral = new Numeral(text, plain, start, end);
    BigDecimal withPoint = signed(numeral.value('.'), after > end);
    BigDecimal withComma = signed(numeral.value(','), after > end);
    if (withPoint == null && withComma == null) {
      throw numeral.fault();
    }
    return new Readings(text, start, currency, withPoint, withComma);
  }

  private static boolean endsAbbreviation(char c) {
    return Character.isLetter(c) || c == '/' || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private boolean isMarkAt(int index) {
    return plain.startsWith(".", index) || plain.startsWith(",", index);
  }

  private int noCentsLength(int index) {
    Matcher ending = NO_CENTS.matcher(plain).region(index, plain.length());
    return ending.lookingAt() ? ending.end() - index : 0;
  }

  private @Nullable BigDecimal signed(@Nullable BigDecimal size, boolean noCents) {
    if (size == null || (noCents && size.scale() > 0)) {
      return null;
    }
    return negative ? size.negate() : size;
  }

  /** Reads the signs, parentheses and currency mark on one side of the number. */
  private void readAffix(int from, int to) {
    boolean before = from == 0;
    int at = from;
    while (at < to) {
      char c = plain.charAt(at);
      if (c == '-' || c == '+' || (c == '(' && before)) {
        openParentheses += c == '(' ? 1 : 0;
        negative = c != '+';
        if (++signs > 1) {
          throw error(text, at, "it has two signs");
        }
      } else if (c == ')' && !before && openParentheses > 0) {
        openParentheses--;
      } else if (c != ' ' && c != INVISIBLE) {
        at = readCurrency(at, to, before) - 1;
      }
      at++;
    }
  }

  private int readCurrency(int from, int to, boolean before) {
    int end = from + 1;
    while (end < to && "+-()".indexOf(plain.charAt(end)) < 0) {
      end++;
    }
    String written = plain.substring(from, end).replace(String.valueOf(INVISIBLE), "").strip();
    String mark = CurrencyMarks.recognize(written, before);
    String combined = mark == null ? null : CurrencyMarks.combine(currency, mark);
    if (combined == null) {
      throw error(
          text,
          from,
          quote(written) + (mark == null ? " is not a currency" : " is a second currency"));
    }
    currency = combined;
    return end;
  }

  static NumberFormatException error(String text, int index, String cause) {
    return new NumberFormatException(
        "Cannot read the amount " + quote(text) + " at index " + index + ": " + cause);
  }
}
