package nullcone.conformal.group;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.Vec4;

/**
 * Points and planes in model coordinates, where a segment is the set of positive combinations of
 * its ends. A plane is the list of coefficients of its linear equation.
 */
public final class ProjectiveModel {
  /** A vector whose squared weight is less than this, at w = 1, is on the boundary. */
  private static final double IDEAL = 1e-9;

  private ProjectiveModel() {}

  /** Whether a vector is on or beyond the boundary of hyperbolic space. */
  public static boolean isIdeal(Metric metric, Vec4 vector) {
    return metric.curvature() < 0 && weightSquared(metric, scaled(metric, vector)) < IDEAL;
  }

  /** The multiple of a vector that has w = 1, or on the 3-sphere the length 1. */
  public static Vec4 scaled(Metric metric, Vec4 vector) {
    return vector.times(1 / (metric.curvature() > 0 ? vector.length() : vector.w()));
  }

  /** The scene's coordinates of a vector, which are finite even for the origin's antipode. */
  public static Point toPoint(Metric metric, Vec4 vector) {
    if (isIdeal(metric, vector)) {
      return Point.ORIGIN.plus(vector.xyz().unit().times(metric.radius()));
    }
    Point point = point(metric, vector).toPoint(metric);
    double far = 1e12 * metric.radius();
    return metric.isFlat() || point.magnitude() < far ? point : new Point(0, 0, far);
  }

  /** A plane through three vectors, of any scale and sign. */
  public static Vec4 join(Vec4 a, Vec4 b, Vec4 c) {
    Vec3 ab = a.xyz().cross(b.xyz());
    Vec3 bc = b.xyz().cross(c.xyz());
    Vec3 ca = c.xyz().cross(a.xyz());
    return new Vec4(bc.times(a.w()).plus(ca.times(b.w())).plus(ab.times(c.w())), -ab.dot(c.xyz()));
  }

  /**
   * The square of the factor by which a vector differs from a point's coordinates. In hyperbolic
   * space it is zero on the boundary, and negative beyond it.
   */
  public static double weightSquared(Metric metric, Vec4 vector) {
    return vector.w() * vector.w() + metric.curvature() * vector.xyz().dot(vector.xyz());
  }

  /** The point of which a vector is a positive multiple. */
  public static Vec4 point(Metric metric, Vec4 vector) {
    return vector.times(1 / Math.sqrt(weightSquared(metric, vector)));
  }

  /** The inner product of two planes. For unit planes that meet, it is the cosine of the angle. */
  public static double cosine(Metric metric, Vec4 one, Vec4 other) {
    return one.xyz().dot(other.xyz()) + metric.curvature() * one.w() * other.w();
  }

  /** The same plane, scaled so that its value is the sinh, sine or length of a distance. */
  public static Vec4 unitPlane(Metric metric, Vec4 plane) {
    return plane.times(1 / Math.sqrt(cosine(metric, plane, plane)));
  }

  /** The distance of which this is the sinh, the sine or the length. */
  public static double arcsine(Metric metric, double value) {
    if (metric.curvature() < 0) {
      return Math.copySign(
          Math.log1p(Math.abs(value) + value * value / (1 + Math.hypot(1, value))), value);
    }
    return metric.isFlat() ? value : Math.asin(Math.max(-1, Math.min(1, value)));
  }

  /** The true distance between two points. */
  public static double distance(Metric metric, Vec4 one, Vec4 other) {
    Vec4 chord = one.minus(other);
    return 2 * arcsine(metric, Math.sqrt(Math.max(0, cosine(metric, chord, chord))) / 2);
  }

  /** The unit plane halfway between the origin and a point. It is positive at the point. */
  static Vec4 bisector(Metric metric, Vec4 point) {
    if (metric.curvature() > 0) {
      return unitPlane(metric, point.minus(Vec4.ORIGIN));
    }
    double square = point.xyz().dot(point.xyz());
    double offset = square / (1 + point.w());
    return new Vec4(point.xyz(), -offset).times(1 / Math.sqrt(2 * offset));
  }
}
