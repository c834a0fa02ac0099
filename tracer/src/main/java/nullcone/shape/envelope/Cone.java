package nullcone.shape.envelope;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Circle;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.Ball;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Primitive;
import nullcone.shape.Ray;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.SurfaceUv;
import nullcone.shape.TransformedShape;
import nullcone.shape.csg.TrimmedShape;
import org.jspecify.annotations.Nullable;

/**
 * A cone or cylinder: the envelope of spheres whose centres run along its axis. It computes its own
 * intersections and passes the tangent sphere at the hit to the kernels. Its ends are open, or
 * closed by planes.
 */
public final class Cone implements Primitive, Region {
  private final Point base;
  private final Point top;
  private final double baseRadius;
  private final double topRadius;
  private final boolean closed;
  private final double axisX;
  private final double axisY;
  private final double axisZ;
  private final double length;

  /** The growth of the radius for each unit along the axis. */
  private final double slope;

  /** The wall as curved rays meet it. If two threads race, they make equal ones. */
  private @Nullable Cyclide curvedWall;

  /** The cone between two different points, with a radius at each; one radius may be zero. */
  public Cone(Point base, double baseRadius, Point top, double topRadius, boolean closed) {
    this.base = base;
    this.top = top;
    this.baseRadius = baseRadius;
    this.topRadius = topRadius;
    this.closed = closed;
    Vec3 span = top.minus(base);
    length = span.length();
    axisX = span.x() / length;
    axisY = span.y() / length;
    axisZ = span.z() / length;
    slope = (topRadius - baseRadius) / length;
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    if (!ray.isCurved() && passesBy(ray)) {
      return Kernels.MISS;
    }
    double wall = ray.isCurved() ? curvedWall().distance(ray, after, kernels) : wall(ray, after);
    if (!closed) {
      return wall;
    }
    double ends =
        Math.min(
            end(ray, base, baseRadius, after, kernels), end(ray, top, topRadius, after, kernels));
    return Math.min(wall, ends);
  }

  /**
   * Whether a straight ray is plainly farther from the axis than the wider end reaches. The
   * distance between the two lines is p·n / |n|, with n = d × axis.
   */
  private boolean passesBy(Ray ray) {
    Vec3 p = ray.start().minus(base);
    Vec3 n = ray.direction().cross(new Vec3(axisX, axisY, axisZ));
    double side = p.dot(n);
    double radius = baseRadius > topRadius ? baseRadius : topRadius;
    return side * side
        > radius * radius * (1.001 * n.dot(n) + 1e-24) + 1e-24 * (p.dot(p) + length * length);
  }

  /** Writes the two ends of the axis, and returns the radius of a cylinder that holds this. */
  public double axis(double[] ends) {
    ends[0] = base.x();
    ends[1] = base.y();
    ends[2] = base.z();
    ends[3] = top.x();
    ends[4] = top.y();
    ends[5] = top.z();
    return Math.max(baseRadius, topRadius);
  }

  private Cyclide curvedWall() {
    Cyclide wall = curvedWall;
    if (wall == null) {
      wall =
          new Cyclide(
              new Envelope.Taper(baseRadius, slope, 0, length),
              Versor.frame(base, new Vec3(axisX, axisY, axisZ)));
      curvedWall = wall;
    }
    return wall;
  }

  /** Solves |p⊥ + t d⊥|² = (r + t k)², from the ray's point p that is nearest to the base. */
  private double wall(Ray ray, double after) {
    double px = ray.x() - base.x();
    double py = ray.y() - base.y();
    double pz = ray.z() - base.z();
    double skipped = -(px * ray.dx() + py * ray.dy() + pz * ray.dz());
    px += skipped * ray.dx();
    py += skipped * ray.dy();
    pz += skipped * ray.dz();
    double height = px * axisX + py * axisY + pz * axisZ;
    double rise = ray.dx() * axisX + ray.dy() * axisY + ray.dz() * axisZ;
    Vec3 p = new Vec3(px - height * axisX, py - height * axisY, pz - height * axisZ);
    Vec3 d = new Vec3(ray.dx() - rise * axisX, ray.dy() - rise * axisY, ray.dz() - rise * axisZ);
    double r = baseRadius + slope * height;
    double k = slope * rise;
    // b² − ac, rearranged so that a thin cone's radius is not lost to cancellation against its
    // length.
    Vec3 radialTerm = d.times(r).minus(p.times(k));
    Vec3 moment = p.cross(d);
    double discriminant = radialTerm.dot(radialTerm) - moment.dot(moment);
    if (discriminant < 0) {
      return Kernels.MISS;
    }
    double b = p.dot(d) - r * k;
    double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
    double one = q / (d.dot(d) - k * k);
    double other = (p.dot(p) - r * r) / q;
    double first = onWall(skipped + one, height + one * rise, after);
    double second = onWall(skipped + other, height + other * rise, after);
    return first < second ? first : second;
  }

  private double onWall(double distance, double height, double after) {
    return distance > after && height >= 0 && height <= length ? distance : Kernels.MISS;
  }

  private double end(Ray ray, Point center, double radius, double after, Kernels kernels) {
    double t = after;
    do {
      t = kernels.meetPlane(ray, center.x(), center.y(), center.z(), axisX, axisY, axisZ, t);
      if (t < Kernels.MISS && isOnDisc(ray.tangentAt(t), t, center, radius)) {
        return t;
      }
      // A circle crosses the plane a second time.
    } while (t < Kernels.MISS && ray.isCurved());
    return Kernels.MISS;
  }

  private boolean isOnDisc(Ray ray, double t, Point center, double radius) {
    double x = (ray.x() - center.x()) + t * ray.dx();
    double y = (ray.y() - center.y()) + t * ray.dy();
    double z = (ray.z() - center.z()) + t * ray.dz();
    // The disc overlaps the wall by its rounding error, so that the rim has no gap.
    double rim = radius + 8 * Math.ulp(1.0) * (t + length + radius);
    return x * x + y * y + z * z <= rim * rim;
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    hit.place(ray, distance, length + baseRadius + topRadius);
    double x = (ray.x() - base.x()) + distance * ray.dx();
    double y = (ray.y() - base.y()) + distance * ray.dy();
    double z = (ray.z() - base.z()) + distance * ray.dz();
    double height = x * axisX + y * axisY + z * axisZ;
    x -= height * axisX;
    y -= height * axisY;
    z -= height * axisZ;
    double radius = Math.sqrt(x * x + y * y + z * z);
    if (radius == 0 || (closed && isOnEnd(ray, distance, height, radius))) {
      double sign = height < length / 2 ? -1 : 1;
      hit.setNormal(sign * axisX, sign * axisY, sign * axisZ);
    } else {
      // The tangent sphere's centre lies on the axis, slope × radius beyond the hit.
      double beyond = slope * radius;
      kernels.touchEnvelope(x - beyond * axisX, y - beyond * axisY, z - beyond * axisZ, hit);
    }
  }

  /** Whether a hit at some height and distance from the axis is on an end, and not on the wall. */
  private boolean isOnEnd(Ray ray, double distance, double height, double radius) {
    return ray.isTangent()
        ? Math.min(height, length - height) < Math.abs(radius - baseRadius - slope * height)
        : wall(ray, Math.nextDown(distance)) != distance;
  }

  /**
   * u is the arc length around the axis at the widest radius, and v is the height. An end cap takes
   * the coordinates of its rim.
   */
  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    Vec3 axis = new Vec3(axisX, axisY, axisZ);
    Vec3 offset = new Point(x, y, z).minus(base);
    boolean alongX = Math.abs(axisX) >= 0.9;
    Vec3 east = axis.cross(new Vec3(alongX ? 0 : 1, 0, alongX ? 1 : 0));
    double angle = Math.atan2(offset.dot(axis.cross(east)), offset.dot(east));
    double radius = Math.max(baseRadius, topRadius);
    double margin = 1e-6 * length;
    double height = Math.max(margin, Math.min(length - margin, offset.dot(axis)));
    uv.set(radius * angle, height);
    uv.cover(-Math.PI * radius, 0, 2 * Math.PI * radius, length, 1);
  }

  @Override
  public Bounds bounds() {
    Vec3 axis = new Vec3(axisX, axisY, axisZ);
    return Bounds.of(new Circle(base, axis, baseRadius))
        .union(Bounds.of(new Circle(top, axis, topRadius)));
  }

  @Override
  public boolean contains(double x, double y, double z) {
    Vec3 axis = new Vec3(axisX, axisY, axisZ);
    Vec3 offset = new Point(x, y, z).minus(base);
    double height = offset.dot(axis);
    return height > 0
        && height < length
        && offset.minus(axis.times(height)).length() < baseRadius + slope * height;
  }

  /** Under an inversion, the wall becomes a cyclide and the ends become spherical caps. */
  @Override
  public List<Shape> images(Versor versor) {
    if (versor.isSimilarity()) {
      double scale = versor.magnification(base);
      Cone image =
          new Cone(
              versor.apply(base), scale * baseRadius, versor.apply(top), scale * topRadius, closed);
      return List.of(new TransformedShape(image, false, this, versor.inverse()));
    }
    // The wall's frame is put where it is magnified most, so that a long cone keeps its precision.
    Vec3 axis = new Vec3(axisX, axisY, axisZ);
    double along = Math.max(0, Math.min(length, versor.pole().minus(base).dot(axis)));
    Envelope wall = new Envelope.Taper(baseRadius + slope * along, slope, -along, length - along);
    List<Shape> images = new ArrayList<>();
    images.add(new Cyclide(wall, Versor.frame(base.plus(axis.times(along)), axis).then(versor)));
    for (Circle end :
        List.of(new Circle(base, axis.times(-1), baseRadius), new Circle(top, axis, topRadius))) {
      if (closed && end.radius() > 0) {
        double rim =
            end.radius() + Hit.ROUNDING * (end.center().magnitude() + length + end.radius());
        Region disc = new Ball(new Sphere(end.center(), rim)).transformed(versor);
        images.add(
            new TrimmedShape(
                TransformedShape.of(versor.image(end.center(), end.normal(), rim), this, versor),
                disc));
      }
    }
    images.replaceAll(image -> new TransformedShape(image, false, this, versor.inverse()));
    return images;
  }

  /**
   * A ball at each end, and a smaller one halfway. Many inversions keep any two balls in place
   * while they bend the cone between them; the third rules those out.
   */
  @Override
  public List<Surface> landmarks() {
    Sphere middle =
        new Sphere(base.plus(top.minus(base).times(0.5)), 0.309 * (baseRadius + topRadius));
    return List.of(new Sphere(base, baseRadius), new Sphere(top, topRadius), middle);
  }
}
