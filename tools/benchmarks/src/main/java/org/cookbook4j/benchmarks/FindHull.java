package org.cookbook4j.benchmarks;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.algorithms.ConvexHull;
import org.cookbook4j.algorithms.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each side gets a million point objects of its own kind. */
@Target(workload = "Hull of a million points", peer = "JTS `ConvexHull`")
public class FindHull extends Workload {
  @Param({"square", "disc", "Gaussian"})
  public String shape = "";

  private List<Point> points;
  private Coordinate[] coordinates;

  @Setup
  public void prepare() {
    points =
        Stream.generate(
                () ->
                    shape.equals("Gaussian")
                        ? new Point(random.nextGaussian(), random.nextGaussian())
                        : new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1)))
            .filter(point -> !shape.equals("disc") || Math.hypot(point.x(), point.y()) < 1)
            .limit(1_000_000L)
            .toList();
    coordinates =
        points.stream()
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new);
    requireSame(
        Set.copyOf(ours()),
        Stream.of(peer()).map(corner -> new Point(corner.x, corner.y)).collect(Collectors.toSet()));
  }

  @Benchmark
  public List<Point> ours() {
    return ConvexHull.of(points).vertices();
  }

  @Benchmark
  public Coordinate[] peer() {
    return new org.locationtech.jts.algorithm.ConvexHull(coordinates, new GeometryFactory())
        .getConvexHull()
        .getCoordinates();
  }
}
