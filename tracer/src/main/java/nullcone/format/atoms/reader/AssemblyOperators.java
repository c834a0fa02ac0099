package nullcone.format.atoms.reader;

import java.util.Arrays;
import nullcone.conformal.Vec3;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/** Makes the operators of an assembly from the rounded matrices in a file. */
final class AssemblyOperators {
  /** Files give rotations to at least four decimals, so a larger error is a real stretch. */
  private static final double ROUNDING = 2e-3;

  private AssemblyOperators() {}

  /** The map of 12 numbers by rows, or null if one is missing or the matrix is singular. */
  static @Nullable Affine of(double[] rows) {
    if (Arrays.stream(rows).anyMatch(Double::isNaN)) {
      return null;
    }
    try {
      return rigid(Affine.ofRows(rows));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /**
   * The rotation nearest to a matrix that is one but for rounding, so that it becomes a versor. It
   * is the polar decomposition, by Newton's iteration M ← (M + M⁻ᵀ)/2.
   */
  private static Affine rigid(Affine map) {
    if (map.greatestScale() > 1 + ROUNDING || map.leastScale() < 1 - ROUNDING) {
      return map;
    }
    Affine rotation = map;
    for (int step = 0; step < 4; step++) {
      Vec3 x = rotation.rowX();
      Vec3 y = rotation.rowY();
      Vec3 z = rotation.rowZ();
      double inverse = 1 / rotation.determinant();
      rotation =
          new Affine(
              map.from(),
              x.plus(y.cross(z).times(inverse)).times(0.5),
              y.plus(z.cross(x).times(inverse)).times(0.5),
              z.plus(x.cross(y).times(inverse)).times(0.5),
              map.to());
    }
    return rotation;
  }
}
