package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;
import static org.cookbook4j.common.Messages.quote;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Prints amounts in a layout of your own choice, which no locale changes.
 *
 * <pre>{@code
 * jshell> MoneyFormat.standard().format(new BigDecimal("-250000"))
 * "-250,000.00"
 * jshell> MoneyFormat.standard().withPrefix("₹").indianGrouping().format(new BigDecimal("12345678"))
 * "₹1,23,45,678.00"
 * }</pre>
 *
 * <p>An amount that rounds to zero has no minus. For a locale's own layout use {@code
 * NumberFormat.getCurrencyInstance}. Formats are immutable and thread-safe.
 */
public final class MoneyFormat implements Serializable {
  private static final long serialVersionUID = 2;
  private static final int MOST_DIGITS = 2_000_000;
  private static final MoneyFormat STANDARD =
      new MoneyFormat(
          new Affixes("", "", NegativeStyle.LEADING_MINUS),
          new Digits(",", ".", 3),
          2,
          RoundingMode.HALF_UP);

  private final Affixes affixes;
  private final Digits digits;
  private final int places;
  private final RoundingMode rounding;

  /** How a negative amount is marked. */
  public enum NegativeStyle {
    /** -$5.00 */
    LEADING_MINUS,
    /** $-5.00 */
    MINUS_AFTER_PREFIX,
    /** $5.00- */
    TRAILING_MINUS,
    /** ($5.00) */
    PARENTHESES
  }

  private MoneyFormat(Affixes affixes, Digits digits, int places, RoundingMode rounding) {
    this.affixes = affixes;
    this.digits = digits;
    this.places = places;
    this.rounding = rounding;
  }

  /** Returns the format of -1,234.50: no symbol, two places, and halves rounded away from zero. */
  public static MoneyFormat standard() {
    return STANDARD;
  }

  /** Puts a symbol before the number; include any space, as in {@code "CHF "}. */
  public MoneyFormat withPrefix(String symbol) {
    return with(new Affixes(requireNonNull(symbol, "symbol"), affixes.suffix, affixes.negative));
  }

  /** Puts a symbol after the number; include any space, as in {@code " €"}. */
  public MoneyFormat withSuffix(String symbol) {
    return with(new Affixes(affixes.prefix, requireNonNull(symbol, "symbol"), affixes.negative));
  }

  /** Sets how a negative amount is marked. */
  public MoneyFormat withNegativeStyle(NegativeStyle style) {
    return with(new Affixes(affixes.prefix, affixes.suffix, requireNonNull(style, "style")));
  }

  /**
   * Sets the separator between groups of digits, which may be empty, and the decimal mark.
   *
   * @throws IllegalArgumentException if the decimal mark is empty, or the same as the other
   */
  public MoneyFormat withSeparators(String group, String decimal) {
    if (requireNonNull(group, "group").equals(requireNonNull(decimal, "decimal"))
        || decimal.isEmpty()) {
      throw new IllegalArgumentException("decimal must be a mark of its own: " + quote(decimal));
    }
    return new MoneyFormat(
        affixes, new Digits(group, decimal, digits.upperGroupSize), places, rounding);
  }

  /** Groups by lakh and crore: 1,23,45,678. */
  public MoneyFormat indianGrouping() {
    return new MoneyFormat(affixes, new Digits(digits.group, digits.decimal, 2), places, rounding);
  }

  /** Sets the number of decimal places. */
  public MoneyFormat withPlaces(int places) {
    return new MoneyFormat(affixes, digits, requireNonNegative(places, "places"), rounding);
  }

  /** Sets how an amount is rounded to the places. */
  public MoneyFormat withRounding(RoundingMode rounding) {
    return new MoneyFormat(affixes, digits, places, requireNonNull(rounding, "rounding"));
  }

  private MoneyFormat with(Affixes changed) {
    return new MoneyFormat(changed, digits, places, rounding);
  }

  /**
   * Prints an amount.
   *
   * @throws IllegalArgumentException if that takes more than two million digits
   */
  public String format(BigDecimal amount) {
    if (Math.abs((long) requireNonNull(amount, "amount").scale()) + places > MOST_DIGITS) {
      throw new IllegalArgumentException("amount has too many digits to print: " + amount);
    }
    BigDecimal rounded = amount.setScale(places, rounding);
    return affixes.around(digits.print(rounded.abs()), rounded.signum());
  }

  private static final class Affixes implements Serializable {
    private static final long serialVersionUID = 1;

    final String prefix;
    final String suffix;
    final NegativeStyle negative;

    Affixes(String prefix, String suffix, NegativeStyle negative) {
      this.prefix = prefix;
      this.suffix = suffix;
      this.negative = negative;
    }

    String around(String number, int signum) {
      if (signum >= 0) {
        return prefix + number + suffix;
      }
      return switch (negative) {
        case LEADING_MINUS -> "-" + prefix + number + suffix;
        case MINUS_AFTER_PREFIX -> prefix + "-" + number + suffix;
        case TRAILING_MINUS -> prefix + number + "-" + suffix;
        case PARENTHESES -> "(" + prefix + number + suffix + ")";
      };
    }
  }

  private static final class Digits implements Serializable {
    private static final long serialVersionUID = 1;

    final String group;
    final String decimal;
    final int upperGroupSize;

    Digits(String group, String decimal, int upperGroupSize) {
      this.group = group;
      this.decimal = decimal;
      this.upperGroupSize = upperGroupSize;
    }

    String print(BigDecimal size) {
      String plain = size.toPlainString();
      int whole = size.scale() == 0 ? plain.length() : plain.indexOf('.');
      StringBuilder out = new StringBuilder();
      for (int i = 0; i < whole; i++) {
        int aboveThousands = whole - i - 3;
        if (i > 0 && aboveThousands >= 0 && aboveThousands % upperGroupSize == 0) {
          out.append(group);
        }
        out.append(plain.charAt(i));
      }
      return size.scale() == 0 ? out.toString() : out + decimal + plain.substring(whole + 1);
    }
  }
}
