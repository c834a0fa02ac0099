package nullcone.shape.envelope;

/**
 * The range of a ray that lies between the two ends of a {@link SphereConic}, where |b| ≤ −2c. Most
 * rays that enter the box of a short piece spend little or none of their length there, so this
 * saves most of the work on the quartic. It is scratch space for one thread.
 */
final class ConicWindow {
  /** The range is a little wider than the piece, so that its own ends never decide a hit. */
  private static final double WIDTH = 2.002;

  /** The coefficients of 1, t and t² of the two functions that must not be negative. */
  private final double[] sides = new double[6];

  private double low;
  private double high;

  /** Sets one coefficient of the values of B and C along the ray. */
  void set(int power, double b, double c) {
    sides[power] = b - WIDTH * c;
    sides[3 + power] = -b - WIDTH * c;
  }

  /** Narrows a range of t, and returns false if nothing is left. */
  boolean narrow(double from, double to) {
    low = from;
    high = to;
    return clip(0) && clip(3) && clip(0);
  }

  /** Moves each end at which a quadratic is negative inwards, to its nearest root. */
  private boolean clip(int at) {
    double c = sides[at];
    double b = sides[at + 1] / 2;
    double a = sides[at + 2];
    double discriminant = b * b - a * c;
    if (!(discriminant > 0)) {
      return a >= 0 && c >= 0;
    }
    double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
    // The quadratic rises through one root and falls through the other, which may be infinite.
    double rising = q > 0 ? q / a : c / q;
    double falling = q > 0 ? c / q : q / a;
    if (rising < falling) {
      low = Math.max(low, rising);
      high = Math.min(high, falling);
    } else {
      low = low > falling ? Math.max(low, rising) : low;
      high = high < rising ? Math.min(high, falling) : high;
    }
    return low < high;
  }

  double low() {
    return low;
  }

  double high() {
    return high;
  }
}
