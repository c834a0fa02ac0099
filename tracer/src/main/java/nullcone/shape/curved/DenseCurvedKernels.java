package nullcone.shape.curved;

import java.util.Optional;
import nullcone.algebra.Multivector;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Arc;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * The formulas for circles, on dense multivectors. They are covariant, so each is evaluated in a
 * frame whose origin is on the ray, and whose unit suits the sphere or the curvature. There the
 * vector e or ē of the space is n + 2g, apart from a multiple of the origin.
 */
public final class DenseCurvedKernels extends CurvedKernels {
  private static final ConformalModel MODEL = ConformalModel.SPACE;
  private static final Multivector ORIGIN = MODEL.point(0, 0, 0);
  private static final Multivector E = MODEL.n().plus(MODEL.nBar()).times(0.5);
  private static final Multivector E_BAR = MODEL.n().minus(MODEL.nBar()).times(0.5);

  /** Evaluates straight rays with some flat kernels. */
  public DenseCurvedKernels(Kernels flat) {
    super(flat);
  }

  @Override
  double circleMeetsSphere(Ray ray, double x, double y, double z, double radius, double after) {
    Arc arc = ray.arc();
    Vec3 offset = ray.start().minus(new Point(x, y, z));
    double from = offset.length() > 2 * radius ? nearest(ray, offset) : 0;
    double weight = 1 + arc.c() * from * from;
    Vec3 bend =
        arc.bend()
            .times(2 - weight)
            .minus(ray.direction().times(2 * arc.c() * from))
            .times(1 / weight);
    Vec3 center = offset.plus(arc.chord(from)).times(-1 / radius);
    Multivector sphere =
        MODEL.undual(MODEL.point(center.x(), center.y(), center.z()).minus(MODEL.n()));
    double[] pair = meet(arc.velocityAt(from).unit(), bend.times(radius), sphere);
    // Parameters add as the tangents of angles do.
    double one = (from + radius * pair[0]) / (1 - arc.c() * from * radius * pair[0]);
    double other = (from + radius * pair[1]) / (1 - arc.c() * from * radius * pair[1]);
    return first(one, other, after);
  }

  /** The parameter of the circle's nearest point to a centre, which lies back along an offset. */
  private static double nearest(Ray ray, Vec3 offset) {
    double ahead = -2 * offset.dot(ray.direction());
    double across = 1 + 2 * offset.dot(ray.arc().bend());
    double t = ahead / (across + Math.sqrt(across * across + ray.arc().c() * ahead * ahead));
    return Double.isFinite(t) ? t : 0;
  }

  @Override
  public double meetPlane(
      Ray ray, double x, double y, double z, double nx, double ny, double nz, double after) {
    if (!ray.isCurved() || !ray.arc().isCircular()) {
      return super.meetPlane(ray, x, y, z, nx, ny, nz, after);
    }
    Vec3 normal = new Vec3(nx, ny, nz);
    double offset = new Point(x, y, z).minus(ray.start()).dot(normal);
    // This unit is the geometric mean of the two parameters, or a bound on that.
    double unit = Math.sqrt(Math.abs(offset) / (Math.sqrt(ray.arc().c()) + 1 / ray.arc().end()));
    if (!(unit > 0)) {
      return super.meetPlane(ray, x, y, z, nx, ny, nz, after);
    }
    Multivector plane = MODEL.undual(vector(normal).plus(MODEL.n().times(offset / unit)));
    double[] pair = meet(ray.direction(), ray.arc().bend().times(unit), plane);
    return first(unit * pair[0], unit * pair[1], after);
  }

  /** The parameters of the two points of L·(I S), which are NaN if they are imaginary. */
  private static double[] meet(Vec3 direction, Vec3 bend, Multivector surface) {
    Multivector pair = MODEL.meet(circle(direction, bend), surface);
    double[] parameters = new double[2];
    for (int i = 0; i < 2; i++) {
      // No point is orthogonal to ē, so it splits a pair even if one of the points is infinity.
      Multivector root = MODEL.algebra().scalar((2 * i - 1) * Math.sqrt(pair.square()));
      Multivector point = pair.plus(root).times(pair.dot(E_BAR)).grade(1);
      double ahead = point.dot(vector(direction)).scalar();
      double square = point.dot(MODEL.nBar()).scalar();
      double weight = -point.dot(MODEL.n()).scalar() - bend.dot(bend) * square;
      parameters[i] = Math.abs(weight) > Math.abs(square) ? ahead / weight : square / ahead;
    }
    return parameters;
  }

  /** A tangent may graze the sphere and miss it by rounding, so the radius to the hit is used. */
  @Override
  public void touchSphere(Ray ray, double x, double y, double z, double radius, Hit hit) {
    Ray radial = new Ray();
    radial.set(new Point(x, y, z), hit.point().minus(new Point(x, y, z)).unit());
    flat.touchSphere(radial, x, y, z, radius, hit);
  }

  @Override
  public void reflect(Ray in, Hit hit, Ray out) {
    Vec3 g = invertedAntipode(in, hit);
    double unit = unit(g);
    Multivector line = circle(in.direction(), g.times(unit));
    leave(in, hit, MODEL.reflect(tangentPlane(hit, g.times(unit)), line), unit, out);
  }

  /** The inversion e makes the geodesics of the hit into lines, to which Snell's law applies. */
  @Override
  public boolean refract(Ray in, Hit hit, double eta, Ray out) {
    double unit = unit(invertedAntipode(in, hit));
    Vec3 g = invertedAntipode(in, hit).times(unit);
    Optional<Multivector> line =
        MODEL.refract(
            invert(tangentPlane(hit, g)),
            invert(circle(in.direction(), g)),
            MODEL.point(g.x(), g.y(), g.z()),
            eta);
    line.ifPresent(refracted -> leave(in, hit, invert(refracted), unit, out));
    return line.isPresent();
  }

  private static Multivector invert(Multivector blade) {
    return E.times(blade).times(E);
  }

  private static double unit(Vec3 g) {
    return g.length() > 0 ? 1 / g.length() : 1;
  }

  /** L = X∧V∧e. */
  private static Multivector circle(Vec3 direction, Vec3 g) {
    return ORIGIN.wedge(vector(direction)).wedge(absolute(g));
  }

  /** P = (X·S)∧e. Every surface S that touches at X gives the same, so a flat one is used. */
  private static Multivector tangentPlane(Hit hit, Vec3 g) {
    return ORIGIN.dot(MODEL.undual(vector(hit.normal()))).wedge(absolute(g));
  }

  private static Multivector absolute(Vec3 g) {
    return MODEL.n().plus(vector(g).times(2));
  }

  private static void leave(Ray in, Hit hit, Multivector circle, double unit, Ray out) {
    double[] d = MODEL.direction(circle);
    Vec3 direction = new Vec3(d[0], d[1], d[2]).unit();
    // This is a multiple of n + 2b.
    Multivector third = circle.dot(MODEL.n()).dot(vector(direction));
    Vec3 bend = new Vec3(third.get(1), third.get(2), third.get(3));
    leave(in, hit, direction, bend.times(1 / (unit * third.dot(MODEL.nBar()).scalar())), out);
  }

  private static Multivector vector(Vec3 v) {
    return MODEL.algebra().vector(v.x(), v.y(), v.z());
  }
}
