package nullcone.testing;

import static org.assertj.core.api.Assertions.assertThat;

import nullcone.algebra.Multivector;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;

/** Assertions that geometric things agree up to rounding. */
public final class Near {
  private static final double TOLERANCE = 1e-9;

  private Near() {}

  public static void equal(Multivector actual, Multivector expected) {
    assertThat(actual.minus(expected).coefficientNorm())
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(TOLERANCE * (1 + expected.coefficientNorm()));
  }

  /** Equal up to a positive factor. */
  public static void proportional(Multivector actual, Multivector expected) {
    equal(
        actual.times(1 / actual.coefficientNorm()), expected.times(1 / expected.coefficientNorm()));
  }

  public static void equal(Point actual, Point expected) {
    equal(actual.minus(Point.ORIGIN), expected.minus(Point.ORIGIN));
  }

  public static void equal(Vec3 actual, Vec3 expected) {
    assertThat(actual.minus(expected).length())
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(TOLERANCE * (1 + expected.length()));
  }

  public static void equal(Rgb actual, Rgb expected) {
    assertThat(actual.plus(expected.times(-1)).max())
        .as("%s against %s", actual, expected)
        .isLessThan(1e-5);
    assertThat(expected.plus(actual.times(-1)).max())
        .as("%s against %s", actual, expected)
        .isLessThan(1e-5);
  }
}
