package nullcone.shape.curved;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * The formulas for rays that are circles, L = A∧B∧e or A∧B∧ē. The straight rays that stand in for
 * them at a hit go to the flat formulas. Each thread has its own.
 */
public abstract class CurvedKernels implements Kernels {
  final Kernels flat;

  CurvedKernels(Kernels flat) {
    this.flat = flat;
  }

  /** The first parameter beyond another at which a circle meets a sphere. */
  abstract double circleMeetsSphere(
      Ray ray, double x, double y, double z, double radius, double after);

  @Override
  public final Kernels curved() {
    return this;
  }

  @Override
  public final double meetSphere(
      Ray ray, double x, double y, double z, double radius, double after) {
    if (!ray.isCurved()) {
      return flat.meetSphere(ray, x, y, z, radius, after);
    }
    return ray.arc().isCircular()
        ? circleMeetsSphere(ray, x, y, z, radius, after)
        : ray.arcSolver().meetSphere(ray, new Point(x, y, z), radius, after);
  }

  @Override
  public final double meetPlane(
      Ray ray, double x, double y, double z, double nx, double ny, double nz) {
    return flat.meetPlane(ray, x, y, z, nx, ny, nz);
  }

  /** With the start at a height h: (h c + ν·b) t² + ν·d t + h = 0. */
  @Override
  public double meetPlane(
      Ray ray, double x, double y, double z, double nx, double ny, double nz, double after) {
    if (!ray.isCurved()) {
      return flat.meetPlane(ray, x, y, z, nx, ny, nz, after);
    }
    Vec3 normal = new Vec3(nx, ny, nz);
    double height = ray.start().minus(new Point(x, y, z)).dot(normal);
    double a = height * ray.arc().c() + ray.arc().bend().dot(normal);
    double b = ray.direction().dot(normal) / 2;
    return firstRoot(a, b, height, b * b - a * height, after);
  }

  /** The least root beyond a bound of a t² + 2b t + c, given b² − a c. */
  static double firstRoot(double a, double b, double c, double discriminant, double after) {
    if (!(discriminant >= 0)) {
      return MISS;
    }
    double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
    return first(q / a, c / q, after);
  }

  /** The lesser of two parameters that lies beyond a bound. */
  static double first(double one, double other, double after) {
    double first = one > after ? one : MISS;
    return other > after && other < first ? other : first;
  }

  @Override
  public final void touchEnvelope(double x, double y, double z, Hit hit) {
    flat.touchEnvelope(x, y, z, hit);
  }

  /** The point through which every geodesic of a hit passes, once it is inverted around the hit. */
  static Vec3 invertedAntipode(Ray in, Hit hit) {
    return in.geodesicState().metric().invertedAntipode(hit.point());
  }

  /** Starts a ray along the circle with a unit direction and a bend. */
  static void leave(Ray in, Hit hit, Vec3 direction, Vec3 bend, Ray out) {
    hit.leave(in, direction.x(), direction.y(), direction.z(), out);
    out.bend(bend.x(), bend.y(), bend.z(), 0);
  }
}
