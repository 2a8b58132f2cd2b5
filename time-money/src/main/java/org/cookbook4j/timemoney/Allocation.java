package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joda.money.Money;

/**
 * Divides money into shares that add up to the whole, and rounds it to coins.
 *
 * <pre>{@code
 * jshell> import org.joda.money.Money
 * jshell> Allocation.split(Money.parse("USD 100"), 3)
 * [USD 33.34, USD 33.33, USD 33.33]
 * jshell> Allocation.byRatios(Money.parse("USD -10"), 2, 1)
 * [USD -6.67, USD -3.33]
 * }</pre>
 *
 * <p>This is the method of largest remainders: each share is rounded toward zero, and the cents
 * left over go to the shares that lost most, the earlier of two equals first. So no share is a cent
 * or more from exact, a ratio of zero gets nothing, and a refund mirrors its charge.
 */
public final class Allocation {
  private Allocation() {}

  /** Splits money into shares that differ by at most the currency's smallest unit. */
  public static List<Money> split(Money total, int shares) {
    BigDecimal count = BigDecimal.valueOf(requirePositive(shares, "shares"));
    BigDecimal amount = requireNonNull(total, "total").getAmount();
    BigDecimal least = amount.divide(count, RoundingMode.DOWN);
    int leftOver =
        amount.subtract(least.multiply(count)).movePointRight(amount.scale()).intValueExact();
    Money[] all = new Money[shares];
    Arrays.fill(all, total.withAmount(least));
    Arrays.fill(all, 0, Math.abs(leftOver), all[0].plusMinor(Integer.signum(leftOver)));
    return List.of(all);
  }

  /** Splits money in proportion to whole ratios, which are not negative and not all zero. */
  public static List<Money> byRatios(Money total, long... ratios) {
    return byRatios(
        total,
        Arrays.stream(requireNonNull(ratios, "ratios")).mapToObj(BigDecimal::valueOf).toList());
  }

  /** Splits money in proportion to ratios, which are not negative and not all zero. */
  public static List<Money> byRatios(Money total, List<BigDecimal> ratios) {
    return byRatios(requireNonNull(total, "total").getAmount(), ratios).stream()
        .map(total::withAmount)
        .toList();
  }

  /** Splits a number into shares with as many decimal places as it has: 10.00 goes into cents. */
  public static List<BigDecimal> byRatios(BigDecimal total, List<BigDecimal> ratios) {
    int places = Math.max(0, requireNonNull(total, "total").scale());
    BigDecimal sum = sumOf(requireNonNull(ratios, "ratios"));
    BigDecimal units = total.abs().movePointRight(places);
    List<BigDecimal> shares = new ArrayList<>();
    List<BigDecimal> remainders = new ArrayList<>();
    BigDecimal leftOver = units;
    for (BigDecimal ratio : ratios) {
      BigDecimal due = units.multiply(ratio);
      BigDecimal share = due.divide(sum, 0, RoundingMode.DOWN);
      shares.add(share);
      remainders.add(due.subtract(share.multiply(sum)));
      leftOver = leftOver.subtract(share);
    }
    List<Integer> lostMost =
        IntStream.range(0, shares.size())
            .boxed()
            .sorted(Comparator.comparing(remainders::get, Comparator.reverseOrder()))
            .limit(leftOver.longValueExact())
            .toList();
    lostMost.forEach(index -> shares.set(index, shares.get(index).add(BigDecimal.ONE)));
    return shares.stream()
        .map(share -> new BigDecimal(share.toBigIntegerExact(), places))
        .map(share -> total.signum() < 0 ? share.negate() : share)
        .toList();
  }

  private static BigDecimal sumOf(List<BigDecimal> ratios) {
    BigDecimal sum = BigDecimal.ZERO;
    for (BigDecimal ratio : ratios) {
      if (ratio.signum() < 0) {
        throw new IllegalArgumentException("a ratio must not be negative: " + ratio);
      }
      sum = sum.add(ratio);
    }
    if (sum.signum() == 0) {
      throw new IllegalArgumentException("ratios must hold one above zero: " + ratios);
    }
    return sum;
  }

  /**
   * Rounds money to a multiple of the smallest coin, such as 0.05.
   *
   * @throws IllegalArgumentException unless the coin is a positive amount of the currency
   */
  public static Money roundToCoin(Money amount, BigDecimal coin, RoundingMode rounding) {
    requireNonNull(amount, "amount");
    requireNonNull(rounding, "rounding");
    if (requireNonNull(coin, "coin").signum() <= 0
        || coin.stripTrailingZeros().scale() > amount.getScale()) {
      throw new IllegalArgumentException(
          "coin must be a positive amount of " + amount.getCurrencyUnit() + ": " + coin);
    }
    return amount.withAmount(amount.getAmount().divide(coin, 0, rounding).multiply(coin));
  }
}
