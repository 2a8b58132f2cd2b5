package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortestDecimalTest {
  @ParameterizedTest
  @CsvSource({
    "0.1,0.1",
    "2e23,2E+23",
    "4.9e-324,5E-324",
    "0,0",
    "0.30000000000000004,0.30000000000000004"
  })
  void findsTheFewestDigits(double value, String digits) {
    assertThat(ShortestDecimal.of(value)).hasToString(digits);
  }

  @Test
  void theDigitsOfAFloatReadBackAndOneFewerDoNot() {
    Random random = new Random(31);
    for (int run = 0; run < 2000; run++) {
      float value = random.nextFloat() * 1000;
      BigDecimal digits = ShortestDecimal.of(value);
      assertThat(Float.parseFloat(digits.toString())).isEqualTo(value);
      BigDecimal fewer = digits.round(new MathContext(digits.precision() - 1));
      assertThat(Float.parseFloat(fewer.toString())).isNotEqualTo(value);
    }
  }
}
