package nullcone.conformal.space;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;

/**
 * A vector of model coordinates, in which isometries are linear. The point x, divided by the radius
 * of its space, is (2x, 1 − cx²)/(1 + cx²) on the hyperboloid or the 3-sphere of curvature c = ∓1.
 * In flat space it is (x, 1). The coefficients of a linear equation are stored in the same way.
 */
public record Vec4(double x, double y, double z, double w) {
  /** The origin of every space. */
  public static final Vec4 ORIGIN = new Vec4(0, 0, 0, 1);

  /** The vector with these first three coordinates and this last one. */
  public Vec4(Vec3 xyz, double w) {
    this(xyz.x(), xyz.y(), xyz.z(), w);
  }

  /** The model coordinates of a point. */
  public static Vec4 of(Metric metric, Point point) {
    Vec3 x = point.minus(Point.ORIGIN);
    if (metric.isFlat()) {
      return new Vec4(x, 1);
    }
    double weight = 1 + metric.k() * x.dot(x);
    return Double.isFinite(weight)
        ? new Vec4(x.times(2 / (weight * metric.radius())), 2 / weight - 1)
        : new Vec4(0, 0, 0, -1);
  }

  /** The model coordinates of a direction at a point. It keeps its length. */
  public static Vec4 tangent(Metric metric, Point point, Vec3 direction) {
    Vec3 x = point.minus(Point.ORIGIN);
    double turn = 2 * metric.invertedAntipode(point).dot(direction);
    return new Vec4(direction.plus(x.times(turn)), turn * metric.radius());
  }

  /** The point that has these model coordinates. */
  public Point toPoint(Metric metric) {
    if (metric.isFlat()) {
      return new Point(x, y, z);
    }
    double weight = projectionWeight();
    return weight == 0
        ? new Point(0, 0, Double.POSITIVE_INFINITY)
        : Point.ORIGIN.plus(xyz().times(metric.radius() / weight));
  }

  /** The divisor 1 + w of the stereographic projection, for a point of a curved space. */
  public double projectionWeight() {
    // Near the antipode of the origin, 1 + w cancels, and x²/(1 − w) does not.
    return w < 0 ? (x * x + y * y + z * z) / (1 - w) : 1 + w;
  }

  /** The first three coordinates. */
  public Vec3 xyz() {
    return new Vec3(x, y, z);
  }

  /** The sum. */
  public Vec4 plus(Vec4 other) {
    return new Vec4(x + other.x, y + other.y, z + other.z, w + other.w);
  }

  /** The difference. */
  public Vec4 minus(Vec4 other) {
    return new Vec4(x - other.x, y - other.y, z - other.z, w - other.w);
  }

  /** The product with a scalar. */
  public Vec4 times(double factor) {
    return new Vec4(x * factor, y * factor, z * factor, w * factor);
  }

  /** The sum of the products of the coordinates, whatever the space. */
  public double dot(Vec4 other) {
    return x * other.x + y * other.y + z * other.z + w * other.w;
  }

  /** The square root of the sum of the squares of the coordinates, whatever the space. */
  public double length() {
    return Math.sqrt(dot(this));
  }
}
