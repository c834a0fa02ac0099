package nullcone.shading;

import java.util.function.UnaryOperator;
import nullcone.conformal.Blade;
import nullcone.conformal.FlatPoint;
import nullcone.conformal.Line;
import nullcone.conformal.Metric;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.PointPair;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import nullcone.shape.curved.GeodesicState;
import org.jspecify.annotations.Nullable;

/**
 * One hit of a ray, as conformal objects in the world's frame. In curved space, where rays are
 * circles, the lines and the plane are those that touch the true ones at the ray's start or at the
 * hit.
 *
 * @param depth 1 for the camera ray
 * @param surface the sphere or plane that was hit, or the sphere that touches an envelope there
 * @param meet L·(I S): a point pair for a sphere, and a flat point for a plane
 * @param reflected P L P, whether or not the material sends a ray along it
 * @param refracted the line of the refracted ray, or null if there was none
 * @param distance the true length of the ray
 */
public record Bounce(
    int depth,
    Point start,
    Line line,
    Surface surface,
    Blade meet,
    Point point,
    Plane tangentPlane,
    Line reflected,
    @Nullable Line refracted,
    Metric metric,
    double distance) {

  /** A bounce in flat space. */
  public Bounce(
      int depth,
      Point start,
      Line line,
      Surface surface,
      Blade meet,
      Point point,
      Plane tangentPlane,
      Line reflected,
      @Nullable Line refracted) {
    this(
        depth,
        start,
        line,
        surface,
        meet,
        point,
        tangentPlane,
        reflected,
        refracted,
        Metric.EUCLIDEAN,
        point.minus(start).length());
  }

  /**
   * The maximum number of hits that are followed, since in glass their number can double at every
   * depth.
   */
  public static final int MOST = 10_000;

  /** Internal: the bounce at a ray's hit. */
  public static Bounce of(int depth, Ray ray, Hit hit, Ray mirror, @Nullable Ray through) {
    if (ray.hasGeodesicState()) {
      return unfolded(depth, ray, hit, mirror, through);
    }
    Line line = Line.along(ray.start(), ray.direction());
    Surface surface = surface(hit);
    return new Bounce(
        depth,
        ray.start(),
        line,
        surface,
        surface instanceof Sphere sphere
            ? sphere.meet(ray.start(), ray.direction())
            : ((Plane) surface).meet(line),
        hit.point(),
        Plane.at(hit.point(), hit.normal()),
        Line.along(hit.point(), mirror.direction()),
        through == null ? null : Line.along(hit.point(), through.direction()));
  }

  /** The bounce of a ray in a curved or folded space, taken out of its cell into the world. */
  private static Bounce unfolded(int depth, Ray ray, Hit hit, Ray mirror, @Nullable Ray through) {
    GeodesicState state = ray.geodesicState();
    Metric metric = state.metric();
    Ray first = state.departure();
    Point start = state.departureToWorld().apply(metric, first.start());
    Point point = state.toWorld().apply(metric, hit.point());
    UnaryOperator<Vec3> turn = vector -> state.toWorld().direction(metric, hit.point(), vector);
    Surface surface =
        state.toWorld().isIdentity() ? surface(hit) : state.toWorld().apply(metric, hit);
    return new Bounce(
        depth,
        start,
        Line.along(
            start, state.departureToWorld().direction(metric, first.start(), first.direction())),
        surface,
        meet(metric, surface, point, turn.apply(ray.direction())),
        point,
        Plane.at(point, turn.apply(hit.normal())),
        Line.along(point, turn.apply(mirror.direction())),
        through == null ? null : Line.along(point, turn.apply(through.direction())),
        metric,
        hit.distance());
  }

  /** The two points in which the geodesic through a point of a surface meets it. */
  private static Blade meet(Metric metric, Surface surface, Point point, Vec3 direction) {
    Vec3 normal =
        surface instanceof Sphere sphere
            ? point.minus(sphere.center())
            : ((Plane) surface).normal();
    // After an inversion around the point, the geodesic is a line and the surface is a plane.
    Vec3 g = metric.invertedAntipode(point);
    double offset = surface instanceof Sphere ? -0.5 : 0;
    double slope = normal.dot(direction);
    Vec3 inverse = g.plus(direction.times((offset - normal.dot(g)) / slope));
    if (surface instanceof Plane plane && !(inverse.length() > 1e-12 * g.length())) {
      return plane.meet(Line.along(point, direction));
    }
    Point other = point.plus(inverse.times(1 / inverse.dot(inverse)));
    return slope < 0 ? PointPair.of(point, other) : PointPair.of(other, point);
  }

  /** The sphere or plane that was hit, or for any other shape a sphere that touches it there. */
  private static Surface surface(Hit hit) {
    if (!Double.isFinite(hit.radius())) {
      return Plane.at(hit.point(), hit.geometricNormal());
    }
    Point center = hit.point().plus(hit.geometricNormal().times(-hit.radius()));
    return new Sphere(
        snapToZero(center.x(), hit),
        snapToZero(center.y(), hit),
        snapToZero(center.z(), hit),
        Math.abs(hit.radius()));
  }

  /** Snaps a coordinate to zero if it differs from zero only by rounding error. */
  private static double snapToZero(double coordinate, Hit hit) {
    return Math.abs(coordinate) < hit.error() / 8 ? 0 : coordinate;
  }

  /** B², the square of the meet. */
  public double meetSquared() {
    return meet instanceof FlatPoint flat
        ? flat.weight() * flat.weight()
        : ((PointPair) meet).square();
  }
}
