package nullcone.shape.envelope;

import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.Geodesic;
import nullcone.conformal.space.Vec4;
import nullcone.shape.HalfSpace;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.csg.TrimmedShape;

/**
 * The coordinates in which the tube around a geodesic is a cylinder, a cone or a torus about the z
 * axis. In hyperbolic space they are those of the upper half-space, where the point at position t
 * is at the height eᵗ. In the 3-sphere the geodesic is the unit circle, and t is the angle from the
 * x axis.
 */
record TubeFrame(Geodesic axis, double radius, Versor toWorld) {
  /** A cone must be finite, so it stops this many times its own scale short of an ideal end. */
  private static final double TALLEST = 1e6;

  private static final Vec3 UP = new Vec3(0, 0, 1);

  static TubeFrame of(Geodesic axis, double radius) {
    int curvature = axis.metric().curvature();
    return new TubeFrame(
        axis,
        radius,
        curvature == 0
            ? Versor.frame(axis.base(), axis.direction())
            : curvature < 0 ? fromHalfSpace(axis) : fromUnitCircle(axis));
  }

  /** Inversion around an ideal end straightens the geodesic. */
  private static Versor fromHalfSpace(Geodesic axis) {
    Point top = axis.at(Double.POSITIVE_INFINITY);
    Point bottom = axis.at(Double.NEGATIVE_INFINITY);
    Versor inversion = Versor.inversion(new Sphere(top, top.minus(bottom).length()));
    Vec3 up = inversion.apply(axis.base()).minus(bottom);
    return Versor.dilation(up.length(), Point.ORIGIN)
        .then(Versor.frame(bottom, Point.ORIGIN.minus(top)))
        .then(inversion);
  }

  /** An isometry that sends a point of the polar circle to infinity centres the geodesic. */
  private static Versor fromUnitCircle(Geodesic axis) {
    Metric metric = axis.metric();
    Vec3 outwards = axis.base().minus(Point.ORIGIN).cross(axis.direction());
    Vec3 across = outwards.minus(axis.direction().times(outwards.dot(axis.direction())));
    Vec3 normal = across.length() > 0 ? across.unit() : axis.direction().perpendicular();
    Point pole = Vec4.tangent(metric, axis.base(), normal).toPoint(metric);
    double size = Math.hypot(metric.radius(), pole.minus(Point.ORIGIN).length());
    Versor inversion = Versor.inversion(new Sphere(pole, size));
    Vec3 x = inversion.apply(axis.base()).minus(Point.ORIGIN);
    Vec3 y = inversion.direction(axis.base(), axis.direction());
    return Versor.dilation(metric.radius(), Point.ORIGIN)
        .then(Versor.frame(Point.ORIGIN, x.cross(y), y))
        .then(inversion);
  }

  /** The wall of the tube between its ends, under a further versor. */
  Shape wall(Versor versor) {
    Versor both = toWorld.then(versor);
    int curvature = axis.metric().curvature();
    if (curvature == 0) {
      return new Cyclide(new Envelope.Taper(radius, 0, axis.start(), axis.end()), both);
    }
    if (curvature < 0) {
      double cosh = Math.cosh(radius);
      double high = Math.min(Math.exp(axis.end()), TALLEST) / cosh;
      return new Cyclide(
          new Envelope.Taper(0, Math.sinh(radius), Math.exp(axis.start()) / cosh, high), both);
    }
    Shape torus = new Cyclide(new Envelope.Ring(1 / Math.cos(radius), Math.tan(radius)), both);
    if (axis.isWhole()) {
      return torus;
    }
    Region wedge =
        Region.intersection(
            List.of(
                new HalfSpace(Point.ORIGIN, forwards(axis.start()).times(-1)),
                new HalfSpace(Point.ORIGIN, forwards(axis.end()))));
    return new TrimmedShape(torus, wedge.transformed(both));
  }

  /** The half of the ball at a position that faces forwards (1) or backwards (−1). */
  SphericalCap cap(double position, int sign) {
    double height = axis.metric().curvature() < 0 ? -sign * Math.tanh(radius) : 0;
    return new SphericalCap(
        localBall(position, radius), forwards(position).times(sign), height, toWorld);
  }

  /** The ball of a true radius around the point at a position. */
  Versor.Image ball(double position, double size) {
    return toWorld.image(localBall(position, size));
  }

  private Sphere localBall(double position, double size) {
    int curvature = axis.metric().curvature();
    if (curvature > 0) {
      double major = 1 / Math.cos(size);
      return new Sphere(major * Math.cos(position), major * Math.sin(position), 0, Math.tan(size));
    }
    double height = Math.exp(position);
    return curvature == 0
        ? new Sphere(0, 0, position, size)
        : new Sphere(0, 0, height * Math.cosh(size), height * Math.sinh(size));
  }

  private Vec3 forwards(double position) {
    return axis.metric().curvature() > 0
        ? new Vec3(-Math.sin(position), Math.cos(position), 0)
        : UP;
  }
}
