package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.testing.SerializableTester;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvexHullTest {
  @Test
  void findsFourCornersAmongSignedZerosInAnyOrder() {
    List<Point> points = new ArrayList<>();
    for (double x : new double[] {-0.2, 0.2, 0.0, -0.0}) {
      points.addAll(List.of(new Point(x, 0.1), new Point(x, -0.1)));
    }
    for (int seed = 0; seed < 100; seed++) {
      Collections.shuffle(points, new Random(seed));
      assertThat(ConvexHull.of(points))
          .hasToString("[(-0.2, -0.1), (0.2, -0.1), (0.2, 0.1), (-0.2, 0.1)]");
    }
  }

  @Test
  void handlesTooFewPointsAndRefusesBadOnes() {
    assertThat(ConvexHull.of(List.of()).diameter()).isEmpty();
    ConvexHull dot = ConvexHull.of(Collections.nCopies(50, new Point(1, 2)));
    assertThat(SerializableTester.reserializeAndAssert(dot).vertices())
        .containsExactly(new Point(1, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConvexHull.of(new double[3], new double[] {0, 0, Double.NaN}))
        .withMessageContaining("index 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConvexHull.of(new double[3], new double[2]));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1, 1e-160, Double.MIN_VALUE, 4e307})
  void satisfiesTheDefinitionOnGridsAndNearLines(double scale) {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      List<Point> points = new ArrayList<>();
      for (int n = random.nextInt(1, trial % 4 < 2 ? 6 : 36); n > 0; n--) {
        double x = trial % 2 == 0 ? random.nextInt(-4, 5) : random.nextDouble(-4, 4);
        points.add(new Point(x * scale, (trial % 2 == 0 ? random.nextInt(-4, 5) : x / 3) * scale));
      }
      ConvexHull hull = assertIsHull(points);
      ConvexHull.Chord diameter = hull.diameter().orElseThrow();
      BigDecimal longest = squared(diameter.from(), diameter.to());
      for (Point a : hull.vertices()) {
        assertThat(hull.vertices()).allMatch(b -> squared(a, b).compareTo(longest) <= 0);
      }
      Point probe = new Point(random.nextInt(-4, 5) * scale, random.nextInt(-4, 5) * scale);
      points.add(probe);
      assertEquals(hull.equals(ConvexHull.of(points)), hull.contains(probe));
    }
  }

  @Test
  void aCollectionHasTheSameHullAsItsCoordinates() {
    SplittableRandom random = new SplittableRandom(6);
    for (int round = 0; round < 2_000; round++) {
      double[] xs = random.ints(1 + round % 60, -4, 5).mapToDouble(x -> x * 4e307).toArray();
      double[] ys = random.ints(xs.length, -4, 5).mapToDouble(y -> y * 4e307).toArray();
      assertThat(
              ConvexHull.of(
                  IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList()))
          .isEqualTo(ConvexHull.of(xs, ys));
    }
  }

  @Test
  void keepsEveryCornerOfLargeSets() {
    Random random = new Random(2);
    assertIsHull(
        Stream.generate(() -> new Point((int) (random.nextGaussian() * 999), random.nextInt(9999)))
            .limit(20_000)
            .toList());
    List<Point> parabola =
        IntStream.range(-20_000, 20_000).mapToObj(x -> new Point(x, (double) x * x)).toList();
    List<Point> shuffled = new ArrayList<>(parabola);
    Collections.shuffle(shuffled, random);
    assertEquals(parabola, ConvexHull.of(shuffled).vertices());
  }

  private static ConvexHull assertIsHull(List<Point> points) {
    ConvexHull hull = ConvexHull.of(points);
    List<Point> corners = hull.vertices();
    assertThat(corners).doesNotHaveDuplicates().allMatch(points::contains);
    for (int i = 0; i < corners.size(); i++) {
      Point from = corners.get(i);
      Point to = corners.get((i + 1) % corners.size());
      assertThat(points).allMatch(point -> turn(from, to, point) >= 0);
      assertEquals(
          corners.size() > 2 ? 1 : 0, turn(from, to, corners.get((i + 2) % corners.size())));
    }
    assertThat(points).allMatch(hull::contains);
    return hull;
  }

  private static int turn(Point a, Point b, Point c) {
    return minus(b.x(), a.x())
        .multiply(minus(c.y(), a.y()))
        .compareTo(minus(b.y(), a.y()).multiply(minus(c.x(), a.x())));
  }

  private static BigDecimal squared(Point a, Point b) {
    return minus(a.x(), b.x()).pow(2).add(minus(a.y(), b.y()).pow(2));
  }

  private static BigDecimal minus(double a, double b) {
    return new BigDecimal(a).subtract(new BigDecimal(b));
  }

  @Test
  void aChordIsAsLongAsItsEndsAreApart() {
    assertThat(new ConvexHull.Chord(new Point(1, 1), new Point(4, 5)).length()).isEqualTo(5);
  }
}
