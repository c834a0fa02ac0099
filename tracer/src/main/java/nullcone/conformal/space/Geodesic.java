package nullcone.conformal.space;

import java.util.List;
import java.util.Optional;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;

/**
 * A geodesic of a space, or a part of one, parametrised by true length from a base point.
 *
 * @param base the point at position 0; the factories put it close to the origin, for precision
 * @param direction the unit tangent at the base
 * @param start the position of the first end, or −∞ if that end is ideal
 * @param end the position of the second end, or ∞; a whole great circle has both infinite
 */
public record Geodesic(Metric metric, Point base, Vec3 direction, double start, double end) {
  /** A point this close to the boundary of the Poincaré ball, relative to its radius, is ideal. */
  private static final double IDEAL = 1e-12;

  /** The relative change of lengths up to which a versor counts as an isometry. */
  private static final double ISOMETRIC = 1e-10;

  /** A conformal map that keeps lengths at five points in general position is an isometry. */
  private static final List<Vec3> PROBES =
      List.of(
          new Vec3(0.031, 0.017, -0.023),
          new Vec3(0.413, 0.127, 0.071),
          new Vec3(-0.157, 0.439, 0.113),
          new Vec3(0.059, -0.191, 0.467),
          new Vec3(-0.277, -0.241, -0.293));

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /**
   * The shortest path between two points. In hyperbolic space, a point on or beyond the boundary
   * stands for the ideal point in its direction.
   *
   * @throws IllegalArgumentException if the points are equal, or antipodal in the 3-sphere
   */
  public static Geodesic between(Metric metric, Point from, Point to) {
    boolean idealFrom = isIdeal(metric, from);
    boolean idealTo = isIdeal(metric, to);
    Point a = idealFrom ? onBoundary(metric, from) : from;
    Point b = idealTo ? onBoundary(metric, to) : to;
    if (!(b.minus(a).length() > 1e-14 * (a.magnitude() + b.magnitude()))) {
      throw new IllegalArgumentException("the two ends must be different points");
    }
    if (idealFrom && idealTo) {
      Vec3 chord = b.minus(a);
      Vec3 middle = a.minus(Point.ORIGIN).plus(chord.times(0.5));
      Point top = Point.ORIGIN.plus(middle.times(1 / (1 + chord.length() / (2 * metric.radius()))));
      return new Geodesic(metric, top, chord.unit(), -INFINITY, INFINITY);
    }
    if (idealFrom || (!idealTo && b.magnitude() < a.magnitude())) {
      return between(metric, to, from).reversed();
    }
    double length = idealTo ? INFINITY : metric.distance(a, b);
    if (metric.curvature() > 0 && length > Math.PI - 1e-9) {
      throw new IllegalArgumentException(
          "the two ends are antipodal, so no single geodesic joins them");
    }
    return new Geodesic(metric, a, metric.direction(a, b), 0, length).rebased();
  }

  /** Whether a point is on or beyond the boundary of hyperbolic space. */
  public static boolean isIdeal(Metric metric, Point point) {
    return metric.curvature() < 0
        && point.minus(Point.ORIGIN).length() >= (1 - IDEAL) * metric.radius();
  }

  private static Point onBoundary(Metric metric, Point point) {
    return Point.ORIGIN.plus(point.minus(Point.ORIGIN).unit().times(metric.radius()));
  }

  /** The whole geodesic of which this is a part. */
  public Geodesic whole() {
    return new Geodesic(metric, base, direction, -INFINITY, INFINITY).rebased();
  }

  /** Whether this has no end but ideal ones. */
  public boolean isWhole() {
    return start == -INFINITY && end == INFINITY;
  }

  /** The same points, from the second end to the first. */
  public Geodesic reversed() {
    return new Geodesic(metric, base, direction.times(-1), -end, -start);
  }

  /** The point at a position. In hyperbolic space an infinite position gives an ideal point. */
  public Point at(double position) {
    return metric.along(base, direction, position);
  }

  /** The model coordinates of the point at a finite position. */
  public Vec4 modelPoint(double position) {
    return Vec4.of(metric, base)
        .times(metric.cosine(position))
        .plus(Vec4.tangent(metric, base, direction).times(metric.sine(position)));
  }

  /**
   * The direction from the base to a point, times sinh d, d or sin d for its true distance d. These
   * are its first three model coordinates when the base is moved to the origin.
   */
  public Vec3 offset(Point point) {
    Vec3 chord = point.minus(base);
    return chord
        .minus(metric.invertedAntipode(base).times(chord.dot(chord)))
        .times(metric.scale(point));
  }

  /** The position of the point of the whole geodesic that is nearest to a given point. */
  public double position(Point point) {
    double along = offset(point).dot(direction);
    if (metric.isFlat()) {
      return along;
    }
    Vec3 chord = point.minus(base);
    double cosine =
        1 - metric.curvature() * chord.dot(chord) * metric.scale(base) * metric.scale(point) / 2;
    return metric.curvature() > 0
        ? Math.atan2(along, cosine)
        : Math.log((cosine + along) / (cosine - along)) / 2;
  }

  /** The image under a versor, if that is an isometry of this space. */
  public Optional<Geodesic> under(Versor versor) {
    for (Vec3 probe : PROBES) {
      Point at = Point.ORIGIN.plus(probe.times(metric.radius()));
      double ratio = versor.magnification(at) * metric.scale(versor.apply(at)) / metric.scale(at);
      if (!(Math.abs(ratio - 1) <= ISOMETRIC)) {
        return Optional.empty();
      }
    }
    // In the 3-sphere the base itself may be sent to infinity.
    boolean lost = metric.curvature() > 0 && !(versor.magnification(base) < 16);
    Geodesic source = lost ? basedAt(1) : this;
    return Optional.of(
        new Geodesic(
                metric,
                versor.apply(source.base),
                versor.direction(source.base, source.direction).unit(),
                source.start,
                source.end)
            .rebased());
  }

  /** Moves the base to the point nearest the origin. Only on a great circle may it pass an end. */
  private Geodesic rebased() {
    double nearest = position(Point.ORIGIN);
    return basedAt(metric.curvature() > 0 ? nearest : Math.max(start, Math.min(end, nearest)));
  }

  private Geodesic basedAt(double position) {
    if (position == 0) {
      return this;
    }
    // The arc from the base is u (d + ug)/|d + ug|², so its tangent is d mirrored in d + ug.
    double u = 2 * metric.tangent(position / 2) / metric.scale(base);
    Vec3 mirror = direction.plus(metric.invertedAntipode(base).times(u)).unit();
    Vec3 tangent = mirror.times(2 * mirror.dot(direction)).minus(direction);
    return new Geodesic(metric, at(position), tangent.unit(), start - position, end - position);
  }
}
