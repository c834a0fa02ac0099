package nullcone.scene.graph;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;

/**
 * Versors as rows of doubles, so that an orbit can store and multiply millions without allocating.
 *
 * <p>The versor x ↦ b + L(x − a), or b + L(x − a)/|x − a|² if it inverts, is stored as a, b, the
 * columns of L = kR, and k, which is negated if it inverts.
 */
final class OrbitVersors {
  static final int LENGTH = 16;
  static final double ROUNDING = 16 * Math.ulp(1.0);

  private OrbitVersors() {}

  static double[] flatten(Versor versor) {
    Point a = versor.pole();
    Point b = versor.target();
    Vec3 x = versor.linear(new Vec3(1, 0, 0));
    Vec3 y = versor.linear(new Vec3(0, 1, 0));
    Vec3 z = versor.linear(new Vec3(0, 0, 1));
    double scale = versor.isSimilarity() ? x.length() : -x.length();
    return new double[] {
      a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), x.x(), x.y(), x.z(), y.x(), y.y(), y.z(), z.x(),
      z.y(), z.z(), scale
    };
  }

  /** {@link Versor#then} for the versor at an offset in {@code first}. */
  static void multiply(double[] first, int at, double[] next, double[] product) {
    double gx = first[at + 3] - next[0];
    double gy = first[at + 4] - next[1];
    double gz = first[at + 5] - next[2];
    double k = first[at + 15];
    double factor = next[15] > 0 ? 1 : 1 / (k * k);
    for (int i = 0; i < 3; i++) {
      product[i] = first[at + i];
      product[3 + i] = next[3 + i];
      for (int column = 6; column < 15; column += 3) {
        int from = at + column;
        product[column + i] =
            factor * linear(next, i, first[from], first[from + 1], first[from + 2]);
      }
    }
    product[15] = factor * k * next[15];
    if (next[15] > 0) {
      for (int i = 0; i < 3; i++) {
        product[3 + i] += linear(next, i, gx, gy, gz);
      }
      return;
    }
    // w = L⁻¹(b − a′), with L⁻¹ = Lᵀ/k².
    double wx = factor * (first[at + 6] * gx + first[at + 7] * gy + first[at + 8] * gz);
    double wy = factor * (first[at + 9] * gx + first[at + 10] * gy + first[at + 11] * gz);
    double wz = factor * (first[at + 12] * gx + first[at + 13] * gy + first[at + 14] * gz);
    if (k > 0) {
      product[0] -= wx;
      product[1] -= wy;
      product[2] -= wz;
    } else if (OrbitKey.length(gx, gy, gz) > rounding(first, at + 3) + rounding(next, 0)) {
      double reach = magnitude(first, at) + Math.sqrt(Math.max(-k, -next[15]));
      if (OrbitKey.length(wx, wy, wz) * reach >= Versor.CANCELLED) {
        joinInversions(product, wx, wy, wz);
      }
    }
  }

  /** The point that the versor at an offset sends to a given one. */
  static Point preimage(double[] v, int at, Point image) {
    Vec3 u = image.minus(new Point(v[at + 3], v[at + 4], v[at + 5]));
    double factor = 1 / (v[at + 15] > 0 ? v[at + 15] * v[at + 15] : u.dot(u));
    return new Point(
        v[at] + factor * u.dot(new Vec3(v[at + 6], v[at + 7], v[at + 8])),
        v[at + 1] + factor * u.dot(new Vec3(v[at + 9], v[at + 10], v[at + 11])),
        v[at + 2] + factor * u.dot(new Vec3(v[at + 12], v[at + 13], v[at + 14])));
  }

  /** With ι for inversion and H for the mirror across w, ι(w + ιu) = ιw + Hι(u + ιw)/w². */
  private static void joinInversions(double[] product, double wx, double wy, double wz) {
    double inverse = 1 / (wx * wx + wy * wy + wz * wz);
    product[0] -= wx * inverse;
    product[1] -= wy * inverse;
    product[2] -= wz * inverse;
    for (int i = 0; i < 3; i++) {
      double shift = inverse * linear(product, i, wx, wy, wz);
      product[3 + i] += shift;
      product[6 + i] = inverse * (product[6 + i] - 2 * shift * wx);
      product[9 + i] = inverse * (product[9 + i] - 2 * shift * wy);
      product[12 + i] = inverse * (product[12 + i] - 2 * shift * wz);
    }
    product[15] *= -inverse;
  }

  /** One component of L v. */
  private static double linear(double[] versor, int i, double x, double y, double z) {
    return versor[6 + i] * x + versor[9 + i] * y + versor[12 + i] * z;
  }

  /** The rounding error of the point at an offset. */
  static double rounding(double[] row, int at) {
    return ROUNDING * magnitude(row, at);
  }

  private static double magnitude(double[] row, int at) {
    return Math.abs(row[at]) + Math.abs(row[at + 1]) + Math.abs(row[at + 2]);
  }
}
