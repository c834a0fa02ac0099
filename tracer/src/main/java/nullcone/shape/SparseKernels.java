package nullcone.shape;

import nullcone.conformal.Line;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.PointPair;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.curved.SparseCurvedKernels;

/**
 * The formulas on typed blades. No blade outlives the method that makes it, so the compiler keeps
 * them all in registers; that is why these methods take and return bare numbers.
 */
final class SparseKernels implements Kernels {
  @Override
  public Kernels curved() {
    return new SparseCurvedKernels(this);
  }

  @Override
  public double meetSphere(Ray ray, double x, double y, double z, double radius, double after) {
    Point start = ray.start();
    PointPair pair = new Sphere(x, y, z, radius).meet(start, ray.direction());
    double square = pair.square();
    if (square < 0) {
      return MISS;
    }
    double middle = pair.middleFrom(start);
    double root = Math.sqrt(square);
    if (middle - root > after) {
      return middle - root;
    }
    return middle + root > after ? middle + root : MISS;
  }

  @Override
  public double meetPlane(Ray ray, double x, double y, double z, double nx, double ny, double nz) {
    Point start = new Point(ray.x() - x, ray.y() - y, ray.z() - z);
    return new Plane(nx, ny, nz, 0).meetFrom(start, ray.direction());
  }

  @Override
  public void touchSphere(Ray ray, double x, double y, double z, double radius, Hit hit) {
    Point start = ray.start();
    PointPair pair = new Sphere(x, y, z, radius).meet(start, ray.direction());
    double side = hit.distance() - pair.middleFrom(start);
    Vec3 point = pair.split(Math.copySign(Math.sqrt(pair.square()), side));
    touch(point.x(), point.y(), point.z(), radius, hit);
  }

  @Override
  public void touchEnvelope(double x, double y, double z, Hit hit) {
    touch(x, y, z, Math.sqrt(x * x + y * y + z * z), hit);
    hit.markEnvelope();
  }

  private static void touch(double x, double y, double z, double radius, Hit hit) {
    Plane plane = new Sphere(0, 0, 0, radius).tangentPlaneAt(new Point(x, y, z));
    hit.setNormal(plane.nx(), plane.ny(), plane.nz());
    hit.setRadius(radius);
  }

  @Override
  public void reflect(Ray in, Hit hit, Ray out) {
    leave(in, hit, tangentPlane(hit).reflect(line(in)), out);
  }

  @Override
  public boolean refract(Ray in, Hit hit, double eta, Ray out) {
    Plane plane = tangentPlane(hit);
    Line line = line(in);
    if (!plane.transmits(line, eta)) {
      return false;
    }
    leave(in, hit, plane.refract(line, Point.ORIGIN, eta), out);
    return true;
  }

  /** P in the frame of the hit, where it passes through the origin. */
  private static Plane tangentPlane(Hit hit) {
    return new Plane(hit.nx(), hit.ny(), hit.nz(), 0);
  }

  /** L in the frame of the hit, where it has no moment. */
  private static Line line(Ray ray) {
    return new Line(ray.dx(), ray.dy(), ray.dz(), 0, 0, 0);
  }

  /** One Newton step back to L² = 1 stops rounding from building up over many bounces. */
  private static void leave(Ray in, Hit hit, Line line, Ray out) {
    double scale =
        1.5 - 0.5 * (line.dx() * line.dx() + line.dy() * line.dy() + line.dz() * line.dz());
    hit.leave(in, line.dx() * scale, line.dy() * scale, line.dz() * scale, out);
  }
}
