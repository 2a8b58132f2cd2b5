package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import org.joda.money.Money;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private static BigDecimal number(String text) {
    return new BigDecimal(text);
  }

  @Test
  void allocates() {
    assertThat(Allocation.byRatios(Money.parse("USD -10.00"), 2, 1))
        .hasToString("[USD -6.67, USD -3.33]");
    assertThat(Allocation.byRatios(Money.parse("USD 0.01"), 0, 1, 1))
        .hasToString("[USD 0.00, USD 0.01, USD 0.00]");
    assertThat(Allocation.split(Money.parse("JPY 100"), 3)).hasToString("[JPY 34, JPY 33, JPY 33]");
    assertThatThrownBy(() -> Allocation.byRatios(Money.parse("USD 1"), 0, 0))
        .hasMessageContaining("above zero");
    assertThatThrownBy(() -> Allocation.byRatios(Money.parse("USD 1"), 2, -1))
        .hasMessageContaining("-1");
  }

  @Test
  void sharesAddUpAndAreWithinACent() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 500; i++) {
      BigDecimal total = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 2);
      List<BigDecimal> ratios =
          random
              .longs(random.nextInt(1, 9), 1, 1000)
              .mapToObj(n -> BigDecimal.valueOf(n, (int) n % 3))
              .toList();
      BigDecimal sum = ratios.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
      List<BigDecimal> shares = Allocation.byRatios(total, ratios);
      assertThat(shares.stream().reduce(BigDecimal.ZERO, BigDecimal::add)).isEqualTo(total);
      for (int j = 0; j < shares.size(); j++) {
        BigDecimal exact = total.multiply(ratios.get(j)).divide(sum, MathContext.DECIMAL128);
        assertThat(exact.subtract(shares.get(j)).abs()).isLessThan(number("0.01"));
      }
    }
  }

  @Test
  void roundsToCoins() {
    assertThat(
            Allocation.roundToCoin(Money.parse("CHF -1.03"), number("0.05"), RoundingMode.HALF_UP))
        .hasToString("CHF -1.05");
    assertThatThrownBy(
            () -> Allocation.roundToCoin(Money.parse("JPY 1"), number("0.05"), RoundingMode.UP))
        .hasMessageContaining("JPY");
  }

  @Test
  void aCoinOfNothingIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Allocation.roundToCoin(Money.parse("CHF 1.02"), BigDecimal.ZERO, RoundingMode.UP))
        .withMessageContaining("coin must be a positive amount");
  }
}
