package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;
import static org.cookbook4j.common.Messages.quote;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.cookbook4j.timemoney.amount.Affixes;
import org.cookbook4j.timemoney.amount.Digits;
import org.cookbook4j.timemoney.amount.LocaleLayout;
import org.joda.money.BigMoney;
import org.joda.money.BigMoneyProvider;
import org.joda.money.CurrencyMismatchException;
import org.joda.money.CurrencyUnit;

/**
 * Prints amounts as a locale does, or in a layout of your own choice.
 *
 * <pre>{@code
 * jshell> MoneyFormat.standard().format(new BigDecimal("-250000"))
 * "-250,000.00"
 * jshell> MoneyFormat.standard().withPrefix("₹").indianGrouping().format(new BigDecimal("12345678"))
 * "₹1,23,45,678.00"
 * }</pre>
 *
 * <p>An amount that rounds to zero has no minus. The default locale changes nothing. Formats are
 * immutable and thread-safe.
 */
public final class MoneyFormat implements Serializable {
  private static final long serialVersionUID = 3;
  private static final int MOST_DIGITS = 2_000_000;
  private static final MoneyFormat STANDARD =
      new MoneyFormat(
          new Symbols(new Affixes("", ""), NegativeStyle.LEADING_MINUS, ""),
          Digits.STANDARD,
          2,
          RoundingMode.HALF_UP);

  private final Symbols symbols;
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

  private MoneyFormat(Symbols symbols, Digits digits, int places, RoundingMode rounding) {
    this.symbols = symbols;
    this.digits = digits;
    this.places = places;
    this.rounding = rounding;
  }

  /** Returns the format of -1,234.50: no symbol, two places, and halves rounded away from zero. */
  public static MoneyFormat standard() {
    return STANDARD;
  }

  /**
   * Returns the format of a currency in a locale, with that currency's decimal places and halves
   * rounded away from zero. {@link Amounts#parse(CharSequence, Locale)} reads what it prints.
   *
   * <pre>{@code
   * jshell> var rupees = MoneyFormat.of(Locale.forLanguageTag("en-IN"), org.joda.money.CurrencyUnit.of("INR"))
   * jshell> rupees.format(new BigDecimal("12345678"))
   * "₹1,23,45,678.00"
   * }</pre>
   *
   * <p>Symbols, digits and spaces come from the JDK's locale data, which differs between releases.
   * A space is usually one that does not break. After {@link #withPrefix} or {@link #withSuffix}, a
   * negative amount has a leading minus, unless you set another style.
   *
   * @throws IllegalStateException if the runtime lacks the locale's data
   * @since 0.3.0
   */
  public static MoneyFormat of(Locale locale, CurrencyUnit currency) {
    LocaleLayout layout =
        LocaleLayout.of(requireNonNull(locale, "locale"), requireNonNull(currency, "currency"));
    Symbols symbols =
        new Symbols(
            layout.positive(), layout.negative(), NegativeStyle.LEADING_MINUS, currency.getCode());
    return new MoneyFormat(symbols, layout.digits(), layout.places(), RoundingMode.HALF_UP);
  }

  /** Puts a symbol before the number; include any space, as in {@code "CHF "}. */
  public MoneyFormat withPrefix(String symbol) {
    return with(
        new Affixes(requireNonNull(symbol, "symbol"), symbols.positive.suffix()), symbols.style);
  }

  /** Puts a symbol after the number; include any space, as in {@code " €"}. */
  public MoneyFormat withSuffix(String symbol) {
    return with(
        new Affixes(symbols.positive.prefix(), requireNonNull(symbol, "symbol")), symbols.style);
  }

  /** Sets how a negative amount is marked. */
  public MoneyFormat withNegativeStyle(NegativeStyle style) {
    return with(symbols.positive, requireNonNull(style, "style"));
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
    return new MoneyFormat(symbols, digits.withSeparators(group, decimal), places, rounding);
  }

  /** Groups by lakh and crore: 1,23,45,678. */
  public MoneyFormat indianGrouping() {
    return new MoneyFormat(symbols, digits.indian(), places, rounding);
  }

  /** Sets the number of decimal places. */
  public MoneyFormat withPlaces(int places) {
    return new MoneyFormat(symbols, digits, requireNonNegative(places, "places"), rounding);
  }

  /** Sets how an amount is rounded to the places. */
  public MoneyFormat withRounding(RoundingMode rounding) {
    return new MoneyFormat(symbols, digits, places, requireNonNull(rounding, "rounding"));
  }

  private MoneyFormat with(Affixes positive, NegativeStyle style) {
    return new MoneyFormat(
        new Symbols(positive, style, symbols.currencyCode), digits, places, rounding);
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
    Affixes affixes = rounded.signum() < 0 ? symbols.negative : symbols.positive;
    return affixes.around(digits.print(rounded.abs()));
  }

  /**
   * Prints a {@code Money} or a {@code BigMoney}, with the places of this format.
   *
   * @throws CurrencyMismatchException if the format was made for another currency
   * @since 0.3.0
   */
  public String format(BigMoneyProvider money) {
    BigMoney amount = requireNonNull(money, "money").toBigMoney();
    CurrencyUnit currency = amount.getCurrencyUnit();
    if (!symbols.currencyCode.isEmpty() && !symbols.currencyCode.equals(currency.getCode())) {
      throw new CurrencyMismatchException(CurrencyUnit.of(symbols.currencyCode), currency);
    }
    return format(amount.getAmount());
  }

  /** All that says an amount's currency and sign. */
  private static final class Symbols implements Serializable {
    private static final long serialVersionUID = 1;

    final Affixes positive;
    final Affixes negative;

    /** It gives the negative affixes when the positive ones change. */
    final NegativeStyle style;

    /** It is empty in a format for any currency. */
    final String currencyCode;

    Symbols(Affixes positive, Affixes negative, NegativeStyle style, String currencyCode) {
      this.positive = positive;
      this.negative = negative;
      this.style = style;
      this.currencyCode = currencyCode;
    }

    Symbols(Affixes positive, NegativeStyle style, String currencyCode) {
      this(positive, negated(positive.prefix(), positive.suffix(), style), style, currencyCode);
    }

    private static Affixes negated(String prefix, String suffix, NegativeStyle style) {
      return switch (style) {
        case LEADING_MINUS -> new Affixes("-" + prefix, suffix);
        case MINUS_AFTER_PREFIX -> new Affixes(prefix + "-", suffix);
        case TRAILING_MINUS -> new Affixes(prefix, "-" + suffix);
        case PARENTHESES -> new Affixes("(" + prefix, suffix + ")");
      };
    }
  }
}
