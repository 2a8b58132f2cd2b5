package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
  @Test
  void includesItsEnds() {
    assertThat(Interval.around(10, 0.5))
        .isEqualTo(Interval.between(9.5, 10.5))
        .isEqualTo(Interval.relative(10, 0.05));
    assertThat(Interval.relative(-10, 0.1)).isEqualTo(Interval.between(-11, -9));
    assertThat(DoubleStream.of(0.99, 1, 2, 2.01).filter(Interval.between(1, 2)::contains))
        .containsExactly(1.0, 2.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.0, 1, -1, 0.3, Double.MIN_VALUE, -Double.MIN_NORMAL, 1e300})
  void stepsOverNeighbouringDoubles(double expected) {
    assertThat(Interval.withinUlps(expected, 2))
        .isEqualTo(
            Interval.between(
                Math.nextDown(Math.nextDown(expected)), Math.nextUp(Math.nextUp(expected))));
  }

  @Test
  void infinityIsCloseOnlyToItself() {
    double infinity = Double.POSITIVE_INFINITY;
    assertThat(Interval.relative(infinity, 0.5)).isEqualTo(Interval.between(infinity, infinity));
    assertThat(Interval.withinUlps(Double.MAX_VALUE, 9).contains(infinity)).isFalse();
    assertThat(Interval.relative(Double.MAX_VALUE, 9).contains(infinity)).isFalse();
  }

  @Test
  void nanFailsBothAssertions() {
    Interval unit = Interval.between(0, 1);
    assertThatThrownBy(() -> unit.assertInside(Double.NaN))
        .isInstanceOf(AssertionError.class)
        .hasMessage("NaN is outside [0.0, 1.0]");
    assertThatThrownBy(() -> unit.assertOutside(Double.NaN)).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> unit.assertOutside(1)).isInstanceOf(AssertionError.class);
    assertThatIllegalArgumentException().isThrownBy(() -> Interval.around(Double.NaN, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Interval.around(1, -1))
        .withMessageContaining("-1.0");
  }

  @Test
  void isAValueAndRefusesAToleranceThatIsNoNumber() {
    assertThat(Interval.around(1, 1))
        .isEqualTo(Interval.between(0, 2))
        .hasSameHashCodeAs(Interval.between(0, 2))
        .isNotEqualTo(Interval.between(0, 3))
        .isNotEqualTo(Interval.between(1, 2))
        .isNotEqualTo("[0.0, 2.0]");
    Interval.between(0, 2).assertOutside(-1);
    Interval.between(0, 2).assertOutside(3);
    assertThatThrownBy(() -> Interval.between(0, 2).assertInside(-1))
        .hasMessageEndingWith("by 1.0");
    assertThatIllegalArgumentException().isThrownBy(() -> Interval.around(1, Double.NaN));
  }

  @Test
  void theEndsBelongToTheInterval() {
    Interval unit = Interval.between(0, 1);
    assertThatThrownBy(() -> unit.assertOutside(0)).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> unit.assertOutside(1)).isInstanceOf(AssertionError.class);
    assertThat(Interval.around(2, 0).contains(2)).isTrue();
  }

  @Test
  void aMissIsMeasuredFromTheNearerEnd() {
    Interval range = Interval.between(2, 3);
    assertThatThrownBy(() -> range.assertInside(1.5)).hasMessageEndingWith("by 0.5");
    assertThatThrownBy(() -> range.assertInside(3.25)).hasMessageEndingWith("by 0.25");
  }

  @Test
  void theSignOfZeroMakesNoOtherInterval() {
    assertThat(Interval.between(-0.0, -0.0))
        .isEqualTo(Interval.between(0, 0))
        .hasSameHashCodeAs(Interval.between(0, 0))
        .hasToString("[0.0, 0.0]");
  }
}
