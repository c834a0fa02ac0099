package nullcone.conformal;

import java.util.Arrays;
import java.util.Optional;
import nullcone.algebra.Algebra;
import nullcone.algebra.Multivector;

/**
 * The conformal model of a Euclidean space, with each formula written out on dense multivectors.
 *
 * <p>These are evaluated literally, so they are accurate only for objects of about unit size near
 * the origin. The typed blades of this package have no such limit.
 */
public final class ConformalModel {
  /** Three dimensions, in G(4,1), with e = e4 and ē = e5. */
  public static final ConformalModel SPACE = new ConformalModel(3);

  /** Two dimensions, in G(3,1), with e = e3 and ē = e4. Circles and lines are its surfaces. */
  public static final ConformalModel PLANE = new ConformalModel(2);

  private final int dimension;
  private final Algebra algebra;
  private final Multivector n;
  private final Multivector nBar;

  private ConformalModel(int dimension) {
    this.dimension = dimension;
    algebra = new Algebra(dimension + 1, 1);
    double[] components = new double[dimension + 2];
    components[dimension] = 1;
    components[dimension + 1] = 1;
    n = algebra.vector(components);
    components[dimension + 1] = -1;
    nBar = algebra.vector(components);
  }

  /** The algebra that holds this model. */
  public Algebra algebra() {
    return algebra;
  }

  /** The point at infinity, n = e + ē. */
  public Multivector n() {
    return n;
  }

  /** The null vector n̄ = e − ē. */
  public Multivector nBar() {
    return nBar;
  }

  /** The point F(x) = 2x + x²n − n̄. */
  public Multivector point(double... coordinates) {
    if (coordinates.length != dimension) {
      throw new IllegalArgumentException("a point here has " + dimension + " coordinates");
    }
    Multivector x = algebra.vector(coordinates);
    return x.times(2).plus(n.times(x.square())).minus(nBar);
  }

  /** The coordinates of a point X of any scale: its Euclidean part over −X·n. */
  public double[] coordinates(Multivector point) {
    return euclideanPart(point.times(-1 / point.dot(n).scalar()));
  }

  /** The coordinates of a flat point X∧n of any scale, read from (X∧n)·n̄. */
  public double[] flatCoordinates(Multivector flatPoint) {
    Multivector x = flatPoint.dot(nBar);
    return euclideanPart(x.times(-1 / x.dot(n).scalar()));
  }

  /** The direction of a line L = A∧B∧n, from A to B: a positive multiple of (L·n̄)·n. */
  public double[] direction(Multivector line) {
    return euclideanPart(line.dot(nBar).dot(n).times(0.5));
  }

  /** The dual I A. */
  public Multivector dual(Multivector a) {
    return algebra.pseudoscalar().times(a);
  }

  /** The multivector A whose dual I A is given. In both models I² = −1. */
  public Multivector undual(Multivector dual) {
    return dual(dual).times(-1);
  }

  /** The meet B = L·(I S) of a line with a sphere or plane. */
  public Multivector meet(Multivector line, Multivector surface) {
    return line.dot(dual(surface));
  }

  /** The point (B + √B²)(B·n), where the line of a meet enters its sphere. */
  public Multivector entry(Multivector pair) {
    return split(pair, 1);
  }

  /** The point (B − √B²)(B·n), where the line of a meet leaves its sphere. */
  public Multivector exit(Multivector pair) {
    return split(pair, -1);
  }

  /** The plane P = (X·S)∧n that touches a sphere at its point X. */
  public Multivector tangentPlane(Multivector point, Multivector sphere) {
    return point.dot(sphere).wedge(n);
  }

  /** The mirror image P L P of a line. It is |P²| times the size of L. */
  public Multivector reflect(Multivector plane, Multivector line) {
    return plane.times(line).times(plane);
  }

  /**
   * Snell's law for a line that crosses a plane at a point: L′ = ηL + (η cos θi − cos θt) N, on
   * unit lines, where N ∝ X∧(I P)∧n faces L. There is none if the line is totally reflected.
   *
   * @param eta the index of the medium that is left, over that of the one entered
   */
  public Optional<Multivector> refract(
      Multivector plane, Multivector line, Multivector point, double eta) {
    Multivector incident = unit(line);
    Multivector normal = unit(point.wedge(dual(plane)).wedge(n));
    double cosine = -incident.dot(normal).scalar();
    double cosSquared = 1 - eta * eta * (1 - cosine * cosine);
    if (cosSquared < 0) {
      return Optional.empty();
    }
    double turn = eta * cosine - Math.copySign(Math.sqrt(cosSquared), cosine);
    return Optional.of(incident.times(eta).plus(normal.times(turn)));
  }

  private static Multivector unit(Multivector blade) {
    return blade.times(1 / Math.sqrt(Math.abs(blade.square())));
  }

  private Multivector split(Multivector pair, int sign) {
    return pair.plus(algebra.scalar(sign * Math.sqrt(pair.square()))).times(pair.dot(n)).grade(1);
  }

  private double[] euclideanPart(Multivector vector) {
    return Arrays.copyOfRange(vector.coefficients(), 1, 1 + dimension);
  }
}
