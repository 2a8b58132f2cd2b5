package org.cookbook4j.algorithms.hull;

import java.math.BigDecimal;
import org.cookbook4j.algorithms.Point;

/** Predicates that try floating point first, and turn to exact arithmetic when it is in doubt. */
public final class ExactGeometry {
  /** Above the relative error of two products of differences (Shewchuk, 1997). */
  private static final double ROUNDING_ERROR = 0x1p-50;

  /** The rounding error of a product this large is itself a double. */
  private static final double LEAST_SAFE_PRODUCT = 0x1p-900;

  private ExactGeometry() {}

  /** Returns 1 if the path a, b, c turns left, -1 if it turns right, and 0 if it is straight. */
  public static int turn(Point a, Point b, Point c) {
    return cross(a, b, a, c);
  }

  /** Returns the sign of the cross product of the vectors from a to b and from c to d. */
  public static int cross(Point a, Point b, Point c, Point d) {
    double left = (b.x() - a.x()) * (d.y() - c.y());
    double right = (b.y() - a.y()) * (d.x() - c.x());
    return differClearly(left, right) ? Double.compare(left, right) : exactCross(a, b, c, d);
  }

  /** Tells whether a is farther from b than c is from d. */
  public static boolean isFarther(Point a, Point b, Point c, Point d) {
    double first = squaredDistance(a, b);
    double second = squaredDistance(c, d);
    return differClearly(first, second)
        ? first > second
        : exactSquaredDistance(a, b).compareTo(exactSquaredDistance(c, d)) > 0;
  }

  /** False for anything that overflowed, or that underflow may have blurred. */
  private static boolean differClearly(double a, double b) {
    return Math.abs(a - b) > ROUNDING_ERROR * (Math.abs(a) + Math.abs(b)) + Double.MIN_NORMAL;
  }

  private static int exactCross(Point a, Point b, Point c, Point d) {
    double abX = b.x() - a.x();
    double abY = b.y() - a.y();
    double cdX = d.x() - c.x();
    double cdY = d.y() - c.y();
    if ((abX == 0 || cdY == 0) && (abY == 0 || cdX == 0)) {
      return 0;
    }
    double left = abX * cdY;
    double right = abY * cdX;
    // Grids and neighbouring points subtract exactly, and then two doubles hold each product.
    if (subtractsExactly(a, b) && subtractsExactly(c, d) && isSafe(left) && isSafe(right)) {
      double difference =
          left == right ? Math.fma(abX, cdY, -left) - Math.fma(abY, cdX, -right) : left - right;
      return (int) Math.signum(difference);
    }
    return minus(b.x(), a.x())
        .multiply(minus(d.y(), c.y()))
        .compareTo(minus(b.y(), a.y()).multiply(minus(d.x(), c.x())));
  }

  private static boolean isSafe(double product) {
    return Math.abs(product) >= LEAST_SAFE_PRODUCT && Double.isFinite(product);
  }

  private static boolean subtractsExactly(Point from, Point to) {
    return subtractsExactly(to.x(), from.x()) && subtractsExactly(to.y(), from.y());
  }

  private static boolean subtractsExactly(double a, double b) {
    double difference = a - b;
    return a - difference == b && difference + b == a;
  }

  private static double squaredDistance(Point a, Point b) {
    double x = a.x() - b.x();
    double y = a.y() - b.y();
    return x * x + y * y;
  }

  private static BigDecimal exactSquaredDistance(Point a, Point b) {
    return minus(a.x(), b.x()).pow(2).add(minus(a.y(), b.y()).pow(2));
  }

  private static BigDecimal minus(double a, double b) {
    return new BigDecimal(a).subtract(new BigDecimal(b));
  }
}
