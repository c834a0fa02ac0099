package nullcone.shape.envelope;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;

/**
 * Spheres whose centre (x, y, z)/weight and radius size/weight are ratios of quadratics in one
 * parameter. The spheres that a Dupin cyclide envelops are such a family.
 */
record SphereFamily(Quadratic x, Quadratic y, Quadratic z, Quadratic size, Quadratic weight) {
  /** The polynomial constant + linear t + square t². */
  record Quadratic(double constant, double linear, double square) {
    double at(double t) {
      return constant + t * (linear + t * square);
    }

    Quadratic plus(Quadratic other, double factor) {
      return new Quadratic(
          constant + factor * other.constant,
          linear + factor * other.linear,
          square + factor * other.square);
    }

    /** The greatest value of this divided by a positive quadratic, on an interval. */
    double greatestOver(Quadratic divisor, double low, double high) {
      double a = square * divisor.linear - linear * divisor.square;
      double b = square * divisor.constant - constant * divisor.square;
      double c = linear * divisor.constant - constant * divisor.linear;
      double q = -(b + Math.copySign(Math.sqrt(Math.max(0, b * b - a * c)), b));
      double greatest = Double.NEGATIVE_INFINITY;
      for (double t : new double[] {low, high, q / a, c / q}) {
        if (t >= low && t <= high) {
          greatest = Math.max(greatest, at(t) / divisor.at(t));
        }
      }
      return greatest;
    }
  }

  private static final Quadratic ZERO = new Quadratic(0, 0, 0);
  private static final Quadratic ONE = new Quadratic(1, 0, 0);

  /** The smallest box around the balls of an interval. It is infinite if one contains infinity. */
  Bounds bounds(double low, double high) {
    double leastWeight = -ZERO.plus(weight, -1).greatestOver(ONE, low, high);
    if (!(leastWeight > 1e-9 * weight.greatestOver(ONE, low, high))) {
      return Bounds.EVERYTHING;
    }
    return new Bounds(corner(-1, low, high), corner(1, low, high));
  }

  private Point corner(int sign, double low, double high) {
    Vec3 reach =
        new Vec3(
            size.plus(x, sign).greatestOver(weight, low, high),
            size.plus(y, sign).greatestOver(weight, low, high),
            size.plus(z, sign).greatestOver(weight, low, high));
    return Point.ORIGIN.plus(reach.times(sign));
  }
}
