package nullcone.scene.tiling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * Finds points on a shape of any kind, by sending grids of straight rays through a box.
 *
 * @param shape the number of a shape that is no instance
 * @param box the shape's bounds, or a finite part of them
 * @param clipped whether the shape may go on outside the box
 */
record SurfaceScan(Metric metric, Geometry geometry, int shape, Bounds box, boolean clipped) {
  private static final List<Vec3> AXES =
      List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

  private static final int MAX_CROSSINGS = 16;

  /** A point of the shape, and the direction of a ray that crosses it there. */
  record Sample(Point point, Vec3 direction) {}

  /**
   * A scan of the whole shape, or of its part around the point nearest to the origin.
   *
   * @param reach half the side of the box for an infinite shape, outside hyperbolic space
   */
  static SurfaceScan of(Metric metric, Geometry geometry, int shape, double reach) {
    Bounds bounds = geometry.bounds(shape);
    if (metric.curvature() < 0) {
      Bounds inside = bounds.intersection(cube(Point.ORIGIN, metric.radius()));
      return new SurfaceScan(metric, geometry, shape, inside, false);
    }
    if (bounds.isFinite()) {
      return new SurfaceScan(metric, geometry, shape, bounds, false);
    }
    Point center = Point.ORIGIN;
    for (double half = reach; half < 1e6 * reach; half *= 8) {
      Bounds part = bounds.intersection(cube(Point.ORIGIN, half));
      List<Sample> found = new SurfaceScan(metric, geometry, shape, part, true).samples(24);
      if (!found.isEmpty()) {
        center = half == reach ? center : found.get(0).point;
        break;
      }
    }
    return new SurfaceScan(metric, geometry, shape, bounds.intersection(cube(center, reach)), true);
  }

  private static Bounds cube(Point center, double half) {
    return Bounds.around(center, new Vec3(half, half, half));
  }

  /** The longest side of the box. */
  double side() {
    Vec3 size = box.diagonal();
    return Math.max(size.x(), Math.max(size.y(), size.z()));
  }

  /** The crossings of a square grid of rays along each axis, from the origin outwards. */
  List<Sample> samples(int raysPerSide) {
    List<Sample> samples = new ArrayList<>();
    if (box.isEmpty() || !(side() > 0)) {
      return samples;
    }
    Ray ray = new Ray();
    double margin = 1e-3 * side();
    for (int axis = 0; axis < 3; axis++) {
      Vec3 along = AXES.get(axis);
      Vec3 u = AXES.get((axis + 1) % 3).times(box.diagonal().dot(AXES.get((axis + 1) % 3)));
      Vec3 v = AXES.get((axis + 2) % 3).times(box.diagonal().dot(AXES.get((axis + 2) % 3)));
      Point corner = box.min().plus(along.times(-margin));
      for (int i = 0; i < raysPerSide * raysPerSide; i++) {
        int row = i / raysPerSide;
        // The odd offsets keep the rays off the shape's planes of symmetry.
        Vec3 offset = u.times(row + 0.437).plus(v.times(i % raysPerSide + 0.581));
        ray.set(corner.plus(offset.times(1.0 / raysPerSide)), along);
        follow(ray, box.diagonal().dot(along) + 2 * margin, samples);
      }
    }
    samples.sort(Comparator.comparingDouble(sample -> sample.point.minus(Point.ORIGIN).length()));
    return samples;
  }

  private void follow(Ray ray, double length, List<Sample> samples) {
    double left = length;
    for (int crossings = 0; crossings < MAX_CROSSINGS; crossings++) {
      double distance = geometry.distance(shape, ray, Kernels.sparse());
      if (!(distance < left)) {
        return;
      }
      Point point = ray.start().plus(ray.direction().times(distance));
      if (metric.contains(point)) {
        samples.add(new Sample(point, ray.direction()));
      }
      left -= distance;
      ray.set(point.plus(ray.direction().times(1e-6 * length)), ray.direction());
    }
  }
}
