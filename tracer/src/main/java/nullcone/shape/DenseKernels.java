package nullcone.shape;

import java.util.Optional;
import nullcone.algebra.Multivector;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.curved.DenseCurvedKernels;

/**
 * The formulas as the paper writes them, on dense multivectors. They are covariant, so each is
 * evaluated where its sphere is the unit sphere, or its plane passes through the origin.
 */
final class DenseKernels implements Kernels {
  private static final ConformalModel MODEL = ConformalModel.SPACE;
  private static final Multivector ORIGIN = MODEL.point(0, 0, 0);
  private static final Multivector UNIT_SPHERE = MODEL.undual(ORIGIN.minus(MODEL.n()));

  @Override
  public Kernels curved() {
    return new DenseCurvedKernels(this);
  }

  @Override
  public double meetSphere(Ray ray, double x, double y, double z, double radius, double after) {
    Vec3 start = ray.start().minus(new Point(x, y, z)).times(1 / radius);
    Multivector pair = MODEL.meet(line(start, ray), UNIT_SPHERE);
    if (pair.square() < 0) {
      return MISS;
    }
    double entry = radius * along(ray, start, MODEL.coordinates(MODEL.entry(pair)));
    if (entry > after) {
      return entry;
    }
    double exit = radius * along(ray, start, MODEL.coordinates(MODEL.exit(pair)));
    return exit > after ? exit : MISS;
  }

  @Override
  public double meetPlane(Ray ray, double x, double y, double z, double nx, double ny, double nz) {
    Vec3 start = ray.start().minus(new Point(x, y, z));
    double unit = start.length();
    if (unit == 0) {
      return 0;
    }
    Vec3 scaled = start.times(1 / unit);
    Multivector flatPoint = MODEL.meet(line(scaled, ray), plane(nx, ny, nz));
    return unit * along(ray, scaled, MODEL.flatCoordinates(flatPoint));
  }

  @Override
  public void touchSphere(Ray ray, double x, double y, double z, double radius, Hit hit) {
    Vec3 start = ray.start().minus(new Point(x, y, z)).times(1 / radius);
    Multivector pair = MODEL.meet(line(start, ray), UNIT_SPHERE);
    boolean enters = hit.distance() < -radius * start.dot(ray.direction());
    touch(enters ? MODEL.entry(pair) : MODEL.exit(pair), hit);
    hit.setRadius(radius);
  }

  @Override
  public void touchEnvelope(double x, double y, double z, Hit hit) {
    Vec3 point = new Vec3(x, y, z).unit();
    touch(MODEL.point(point.x(), point.y(), point.z()), hit);
    hit.setRadius(new Vec3(x, y, z).length());
    hit.markEnvelope();
  }

  private static void touch(Multivector point, Hit hit) {
    Multivector dual = MODEL.dual(MODEL.tangentPlane(point, UNIT_SPHERE));
    // A point's weight is −X·n, and the Euclidean part of I P points against the normal.
    double sign = point.dot(MODEL.n()).scalar();
    Vec3 normal = new Vec3(dual.get(1), dual.get(2), dual.get(3)).times(sign).unit();
    hit.setNormal(normal.x(), normal.y(), normal.z());
  }

  @Override
  public void reflect(Ray in, Hit hit, Ray out) {
    Multivector plane = plane(hit.nx(), hit.ny(), hit.nz());
    leave(in, hit, MODEL.reflect(plane, line(new Vec3(0, 0, 0), in)), out);
  }

  @Override
  public boolean refract(Ray in, Hit hit, double eta, Ray out) {
    Multivector plane = plane(hit.nx(), hit.ny(), hit.nz());
    Optional<Multivector> line = MODEL.refract(plane, line(new Vec3(0, 0, 0), in), ORIGIN, eta);
    line.ifPresent(refracted -> leave(in, hit, refracted, out));
    return line.isPresent();
  }

  private static void leave(Ray in, Hit hit, Multivector line, Ray out) {
    double[] d = MODEL.direction(line);
    Vec3 direction = new Vec3(d[0], d[1], d[2]).unit();
    hit.leave(in, direction.x(), direction.y(), direction.z(), out);
  }

  /**
   * A∧B∧n as (2a − n̄)∧d∧n: the x²n of F(x) drops out of the wedge, and would cost the other terms
   * their precision.
   */
  private static Multivector line(Vec3 start, Ray ray) {
    return MODEL
        .algebra()
        .vector(2 * start.x(), 2 * start.y(), 2 * start.z())
        .minus(MODEL.nBar())
        .wedge(MODEL.algebra().vector(ray.dx(), ray.dy(), ray.dz()))
        .wedge(MODEL.n());
  }

  private static Multivector plane(double nx, double ny, double nz) {
    return MODEL.undual(MODEL.algebra().vector(-nx, -ny, -nz));
  }

  private static double along(Ray ray, Vec3 start, double[] point) {
    return new Vec3(point[0], point[1], point[2]).minus(start).dot(ray.direction());
  }
}
