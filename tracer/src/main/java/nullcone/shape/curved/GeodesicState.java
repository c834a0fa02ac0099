package nullcone.shape.curved;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.Vec4;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/**
 * What a {@link Ray} keeps of the geodesic that it has followed through a curved or folded space.
 *
 * <p>Shading knows only straight rays. So once a ray has been traced, it is replaced by its tangent
 * at the hit, or turned towards the part of the background that it reaches. This keeps what would
 * otherwise be lost. In a tiling, rays and hits are in the coordinates of the group's cell, and
 * this also knows where that copy of the cell lies in the world.
 */
public final class GeodesicState {
  /** A tangent starts this many rounding errors in front of the surface. */
  private static final double LEAD = 1024;

  private final Ray ray;
  private Metric metric = Metric.EUCLIDEAN;

  /** The ray as it set out. */
  private final Ray departure = new Ray();

  private final CellTransform departureToWorld = new CellTransform();
  private final CellTransform toDeparture = new CellTransform();
  private final CellTransform toWorld = new CellTransform();
  private double lead;
  private double skyMagnification = 1;

  /** The state of one ray. */
  public GeodesicState(Ray ray) {
    this.ray = ray;
  }

  /** Starts in the same copy of the cell as another ray. */
  public void startIn(GeodesicState other) {
    toWorld.copy(other.toWorld);
  }

  /** Records the ray as it sets out, and returns the transform that is to collect its folds. */
  public CellTransform depart(Metric space) {
    metric = space;
    departure.set(ray.x(), ray.y(), ray.z(), ray.dx(), ray.dy(), ray.dz());
    departure.setCone(ray.coneWidthAt(0), ray.coneSpread());
    if (!ray.hasGeodesicState()) {
      toWorld.reset();
    }
    departureToWorld.copy(toWorld);
    toDeparture.reset();
    return toDeparture;
  }

  /**
   * Replaces the ray by its tangent at a hit, and gives the hit its true distance.
   *
   * @param tangent a straight ray through the hit, along the geodesic
   */
  public void arrive(Ray tangent, Hit hit, double length) {
    toWorld.append(toDeparture);
    double startScale = metric.scale(departure.start());
    double scale = metric.scale(hit.point());
    // An arc is met with more arithmetic than a line, and polygons overlap by its rounding.
    double error = 3 * hit.error();
    double slant = Math.abs(hit.outwards(tangent.dx(), tangent.dy(), tangent.dz()));
    lead = Math.min(length / scale, LEAD * error / (slant + 1e-3));
    ray.becomeTangent(hit, tangent, lead, startScale);
    if (departure.hasCone()) {
      double width = departure.coneWidthAt(0) * startScale;
      double sine = metric.sine(length);
      double cosine = metric.cosine(length);
      double spread = departure.coneSpread();
      ray.setCone(
          (width * cosine + spread * sine) / scale,
          spread * cosine - metric.curvature() * width * sine);
    }
    hit.moveTo(ray, lead, 0);
    hit.addError(error);
    hit.addDistance(length - lead);
  }

  /** Takes over the arrival of another ray, which went straight on from this one's last hit. */
  public void continueAs(GeodesicState onward, Hit hit) {
    toDeparture.append(onward.toDeparture);
    toWorld.copy(onward.toWorld);
    lead = onward.lead;
    ray.becomeTangent(hit, onward.ray, lead, 1);
    ray.setCone(onward.ray.coneWidthAt(0), onward.ray.coneSpread());
  }

  /**
   * Turns the ray, which has hit nothing, towards the direction in which it sees the background.
   */
  public void escape() {
    Point start = departure.start();
    if (metric.curvature() >= 0) {
      turn(departureToWorld.direction(metric, start, departure.direction()));
      return;
    }
    // The null vector of the geodesic's end. Its weight is the Poisson kernel at the start.
    Vec4 end =
        departureToWorld.apply(
            Vec4.of(metric, start).plus(Vec4.tangent(metric, start, departure.direction())));
    skyMagnification = end.w() * end.w();
    turn(end.xyz().unit());
  }

  private void turn(Vec3 sky) {
    ray.set(departure.x(), departure.y(), departure.z(), sky.x(), sky.y(), sky.z());
  }

  /**
   * For a ray that escaped: the solid angle at its start, for each unit of the background's own.
   */
  public double skyMagnification() {
    return skyMagnification;
  }

  /**
   * Aims a ray from a hit of this one so that it reaches the background in some direction.
   *
   * @return the solid angle at the hit, for each unit of the background's own
   */
  public double aimAtSky(Hit hit, Vec3 sky, Ray out) {
    Point from = hit.point();
    if (metric.curvature() >= 0) {
      Point world = toWorld.apply(metric, from);
      Vec4 tangent = toWorld.undo(metric, Vec4.tangent(metric, world, sky));
      out.set(from, CellTransform.project(metric, from, tangent));
      return 1;
    }
    Vec4 end = toWorld.undo(metric, new Vec4(sky, 1));
    Point ideal = Point.ORIGIN.plus(end.xyz().unit().times(metric.radius()));
    out.set(from, metric.direction(from, ideal));
    Vec3 chord = ideal.minus(from);
    double kernel = 2 * metric.radius() / (metric.scale(from) * chord.dot(chord) * end.w());
    return kernel * kernel;
  }

  public Metric metric() {
    return metric;
  }

  /** The ray as it set out, in the coordinates that it had then. */
  public Ray departure() {
    return departure;
  }

  /** Takes the coordinates at the ray's start to the world's. */
  public CellTransform departureToWorld() {
    return departureToWorld;
  }

  /** Takes the coordinates at the hit to those at the ray's start. */
  public CellTransform toDeparture() {
    return toDeparture;
  }

  /** Takes the coordinates at the hit to the world's. */
  public CellTransform toWorld() {
    return toWorld;
  }

  /** A point of the world, in the coordinates at the hit. */
  public Point fromWorld(Point point) {
    return toWorld.isIdentity()
        ? point
        : toWorld.undo(metric, Vec4.of(metric, point)).toPoint(metric);
  }

  /** The distance from the start of the tangent to the hit, in coordinates. */
  public double lead() {
    return lead;
  }
}
