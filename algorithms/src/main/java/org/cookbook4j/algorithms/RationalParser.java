package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.cookbook4j.common.Messages;

/** Reads fractions and decimals, and says why some text is neither. */
final class RationalParser {
  private static final int LONGEST_TEXT = 10_000;

  private RationalParser() {}

  static Rational parse(CharSequence text) {
    if (requireNonNull(text, "text").length() > LONGEST_TEXT) {
      throw new NumberFormatException(
          "longer than " + LONGEST_TEXT + " characters: " + Messages.quote(text));
    }
    String string = text.toString();
    int slash = string.indexOf('/');
    try {
      return slash < 0
          ? Rational.of(new BigDecimal(string.strip()))
          : Rational.of(
              new BigInteger(string.substring(0, slash).strip()),
              new BigInteger(string.substring(slash + 1).strip()));
    } catch (NumberFormatException e) {
      throw unreadable("not a fraction or a decimal", text, e);
    } catch (IllegalArgumentException e) {
      throw unreadable("the exponent is beyond " + Rational.GREATEST_EXPONENT, text, e);
    } catch (ArithmeticException e) {
      throw unreadable("the denominator is zero", text, e);
    }
  }

  private static NumberFormatException unreadable(String why, CharSequence text, Exception cause) {
    NumberFormatException error = new NumberFormatException(why + ": " + Messages.quote(text));
    error.initCause(cause);
    return error;
  }
}
