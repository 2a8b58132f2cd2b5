package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import org.cookbook4j.timemoney.feed.Quote;
import org.joda.money.CurrencyUnit;
import org.joda.money.Money;

/**
 * The rates of one day from a {@link RateFeed}, between any two of its currencies. Currencies are
 * ISO 4217 codes in either case; they are text because histories hold withdrawn ones. It is
 * immutable.
 */
public final class ExchangeRates implements Serializable {
  private static final long serialVersionUID = 1;

  private final LocalDate date;
  private final TreeMap<String, Quote> quotes;

  @SuppressWarnings("NonApiType") // The map is kept as it is, and must be serializable.
  ExchangeRates(LocalDate date, TreeMap<String, Quote> quotes) {
    this.date = date;
    this.quotes = quotes;
  }

  /** Returns the day for which the bank published these rates. */
  public LocalDate date() {
    return date;
  }

  /** Returns the codes that have a rate, in order, with the bank's own currency among them. */
  public Set<String> currencies() {
    return Collections.unmodifiableSet(quotes.keySet());
  }

  /**
   * Returns how much of {@code to} one unit of {@code from} buys, to at most 16 digits.
   *
   * @throws IllegalArgumentException if a currency has no rate on this day
   */
  public BigDecimal rate(String from, String to) {
    Quote exact = cross(from, to);
    BigDecimal rate = exact.price().divide(exact.units(), MathContext.DECIMAL64);
    return rate.setScale(Math.max(0, rate.scale()));
  }

  /**
   * Converts money at the exact cross rate, and rounds once.
   *
   * @throws IllegalArgumentException if a currency has no rate on this day
   */
  public Money convert(Money amount, CurrencyUnit to, RoundingMode rounding) {
    requireNonNull(rounding, "rounding");
    Quote exact =
        cross(
            requireNonNull(amount, "amount").getCurrencyUnit().getCode(),
            requireNonNull(to, "to").getCode());
    return Money.of(
        to,
        amount
            .getAmount()
            .multiply(exact.price())
            .divide(exact.units(), to.getDecimalPlaces(), rounding));
  }

  private Quote cross(String from, String to) {
    Quote sold = quoteOf(requireNonNull(from, "from"));
    Quote bought = quoteOf(requireNonNull(to, "to"));
    return new Quote(sold.units().multiply(bought.price()), sold.price().multiply(bought.units()));
  }

  private Quote quoteOf(String currency) {
    Quote found = quotes.get(currency.toUpperCase(Locale.ROOT));
    if (found == null) {
      throw new IllegalArgumentException(
          "no rate for " + quote(currency) + " on " + date + "; there are " + currencies());
    }
    return found;
  }

  @Override
  public String toString() {
    return "rates of " + date + " for " + currencies();
  }
}
