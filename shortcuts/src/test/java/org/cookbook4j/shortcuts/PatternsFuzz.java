package org.cookbook4j.shortcuts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.testing.Refusals.mayRefuse;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** A pattern from a user is applied, or refused with the documented exception. */
class PatternsFuzz {
  private static final List<Object> VALUES =
      List.of(
          -7,
          Long.MIN_VALUE,
          1e-7,
          Double.NaN,
          2.5f,
          "é😀",
          'c',
          new BigDecimal("1E+40"),
          BigInteger.TEN.pow(30),
          Map.of("a", List.of(1, new int[] {2})));

  static Stream<byte[]> seeds() {
    return Stream.of(
            "{:*^+z#012,.3f} {{}}",
            "{0!r:{0}}{a[1][0]:_x}",
            "{:.2%}",
            "%-+ #0'12.4lle",
            "%1$*1$hhx %%",
            "%(a).3s",
            "-1:2:-3")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyPattern(byte[] input) {
    String pattern = new String(input, UTF_8);
    mayRefuse(() -> Slice.parse(pattern).apply(VALUES));
    for (Object value : VALUES) {
      mayRefuse(() -> BraceFormat.of(pattern).format(value, value));
      mayRefuse(() -> Printf.format(pattern, value));
    }
  }
}
