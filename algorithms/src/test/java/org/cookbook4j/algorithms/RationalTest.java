package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.testing.SerializableTester;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RationalTest {
  static Stream<CaseTable.Row> cases() {
    return CaseTable.rows("rationals");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheTable(CaseTable.Row row) {
    Rational limited =
        Rational.of(Double.parseDouble(row.text("value")))
            .limitDenominator(Long.parseLong(row.text("max_denominator")));
    assertEquals(Rational.parse(row.text("expected")), limited);
  }

  @Test
  void isExactPastTheRangeOfIntAndLong() {
    assertThat(Rational.of(2147483646.5)).hasToString("4294967293/2");
    assertThat(Rational.of(Long.MIN_VALUE, -1)).hasToString("9223372036854775808");
    assertThatThrownBy(() -> Rational.of(1e30).longValue()).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Rational.ONE.dividedBy(Rational.ZERO)).hasMessage("division by zero");
    assertThatIllegalArgumentException().isThrownBy(() -> Rational.of(Double.NaN));
    assertEquals(Rational.ZERO, SerializableTester.reserialize(Rational.of(-0.0)));
  }

  @Test
  void limitsDenominatorsAsASearchDoes() {
    for (int numerator = -130; numerator < 130; numerator++) {
      Rational value = Rational.of(numerator, 120);
      Rational best = Rational.of(99);
      for (long max = 1; max < 25; max++) {
        long below = Math.floorDiv(numerator * max, 120);
        for (Rational rival : List.of(Rational.of(below, max), Rational.of(below + 1, max))) {
          best = value.minus(rival).abs().compareTo(value.minus(best).abs()) < 0 ? rival : best;
        }
        assertEquals(best, value.limitDenominator(max));
      }
    }
  }

  @Test
  void roundsAsTheHardwareDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 3000; trial++) {
      double a = Math.scalb(random.nextDouble(1, 2), random.nextInt(-1074, 1023));
      double b = Math.scalb(random.nextDouble(-2, -1), random.nextInt(-80, 80));
      assertEquals(a / b, Rational.of(a).dividedBy(Rational.of(b)).doubleValue());
      assertEquals(a + b, Rational.of(a).plus(Rational.of(b)).doubleValue());
      assertEquals((float) a, Rational.of(a).floatValue());
    }
  }

  @Test
  void listsFareySequences() {
    assertThat(Rational.farey(1).toList()).hasToString("[0, 1]");
    assertThat(Rational.farey(100).toList()).hasSize(3045).isSorted();
    assertThat(Rational.farey(Integer.MAX_VALUE).skip(2).findFirst())
        .contains(Rational.of(1, Integer.MAX_VALUE - 1));
  }

  @Test
  void parsesOrSaysWhyNot() {
    assertEquals(Rational.of(-3, 4), Rational.parse(" -6 / 8 "));
    assertEquals(Rational.of(1, 500), Rational.parse("2e-3"));
    assertThatThrownBy(() -> Rational.parse("1/0")).hasMessageContaining("denominator is zero");
    assertThatThrownBy(() -> Rational.parse("1e999999999")).hasMessageContaining("exponent");
    Mutations.assertThrowsOnly(
        NumberFormatException.class, 1000, List.of("-22/7", "1.5e-3"), Rational::parse);
  }

  @Test
  void narrowsTowardsZero() {
    assertThat(Rational.of(-7, 2).intValue()).isEqualTo(-3);
    assertThat(Rational.of(1L << 41, 2).longValue()).isEqualTo(1L << 40);
  }

  @Test
  void equalityFollowsTheValue() {
    assertThat(Rational.of(2, 4))
        .isEqualTo(Rational.of(1, 2))
        .hasSameHashCodeAs(Rational.of(1, 2))
        .isNotEqualTo(Rational.of(1, 3))
        .isNotEqualTo(Rational.of(3, 2))
        .isNotEqualTo(0.5);
  }
}
