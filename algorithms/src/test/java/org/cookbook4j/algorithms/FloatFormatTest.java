package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.testing.SerializableTester;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FloatFormatTest {
  @Test
  void agreesWithHardwareFloats() {
    float[] edges = {
      0f,
      -0f,
      1f,
      -1f,
      2f,
      Float.MIN_VALUE,
      Float.MIN_NORMAL,
      Float.MAX_VALUE,
      0x1p103f,
      Float.NaN,
      1 / 0f,
      -1 / 0f
    };
    for (float a : edges) {
      for (float b : edges) {
        assertAgrees(a, b);
      }
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      int bits = random.nextInt();
      assertAgrees(
          Float.intBitsToFloat(bits),
          Float.intBitsToFloat(bits ^ (random.nextInt() >>> random.nextInt(12))));
    }
  }

  private static void assertAgrees(float a, float b) {
    SimulatedFloat x = FloatFormat.binary32().valueOf(a);
    SimulatedFloat y = FloatFormat.binary32().valueOf(b);
    assertEquals(a + b, x.plus(y).doubleValue());
    assertEquals(a - b, x.minus(y).doubleValue());
    assertEquals(a * b, x.times(y).doubleValue());
    assertEquals(a / b, x.dividedBy(y).doubleValue());
    assertEquals((float) Math.sqrt(a), x.sqrt().doubleValue());
    assertEquals(Float.compare(a, b), x.compareTo(y));
  }

  @ParameterizedTest
  @EnumSource(names = "UNNECESSARY", mode = EnumSource.Mode.EXCLUDE)
  void agreesWithBigDecimal(RoundingMode mode) {
    FloatFormat format = FloatFormat.of(10, 3).withRounding(mode);
    for (int n = -999; n < 1000; n += 7) {
      BigDecimal quotient =
          BigDecimal.valueOf(n).divide(BigDecimal.valueOf(24), new MathContext(3, mode));
      assertEquals(
          Rational.of(quotient), format.valueOf(n).dividedBy(format.valueOf(24)).toRational());
    }
  }

  @Test
  void directsOverflowAndCancellation() {
    FloatFormat floor = FloatFormat.binary16().withRounding(RoundingMode.FLOOR);
    assertThat(floor.valueOf(1e6)).hasToString("65504");
    assertThat(floor.valueOf(-1e6)).hasToString("-Infinity");
    assertThat(floor.valueOf(1).minus(floor.valueOf(1))).hasToString("-0");
    assertEquals(floor.minValue().negated(), floor.valueOf(-1e-30));
  }

  @Test
  void supportsOddRadixesAndRefusesMixtures() {
    SimulatedFloat root = FloatFormat.of(3, 3).valueOf(2).sqrt();
    assertThat(SerializableTester.reserializeAndAssert(root)).hasToString("13/9");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> root.plus(FloatFormat.binary16().valueOf(1)));
    assertThatIllegalArgumentException().isThrownBy(() -> FloatFormat.of(1, 3));
    assertEquals(Math.ulp(1.0), FloatFormat.binary64().epsilon().doubleValue());
  }

  @Test
  void parsesToTheNearestValue() {
    FloatFormat half = FloatFormat.binary16();
    assertThat(half.parse("2049").toRational()).isEqualTo(Rational.of(2048, 1));
    assertThat(List.of(half.parse("0.1").isNaN(), half.valueOf(Double.NaN).isNaN()))
        .containsExactly(false, true);
  }
}
