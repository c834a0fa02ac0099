package nullcone.conformal.group;

import java.util.Locale;
import nullcone.conformal.space.Isometry;

/**
 * How discreteness is decided in floating point. Each element of a discrete group is either the
 * identity, apart from rounding, or well away from it.
 *
 * @param same matrices that differ by less than this are one element
 * @param distinct no other element is nearer to the identity than this
 * @param reach the radius of the ball that stands for all of flat space
 */
record Tolerance(double same, double distinct, double reach) {
  /** For generators that are given to nearly all the digits of a double. */
  static final Tolerance EXACT = new Tolerance(1e-7, 1e-3, 1000);

  /** For generators that were rounded to a few decimal places. */
  static final Tolerance ROUNDED = new Tolerance(2e-3, 0.06, 30);

  void requireFarFromIdentity(Isometry element) {
    double size = element.difference(Isometry.identity(element.metric()));
    if (!(size >= distinct)) {
      throw notDiscrete(
          String.format(
              Locale.ROOT, "one of their products differs from the identity by only %.2g", size));
    }
  }

  static IllegalArgumentException notDiscrete(String evidence) {
    return new IllegalArgumentException(
        "these generators give no discrete group: "
            + evidence
            + "; check their angles and lengths, and give them to more digits if they are rounded");
  }
}
