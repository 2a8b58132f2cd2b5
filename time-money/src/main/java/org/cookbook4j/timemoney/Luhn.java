package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

/**
 * The Luhn check digit of card numbers (ISO/IEC 7812), which catches any one mistyped digit.
 *
 * <pre>{@code
 * jshell> Luhn.isValid("4111 1111 1111 1111")
 * true
 * jshell> Luhn.checkDigit("7992-7398-71")
 * 3
 * }</pre>
 *
 * <p>Spaces and dashes are passed over. No error message holds any part of the number.
 */
public final class Luhn {
  /** Each digit, and then the sum of the digits of its double. */
  private static final int[] WORTH = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 2, 4, 6, 8, 1, 3, 5, 7, 9};

  private Luhn() {}

  /** Tells whether a text is two or more digits that end in their check digit. */
  public static boolean isValid(CharSequence number) {
    return checksum(requireNonNull(number, "number").toString()) == 0;
  }

  /**
   * Returns the digit to append to a number.
   *
   * @throws IllegalArgumentException if it has no digit, or anything but digits, spaces and dashes
   */
  public static int checkDigit(CharSequence partial) {
    String text = requireNonNull(partial, "partial").toString();
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isDigit(text.charAt(i)) && !isSeparator(text.charAt(i))) {
        throw new IllegalArgumentException(
            "the character at index " + i + " is not a digit, space or dash");
      }
    }
    int sum = checksum(text + '0');
    if (sum < 0) {
      throw new IllegalArgumentException("the number has no digits");
    }
    return (10 - sum) % 10;
  }

  private static boolean isSeparator(char c) {
    return Character.isSpaceChar(c) || Character.getType(c) == Character.DASH_PUNCTUATION;
  }

  /** Adds the digits from the right, doubling every second one. Returns -1 for no number. */
  private static int checksum(String text) {
    long sum = 0;
    int digits = 0;
    for (int i = text.length() - 1; i >= 0; i--) {
      char c = text.charAt(i);
      int digit = c >= '0' && c <= '9' ? c - '0' : Character.digit(c, 10);
      if (digit >= 0) {
        sum += WORTH[digit + 10 * (digits++ & 1)];
      } else if (!isSeparator(c)) {
        return -1;
      }
    }
    return digits < 2 ? -1 : (int) (sum % 10);
  }
}
