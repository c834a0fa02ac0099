package nullcone.conformal;

import java.util.function.UnaryOperator;
import nullcone.algebra.Algebra;
import nullcone.algebra.Multivector;

/**
 * A conformal transformation: any chain of translations, rotations, dilations, reflections and
 * inversions.
 *
 * <p>Every versor factors as T_b D_k R e T₋ₐ, or the same without the inversion e. It is stored in
 * that form, x ↦ b + kR(x − a)/|x − a|², which stays accurate far from the origin, where its 32
 * coefficients would lose precision.
 */
public final class Versor {
  /** The identity transformation. */
  public static final Versor IDENTITY =
      new Versor(Point.ORIGIN, false, OrthogonalMatrix.NONE, 1, Point.ORIGIN);

  /**
   * A sphere that misses the pole by less than this relative distance is treated as passing through
   * it.
   */
  private static final double THROUGH_POLE = 1e-9;

  /** A spherical patch counts as flat when its height is below this fraction of its extent. */
  public static final double FLAT = 1e-8;

  /**
   * Internal: two inversions cancel if they bend the region around them by less than this. The pole
   * of their product would be so far away that its rounding error is the larger one.
   */
  public static final double CANCELLED = 1e-9;

  private static final double ROUNDING = 16 * Math.ulp(1.0);

  private final Point from;
  private final boolean inverts;
  private final OrthogonalMatrix turn;
  private final double scale;
  private final Point to;

  /**
   * The image of a sphere or plane under a versor.
   *
   * @param anchor a point of the surface if it is a plane, and otherwise its centre
   * @param everted whether the inside and the outside have been swapped
   */
  public record Image(Surface surface, Point anchor, boolean everted) {}

  private Versor(Point from, boolean inverts, OrthogonalMatrix turn, double scale, Point to) {
    this.from = from;
    this.inverts = inverts;
    this.turn = turn;
    this.scale = scale;
    this.to = to;
  }

  /** T = 1 + na/2. */
  public static Versor translation(Vec3 by) {
    return new Versor(Point.ORIGIN, false, OrthogonalMatrix.NONE, 1, Point.ORIGIN.plus(by));
  }

  /** T R T̃: anticlockwise as seen from the tip of an axis, which passes through a point. */
  public static Versor rotation(Vec3 axis, double radians, Point about) {
    return new Versor(about, false, OrthogonalMatrix.about(axis.unit(), radians), 1, about);
  }

  /** Scaling by a positive factor, about a fixed point. */
  public static Versor dilation(double factor, Point about) {
    if (!(factor > 0)) {
      throw new IllegalArgumentException("a dilation's factor must be positive, not " + factor);
    }
    return new Versor(about, false, OrthogonalMatrix.NONE, factor, about);
  }

  /** Reflection in the plane through a point. */
  public static Versor reflection(Point point, Vec3 normal) {
    return new Versor(point, false, OrthogonalMatrix.mirror(normal.unit()), 1, point);
  }

  /** Inversion in a sphere. */
  public static Versor inversion(Sphere sphere) {
    return new Versor(
        sphere.center(),
        true,
        OrthogonalMatrix.NONE,
        sphere.radius() * sphere.radius(),
        sphere.center());
  }

  /** The rigid motion that takes the origin to a point, and the z axis to a direction. */
  public static Versor frame(Point origin, Vec3 zAxis) {
    Vec3 x = zAxis.perpendicular();
    return new Versor(
        Point.ORIGIN,
        false,
        new OrthogonalMatrix(x, zAxis.unit().cross(x), zAxis.unit()),
        1,
        origin);
  }

  /**
   * The rigid motion that takes the origin to a point and the z axis to a direction, with the y
   * axis as close as possible to a second direction.
   */
  public static Versor frame(Point origin, Vec3 zAxis, Vec3 yAxis) {
    Vec3 x = yAxis.cross(zAxis).unit();
    return new Versor(
        Point.ORIGIN,
        false,
        new OrthogonalMatrix(x, zAxis.unit().cross(x), zAxis.unit()),
        1,
        origin);
  }

  /** The rotor exp(−B/2) of any bivector. For B = θ e12 it turns e1 towards e2 by θ. */
  public static Versor rotor(Multivector bivector) {
    return of(bivector.times(-0.5).exp());
  }

  /**
   * The transformation X ↦ V X Ṽ.
   *
   * @throws IllegalArgumentException if V is not a product of invertible vectors
   */
  public static Versor of(Multivector versor) {
    Multivector reverse = versor.reverse();
    Multivector infinity = versor.times(Dense.N).times(reverse);
    boolean inverts = Math.abs(infinity.dot(Dense.N).scalar()) > 1e-14 * infinity.coefficientNorm();
    UnaryOperator<Point> map = x -> Point.of(versor.times(x.toMultivector()).times(reverse));
    Point from = inverts ? Point.of(reverse.times(Dense.N).times(versor)) : Point.ORIGIN;
    Point to = inverts ? Point.of(infinity) : map.apply(from);
    Vec3 x = map.apply(from.plus(OrthogonalMatrix.NONE.x())).minus(to);
    Vec3 y = map.apply(from.plus(OrthogonalMatrix.NONE.y())).minus(to);
    Vec3 z = map.apply(from.plus(OrthogonalMatrix.NONE.z())).minus(to);
    Versor found =
        new Versor(
            from, inverts, new OrthogonalMatrix(x.unit(), y.unit(), z.unit()), x.length(), to);
    Multivector ratio = found.toMultivector().times(reverse);
    if (!(Math.abs(ratio.scalar()) > (1 - 1e-9) * ratio.coefficientNorm())) {
      throw new IllegalArgumentException("this multivector is not a versor: " + versor);
    }
    return found;
  }

  /** The composition that applies this versor first, and then the other. */
  public Versor then(Versor next) {
    Vec3 gap = to.minus(next.from);
    OrthogonalMatrix both = turn.then(next.turn);
    if (!next.inverts) {
      return new Versor(from, inverts, both, scale * next.scale, next.to.plus(next.linear(gap)));
    }
    double ratio = next.scale / scale;
    Vec3 w = turn.inverse().apply(gap).times(1 / scale);
    if (!inverts) {
      return new Versor(from.plus(w.times(-1)), true, both, ratio, next.to);
    }
    if (gap.length() <= ROUNDING * (to.magnitude() + next.from.magnitude())
        || w.length() * (from.magnitude() + Math.sqrt(Math.max(scale, next.scale))) < CANCELLED) {
      return new Versor(from, false, both, ratio, next.to);
    }
    // With ι for inversion and H for the mirror across w, ι(w + ιu) = ιw + Hι(u + ιw)/w².
    Vec3 inverse = w.times(1 / w.dot(w));
    return new Versor(
        from.plus(inverse.times(-1)),
        true,
        OrthogonalMatrix.mirror(w.unit()).then(both),
        ratio / w.dot(w),
        next.to.plus(both.apply(inverse).times(ratio)));
  }

  /** The inverse transformation. */
  public Versor inverse() {
    return new Versor(to, inverts, turn.inverse(), inverts ? scale : 1 / scale, from);
  }

  /** Whether this fixes the point at infinity, and so keeps lines straight. */
  public boolean isSimilarity() {
    return !inverts;
  }

  /** Whether this reverses handedness. */
  public boolean isOdd() {
    return inverts != turn.mirrors();
  }

  /** The point a of the factored form. Unless this is a similarity, it is sent to infinity. */
  public Point pole() {
    return from;
  }

  /** The point b of the factored form. Unless this is a similarity, infinity is sent there. */
  public Point target() {
    return to;
  }

  OrthogonalMatrix turn() {
    return turn;
  }

  /** The linear part kR of the factored form. */
  public Vec3 linear(Vec3 v) {
    return turn.apply(v).times(scale);
  }

  /** The image of a point. */
  public Point apply(Point point) {
    Vec3 u = point.minus(from);
    return to.plus(turn.apply(u).times(inverts ? scale / u.dot(u) : scale));
  }

  /** The image of any blade: V A V⁻¹, with the sign that preserves outer products. */
  public Multivector apply(Multivector multivector) {
    Multivector versor = toMultivector();
    Multivector signed = multivector;
    for (int grade = 1; isOdd() && grade <= 5; grade += 2) {
      signed = signed.minus(multivector.grade(grade).times(2));
    }
    return versor
        .times(signed)
        .times(versor.reverse())
        .times(1 / versor.times(versor.reverse()).scalar());
  }

  /** The image of a typed blade, which may have another type: a line may become a circle. */
  public Blade apply(Blade blade) {
    if (blade instanceof Sphere sphere) {
      return image(sphere).surface;
    }
    return blade instanceof Point point ? apply(point) : Blade.of(apply(blade.toMultivector()));
  }

  /** The image of a tangent vector at a point, with its length unchanged. */
  public Vec3 direction(Point at, Vec3 direction) {
    Vec3 u = at.minus(from);
    return turn.apply(direction.minus(u.times(inverts ? 2 * direction.dot(u) / u.dot(u) : 0)));
  }

  /** The local scale factor at a point. */
  public double magnification(Point at) {
    Vec3 u = at.minus(from);
    return inverts ? scale / u.dot(u) : scale;
  }

  /** The image of a sphere, which is a plane if it passes through the pole. */
  public Image image(Sphere sphere) {
    double radius = sphere.radius();
    Vec3 u = sphere.center().minus(from);
    double clearance = u.length() - radius;
    if (inverts && Math.abs(clearance) <= THROUGH_POLE * radius + ROUNDING * from.magnitude()) {
      Point anchor = to.plus(linear(u.unit()).times(0.5 / radius));
      return new Image(Plane.at(anchor, turn.apply(u.unit()).times(-1)), anchor, false);
    }
    double power = inverts ? clearance * (u.length() + radius) : 1;
    Point center = to.plus(linear(u).times(1 / power));
    return new Image(new Sphere(center, scale * radius / Math.abs(power)), center, power < 0);
  }

  /** The image of the plane through a point with a unit normal: a sphere, if it is inverted. */
  public Image image(Point point, Vec3 normal) {
    return image(point, normal, point.minus(from).length() / 10);
  }

  /**
   * The image of the part of a plane that lies within {@code extent} of a point. If the image is a
   * sphere so large that its rounding error would exceed the height of that patch, the tangent
   * plane is returned instead.
   */
  public Image image(Point point, Vec3 normal, double extent) {
    Vec3 u = point.minus(from);
    double height = u.dot(normal);
    if (inverts && Math.abs(height) <= ROUNDING * (from.magnitude() + point.magnitude())) {
      return new Image(Plane.at(to, turn.apply(normal)), to, false);
    }
    if (!inverts || Math.abs(height) * extent <= FLAT * u.dot(u)) {
      return new Image(Plane.at(apply(point), direction(point, normal)), apply(point), false);
    }
    Point center = to.plus(linear(normal).times(0.5 / height));
    return new Image(new Sphere(center, scale * 0.5 / Math.abs(height)), center, height > 0);
  }

  /** T_b D_k R e T₋ₐ multiplied out, with D_k = exp(−½ ln k e ē). */
  public Multivector toMultivector() {
    Algebra algebra = Dense.MODEL.algebra();
    Multivector e = algebra.vector(0, 0, 0, 1);
    Multivector dilation = e.wedge(algebra.vector(0, 0, 0, 0, 1)).times(-Math.log(scale) / 2).exp();
    return Dense.translation(to.x(), to.y(), to.z())
        .times(dilation)
        .times(turn.toMultivector())
        .times(inverts ? e : algebra.scalar(1))
        .times(Dense.translation(-from.x(), -from.y(), -from.z()));
  }
}
