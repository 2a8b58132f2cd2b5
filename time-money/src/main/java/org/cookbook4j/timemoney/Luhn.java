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
  private Luhn() {}

  /** Tells whether a text is two or more digits that end in their check digit. */
  public static boolean isValid(CharSequence number) {
    return firstStranger(requireNonNull(number, "number")) < 0
        && digitCount(number) >= 2
        && checksum(number, 1) == 0;
  }

  /**
   * Returns the digit to append to a number.
   *
   * @throws IllegalArgumentException if it has no digit, or anything but digits, spaces and dashes
   */
  public static int checkDigit(CharSequence partial) {
    int stranger = firstStranger(requireNonNull(partial, "partial"));
    if (stranger >= 0) {
      throw new IllegalArgumentException(
          "the character at index " + stranger + " is not a digit, space or dash");
    }
    if (digitCount(partial) == 0) {
      throw new IllegalArgumentException("the number has no digits");
    }
    return (10 - checksum(partial, 2)) % 10;
  }

  private static int firstStranger(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isDigit(c)
          && !Character.isSpaceChar(c)
          && Character.getType(c) != Character.DASH_PUNCTUATION) {
        return i;
      }
    }
    return -1;
  }

  private static long digitCount(CharSequence text) {
    return text.chars().filter(Character::isDigit).count();
  }

  /** Adds the digits from the right, with weights that alternate between one and two. */
  private static int checksum(CharSequence text, int lastWeight) {
    int sum = 0;
    int weight = lastWeight;
    for (int i = text.length() - 1; i >= 0; i--) {
      int digit = Character.digit(text.charAt(i), 10);
      if (digit >= 0) {
        sum = (sum + digit * weight / 10 + digit * weight) % 10;
        weight = 3 - weight;
      }
    }
    return sum;
  }
}
