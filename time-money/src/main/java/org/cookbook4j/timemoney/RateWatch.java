package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;

/**
 * Raises one alert each time that a rate passes a threshold, however long it stays beyond it.
 *
 * <p>A rate that is beyond the threshold at the first check raises an alert too. A rate equal to
 * the threshold is not beyond it. A watch remembers its last check, and is thread-safe; use two for
 * a band.
 */
public final class RateWatch implements Serializable {
  private static final long serialVersionUID = 1;

  private final String from;
  private final String to;
  private final BigDecimal threshold;
  private final int side;
  private LocalDate lastDate = LocalDate.MIN;
  private boolean beyond;

  /**
   * A rate that has passed a threshold.
   *
   * @param date the day of the rate
   * @param from the currency that is priced
   * @param to the currency of the price
   * @param rate how much of {@code to} one {@code from} buys
   * @param threshold what it has passed
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Alert(LocalDate date, String from, String to, BigDecimal rate, BigDecimal threshold)
      implements Serializable {
    /** Returns a line such as "2021-03-04 EUR/USD 1.2034 is above 1.2". */
    @Override
    public String toString() {
      String relation = rate.compareTo(threshold) > 0 ? " is above " : " is below ";
      return date + " " + from + "/" + to + " " + rate.toPlainString() + relation + threshold;
    }
  }

  private RateWatch(String from, String to, BigDecimal threshold, int side) {
    if (requireNonNull(threshold, "threshold").signum() <= 0) {
      throw new IllegalArgumentException("threshold must be positive: " + threshold);
    }
    this.from = requireNonNull(from, "from").toUpperCase(Locale.ROOT);
    this.to = requireNonNull(to, "to").toUpperCase(Locale.ROOT);
    this.threshold = threshold;
    this.side = side;
  }

  /**
   * Returns a watch that alerts when the price of {@code from} in {@code to} rises above a rate.
   */
  public static RateWatch above(String from, String to, BigDecimal threshold) {
    return new RateWatch(from, to, threshold, 1);
  }

  /**
   * Returns a watch that alerts when the price of {@code from} in {@code to} falls below a rate.
   */
  public static RateWatch below(String from, String to, BigDecimal threshold) {
    return new RateWatch(from, to, threshold, -1);
  }

  /**
   * Returns an alert if the rate has passed the threshold since the last check.
   *
   * @throws IllegalArgumentException if the rates lack a currency, or are older than those of the
   *     last check; the watch is then unchanged
   */
  public synchronized Optional<Alert> check(ExchangeRates rates) {
    if (requireNonNull(rates, "rates").date().isBefore(lastDate)) {
      throw new IllegalArgumentException(
          "the rates of " + rates.date() + " are stale: those of " + lastDate + " have been seen");
    }
    BigDecimal rate = rates.rate(from, to);
    boolean wasBeyond = beyond;
    beyond = Integer.signum(rate.compareTo(threshold)) == side;
    lastDate = rates.date();
    return beyond && !wasBeyond
        ? Optional.of(new Alert(lastDate, from, to, rate, threshold))
        : Optional.empty();
  }
}
