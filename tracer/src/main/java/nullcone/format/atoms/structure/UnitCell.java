package nullcone.format.atoms.structure;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import org.jspecify.annotations.Nullable;

/** A periodic cell: one corner, and the three edges that leave it. */
public record UnitCell(Point origin, Vec3 a, Vec3 b, Vec3 c) {
  /**
   * The cell with some edge lengths and angles in degrees, with a along x and b in the xy plane.
   * Returns null if no cell has them, or for the unit cube, which the PDB writes for "no cell".
   */
  public static @Nullable UnitCell ofParameters(
      double a, double b, double c, double alpha, double beta, double gamma) {
    double sinGamma = Math.sin(Math.toRadians(gamma));
    double x = cos(beta);
    double y = (cos(alpha) - x * cos(gamma)) / sinGamma;
    double z = Math.sqrt(1 - x * x - y * y);
    if (!(a > 0 && b > 0 && c > 0 && z > 0 && sinGamma > 0) || (a == 1 && b == 1 && c == 1)) {
      return null;
    }
    return new UnitCell(
        Point.ORIGIN,
        new Vec3(a, 0, 0),
        new Vec3(b * cos(gamma), b * sinGamma, 0),
        new Vec3(c * x, c * y, c * z));
  }

  private static double cos(double degrees) {
    return degrees == 90 ? 0 : Math.cos(Math.toRadians(degrees));
  }

  /** The point with some fractional coordinates. */
  public Point at(double u, double v, double w) {
    return origin.plus(a.times(u)).plus(b.times(v)).plus(c.times(w));
  }

  /** An offset, moved by whole edges until it spans at most half the cell along each of them. */
  public Vec3 minimumImage(Vec3 offset) {
    double volume = a.dot(b.cross(c));
    if (volume == 0) {
      return offset;
    }
    return offset
        .minus(a.times(Math.rint(offset.dot(b.cross(c)) / volume)))
        .minus(b.times(Math.rint(offset.dot(c.cross(a)) / volume)))
        .minus(c.times(Math.rint(offset.dot(a.cross(b)) / volume)));
  }
}
