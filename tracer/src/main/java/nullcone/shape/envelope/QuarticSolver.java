package nullcone.shape.envelope;

import java.util.Arrays;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.DualSphere;
import nullcone.shape.Ray;

/**
 * Finds where a straight ray crosses an {@link Envelope}. It is scratch space for one thread.
 *
 * <p>In the envelope's frame the ray is a line or a circle, and its conformal point is quadratic in
 * t. That makes the envelope's equation a quartic.
 */
public final class QuarticSolver extends EnvelopeSolver {

  /** The conformal point's coefficients: of 1, t and t² for x, y, z, |x|² and the weight. */
  private final double[] point = new double[15];

  /** The quartic and its derivatives, five coefficients each. */
  private final double[] derivatives = new double[20];

  private final double[] scratch = new double[3];

  // The ray is target + (start + t step)/w, where w = w0 + w1 t + w2 t².
  private double targetX;
  private double targetY;
  private double targetZ;
  private double startX;
  private double startY;
  private double startZ;
  private double stepX;
  private double stepY;
  private double stepZ;
  private double weightScale;
  private Envelope envelope = new Envelope.Ring(1, 1);

  /**
   * Transforms a ray into an envelope's frame.
   *
   * @param x with y and z, from the versor's pole to the point of the ray where t is 0
   * @param farFromPole whether that point is well away from the pole, for the size of the shape
   */
  void aim(
      Envelope envelope,
      Versor toLocal,
      double x,
      double y,
      double z,
      Ray ray,
      boolean farFromPole) {
    this.envelope = envelope;
    Vec3 offset = new Vec3(x, y, z);
    Vec3 start = toLocal.linear(offset);
    Vec3 step = toLocal.linear(ray.direction());
    Vec3 target = toLocal.target().minus(Point.ORIGIN);
    boolean straight = toLocal.isSimilarity();
    targetX = target.x();
    targetY = target.y();
    targetZ = target.z();
    startX = start.x();
    startY = start.y();
    startZ = start.z();
    stepX = step.x();
    stepY = step.y();
    stepZ = step.z();
    weightScale = straight ? 0 : 1 / step.dot(step);
    double w0 = straight ? 1 : offset.dot(offset);
    double w1 = straight ? 0 : 2 * offset.dot(ray.direction());
    double w2 = straight ? 0 : 1;
    Vec3 p0 = target.times(w0).plus(start);
    Vec3 p1 = target.times(w1).plus(step);
    set(0, p0.x(), p1.x(), targetX * w2);
    set(3, p0.y(), p1.y(), targetY * w2);
    set(6, p0.z(), p1.z(), targetZ * w2);
    set(12, w0, w1, w2);
    double targetSquared = target.dot(target);
    if (straight || farFromPole) {
      // From |P|² = qw, which keeps a small shape's precision where the sums below would cancel.
      double q0 = p0.dot(p0) / w0;
      set(9, q0, (2 * p0.dot(p1) - q0 * w1) / w0, straight ? step.dot(step) : targetSquared);
    } else {
      set(
          9,
          targetSquared * w0 + 2 * target.dot(start) + step.dot(step),
          targetSquared * w1 + 2 * target.dot(step),
          targetSquared);
    }
    envelope.equation(this);
  }

  private void set(int at, double constant, double linear, double square) {
    point[at] = constant;
    point[at + 1] = linear;
    point[at + 2] = square;
  }

  @Override
  void set(double a, double b, double c, double d) {
    windowed = false;
    Arrays.fill(derivatives, 0);
    for (int i = 0; i < 3; i++) {
      scratch[i] = b * point[6 + i] + c * point[9 + i] + d * point[12 + i];
    }
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double across = point[i] * point[j] + point[3 + i] * point[3 + j];
        derivatives[i + j] += a * a * across - scratch[i] * scratch[j];
      }
    }
    differentiate();
  }

  @Override
  void setDiscriminant(DualSphere a, DualSphere b, DualSphere c) {
    Arrays.fill(derivatives, 0);
    addDiscriminant(a, b, c, 3, derivatives);
    differentiate();
  }

  @Override
  double term(DualSphere sphere, int power) {
    return sphere.at(
        point[power], point[3 + power], point[6 + power], point[9 + power], point[12 + power]);
  }

  private void differentiate() {
    for (int at = 5; at < derivatives.length; at++) {
      derivatives[at] = at % 5 == 4 ? 0 : (at % 5 + 1) * derivatives[at - 4];
    }
  }

  @Override
  int degree() {
    return 4;
  }

  @Override
  boolean covers(double t) {
    return envelope.covers(
        targetX + (startX + t * stepX) / weight(t),
        targetY + (startY + t * stepY) / weight(t),
        targetZ + (startZ + t * stepZ) / weight(t));
  }

  @Override
  double value(int order, double t) {
    if (order != DISTANCE) {
      int at = 5 * order;
      return derivatives[at]
          + t * (derivatives[at + 1] + t * (derivatives[at + 2] + t * derivatives[at + 3]));
    }
    // The weight undoes the inversion's scaling, so the result is nearly linear in t.
    double weight = weight(t);
    double inverse = 1 / weight;
    double signedDistance =
        envelope.signedDistance(
            targetX + (startX + t * stepX) * inverse,
            targetY + (startY + t * stepY) * inverse,
            targetZ + (startZ + t * stepZ) * inverse);
    return weight > 0 ? signedDistance * weight : Double.MIN_NORMAL;
  }

  private double weight(double t) {
    double x = startX + t * stepX;
    double y = startY + t * stepY;
    double z = startZ + t * stepZ;
    return weightScale == 0 ? 1 : weightScale * (x * x + y * y + z * z);
  }
}
