package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementTest {
  private final Measurement x = Measurement.of(0.3, 0.01);

  @Test
  void tracksCorrelations() {
    Measurement y = x.sin().times(Measurement.of(2, 0.1));
    assertEquals(0, y.minus(y).uncertainty());
    assertEquals(0, x.dividedBy(x).uncertainty());
    assertEquals(0.02, x.plus(x).uncertainty());
    assertEquals(-1, x.correlation(x.negated()));
    assertEquals(0, x.correlation(Measurement.of(0.3, 0.01)));
    assertEquals(
        5e200, Measurement.of(0, 3e200).plus(Measurement.of(0, 4e200)).uncertainty(), 1e186);
    assertEquals(0, Measurement.of(0, 0).sqrt().uncertainty());
  }

  @Test
  void slopesAgreeWithFiniteDifferences() {
    List<UnaryOperator<Measurement>> functions =
        List.of(
            Measurement::sqrt,
            Measurement::exp,
            Measurement::log,
            Measurement::log10,
            Measurement::sin,
            Measurement::cos,
            Measurement::tan,
            Measurement::asin,
            Measurement::acos,
            Measurement::atan,
            m -> m.pow(m),
            m -> m.pow(3),
            m -> m.minus(1).abs().dividedBy(7),
            m -> m.plus(1).dividedBy(m));
    for (UnaryOperator<Measurement> f : functions) {
      double slope = (f.apply(x.plus(1e-6)).value() - f.apply(x.minus(1e-6)).value()) / 2e-6;
      assertEquals(slope * 0.01, f.apply(x).uncertainty() * f.apply(x).correlation(x), 1e-8);
    }
  }

  @Test
  void handlesLongChainsAndSharedSubexpressions() {
    Measurement sum = Measurement.of(0, 0);
    Measurement mean = x;
    for (int i = 0; i < 250_000; i++) {
      sum = sum.plus(Measurement.of(1, 1));
      mean = mean.plus(mean).dividedBy(2);
    }
    assertEquals(500, sum.uncertainty());
    assertEquals(0.01, mean.uncertainty());
  }

  @ParameterizedTest
  @CsvSource({
    "12.3456, 0.123, 12.35 ± 0.12",
    "1, 0.0996, 1.00 ± 0.10",
    "12345, 678, 12340 ± 680",
    "6.6743e-11, 1.5e-13, (6.674 ± 0.015)e-11",
    "-0.001, 2, 0.0 ± 2.0"
  })
  void printsSignificantDigits(double value, double uncertainty, String expected) {
    assertThat(Measurement.of(value, uncertainty)).hasToString(expected);
  }

  @Test
  void refusesANegativeUncertainty() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Measurement.of(1, -1))
        .withMessageContaining("uncertainty");
  }

  @Test
  void copiesKeepTheirCorrelations() {
    Measurement side = Measurement.of(10, 0.5);
    Measurement sum = side.plus(Measurement.of(1, 2));
    Measurement sideCopy = Serialization.roundTrip(side);
    assertThat(sideCopy.minus(side).uncertainty()).isZero();
    assertThat(sideCopy.correlation(side)).isEqualTo(1);
    assertThat(Serialization.roundTrip(sum).minus(sideCopy)).hasToString("1.0 ± 2.0");
  }
}
