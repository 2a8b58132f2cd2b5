package org.cookbook4j.algorithms.hull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cookbook4j.algorithms.Point;

/**
 * Discards most of the points that cannot be corners of a hull, and sorts the rest.
 *
 * <p>The plane is cut into columns. A point is no corner of the upper hull if the columns on its
 * left and those on its right both reach as high, and likewise below. That takes only comparisons,
 * so it is exact: rounding may move a column's edge, but never puts two points out of order.
 */
public final class HullCandidates {
  private static final int MOST_COLUMNS = 2048;

  private final double[] xs;
  private final double[] ys;

  /** Halved, so that the width of the plane does not overflow. */
  private final double halfLeft;

  private final double halfWidth;

  private HullCandidates(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < xs.length; i++) {
      double x = xs[i];
      // One test passes the usual point: within the range so far, and so finite.
      if (!(x >= left && x <= right && Double.isFinite(ys[i]))) {
        requireFinite(i, x, ys[i]);
        left = Math.min(left, x);
        right = Math.max(right, x);
      }
    }
    halfLeft = left / 2;
    halfWidth = right / 2 - halfLeft;
  }

  /** Returns points that include every corner, by x and then by y. */
  public static Point[] sorted(double[] xs, double[] ys) {
    HullCandidates candidates = new HullCandidates(xs, ys);
    return candidates.sort(candidates.survivors());
  }

  private static void requireFinite(int index, double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException(
          "coordinates must be finite: (" + x + ", " + y + ") at index " + index);
    }
  }

  private int[] survivors() {
    int columns = Math.min(MOST_COLUMNS, xs.length / 8 + 1);
    double[] tops = new double[columns];
    double[] negatedBottoms = new double[columns];
    Arrays.fill(tops, Double.NEGATIVE_INFINITY);
    Arrays.fill(negatedBottoms, Double.NEGATIVE_INFINITY);
    measure(tops, negatedBottoms);
    return outside(reachedOnBothSides(tops), reachedOnBothSides(negatedBottoms));
  }

  private void measure(double[] tops, double[] negatedBottoms) {
    double scale = scale(tops.length);
    for (int i = 0; i < xs.length; i++) {
      int column = column(xs[i], scale);
      if (ys[i] > tops[column]) {
        tops[column] = ys[i];
      }
      if (-ys[i] > negatedBottoms[column]) {
        negatedBottoms[column] = -ys[i];
      }
    }
  }

  private static double[] reachedOnBothSides(double[] heights) {
    double[] reached = new double[heights.length];
    double highest = Double.NEGATIVE_INFINITY;
    for (int column = 0; column < heights.length; column++) {
      reached[column] = highest;
      highest = Math.max(highest, heights[column]);
    }
    highest = Double.NEGATIVE_INFINITY;
    for (int column = heights.length - 1; column >= 0; column--) {
      reached[column] = Math.min(reached[column], highest);
      highest = Math.max(highest, heights[column]);
    }
    return reached;
  }

  private int[] outside(double[] ceilings, double[] negatedFloors) {
    double scale = scale(ceilings.length);
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < xs.length; i++) {
      int column = column(xs[i], scale);
      if (ys[i] > ceilings[column] || -ys[i] > negatedFloors[column]) {
        kept.add(i);
      }
    }
    return kept.build().toArray();
  }

  /** A primitive sort by very narrow columns leaves the exact sort almost nothing to do. */
  private Point[] sort(int[] indexes) {
    double scale = scale(Integer.MAX_VALUE);
    long[] keys = new long[indexes.length];
    Arrays.setAll(keys, i -> (long) column(xs[indexes[i]], scale) << 32 | indexes[i]);
    Arrays.sort(keys);
    Point[] points = new Point[keys.length];
    Arrays.setAll(points, i -> new Point(xs[(int) keys[i]], ys[(int) keys[i]]));
    Arrays.sort(
        points,
        (a, b) -> a.x() == b.x() ? Double.compare(a.y(), b.y()) : Double.compare(a.x(), b.x()));
    return points;
  }

  /** Leaves half a column for rounding. A plane too narrow to divide is all one column. */
  private double scale(int columns) {
    double scale = (columns - 0.5) / halfWidth;
    return Double.isFinite(scale) ? scale : 0;
  }

  private int column(double x, double scale) {
    return (int) ((x / 2 - halfLeft) * scale);
  }
}
