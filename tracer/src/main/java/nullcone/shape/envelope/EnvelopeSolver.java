package nullcone.shape.envelope;

import nullcone.conformal.space.DualSphere;
import nullcone.shape.Kernels;

/**
 * Finds the roots of an {@link Envelope}'s equation along a ray, which is a polynomial in t.
 *
 * <p>The polynomial's turning points split the ray into intervals with at most one root each. Only
 * the turning points are computed from the coefficients, in which rounding loses a thin tube. The
 * roots are bracketed and refined with the envelope's signed distance.
 */
abstract class EnvelopeSolver {
  /** The order that selects the signed distance. Higher orders select the derivatives. */
  static final int DISTANCE = 0;

  private static final int MAX_DEGREE = 8;
  private static final int MAX_STEPS = 200;

  /** The ends of the intervals on which each derivative keeps its sign. */
  private final double[] ends = new double[MAX_DEGREE + 2];

  private final double[] scratch = new double[MAX_DEGREE + 2];

  /** The range in which a root can belong to the shape, if the equation has set one. */
  private final ConicWindow window = new ConicWindow();

  boolean windowed;

  /** Sets the equation to a²(x² + y²) = (bz + c|x|² + d)². */
  abstract void set(double a, double b, double c, double d);

  /** Sets the equation to b² = 4ac, for the values of three spheres. */
  abstract void setDiscriminant(DualSphere a, DualSphere b, DualSphere c);

  /** The coefficient of one power of t in a sphere's value along the ray. */
  abstract double term(DualSphere sphere, int power);

  /** Adds b² − 4ac to a polynomial, where each value has some number of terms. */
  final void addDiscriminant(DualSphere a, DualSphere b, DualSphere c, int terms, double[] sum) {
    windowed = terms == 3;
    for (int i = 0; i < terms; i++) {
      scratch[i] = term(b, i);
      scratch[terms + i] = term(c, i);
      if (windowed) {
        window.set(i, scratch[i], scratch[terms + i]);
      }
    }
    for (int i = 0; i < terms; i++) {
      double constant = 4 * term(a, i);
      for (int j = 0; j < terms; j++) {
        sum[i + j] += scratch[i] * scratch[j] - constant * scratch[terms + j];
      }
    }
  }

  /** The degree of the polynomial. */
  abstract int degree();

  /** A derivative of the polynomial, or a multiple of the signed distance. */
  abstract double value(int order, double t);

  /** Whether a root lies on the part of the envelope that belongs to the shape. */
  abstract boolean covers(double t);

  /**
   * The first intersection between two values of t, as a distance along the ray.
   *
   * @param middle the distance at which t is 0
   */
  final double first(double from, double to, double middle, double after) {
    if (windowed && !window.narrow(from, to)) {
      return Kernels.MISS;
    }
    ends[0] = windowed ? window.low() : from;
    ends[1] = windowed ? window.high() : to;
    int count = 2;
    for (int order = degree() - 1; order > DISTANCE; order--) {
      count = splitAtRoots(order, count);
    }
    double before = value(DISTANCE, ends[0]);
    for (int i = 1; i < count; i++) {
      double here = value(DISTANCE, ends[i]);
      if ((before < 0) != (here < 0) && middle + ends[i] > after) {
        double t = root(DISTANCE, ends[i - 1], ends[i], before, here);
        if (middle + t > after && covers(t)) {
          return middle + t;
        }
      }
      before = here;
    }
    return Kernels.MISS;
  }

  /** Replaces the inner interval ends by a derivative's roots. Each interval has at most one. */
  private int splitAtRoots(int order, int count) {
    int found = 1;
    double low = ends[0];
    double before = value(order, low);
    for (int i = 1; i < count; i++) {
      double high = ends[i];
      double here = value(order, high);
      if ((before < 0) != (here < 0)) {
        scratch[found++] = root(order, low, high, before, here);
      }
      low = high;
      before = here;
    }
    System.arraycopy(scratch, 1, ends, 1, found - 1);
    ends[found] = low;
    return found + 1;
  }

  /**
   * False position, with Anderson and Björck's scaling, and bisection whenever that converges
   * slowly.
   */
  private double root(int order, double from, double to, double atFrom, double atTo) {
    double other = from;
    double atOther = atFrom;
    double t = to;
    double atT = atTo;
    double width = 2 * (to - from);
    for (int step = 0; step < MAX_STEPS && atT != 0; step++) {
      double next = t - atT * (t - other) / (atT - atOther);
      boolean slow = step % 4 == 3 && Math.abs(t - other) > width / 4;
      width = step % 4 == 3 ? Math.abs(t - other) : width;
      if (slow || !((next - t) * (next - other) < 0)) {
        next = (t + other) / 2;
      }
      if (Math.abs(t - other) <= 0x1p-51 * Math.abs(next)) {
        break;
      }
      double atNext = value(order, next);
      if ((atNext < 0) == (atT < 0)) {
        double fall = 1 - atNext / atT;
        atOther *= fall > 0 ? fall : 0.5;
      } else {
        other = t;
        atOther = atT;
      }
      boolean converged =
          Math.abs(next - t) <= 0x1p-50 * Math.abs(next) && Math.abs(atNext) < Math.abs(atT) / 2;
      t = next;
      atT = converged ? 0 : atNext;
    }
    return t;
  }
}
