package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cookbook4j.testing.Mutations;
import org.joda.money.Money;
import org.junit.jupiter.api.Test;

class MoneyTest {
  private static final MoneyFormat FORMAT = MoneyFormat.standard();

  private static BigDecimal number(String text) {
    return new BigDecimal(text);
  }

  @Test
  void formats() throws Exception {
    assertThat(FORMAT.format(number("-250000"))).isEqualTo("-250,000.00");
    assertThat(Serial.roundTrip(FORMAT.indianGrouping()).format(number("12345678")))
        .isEqualTo("1,23,45,678.00");
    assertThat(FORMAT.format(number("-0.004"))).isEqualTo("0.00");
    assertThat(FORMAT.format(number("999.995"))).isEqualTo("1,000.00");
    assertThat(FORMAT.withPlaces(0).withRounding(RoundingMode.HALF_EVEN).format(number("2.5")))
        .isEqualTo("2");
    assertThat(FORMAT.withSeparators(".", ",").withSuffix(" €").format(number("1E+4")))
        .isEqualTo("10.000,00 €");
    assertThat(
            Stream.of(MoneyFormat.NegativeStyle.values())
                .map(style -> FORMAT.withPrefix("$").withNegativeStyle(style).format(number("-5"))))
        .containsExactly("-$5.00", "$-5.00", "$5.00-", "($5.00)");
    assertThatThrownBy(() -> FORMAT.withSeparators(".", "."))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> FORMAT.format(number("1E+999999999")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void whatIsFormattedReadsBack() {
    SplittableRandom random = new SplittableRandom(1);
    for (MoneyFormat base :
        List.of(
            FORMAT.withPrefix("₹").indianGrouping(),
            FORMAT.withSeparators(" ", ",").withSuffix(" kr"))) {
      for (MoneyFormat.NegativeStyle style : MoneyFormat.NegativeStyle.values()) {
        for (int i = 0; i < 200; i++) {
          BigDecimal amount = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 2);
          assertThat(Amounts.parse(base.withNegativeStyle(style).format(amount))).isEqualTo(amount);
        }
      }
    }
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
  void runsATape() throws IOException {
    StringBuilder out = new StringBuilder();
    List<String> problems = new ArrayList<>();
    String tape = "$1,000.10 +\r\n0.10-\n\n0 /\nten +\n5\n€1 +\n1e99999 *\n0.7 /\n-7 *\nq\n1 +\n";
    assertThat(AddingMachine.create().run(new StringReader(tape), out, problems::add)).isEqualTo(5);
    assertThat(out).hasToString("1000.00 subtotal\n-10000.00 total\n");
    assertThat(problems.get(0)).isEqualTo("line 4: division by zero");
  }

  @Test
  void divisionIsExact() {
    AddingMachine machine = AddingMachine.of(Locale.GERMANY);
    Stream.of("1 +", "3 /", "0,5 +", "14 /", "84 *").forEach(machine::enter);
    assertThat(machine.total()).isEqualByComparingTo("5");
    Mutations.assertThrowsOnly(
        IllegalArgumentException.class,
        3_000,
        List.of("1.5 +", "3 /", "(2) *", "1e3 -"),
        line -> AddingMachine.create().enter(line));
  }

  @Test
  void checksCardNumbers() {
    String card = "4539 1488-0343 6467";
    assertThat(Luhn.isValid(card)).isTrue();
    assertThat(Luhn.checkDigit(card.substring(0, 18))).isEqualTo(7);
    for (int at = 0; at < card.length(); at++) {
      for (char digit = '0'; digit <= '9' && Character.isDigit(card.charAt(at)); digit++) {
        assertThat(Luhn.isValid(card.substring(0, at) + digit + card.substring(at + 1)))
            .isEqualTo(digit == card.charAt(at));
      }
    }
    assertThat(Stream.of("", "0", " - ", card + "x")).noneMatch(Luhn::isValid);
    assertThatThrownBy(() -> Luhn.checkDigit("4539x1488"))
        .hasMessage("the character at index 4 is not a digit, space or dash");
  }
}
