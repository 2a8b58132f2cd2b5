package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.algorithms.hull.ExactGeometry;
import org.cookbook4j.algorithms.hull.HullCandidates;
import org.cookbook4j.algorithms.hull.OuterPoints;
import org.jspecify.annotations.Nullable;

/**
 * The smallest convex polygon around a set of points.
 *
 * <pre>{@code
 * jshell> ConvexHull hull = ConvexHull.of(new double[] {0, 4, 1, 0, 2}, new double[] {0, 0, 1, 3, 0});
 * jshell> hull.vertices()
 * [(0.0, 0.0), (4.0, 0.0), (0.0, 3.0)]
 * jshell> hull.diameter().orElseThrow().length()
 * 5.0
 * }</pre>
 *
 * <p>Every decision is exact for the doubles given, however near to a line or to overflow they are.
 * Duplicates and points on an edge are not vertices, so points on one line have a hull of two.
 *
 * <p>A linear filter drops most inner points before Andrew's monotone chain, so the time is O(n log
 * n) at worst. Immutable and thread-safe.
 */
public final class ConvexHull implements Serializable {
  private static final long serialVersionUID = 1;

  private final Point[] vertices;

  private ConvexHull(Point[] vertices) {
    this.vertices = vertices;
  }

  /**
   * The straight line between two vertices.
   *
   * @param from one end
   * @param to the other end
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Chord(Point from, Point to) implements Serializable {
    /** Returns the distance between the ends. */
    public double length() {
      return from.distanceTo(to);
    }
  }

  /** Returns the hull of {@code points}. */
  public static ConvexHull of(Collection<Point> points) {
    OuterPoints outer = new OuterPoints(requireNonNull(points, "points"));
    return of(outer.xs(), outer.ys());
  }

  /**
   * Returns the hull of the points {@code (xs[i], ys[i])}, and leaves the arrays alone.
   *
   * @throws IllegalArgumentException if the lengths differ or a coordinate is not finite
   */
  public static ConvexHull of(double[] xs, double[] ys) {
    if (requireNonNull(xs, "xs").length != requireNonNull(ys, "ys").length) {
      throw new IllegalArgumentException("there are " + xs.length + " xs but " + ys.length + " ys");
    }
    return new ConvexHull(chain(HullCandidates.sorted(xs, ys)));
  }

  /** Walks right along the bottom and back along the top, keeping only left turns. */
  private static Point[] chain(Point[] sorted) {
    int last = sorted.length - 1;
    if (last < 0 || sorted[0].equals(sorted[last])) {
      return Arrays.copyOf(sorted, Math.min(1, sorted.length));
    }
    Point[] path = new Point[2 * sorted.length];
    int size = 0;
    for (Point point : sorted) {
      size = extend(path, size, 1, point);
    }
    int bottom = size;
    for (int i = last - 1; i >= 0; i--) {
      size = extend(path, size, bottom, sorted[i]);
    }
    return Arrays.copyOf(path, size - 1);
  }

  private static int extend(Point[] path, int size, int settled, Point point) {
    int kept = size;
    while (kept > settled && ExactGeometry.turn(path[kept - 2], path[kept - 1], point) <= 0) {
      kept--;
    }
    path[kept] = point;
    return kept + 1;
  }

  /** Returns the corners counterclockwise, from the lowest of the leftmost. */
  public List<Point> vertices() {
    return Collections.unmodifiableList(Arrays.asList(vertices));
  }

  /**
   * Returns two points that are farthest apart, by rotating calipers; empty if there is no point.
   */
  public Optional<Chord> diameter() {
    if (vertices.length < 3) {
      return vertices.length == 0
          ? Optional.empty()
          : Optional.of(new Chord(vertices[0], vertices[vertices.length - 1]));
    }
    Chord longest = new Chord(vertices[0], vertices[1]);
    int far = 1;
    for (int near = 0; near < vertices.length; near++) {
      Point start = vertices[near];
      Point end = vertices[after(near)];
      while (ExactGeometry.cross(start, end, vertices[far], vertices[after(far)]) > 0) {
        far = after(far);
      }
      longest = longer(longer(longest, start, vertices[far]), end, vertices[far]);
    }
    return Optional.of(longest);
  }

  /** Tells whether {@code point} is inside the hull or on its edge, in logarithmic time. */
  public boolean contains(Point point) {
    requireNonNull(point, "point");
    if (vertices.length < 3) {
      List<Point> withPoint = new ArrayList<>(vertices());
      withPoint.add(point);
      return equals(of(withPoint));
    }
    int low = 1;
    int high = vertices.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (isLeftOrOn(0, middle, point)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return isLeftOrOn(0, low, point) && isLeftOrOn(low, high, point) && isLeftOrOn(high, 0, point);
  }

  private boolean isLeftOrOn(int from, int to, Point point) {
    return ExactGeometry.turn(vertices[from], vertices[to], point) >= 0;
  }

  private int after(int index) {
    return index + 1 == vertices.length ? 0 : index + 1;
  }

  private static Chord longer(Chord chord, Point from, Point to) {
    return ExactGeometry.isFarther(from, to, chord.from(), chord.to())
        ? new Chord(from, to)
        : chord;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConvexHull hull && Arrays.equals(vertices, hull.vertices);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(vertices);
  }

  @Override
  public String toString() {
    return Arrays.toString(vertices);
  }
}
