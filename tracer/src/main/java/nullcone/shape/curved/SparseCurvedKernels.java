package nullcone.shape.curved;

import nullcone.conformal.Line;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * The formulas for circles, on typed blades.
 *
 * <p>A bounce is evaluated after an inversion around the hit, which swaps the origin with n. The
 * geodesic X∧V∧e is then a line with a moment, the tangent plane (X·S)∧e is a plane with an offset,
 * and both pass through the inverted antipode g. The moment of P L P is the curvature of the new
 * ray.
 */
public final class SparseCurvedKernels extends CurvedKernels {
  /** Evaluates straight rays with some flat kernels. */
  public SparseCurvedKernels(Kernels flat) {
    super(flat);
  }

  /**
   * With p from the centre to the start and the power C = p² − ρ², the points of L·(I S) are the
   * roots of (1 + 2p·b + C b²) t² + 2p·d t + C. Its square is ρ² − m², as for a line, but with the
   * moment m = (p + C b)×d.
   */
  @Override
  double circleMeetsSphere(Ray ray, double x, double y, double z, double radius, double after) {
    Vec3 p = ray.start().minus(new Point(x, y, z));
    Vec3 bend = ray.arc().bend();
    double power = p.dot(p) - radius * radius;
    Point shifted = Point.ORIGIN.plus(p.plus(bend.times(power)));
    double square = new Sphere(0, 0, 0, radius).meet(shifted, ray.direction()).square();
    if (square < 0) {
      return MISS;
    }
    double leading = 1 + 2 * p.dot(bend) + power * ray.arc().c();
    return firstRoot(leading, p.dot(ray.direction()), power, square, after);
  }

  /** A tangent may graze the sphere and miss it by rounding, so the hit's own point is used. */
  @Override
  public void touchSphere(Ray ray, double x, double y, double z, double radius, Hit hit) {
    Vec3 spoke = hit.point().minus(new Point(x, y, z));
    Plane plane = new Sphere(0, 0, 0, spoke.length()).tangentPlaneAt(Point.ORIGIN.plus(spoke));
    hit.setNormal(plane.nx(), plane.ny(), plane.nz());
    hit.setRadius(radius);
  }

  @Override
  public void reflect(Ray in, Hit hit, Ray out) {
    Point g = Point.ORIGIN.plus(invertedAntipode(in, hit));
    leave(in, hit, Plane.at(g, hit.normal()).reflect(Line.along(g, in.direction())), out);
  }

  @Override
  public boolean refract(Ray in, Hit hit, double eta, Ray out) {
    Point g = Point.ORIGIN.plus(invertedAntipode(in, hit));
    Plane plane = Plane.at(g, hit.normal());
    Line line = Line.along(g, in.direction());
    if (!plane.transmits(line, eta)) {
      return false;
    }
    leave(in, hit, plane.refract(line, g, eta), out);
    return true;
  }

  /** The bend is the inverted line's nearest point to the hit, d×m. */
  private static void leave(Ray in, Hit hit, Line line, Ray out) {
    Vec3 direction = line.direction().unit();
    leave(in, hit, direction, direction.cross(line.moment()), out);
  }
}
