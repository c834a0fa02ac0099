package nullcone.conformal.space;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;

/**
 * The isometry that slides a space along a geodesic without turning: a translation of flat,
 * hyperbolic or spherical space.
 *
 * @param from a point of the geodesic
 * @param step the geodesic's direction at that point, times the true distance
 */
public record Transvection(Metric metric, Point from, Vec3 step) implements ParametricTransform {
  /** The mirror in the plane through the start, and then in the plane half the distance along. */
  @Override
  public Versor toVersor() {
    double length = step.length();
    if (metric.isFlat() || length == 0) {
      return Versor.translation(step);
    }
    double half = (metric.curvature() > 0 ? Math.IEEEremainder(length, 2 * Math.PI) : length) / 2;
    Vec3 unit = step.unit();
    Versor atOrigin;
    if (Math.abs(half) < 1) {
      atOrigin = metric.translation(metric.along(Point.ORIGIN, unit, 2 * half));
    } else {
      double center = -metric.curvature() * metric.radius() / metric.tangent(half);
      Sphere bisector =
          new Sphere(
              Point.ORIGIN.plus(unit.times(center)), metric.radius() / Math.abs(metric.sine(half)));
      atOrigin = Versor.reflection(Point.ORIGIN, unit).then(Versor.inversion(bisector));
    }
    Versor there = metric.translation(from);
    return there.inverse().then(atOrigin).then(there);
  }

  @Override
  public ParametricTransform rest() {
    return new Transvection(metric, from, new Vec3(0, 0, 0));
  }

  /** The step and its starting point change linearly. */
  @Override
  public ParametricTransform blend(ParametricTransform other, double time) {
    if (!(other instanceof Transvection to)) {
      throw new IllegalArgumentException("a move blends only with another");
    }
    return new Transvection(
        metric,
        from.plus(to.from.minus(from).times(time)),
        step.plus(to.step.minus(step).times(time)));
  }
}
