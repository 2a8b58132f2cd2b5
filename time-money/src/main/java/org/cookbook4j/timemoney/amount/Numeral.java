package org.cookbook4j.timemoney.amount;

import static org.cookbook4j.common.Messages.quote;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The digits, separators and exponent of an amount, which can be read with either decimal mark. */
final class Numeral {
  private static final int LARGEST_EXPONENT = 1_000_000;
  private static final char ARABIC_DECIMAL_MARK = '٫';
  private static final String GROUP_SEPARATORS = ".,' _";

  private final String text;
  private final String plain;
  private final int start;
  private final int end;
  private final boolean scientific;
  private final int exponent;

  /** How far the better of the readings got. */
  private int faultAt;

  Numeral(String text, String plain, int start, int end) {
    this.text = text;
    this.plain = plain;
    this.start = start;
    int digits = end;
    while (digits > start && isDigit(plain.charAt(digits - 1))) {
      digits--;
    }
    int sign =
        plain.startsWith("-", digits - 1) || plain.startsWith("+", digits - 1)
            ? digits - 1
            : digits;
    scientific = sign - 1 > start && digits < end && plain.regionMatches(true, sign - 1, "e", 0, 1);
    this.end = scientific ? sign - 1 : end;
    exponent = scientific ? readExponent(sign, end) : 0;
  }

  private int readExponent(int from, int to) {
    BigInteger value = new BigInteger(plain.substring(from, to));
    if (value.abs().compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
      throw AmountReader.error(text, from, "the exponent is beyond " + LARGEST_EXPONENT);
    }
    return value.intValue();
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Returns the value, or null if the text is no number with this decimal mark. */
  @Nullable BigDecimal value(char decimalMark) {
    int point = start;
    while (point < end
        && plain.charAt(point) != decimalMark
        && plain.charAt(point) != ARABIC_DECIMAL_MARK) {
      point++;
    }
    if (!isGroupedWell(point)) {
      return null;
    }
    char[] digits = new char[end - start];
    int count = 0;
    for (int i = start; i < end; i++) {
      if (isDigit(plain.charAt(i))) {
        digits[count++] = plain.charAt(i);
      } else if (i > point) {
        refuse(i);
        return null;
      }
    }
    int places = Math.max(0, end - point - 1);
    return new BigDecimal(digits, 0, count).scaleByPowerOfTen(exponent - places);
  }

  /** Accepts 1234567, 1,234,567 and India's 12,34,567, with one kind of separator. */
  private boolean isGroupedWell(int wholeEnd) {
    char separator = 0;
    int groups = 0;
    int middleSize = 0;
    int size = 0;
    for (int i = wholeEnd - 1; i >= start; i--) {
      char c = plain.charAt(i);
      if (isDigit(c)) {
        size++;
        continue;
      }
      separator = groups == 0 ? c : separator;
      middleSize = groups == 1 ? size : middleSize;
      boolean sized = groups == 0 ? size == 3 : size == middleSize && (size == 2 || size == 3);
      if (c != separator || GROUP_SEPARATORS.indexOf(c) < 0 || !sized || scientific) {
        return refuse(i);
      }
      groups++;
      size = 0;
    }
    boolean leadsWell =
        size >= 1 && size <= (middleSize == 2 ? 2 : 3) && plain.charAt(start) != '0';
    return groups == 0 || leadsWell || refuse(start + size);
  }

  private boolean refuse(int index) {
    faultAt = Math.max(faultAt, index);
    return false;
  }

  NumberFormatException fault() {
    int at = Math.max(faultAt, start);
    return AmountReader.error(text, at, quote(text.substring(at, at + 1)) + " is out of place");
  }
}
