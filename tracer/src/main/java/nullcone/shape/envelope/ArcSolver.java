package nullcone.shape.envelope;

import java.util.Arrays;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.DualSphere;
import nullcone.shape.Arc;
import nullcone.shape.Ray;

/**
 * Finds where a curved ray crosses an {@link Envelope}. It is scratch space for one thread.
 *
 * <p>The conformal point of a circle is quadratic in its parameter, as that of a line is, so the
 * envelope's equation is again a quartic. In a stretched shape's frame the ray is an ellipse, and
 * both degrees double.
 */
public final class ArcSolver extends EnvelopeSolver {
  private static final int TERMS = 9;

  /** The vector u from the versor's pole to the ray, after the linear part, times {@link #w}. */
  private final double[][] u = new double[3][5];

  /** The denominator of the arc. */
  private final double[] w = new double[5];

  /** The conformal point in the envelope's frame: x, y and z, then |x|², then their weight. */
  private final double[][] point = new double[5][5];

  private final double[] target = new double[3];
  private final double[] side = new double[5];

  /** The polynomial and its derivatives. */
  private final double[][] derivatives = new double[TERMS][TERMS];

  /** The number of coefficients of the conformal point, and the degree of the equation. */
  private int terms;

  private int degree;
  private boolean inverts;
  private double scaleSquared;
  private Envelope envelope = new Envelope.Ring(1, 1);

  /** The first parameter beyond another at which an ellipse meets a sphere. */
  public double meetSphere(Ray ray, Point center, double radius, double after) {
    double end = ray.arc().end();
    double middle = Math.max(0, Math.min(end, center.minus(ray.start()).dot(ray.direction())));
    aim(
        new Envelope.Ring(0, radius),
        Versor.translation(Point.ORIGIN.minus(center)),
        ray,
        middle,
        true);
    return first(-middle, end - middle, middle, after);
  }

  /**
   * Transforms an arc into an envelope's frame, with a new parameter that is 0 at {@code middle}.
   *
   * @param farFromPole whether that point is well away from the pole, for the size of the shape
   */
  void aim(Envelope envelope, Versor toLocal, Ray ray, double middle, boolean farFromPole) {
    this.envelope = envelope;
    inverts = !toLocal.isSimilarity();
    Arc arc = ray.arc();
    terms = arc.isCircular() ? 3 : 5;
    w[0] = 1 + arc.c() * middle * middle;
    w[1] = 2 * arc.c() * middle;
    w[2] = arc.c();
    Vec3 start = ray.start().minus(toLocal.pole());
    Vec3 offset = start.plus(arc.chord(middle));
    setTerm(0, toLocal.linear(offset.times(w[0])));
    setTerm(1, toLocal.linear(arc.velocityAt(middle).times(w[0]).plus(offset.times(w[1]))));
    setTerm(2, toLocal.linear(start.times(arc.c()).plus(arc.bend())));
    Vec3 unit = toLocal.linear(new Vec3(1, 0, 0));
    scaleSquared = unit.dot(unit);
    target[0] = toLocal.target().x();
    target[1] = toLocal.target().y();
    target[2] = toLocal.target().z();
    lift();
    if (!inverts || farFromPole) {
      // From |x|² itself, which keeps a small shape's precision where the sums would cancel.
      divideSquare(point, point[4], point[3]);
    }
    envelope.equation(this);
  }

  private void setTerm(int power, Vec3 term) {
    u[0][power] = term.x();
    u[1][power] = term.y();
    u[2][power] = term.z();
  }

  /**
   * The conformal point of u/w is (u, u²/w, w), which for an ellipse is multiplied by w. An
   * inversion swaps its last two parts, and the translation to the target comes last.
   */
  private void lift() {
    for (double[] part : point) {
      Arrays.fill(part, 0);
    }
    double[] square = point[inverts ? 4 : 3];
    double[] weight = point[inverts ? 3 : 4];
    for (int axis = 0; axis < 3; axis++) {
      if (terms == 3) {
        System.arraycopy(u[axis], 0, point[axis], 0, 3);
      } else {
        addProduct(u[axis], w, 3, 1, point[axis]);
        addProduct(u[axis], u[axis], 3, 1, square);
      }
    }
    if (terms == 3) {
      System.arraycopy(w, 0, weight, 0, 3);
      divideSquare(u, w, square);
    } else {
      addProduct(w, w, 3, 1, weight);
    }
    for (int i = 0; i < terms; i++) {
      point[4][i] /= inverts ? scaleSquared : 1;
      point[3][i] *= inverts ? scaleSquared : 1;
      for (int axis = 0; axis < 3; axis++) {
        point[3][i] += target[axis] * (2 * point[axis][i] + target[axis] * point[4][i]);
        point[axis][i] += target[axis] * point[4][i];
      }
    }
  }

  /** The square of a vector of polynomials, divided by a polynomial that is a factor of it. */
  private void divideSquare(double[][] vector, double[] divisor, double[] quotient) {
    for (int i = 0; i < terms; i++) {
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum +=
            vector[0][j] * vector[0][i - j]
                + vector[1][j] * vector[1][i - j]
                + vector[2][j] * vector[2][i - j]
                - (j < i ? quotient[j] * divisor[i - j] : 0);
      }
      quotient[i] = sum / divisor[0];
    }
  }

  private static void addProduct(double[] a, double[] b, int count, double factor, double[] sum) {
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        sum[i + j] += factor * a[i] * b[j];
      }
    }
  }

  @Override
  void set(double a, double b, double c, double d) {
    windowed = false;
    double[] equation = derivatives[0];
    Arrays.fill(equation, 0);
    for (int i = 0; i < terms; i++) {
      side[i] = b * point[2][i] + c * point[3][i] + d * point[4][i];
    }
    if (a == 0) {
      // A sphere's equation would be a perfect square, whose roots are its turning points.
      System.arraycopy(side, 0, equation, 0, terms);
    } else {
      addProduct(point[0], point[0], terms, a * a, equation);
      addProduct(point[1], point[1], terms, a * a, equation);
      addProduct(side, side, terms, -1, equation);
    }
    degree = (a == 0 ? 1 : 2) * (terms - 1);
    differentiate();
  }

  @Override
  void setDiscriminant(DualSphere a, DualSphere b, DualSphere c) {
    double[] equation = derivatives[0];
    Arrays.fill(equation, 0);
    addDiscriminant(a, b, c, terms, equation);
    degree = 2 * (terms - 1);
    differentiate();
  }

  @Override
  double term(DualSphere sphere, int power) {
    return sphere.at(
        point[0][power], point[1][power], point[2][power], point[3][power], point[4][power]);
  }

  private void differentiate() {
    for (int order = 1; order < degree; order++) {
      for (int i = 0; i <= degree - order; i++) {
        derivatives[order][i] = (i + 1) * derivatives[order - 1][i + 1];
      }
    }
  }

  @Override
  int degree() {
    return degree;
  }

  @Override
  double value(int order, double t) {
    if (order != DISTANCE) {
      double sum = 0;
      for (int i = degree - order; i >= 0; i--) {
        sum = sum * t + derivatives[order][i];
      }
      return sum;
    }
    double weight = weight(t);
    double signedDistance =
        envelope.signedDistance(
            target[0] + quadratic(u[0], t) / weight,
            target[1] + quadratic(u[1], t) / weight,
            target[2] + quadratic(u[2], t) / weight);
    return weight > 0 ? signedDistance * weight : Double.MIN_NORMAL;
  }

  @Override
  boolean covers(double t) {
    double weight = weight(t);
    return envelope.covers(
        target[0] + quadratic(u[0], t) / weight,
        target[1] + quadratic(u[1], t) / weight,
        target[2] + quadratic(u[2], t) / weight);
  }

  /** The ray's point in the envelope's frame is the target plus u divided by this. */
  private double weight(double t) {
    if (!inverts) {
      return quadratic(w, t);
    }
    double x = quadratic(u[0], t);
    double y = quadratic(u[1], t);
    double z = quadratic(u[2], t);
    return (x * x + y * y + z * z) / (scaleSquared * quadratic(w, t));
  }

  private static double quadratic(double[] terms, double t) {
    return terms[0] + t * (terms[1] + t * terms[2]);
  }
}
