package nullcone.conformal;

/**
 * The way in which lengths are measured: in flat space, in the Poincaré ball, or in the
 * stereographic projection of the 3-sphere. A step dx at x has the true length 2|dx|/(R(1 + kx²)),
 * with k = ∓1/R². Angles are the same in all three.
 */
public final class Metric {
  /** Flat space, in which true lengths are coordinate lengths. */
  public static final Metric EUCLIDEAN = new Metric(0, 1);

  /** Above this, exp and log lose little to cancellation, and are far faster than sinh or log1p. */
  private static final double SMALL = 0.01;

  private final int curvature;
  private final double radius;

  /** Every ray needs these several times, and a division is slow. */
  private final double k;

  private final double centralScale;

  /**
   * Internal: a metric of constant curvature.
   *
   * @param curvature 0 for Euclidean space, −1 for hyperbolic space and 1 for spherical space
   * @param radius R, the radius of the Poincaré ball or of the 3-sphere's equator; unused if flat
   */
  public Metric(int curvature, double radius) {
    if (Math.abs(curvature) > 1 || !(radius > 0 && radius < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "a space needs a curvature of -1, 0 or 1 and a positive radius, not "
              + curvature
              + " and "
              + radius);
    }
    this.curvature = curvature;
    this.radius = radius;
    k = curvature / (radius * radius);
    centralScale = 2 / radius;
  }

  /** The curvature: 0, −1 or 1. */
  public int curvature() {
    return curvature;
  }

  /** The radius R of the Poincaré ball or of the 3-sphere's equator. */
  public double radius() {
    return radius;
  }

  /** Hyperbolic space, as the inside of a ball around the origin. */
  public static Metric hyperbolic(double radius) {
    return new Metric(-1, radius);
  }

  /** The 3-sphere, projected so that its equator is a sphere around the origin. */
  public static Metric spherical(double radius) {
    return new Metric(1, radius);
  }

  /** Whether this is Euclidean space. */
  public boolean isFlat() {
    return curvature == 0;
  }

  /** Internal: the name that a scene file gives this kind of space. */
  public String type() {
    return curvature == 0 ? "euclidean" : curvature < 0 ? "hyperbolic" : "spherical";
  }

  /** Internal: the curvature in the units of the coordinates, k = ∓1/R². */
  public double k() {
    return k;
  }

  /** Whether a point belongs to this space. Only hyperbolic space has an outside. */
  public boolean contains(Point point) {
    return weight(point) > 0;
  }

  /** 1 + kx², which is proportional to X·e or X·ē. */
  private double weight(Point p) {
    return 1 + k * (p.x() * p.x() + p.y() * p.y() + p.z() * p.z());
  }

  /** The true length of one unit of the coordinates at a point. */
  public double scale(Point point) {
    return isFlat() ? 1 : centralScale * (1 / weight(point));
  }

  /**
   * Internal: the vector g = −kx/(1 + kx²). Every geodesic through x also passes through the
   * antipode −x/(kx²). Inversion in the unit sphere around x takes that point to x + g, and so
   * turns those geodesics into the straight lines through x + g.
   */
  public Vec3 invertedAntipode(Point point) {
    return point.minus(Point.ORIGIN).times(-k * (1 / weight(point)));
  }

  /** The true distance between two points, by the shorter way. */
  public double distance(Point a, Point b) {
    Vec3 chord = b.minus(a);
    if (isFlat()) {
      return chord.length();
    }
    if (curvature > 0) {
      return 2 * Math.atan2(chord.dot(chord) * scale(a) / 2, aim(a, chord).length());
    }
    // cosh d − 1 and sinh d add up to e^d − 1.
    double half = halfSineSquared(a, b);
    double growth = 2 * (half + Math.sqrt(half * (1 + half)));
    return growth < SMALL ? Math.log1p(growth) : Math.log(1 + growth);
  }

  /** The square of the {@link #sine} of half the distance between two points. */
  private double halfSineSquared(Point a, Point b) {
    Vec3 chord = b.minus(a);
    return chord.dot(chord) * scale(a) * scale(b) / 4;
  }

  /**
   * Internal: the square of the {@link #sine} of the distance between two points, by which light
   * spreads.
   */
  public double sineSquared(Point a, Point b) {
    double half = halfSineSquared(a, b);
    return 4 * half * Math.abs(1 - curvature * half);
  }

  /** The unit direction in which the geodesic from one point to another starts. */
  public Vec3 direction(Point from, Point to) {
    return aim(from, to.minus(from)).unit();
  }

  private Vec3 aim(Point from, Vec3 chord) {
    return chord.minus(invertedAntipode(from).times(chord.dot(chord)));
  }

  /** The point at a true distance along the geodesic that starts in a unit direction. */
  public Point along(Point from, Vec3 direction, double distance) {
    double u = 2 * tangent(distance / 2) / scale(from);
    Vec3 inverse = direction.plus(invertedAntipode(from).times(u));
    return from.plus(inverse.times(u / inverse.dot(inverse)));
  }

  /** A vector at one point, carried to another by parallel transport. It keeps its length. */
  public Vec3 transport(Point from, Point to, Vec3 vector) {
    Vec3 chord = to.minus(from);
    if (isFlat() || chord.length() == 0) {
      return vector;
    }
    // The geodesic is an arc of a circle, so this is a rotation by twice its angle to the chord.
    return mirror(mirror(vector, direction(from, to)), chord.unit());
  }

  private static Vec3 mirror(Vec3 vector, Vec3 normal) {
    return vector.minus(normal.times(2 * vector.dot(normal)));
  }

  /**
   * Internal: sinh d, d or sin d: the circumference of a circle of true radius d, divided by 2π.
   */
  public double sine(double distance) {
    if (curvature >= 0) {
      return curvature == 0 ? distance : Math.sin(distance);
    }
    double growth = Math.exp(distance);
    return Math.abs(distance) < SMALL ? Math.sinh(distance) : (growth - 1 / growth) / 2;
  }

  /** Internal: cosh d, 1 or cos d. */
  public double cosine(double distance) {
    return curvature == 0 ? 1 : curvature < 0 ? Math.cosh(distance) : Math.cos(distance);
  }

  /** Internal: tanh d, d or tan d. */
  public double tangent(double distance) {
    if (curvature >= 0) {
      return curvature == 0 ? distance : Math.tan(distance);
    }
    return Math.abs(distance) < SMALL ? Math.tanh(distance) : 1 - 2 / (Math.exp(2 * distance) + 1);
  }

  /**
   * Internal: the inverse of {@link #tangent}. Hyperbolic distances stop where doubles reach the
   * boundary.
   */
  public double arcTangent(double tangent) {
    if (curvature >= 0) {
      return curvature == 0 ? tangent : Math.atan(tangent);
    }
    double ratio = 2 * tangent / Math.max(1 - tangent, 0x1p-53);
    return (Math.abs(tangent) < SMALL ? Math.log1p(ratio) : Math.log(1 + ratio)) / 2;
  }

  /** The isometry that moves the origin to a point along the geodesic between them. */
  public Versor translation(Point to) {
    Vec3 offset = to.minus(Point.ORIGIN);
    // A shorter step would have so distant a pole that its rounding outweighs the curvature.
    if (isFlat() || offset.length() < 1e-8 * radius) {
      return Versor.translation(offset);
    }
    Vec3 center = offset.times(-1 / (k() * offset.dot(offset)));
    Sphere bisector =
        new Sphere(Point.ORIGIN.plus(center), center.length() * Math.sqrt(weight(to)));
    return Versor.reflection(Point.ORIGIN, offset).then(Versor.inversion(bisector));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Metric metric
        && curvature == metric.curvature
        && radius == metric.radius;
  }

  @Override
  public int hashCode() {
    return 31 * curvature + Double.hashCode(radius);
  }

  @Override
  public String toString() {
    return isFlat() ? "euclidean space" : type() + " space of radius " + radius;
  }
}
