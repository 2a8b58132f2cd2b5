package org.cookbook4j.algorithms;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/**
 * A point of the plane. Coordinates are finite, and {@code -0.0} becomes {@code 0.0}, so points in
 * the same place are equal.
 *
 * @param x the distance to the right
 * @param y the distance up
 */
@DefaultSerializer(JavaSerializer.class)
public record Point(double x, double y) implements Serializable {
  /** Refuses an infinite or NaN coordinate. */
  public Point {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("coordinates must be finite: (" + x + ", " + y + ")");
    }
    x += 0.0;
    y += 0.0;
  }

  /** Returns the length of the straight line to {@code other}. */
  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
