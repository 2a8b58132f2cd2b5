package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FibonacciTest {
  @Test
  void doublingAgreesWithAdding() {
    assertThat(Fibonacci.stream().limit(7).map(BigInteger::intValue))
        .containsExactly(0, 1, 1, 2, 3, 5, 8);
    assertThat(IntStream.range(0, 600).mapToObj(Fibonacci::nth))
        .isEqualTo(Fibonacci.stream().limit(600).toList());
  }
}
