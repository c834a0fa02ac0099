package nullcone.conformal;

import nullcone.algebra.Multivector;

/**
 * The trivector A∧B∧C, kept as its centre, its radius and the unit normal that it runs
 * anticlockwise about.
 */
public record Circle(Point center, Vec3 normal, double radius) implements Blade {
  /**
   * The circle A∧B∧C.
   *
   * @throws IllegalArgumentException if the points lie on one line
   */
  public static Circle through(Point a, Point b, Point c) {
    return Join.circle(a, b, c);
  }

  /** The meet of its sphere with its plane. */
  @Override
  public Multivector toMultivector() {
    return Dense.MODEL.meet(
        Plane.at(center, normal).toMultivector(), new Sphere(center, radius).toMultivector());
  }
}
