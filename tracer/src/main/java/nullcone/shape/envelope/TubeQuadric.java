package nullcone.shape.envelope;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.Geodesic;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * Meets a geodesic tube with a geodesic of the same curved space.
 *
 * <p>In model coordinates the tube is |P|² = sin²r, where P is the part of a point across the axis.
 * Along a ray, P = P₀ cos s + P₁ sin s, so the meet is a quadratic in cos s : sin s. In hyperbolic
 * space the functions are cosh and sinh. Everything is measured from the base of the axis, which
 * keeps its precision near the boundary.
 */
final class TubeQuadric {
  /** A ray is a geodesic if its bend is right to this fraction. Newton's step makes up the rest. */
  private static final double GEODESIC = 1e-10;

  /** The wall runs this far past each end, so that the seam with a cap has no gap. */
  private static final double OVERLAP = 1e-12;

  private final Metric metric;
  private final Point base;
  private final Vec3 direction;
  private final Vec3 east;
  private final Vec3 north;
  private final Vec3 invertedAntipode;
  private final double baseScale;
  private final double sine;

  /** The cosine and sine of the position of each end, up to a positive factor. */
  private final double startCosine;

  private final double startSine;
  private final double endCosine;
  private final double endSine;

  TubeQuadric(Geodesic axis, double radius) {
    metric = axis.metric();
    base = axis.base();
    direction = axis.direction();
    east = direction.perpendicular();
    north = direction.cross(east);
    invertedAntipode = metric.invertedAntipode(base);
    baseScale = metric.scale(base);
    sine = metric.sine(radius);
    double start = axis.start() - OVERLAP;
    double end = axis.end() + OVERLAP;
    boolean hyperbolic = metric.curvature() < 0;
    boolean whole = axis.isWhole();
    startCosine = whole ? 0 : hyperbolic ? 1 : Math.cos(start);
    startSine = whole ? 0 : hyperbolic ? Math.tanh(start) : Math.sin(start);
    endCosine = whole ? 0 : hyperbolic ? 1 : Math.cos(end);
    endSine = whole ? 0 : hyperbolic ? Math.tanh(end) : Math.sin(end);
  }

  /** The first parameter beyond another at which a curved ray hits; NaN if it is no geodesic. */
  double distance(Ray ray, double after) {
    Vec3 d = ray.direction();
    Vec3 g = metric.invertedAntipode(ray.start());
    double ahead = g.dot(d);
    Vec3 error = g.minus(d.times(ahead)).minus(ray.arc().bend());
    if (!ray.arc().isCircular()
        || !(error.dot(error) <= GEODESIC * GEODESIC * (g.dot(g) + Math.abs(metric.k())))) {
      return Double.NaN;
    }
    double scale = metric.scale(ray.start());
    Vec3 chord = ray.start().minus(base);
    Vec3 aim = chord.minus(invertedAntipode.times(chord.dot(chord)));
    Vec3 rate = d.minus(invertedAntipode.times(2 * chord.dot(d))).plus(aim.times(2 * ahead));
    double x0 = scale * aim.dot(east);
    double y0 = scale * aim.dot(north);
    double x1 = rate.dot(east);
    double y1 = rate.dot(north);
    double square = sine * sine;
    double a = x1 * x1 + y1 * y1 - metric.curvature() * square;
    double b = x0 * x1 + y0 * y1;
    double c = x0 * x0 + y0 * y0 - square;
    // b² − ac, rearranged so that a thin tube is not lost to cancellation.
    double moment = x0 * y1 - y0 * x1;
    double discriminant = square * (a + metric.curvature() * (c + square)) - moment * moment;
    if (!(discriminant >= 0) || !(scale > 0)) {
      return Kernels.MISS;
    }
    double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
    return Math.min(
        first(ray, a, q, scale / 2, ahead, after), first(ray, q, c, scale / 2, ahead, after));
  }

  /**
   * The first hit with a given ratio of cos s to sin s. On the 3-sphere there are two, which are
   * antipodal. The arc's parameter is z/(h + z g·d), where z = tan(s/2) and 2h is the scale.
   */
  private double first(Ray ray, double cos, double sin, double half, double ahead, double after) {
    double norm = Math.copySign(Math.sqrt(cos * cos + metric.curvature() * sin * sin), cos);
    double near = onWall(ray, sin / (half * (cos + norm) + sin * ahead), after);
    return metric.curvature() < 0
        ? near
        : Math.min(near, onWall(ray, (cos + norm) / ((cos + norm) * ahead - half * sin), after));
  }

  /** Refines a root by one step of Newton's method, if it lies between the ends. */
  private double onWall(Ray ray, double t, double after) {
    if (!(t > 0 && t < Kernels.MISS)) {
      return Kernels.MISS;
    }
    Vec3 chord = ray.start().minus(base).plus(ray.arc().chord(t));
    Vec3 x = base.minus(Point.ORIGIN).plus(chord);
    Vec3 aim = chord.minus(invertedAntipode.times(chord.dot(chord)));
    double unit = metric.radius() * (1 + metric.k() * x.dot(x)) / 2;
    double along = aim.dot(direction);
    double cosine = unit - metric.curvature() * chord.dot(chord) * baseScale / 2;
    if (along * startCosine < cosine * startSine || along * endCosine > cosine * endSine) {
      return Kernels.MISS;
    }
    Vec3 across = aim.minus(direction.times(along));
    double length = across.length();
    Vec3 velocity = ray.arc().velocityAt(t);
    double slope =
        across.dot(velocity.minus(invertedAntipode.times(2 * chord.dot(velocity)))) / length
            - sine * metric.radius() * metric.k() * x.dot(velocity);
    double step = (length - sine * unit) / slope;
    // At a grazing hit the slope vanishes, and the step means nothing.
    double refined = Math.abs(step) < 1e-6 * t ? t - step : t;
    return refined > after ? refined : Kernels.MISS;
  }
}
