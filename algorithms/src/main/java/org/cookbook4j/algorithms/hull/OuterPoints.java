package org.cookbook4j.algorithms.hull;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import org.cookbook4j.algorithms.Point;

/**
 * Copies points into arrays, but not those inside a box that earlier points surround. A point with
 * others strictly to its north-east, north-west, south-east and south-west is no corner of the
 * hull. That takes only comparisons, so it is exact, however the four were chosen.
 */
public final class OuterPoints {
  private static final int FIRST_CAPACITY = 64;

  private double[] xs = new double[FIRST_CAPACITY];
  private double[] ys = new double[FIRST_CAPACITY];
  private int size;

  // The indexes of the points that are farthest out along each diagonal.
  private int northEast;
  private int northWest;
  private int southEast;
  private int southWest;

  // The box, which starts empty.
  private double left;
  private double right;
  private double bottom;
  private double top;

  /** Reads the points once. */
  public OuterPoints(Collection<Point> points) {
    for (Point point : points) {
      double x = requireNonNull(point, "point").x();
      double y = point.y();
      if (x <= left || x >= right || y <= bottom || y >= top) {
        keep(x, y);
      }
    }
  }

  private void keep(double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, Math.addExact(size, size));
      ys = Arrays.copyOf(ys, xs.length);
    }
    xs[size] = x;
    ys[size] = y;
    boolean moved = false;
    if (x + y > xs[northEast] + ys[northEast]) {
      northEast = size;
      moved = true;
    }
    if (x + y < xs[southWest] + ys[southWest]) {
      southWest = size;
      moved = true;
    }
    if (x - y > xs[southEast] - ys[southEast]) {
      southEast = size;
      moved = true;
    }
    if (x - y < xs[northWest] - ys[northWest]) {
      northWest = size;
      moved = true;
    }
    size++;
    if (moved) {
      left = Math.max(xs[northWest], xs[southWest]);
      right = Math.min(xs[northEast], xs[southEast]);
      bottom = Math.max(ys[southWest], ys[southEast]);
      top = Math.min(ys[northWest], ys[northEast]);
    }
  }

  /** Returns the x of each point that was kept. */
  public double[] xs() {
    return Arrays.copyOf(xs, size);
  }

  /** Returns the y of each point that was kept. */
  public double[] ys() {
    return Arrays.copyOf(ys, size);
  }
}
