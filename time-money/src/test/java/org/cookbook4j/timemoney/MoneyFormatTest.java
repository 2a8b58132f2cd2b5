package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;

class MoneyFormatTest {
  private static final MoneyFormat FORMAT = MoneyFormat.standard();

  private static BigDecimal number(String text) {
    return new BigDecimal(text);
  }

  @Test
  void formats() throws Exception {
    assertThat(FORMAT.format(number("-250000"))).isEqualTo("-250,000.00");
    assertThat(Serialization.roundTrip(FORMAT.indianGrouping()).format(number("12345678")))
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
}
