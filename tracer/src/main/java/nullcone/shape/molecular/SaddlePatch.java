package nullcone.shape.molecular;

import java.util.List;
import nullcone.conformal.Circle;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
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
import nullcone.shape.envelope.Cyclide;
import org.jspecify.annotations.Nullable;

/**
 * The piece of a torus that a probe sweeps out between two atoms: the side of the tube that faces
 * the axis, between two heights and within less than half a turn. Its outside is the inside of the
 * tube. Where the tube crosses the axis, the piece ends in two cusps.
 *
 * <p>It is the same surface as {@link #trimmedTorus}, but is intersected much faster. A ray is
 * first clipped to the trim. With ρ the distance from the axis, it then meets the torus where g =
 * (ρ − R)² + z² − r² is zero. Along a line g is convex, then concave, then convex, and on each such
 * interval Newton's method runs straight to a root from one end.
 */
final class SaddlePatch implements Primitive {
  private static final int MAX_STEPS = 100;

  /** After a step of Newton's method this small, relative to the probe, the next is negligible. */
  private static final double LAST_STEP = 1e-9;

  /** Rays are kept this far from meeting the axis, and from being parallel to it. */
  private static final double TINY = 1e-14;

  private final Point center;

  /** The local frame: x points to the middle of the patch, and z along the axis. */
  private final Vec3 xAxis;

  private final Vec3 yAxis;
  private final Vec3 zAxis;
  private final double major;
  private final double minor;
  private final double low;
  private final double high;
  private final double halfAngle;
  private final double cosine;
  private final double sine;
  private final double overlap;
  private final Bounds bounds;

  /** The greatest distance of the patch from the axis. */
  private final double widest;

  /** The trimmed torus, once it has been needed. It is immutable, so threads may race to set it. */
  private @Nullable Shape torus;

  /**
   * Makes a patch.
   *
   * @param path the circle that the probe's centre follows
   * @param middle the direction from the circle's centre to the middle of the patch
   * @param low with {@code high}, the heights along the circle's normal where the patch ends
   */
  SaddlePatch(Circle path, Vec3 middle, double halfAngle, double minor, double low, double high) {
    center = path.center();
    xAxis = middle;
    zAxis = path.normal();
    yAxis = zAxis.cross(xAxis);
    major = path.radius();
    this.minor = minor;
    this.low = low;
    this.high = high;
    this.halfAngle = halfAngle;
    cosine = Math.cos(halfAngle);
    sine = Math.sin(halfAngle);
    overlap = Patches.OVERLAP * minor;
    widest = Math.max(radiusAt(low - overlap), radiusAt(high + overlap)) + overlap;
    bounds = measure();
  }

  private double radiusAt(double height) {
    return Math.max(0, major - Math.sqrt(Math.max(0, (minor - height) * (minor + height))));
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    if (ray.isCurved()) {
      return forCurvedRays().distance(ray, after, kernels);
    }
    Vec3 offset = ray.start().minus(center);
    Vec3 direction = ray.direction();
    double x = offset.dot(xAxis);
    double y = offset.dot(yAxis);
    double z = offset.dot(zAxis);
    double dx = direction.dot(xAxis);
    double dy = direction.dot(yAxis);
    double dz = direction.dot(zAxis);
    double rise = 1 / dz;
    double bottom = (low - overlap - z) * rise;
    double top = (high + overlap - z) * rise;
    double leftRate = dy * cosine - dx * sine;
    double rightRate = -dy * cosine - dx * sine;
    double left = (overlap + x * sine - y * cosine) / leftRate;
    double right = (overlap + x * sine + y * cosine) / rightRate;
    // The interval does not depend on a positive 'after', so a root is always found the same way.
    double from =
        Math.max(
            Math.max(after < 0 ? after : 0, Math.min(bottom, top)),
            Math.max(entry(left, leftRate), entry(right, rightRate)));
    double to =
        Math.min(Math.max(bottom, top), Math.min(exit(left, leftRate), exit(right, rightRate)));
    if (!(from < to && after < to)) {
      return Kernels.MISS;
    }
    double speed = Math.sqrt(dx * dx + dy * dy);
    if (speed < TINY) {
      return firstRoot(0, TINY, x * x + y * y + TINY * TINY, z, dz, from, to, after);
    }
    double slowness = 1 / speed;
    double gap = square((x * dy - y * dx) * slowness) + TINY * TINY;
    return firstRoot((x * dx + y * dy) * slowness, speed, gap, z, dz, from, to, after);
  }

  /**
   * The first root of g within the cylinder around the patch. The ray has ρ² = (u + t · speed)² +
   * gap, and the height z + t · dz. The gap must not be zero, so that g has no kink at the axis.
   */
  private double firstRoot(
      double u,
      double speed,
      double gap,
      double z,
      double dz,
      double from,
      double to,
      double after) {
    double chord = widest * widest - gap;
    if (chord <= 0) {
      return Kernels.MISS;
    }
    double slowness = 1 / speed;
    double start = Math.max(from, (-Math.sqrt(chord) - u) * slowness);
    double end = Math.min(to, (Math.sqrt(chord) - u) * slowness);
    if (start >= end
        || staysInProbe(u + start * speed, z + start * dz, u + end * speed, z + end * dz, gap)) {
      return Kernels.MISS;
    }
    // g″ = 2 − 2R · speed² · gap / ρ³, so g is concave where ρ³ is less than this.
    double cube = major * speed * speed * gap;
    double inflection = cube * cube > gap * gap * gap ? square(Math.cbrt(cube)) - gap : 0;
    double concave = Math.sqrt(Math.max(0, inflection));
    for (int part = 0; part < 3; part++) {
      double stop = part == 2 ? end : Math.min(end, ((2 * part - 1) * concave - u) * slowness);
      if (stop > start) {
        double root = convexRoot(part == 1 ? -1 : 1, u, speed, gap, z, dz, start, stop, after);
        if (root < Kernels.MISS) {
          return root;
        }
        start = stop;
      }
    }
    return Kernels.MISS;
  }

  /**
   * Whether a segment lies within the probe that is nearest to its start, as most shadow rays that
   * leave the surface do. The probe is convex, so it is enough to test the ends.
   */
  private boolean staysInProbe(double u0, double z0, double u1, double z1, double gap) {
    double radial = Math.sqrt(u0 * u0 + gap);
    double power = (major - minor) * (major + minor) + gap;
    return square(radial - major) + (z0 - minor) * (z0 + minor) < 0
        && (u1 * u1 + z1 * z1 + power) * radial < 2 * major * (u0 * u1 + gap);
  }

  /** The first root beyond {@code after} in an interval on which sign · g is convex. */
  private double convexRoot(
      double sign,
      double u,
      double speed,
      double gap,
      double z,
      double dz,
      double start,
      double end,
      double after) {
    boolean startsAbove = sign * value(u + start * speed, gap, z + start * dz) > 0;
    boolean endsAbove = sign * value(u + end * speed, gap, z + end * dz) > 0;
    if (startsAbove) {
      double root = newton(sign, u, speed, gap, z, dz, start, end);
      root = root == Kernels.MISS && !endsAbove ? end : root;
      if (root > after) {
        return root;
      }
    }
    if (!endsAbove) {
      return Kernels.MISS;
    }
    double root = newton(sign, u, speed, gap, z, dz, end, start);
    root = root == Kernels.MISS && !startsAbove ? start : root;
    return root > after ? root : Kernels.MISS;
  }

  private double value(double u, double gap, double z) {
    return square(Math.sqrt(u * u + gap) - major) + (z - minor) * (z + minor);
  }

  /** Descends from a point where sign · g is positive to the nearest root before a limit. */
  private double newton(
      double sign,
      double u,
      double speed,
      double gap,
      double z,
      double dz,
      double from,
      double limit) {
    double way = limit > from ? 1 : -1;
    double t = from;
    for (int i = 0; i < MAX_STEPS; i++) {
      double across = u + t * speed;
      double height = z + t * dz;
      double radial = Math.sqrt(across * across + gap);
      double g = square(radial - major) + (height - minor) * (height + minor);
      if (sign * g <= 0) {
        return t;
      }
      double step = -g * radial / (2 * ((radial - major) * across * speed + height * dz * radial));
      t += step;
      if (!(way * step >= 0 && way * (limit - t) >= 0)) {
        return Kernels.MISS;
      }
      if (way * step <= LAST_STEP * minor) {
        return t;
      }
    }
    return t;
  }

  /**
   * Where a ray enters a half-space, given where it crosses the boundary and how fast it moves
   * outwards. There is no branch, since none could be predicted.
   */
  private static double entry(double crossing, double rate) {
    return Math.min(crossing, Math.copySign(Kernels.MISS, -rate));
  }

  private static double exit(double crossing, double rate) {
    return Math.max(crossing, Math.copySign(Kernels.MISS, -rate));
  }

  private static double square(double value) {
    return value * value;
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    hit.place(ray, distance, major + minor);
    Vec3 offset = hit.point().minus(center);
    double x = offset.dot(xAxis);
    double y = offset.dot(yAxis);
    double radial = Math.sqrt(x * x + y * y);
    // The probe that touches here is the tangent sphere. At a cusp, any of the patch's will do.
    double probeX = radial > overlap ? major * x / radial : major;
    double probeY = radial > overlap ? major * y / radial : 0;
    Vec3 spoke = offset.minus(xAxis.times(probeX)).minus(yAxis.times(probeY));
    kernels.touchEnvelope(spoke.x(), spoke.y(), spoke.z(), hit);
    hit.flip();
  }

  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    Vec3 offset = new Point(x, y, z).minus(center);
    uv.set(widest * Math.atan2(offset.dot(yAxis), offset.dot(xAxis)), offset.dot(zAxis));
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  /** In section, the patch lies within the quadrilateral between its ends and its waist. */
  private Bounds measure() {
    Vec3 half = yAxis.times(sine);
    Sector sector =
        new Sector(zAxis, xAxis.times(cosine).minus(half), xAxis.times(cosine).plus(half), false);
    double waist = radiusAt(Math.max(low, Math.min(high, 0)));
    return Patches.bounds(
        center,
        major + minor,
        direction -> {
          double across = sector.reach(direction);
          double along = zAxis.dot(direction);
          return Math.max(
              low * along + across * (across > 0 ? radiusAt(low) : waist),
              high * along + across * (across > 0 ? radiusAt(high) : waist));
        });
  }

  @Override
  public List<Shape> images(Versor versor) {
    if (!versor.isSimilarity()) {
      return List.of(trimmedTorus(versor));
    }
    double scale = versor.magnification(center);
    Circle path = new Circle(versor.apply(center), versor.linear(zAxis).unit(), scale * major);
    Shape image =
        new SaddlePatch(
            path, versor.linear(xAxis).unit(), halfAngle, scale * minor, scale * low, scale * high);
    return List.of(new TransformedShape(image, false, this, versor.inverse()));
  }

  private Shape forCurvedRays() {
    Shape known = torus;
    if (known == null) {
      known = trimmedTorus(Versor.IDENTITY);
      torus = known;
    }
    return known;
  }

  /** The image of this patch under any versor, as a trimmed cyclide. */
  Shape trimmedTorus(Versor versor) {
    Shape whole = Cyclide.torus(new Circle(center, zAxis, major), minor).images(versor).get(0);
    Shape trimmed = new TrimmedShape(whole, new Trim().transformed(versor));
    return new TransformedShape(trimmed, true, this, versor.inverse());
  }

  @Override
  public List<Surface> landmarks() {
    return List.of(new Sphere(center, major), new Sphere(center.plus(xAxis.times(major)), minor));
  }

  /** The wedge of a cylinder that holds the patch, and no other part of the torus. */
  private final class Trim implements Region {
    @Override
    public boolean contains(double px, double py, double pz) {
      Vec3 offset = new Point(px, py, pz).minus(center);
      double x = offset.dot(xAxis);
      double y = offset.dot(yAxis);
      double z = offset.dot(zAxis);
      return z >= low - overlap
          && z <= high + overlap
          && Math.abs(y) * cosine <= x * sine + overlap
          && x * x + y * y <= widest * widest;
    }

    @Override
    public Bounds bounds() {
      return bounds;
    }
  }
}
