package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.testing.SerializableTester;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSumTest {
  private static final double MAX = Double.MAX_VALUE;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static Stream<CaseTable.Row> cases() {
    return CaseTable.rows("exact-sum");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheTable(CaseTable.Row row) {
    assertSum(
        Double.parseDouble(row.text("sum")),
        row.list("terms").stream().mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void overflowsOnlyAtTheEnd() {
    assertSum(MAX, MAX, MAX, -MAX);
    assertSum(Double.MIN_VALUE, MAX, MAX, Double.MIN_VALUE, -MAX, -MAX);
    assertSum(-INFINITY, -MAX, -MAX);
    assertSum(INFINITY, MAX, Math.ulp(MAX) / 2);
    assertSum(MAX, MAX, Math.ulp(MAX) / 2, -Double.MIN_VALUE);
  }

  @Test
  void breaksTiesToEvenUnlessAnythingLiesBelow() {
    assertSum(1, 1, 0x1p-53);
    assertSum(Math.nextUp(1.0), 1, 0x1p-53, Double.MIN_VALUE);
    assertSum(1 + 0x1p-51, Math.nextUp(1.0), 0x1p-53);
    assertSum(Math.nextDown(Double.MIN_NORMAL), Double.MIN_NORMAL, -Double.MIN_VALUE);
  }

  @Test
  void treatsSpecialValuesAsIeeeDoes() {
    assertSum(0.0);
    assertSum(0.0, -0.0);
    assertSum(INFINITY, -MAX, -MAX, INFINITY);
    assertSum(Double.NaN, INFINITY, -INFINITY);
    assertSum(Double.NaN, 1, Double.NaN);
    assertSum(INFINITY, DoubleStream.generate(() -> INFINITY).limit(8192).toArray());
  }

  @Test
  void agreesWithBigDecimalAtEveryScale() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 600; trial++) {
      int least = random.nextInt(-1130, 1020);
      int most = Math.min(1025, least + 1 + random.nextInt(trial % 5 == 0 ? 2200 : 70));
      double[] terms =
          random
              .doubles(random.nextInt(30), -1, 1)
              .map(x -> Math.scalb(x, random.nextInt(least, most)))
              .toArray();
      BigDecimal exact =
          Arrays.stream(terms).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
      assertSum(Double.parseDouble(exact.toString()), terms);
    }
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {0x1.fffffffffffffp0, -0x1.fffffffffffffp31, 0x0.fffffffffffffp-1022, 0.1, MAX})
  void carriesThroughLongRunsOfOneTerm(double term) {
    double[] terms = new double[100_003];
    Arrays.fill(terms, term);
    assertSum(term * terms.length, terms);
  }

  @Test
  void aLongArrayOfZerosAndSubnormalsOfBothSignsIsExact() {
    double[] choices = {
      0.0,
      -0.0,
      Double.MIN_VALUE,
      -3 * Double.MIN_VALUE,
      Double.MIN_NORMAL / 2,
      0.0,
      -Double.MIN_NORMAL
    };
    double[] terms =
        new SplittableRandom(5)
            .ints(20_001, 0, choices.length)
            .mapToDouble(i -> choices[i])
            .toArray();
    assertSum(
        Arrays.stream(terms)
            .mapToObj(BigDecimal::new)
            .reduce(BigDecimal::add)
            .orElseThrow()
            .doubleValue(),
        terms);
  }

  @Test
  void mergesCollectsAndSerializes() {
    double[] terms = new SplittableRandom(2).doubles(50_000, -1e9, 1e9).toArray();
    double whole = ExactSum.of(terms);
    assertEquals(whole, ExactSum.of(Arrays.stream(terms).parallel()));
    assertEquals(whole, Arrays.stream(terms).boxed().parallel().collect(ExactSum.summing(x -> x)));
    ExactSum sum = SerializableTester.reserialize(ExactSum.create().addAll(terms));
    assertEquals(2 * whole, sum.merge(sum).doubleValue());
  }

  /** Checks one term at a time, and padded to a length that takes the path for long arrays. */
  private static void assertSum(double expected, double... terms) {
    assertEquals(expected, ExactSum.of(Arrays.stream(terms)));
    assertEquals(expected, ExactSum.of(terms));
    assertEquals(expected, ExactSum.of(Arrays.copyOf(terms, terms.length + 10_000)));
  }

  @Test
  void showsItsRoundedValue() {
    assertThat(ExactSum.create().addAll(1e100, 0.5, -1e100)).hasToString("0.5");
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        -Double.MIN_VALUE
      })
  void oneExtremeTermKeepsItsSignInALongArrayAndInAMerge(double extreme) {
    double[] terms = new double[100_001];
    Arrays.setAll(terms, i -> i == 0 ? extreme : i % 2 == 0 ? 1 : -1);
    assertThat(ExactSum.of(terms)).isEqualTo(extreme);
    assertThat(ExactSum.create().merge(ExactSum.create().add(extreme)).doubleValue())
        .isEqualTo(extreme);
  }
}
