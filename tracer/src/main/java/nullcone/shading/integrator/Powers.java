package nullcone.shading.integrator;

/** Raises a cosine to the exponent of a highlight. */
final class Powers {
  /** A highlight below e to this power is far smaller than the rounding of any pixel. */
  private static final double NEGLIGIBLE = -50;

  /** The tables divide each doubling into this many steps. Math.pow takes several times as long. */
  private static final int BITS = 8;

  private static final int STEPS = 1 << BITS;
  private static final int SHIFT = 52 - BITS;
  private static final double LOG_TWO = Math.log(2);
  private static final double[] INVERSES = new double[STEPS];
  private static final double[] LOGARITHMS = new double[STEPS];
  private static final double[] ROOTS = new double[STEPS];

  static {
    for (int step = 0; step < STEPS; step++) {
      INVERSES[step] = 1 / (1 + (double) step / STEPS);
      LOGARITHMS[step] = Math.log(1 + (double) step / STEPS);
      ROOTS[step] = Math.exp(step * (LOG_TWO / STEPS));
    }
  }

  private Powers() {}

  /** Exponents are nearly always whole numbers, for which squaring is several times as fast. */
  static double of(double cosine, double exponent) {
    // The logarithm of the cosine is at most cosine − 1.
    if (exponent * (cosine - 1) < NEGLIGIBLE) {
      return 0;
    }
    int whole = (int) exponent;
    if (exponent < 0 || (whole != exponent && !(cosine >= Double.MIN_NORMAL && cosine <= 1))) {
      return Math.pow(cosine, exponent);
    }
    if (whole != exponent) {
      double logarithm = exponent * log(cosine);
      return logarithm < NEGLIGIBLE ? 0 : exp(logarithm);
    }
    double power = 1;
    double square = cosine;
    for (int rest = whole; rest != 0; rest >>= 1) {
      power *= (rest & 1) == 0 ? 1 : square;
      square *= square;
    }
    return power;
  }

  /** The logarithm, from the nearest entry of a table and the series of log(1 + r). */
  private static double log(double value) {
    long bits = Double.doubleToRawLongBits(value);
    // Rounding the mantissa to the table's steps may carry into the power of two.
    long nearest = (bits + (1L << (SHIFT - 1))) >> SHIFT;
    int step = (int) nearest & (STEPS - 1);
    long twos = (nearest >> BITS) - Double.MAX_EXPONENT;
    double r = Double.longBitsToDouble(bits - (twos << 52)) * INVERSES[step] - 1;
    double series = r + r * r * (-0.5 + r * (1.0 / 3) + r * r * (-0.25 + r * 0.2));
    return (twos * LOG_TWO + LOGARITHMS[step]) + series;
  }

  /** The exponential, from a table of powers of two and the series of what remains. */
  private static double exp(double value) {
    int steps = (int) (value * (STEPS / LOG_TWO) - 0.5);
    double r = value - steps * (LOG_TWO / STEPS);
    double series = 1 + r + r * r * (0.5 + r * (1.0 / 6) + r * r * (1.0 / 24));
    long twos = (long) (steps >> BITS) + Double.MAX_EXPONENT;
    return Double.longBitsToDouble(twos << 52) * ROOTS[steps & (STEPS - 1)] * series;
  }
}
