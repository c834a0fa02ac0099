package nullcone.shape.curved;

import nullcone.conformal.Metric;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;
import nullcone.shape.Hit;

/**
 * The isometry that takes a group's cell to the copy of it that a ray has reached. It is the
 * product of the folds that the ray has undone, as a matrix that is changed in place.
 */
public final class CellTransform {
  private static final double[] IDENTITY = entries(Isometry.identity(Metric.EUCLIDEAN));

  private final double[] matrix = new double[16];
  private boolean identity = true;

  CellTransform() {}

  /** The entries of an isometry, by rows. */
  static double[] entries(Isometry isometry) {
    double[] entries = new double[16];
    for (int i = 0; i < 16; i++) {
      entries[i] = isometry.get(i / 4, i % 4);
    }
    return entries;
  }

  void reset() {
    identity = true;
  }

  /** Whether nothing has been folded. */
  public boolean isIdentity() {
    return identity;
  }

  void copy(CellTransform other) {
    identity = other.identity;
    if (!identity) {
      System.arraycopy(other.matrix, 0, matrix, 0, 16);
    }
  }

  /** Multiplies this on the right by another transform. */
  void append(CellTransform other) {
    if (!other.identity) {
      append(other.matrix);
    }
  }

  /** Multiplies this on the right by a matrix. */
  void append(double[] right) {
    if (identity) {
      System.arraycopy(right, 0, matrix, 0, 16);
      identity = false;
      return;
    }
    for (int row = 0; row < 16; row += 4) {
      double x = matrix[row];
      double y = matrix[row + 1];
      double z = matrix[row + 2];
      double w = matrix[row + 3];
      for (int i = 0; i < 4; i++) {
        matrix[row + i] = x * right[i] + y * right[4 + i] + z * right[8 + i] + w * right[12 + i];
      }
    }
  }

  /** The image of model coordinates. */
  public Vec4 apply(Vec4 v) {
    return Isometry.apply(identity ? IDENTITY : matrix, v);
  }

  /** The model coordinates whose image is given. */
  Vec4 undo(Metric metric, Vec4 v) {
    return Isometry.applyInverse(metric, identity ? IDENTITY : matrix, v);
  }

  /** The image of a point. */
  public Point apply(Metric metric, Point point) {
    return identity ? point : apply(Vec4.of(metric, point)).toPoint(metric);
  }

  /** The image of a unit direction at a point. */
  public Vec3 direction(Metric metric, Point at, Vec3 direction) {
    if (identity) {
      return direction;
    }
    return project(metric, apply(metric, at), apply(Vec4.tangent(metric, at, direction)));
  }

  /** The image of the sphere or plane that touches a surface at a hit. */
  public Surface apply(Metric metric, Hit hit) {
    Point point = apply(metric, hit.point());
    Vec3 normal = direction(metric, hit.point(), hit.geometricNormal());
    // An isometry keeps the true curvature, which is that of the coordinates less the metric's own.
    double curvature =
        (1 / hit.radius() + 2 * metric.invertedAntipode(hit.point()).dot(hit.geometricNormal()))
            / metric.scale(hit.point());
    double own = 2 * metric.invertedAntipode(point).dot(normal);
    double inverse = curvature * metric.scale(point) - own;
    return Math.abs(inverse) > 1e-12 * Math.abs(own)
        ? new Sphere(point.plus(normal.times(-1 / inverse)), 1 / Math.abs(inverse))
        : Plane.at(point, normal);
  }

  /** The unit direction at a point that has some model coordinates. */
  static Vec3 project(Metric metric, Point at, Vec4 tangent) {
    return tangent.xyz().minus(at.minus(Point.ORIGIN).times(tangent.w() / metric.radius())).unit();
  }
}
