package nullcone.conformal.group;

import java.util.Locale;
import nullcone.conformal.Metric;
import nullcone.conformal.mobius.Complex;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;

/** Isometries from the matrices in which generators are published. */
public final class Generators {
  /** The relative error in a matrix that is put down to its having been rounded. */
  private static final double ROUNDED = 2e-3;

  /** Beyond this, an isometry of hyperbolic space has too few digits left to be multiplied. */
  private static final double MAX_ENTRY = 1e7;

  private Generators() {}

  /**
   * The isometry that is nearest to the matrix with these columns.
   *
   * @throws IllegalArgumentException if rounding does not explain the difference
   */
  public static Isometry ofColumns(Metric metric, Vec4 x, Vec4 y, Vec4 z, Vec4 w) {
    Isometry given = Isometry.ofColumns(metric, x, y, z, w);
    Isometry exact = given.orthonormalized();
    double error = exact.difference(given) / Math.max(1, Math.abs(w.w()));
    if (!(error <= ROUNDED)) {
      throw new IllegalArgumentException(
          "this matrix is not an isometry of "
              + metric.type()
              + " space"
              + (Double.isFinite(error)
                  ? String.format(Locale.ROOT, ": an entry is off by %.2g", exact.difference(given))
                  : ": its rows are not independent"));
    }
    if (w.w() > MAX_ENTRY) {
      throw new IllegalArgumentException("this matrix moves the origin too far to compute with");
    }
    return exact;
  }

  /**
   * The isometry of hyperbolic space that a complex matrix A gives, by H ↦ A H A* ÷ |det A| on the
   * Hermitian matrix H = [w + x, y + iz; y − iz, w − x]. So ∞, 0, 1 and i go to +x, −x, +y and +z.
   *
   * @throws IllegalArgumentException if the determinant is zero
   */
  public static Isometry ofMobius(Metric metric, Complex a, Complex b, Complex c, Complex d) {
    double size = a.times(d).minus(b.times(c)).abs();
    if (!(size > 0)) {
      throw new IllegalArgumentException("this matrix has the determinant 0, so it has no inverse");
    }
    // These are the images of the four boundary points, each as the vector of a matrix u u*.
    Vec4 infinity = square(a, c);
    Vec4 zero = square(b, d);
    Vec4 w = infinity.plus(zero);
    Vec4 y = square(a.plus(b), c.plus(d)).minus(w);
    Vec4 z = square(a.times(Complex.I).plus(b), c.times(Complex.I).plus(d)).minus(w);
    return ofColumns(
        metric,
        infinity.minus(zero).times(1 / size),
        y.times(1 / size),
        z.times(1 / size),
        w.times(1 / size));
  }

  /** The coordinates of u u*, for the column vector u. */
  private static Vec4 square(Complex top, Complex bottom) {
    double first = top.re() * top.re() + top.im() * top.im();
    double second = bottom.re() * bottom.re() + bottom.im() * bottom.im();
    Complex corner = top.times(new Complex(bottom.re(), -bottom.im()));
    return new Vec4((first - second) / 2, corner.re(), corner.im(), (first + second) / 2);
  }
}
