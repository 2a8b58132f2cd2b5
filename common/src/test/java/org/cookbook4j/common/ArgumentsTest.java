package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
  @Test
  void returnsTheSmallestAllowedValue() {
    assertThat(Arguments.requirePositive(1, "size")).isEqualTo(1);
    assertThat(Arguments.requireNonNegative(0, "size")).isZero();
    assertThat(Arguments.requirePositive(Duration.ofNanos(1), "timeout")).hasNanos(1);
  }

  @Test
  void namesTheParameterAndShowsTheValue() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Arguments.requirePositive(0, "size"))
        .withMessage("size must be positive: 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Arguments.requireNonNegative(-1L << 40, "size"))
        .withMessage("size must not be negative: -1099511627776");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Arguments.requirePositive(Duration.ZERO, "timeout"))
        .withMessage("timeout must be positive: PT0S");
  }
}
