package nullcone.conformal.space;

import nullcone.algebra.Multivector;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;

/**
 * The vector v + q n − (w/2) n̄, whose value at a point x is v·x − w x²/2 − q. If its square is 1
 * it is an oriented sphere or plane, with the centre v/w and the radius 1/w, and its value is
 * positive inside. A ball that contains infinity has a negative w.
 */
public record DualSphere(Vec3 v, double w, double q) {
  /** The vector part of a multivector. */
  public static DualSphere of(Multivector vector) {
    return new DualSphere(
        new Vec3(vector.get(1), vector.get(2), vector.get(3)),
        vector.get(5) - vector.get(4),
        (vector.get(5) + vector.get(4)) / 2);
  }

  /** This vector in G(4,1). */
  public Multivector toMultivector() {
    return ConformalModel.SPACE.algebra().vector(v.x(), v.y(), v.z(), q - w / 2, q + w / 2);
  }

  /** This vector plus a multiple of another. */
  public DualSphere plus(DualSphere other, double factor) {
    return new DualSphere(
        v.plus(other.v.times(factor)), w + factor * other.w, q + factor * other.q);
  }

  /** The product with a scalar. */
  public DualSphere times(double factor) {
    return new DualSphere(v.times(factor), w * factor, q * factor);
  }

  /** The inner product, which for two spheres is the cosine of the angle at which they meet. */
  public double dot(DualSphere other) {
    return v.dot(other.v) - w * other.q - q * other.w;
  }

  /** The value at a point. */
  public double at(double x, double y, double z) {
    return at(x, y, z, x * x + y * y + z * z, 1);
  }

  /** The value at a point whose coordinates and square have been multiplied by a weight. */
  public double at(double x, double y, double z, double square, double weight) {
    return v.x() * x + v.y() * y + v.z() * z - w * square / 2 - q * weight;
  }

  /** The centre v/w. */
  public Point center() {
    return Point.ORIGIN.plus(v.times(1 / w));
  }

  /** The image under a dilation about the origin. */
  public DualSphere dilated(double factor) {
    return new DualSphere(v, w / factor, q * factor);
  }

  /** The image under the inversion in a sphere. */
  public DualSphere inverted(Sphere mirror) {
    Vec3 center = mirror.center().minus(Point.ORIGIN);
    double square = mirror.radius() * mirror.radius();
    DualSphere local = translated(center.times(-1));
    return new DualSphere(local.v, 2 * local.q / square, local.w * square / 2).translated(center);
  }

  private DualSphere translated(Vec3 by) {
    return new DualSphere(v.plus(by.times(w)), w, q + v.dot(by) + w * by.dot(by) / 2);
  }
}
