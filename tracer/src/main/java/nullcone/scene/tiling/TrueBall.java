package nullcone.scene.tiling;

import java.util.Optional;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;

/** A ball by its true centre and true radius. */
record TrueBall(Point center, double radius) {
  /** The inside of a sphere, unless that reaches the boundary of hyperbolic space. */
  static Optional<TrueBall> of(Metric metric, Sphere sphere) {
    if (metric.isFlat()) {
      return Optional.of(new TrueBall(sphere.center(), sphere.radius()));
    }
    Vec3 offset = sphere.center().minus(Point.ORIGIN);
    double near = fromOrigin(metric, offset.length() - sphere.radius());
    double far = fromOrigin(metric, offset.length() + sphere.radius());
    // A horosphere may fall short of the boundary by its rounding.
    if (!(far < 25)) {
      return Optional.empty();
    }
    Vec3 direction = offset.length() > 0 ? offset.unit() : new Vec3(1, 0, 0);
    return Optional.of(
        new TrueBall(metric.along(Point.ORIGIN, direction, (near + far) / 2), (far - near) / 2));
  }

  /** The signed true distance from the origin to a coordinate on an axis. */
  private static double fromOrigin(Metric metric, double coordinate) {
    double x = coordinate / metric.radius();
    return metric.curvature() > 0 ? 2 * Math.atan(x) : Math.log1p(x) - Math.log1p(-x);
  }
}
