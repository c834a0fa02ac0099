package nullcone.scene.camera;

import java.util.Objects;
import java.util.stream.IntStream;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Screw;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.scene.Camera;
import nullcone.scene.Projection;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;
import org.jspecify.annotations.Nullable;

/** Aims, frames and moves cameras in hyperbolic space and on the 3-sphere. */
public final class CurvedCameras {
  /** The fraction of the field of view that automatically framed objects fill. */
  private static final double FILL = 0.92;

  /** A camera keeps at least this fraction of its distance from the ball around the objects. */
  private static final double CLEARANCE = 0.1;

  private static final int BISECTIONS = 6;

  /** A true distance that is too small to see, and far more than rounding error. */
  private static final double NUDGE = 1e-6;

  private CurvedCameras() {}

  /**
   * A camera that looks along the geodesic to its subject. In flat space it is returned as it is.
   *
   * @throws IllegalArgumentException if the camera makes no sense in the space
   */
  public static Camera aimed(Camera camera, Metric metric) {
    if (metric.isFlat()) {
      return camera;
    }
    if (camera.projection() == Projection.ORTHOGRAPHIC) {
      throw new IllegalArgumentException(
          "an orthographic camera needs parallel rays, which "
              + metric.type()
              + " space does not have; use a perspective camera");
    }
    if (!metric.contains(camera.from())) {
      throw new IllegalArgumentException(
          "the camera is outside hyperbolic space, which is the ball of radius "
              + metric.radius()
              + " around the origin; move the camera inside, or give the space a larger radius");
    }
    Point at = camera.at();
    Vec3 forward =
        at == null ? camera.forward() : forward(metric, camera.from(), at, camera.forward());
    Vec3 up =
        forward.cross(camera.up().unit()).length() > 1e-9 ? camera.up() : forward.perpendicular();
    return posed(camera, camera.from(), forward, up, at);
  }

  /**
   * The direction from one point to another, or a fallback if they are the same. Every geodesic
   * joins opposite points of the 3-sphere, so there the straight one is chosen.
   */
  public static Vec3 forward(Metric metric, Point from, Point at, Vec3 fallback) {
    Vec3 forward =
        areOpposite(metric, from, at) ? at.minus(from).unit() : metric.direction(from, at);
    return Double.isFinite(forward.x()) ? forward : fallback;
  }

  private static boolean areOpposite(Metric metric, Point one, Point other) {
    return metric.curvature() > 0 && metric.distance(one, other) > Math.PI - NUDGE;
  }

  /** A point of a geodesic. Infinity has no coordinates, so a point just past it is used. */
  private static Point along(Metric metric, Point from, Vec3 direction, double distance) {
    Point point = metric.along(from, direction, distance);
    return metric.curvature() <= 0 || point.magnitude() < 10 * metric.radius() / NUDGE
        ? point
        : metric.along(from, direction, distance + NUDGE);
  }

  private static Camera posed(
      Camera camera, Point from, Vec3 forward, Vec3 up, @Nullable Point at) {
    return new Camera(
        from,
        forward,
        up,
        camera.projection(),
        camera.field(),
        camera.span(),
        camera.aperture(),
        camera.focus(),
        camera.screen(),
        at);
  }

  /** The default look-at point: the centre of the shapes that a camera can frame. */
  public static Point subject(Geometry geometry, Metric metric) {
    if (metric.curvature() >= 0) {
      return CameraFraming.subject(geometry);
    }
    Point middle =
        IntStream.range(0, geometry.boundedSize())
            .filter(shape -> isFinite(geometry.ball(shape), metric))
            .mapToObj(geometry::bounds)
            .reduce(Bounds::union)
            .map(Bounds::center)
            .orElse(Point.ORIGIN);
    return metric.contains(middle) ? middle : Point.ORIGIN;
  }

  /** Whether a ball stays clear of the boundary. A horosphere touches it only up to rounding. */
  private static boolean isFinite(Sphere ball, Metric metric) {
    double farthest = ball.center().minus(Point.ORIGIN).length() + ball.radius();
    return metric.curvature() > 0 || farthest < (1 - 1e-12) * metric.radius();
  }

  /**
   * The nearest point from which all the bounded shapes fit in a field of view. A shape that
   * reaches the boundary of hyperbolic space cannot fit, and is left out.
   */
  public static Point fit(
      Geometry geometry, Metric metric, Point at, Vec3 forward, double degrees) {
    double radius = 0;
    for (int shape = 0; shape < geometry.boundedSize(); shape++) {
      Sphere ball = geometry.ball(shape);
      Vec3 offset = ball.center().minus(at);
      double power = offset.dot(offset) - ball.radius() * ball.radius();
      // The geodesic through the ball's true centre leaves it at the farthest point.
      Vec3 axis = offset.minus(metric.invertedAntipode(at).times(power));
      double far =
          2
              * metric.arcTangent(
                  metric.scale(at) / 2 * Math.abs(power) / Math.abs(axis.length() - ball.radius()));
      radius = isFinite(ball, metric) && far > radius ? far : radius;
    }
    double sine =
        metric.sine(Math.min(radius, metric.curvature() > 0 ? Math.PI / 2 : radius))
            / Math.sin(FILL * Math.toRadians(degrees) / 2);
    double distance =
        radius == 0
            ? 1
            : metric.curvature() > 0
                ? Math.max(Math.asin(Math.min(1, sine)), Math.min(1.1 * radius, 3))
                : metric.arcTangent(sine / Math.hypot(1, sine));
    Vec3 back = forward.times(-1);
    if (metric.curvature() > 0 || radius == 0) {
      return along(metric, at, back, distance);
    }
    // Things shrink exponentially with distance, so a loose fit would show them very small. The
    // camera comes closer while they stay in view, but keeps outside the ball for turntables.
    double near = Math.min(distance, radius + CLEARANCE * (distance - radius));
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (near + distance) / 2;
      if (seesAll(geometry, metric, along(metric, at, back, middle), at, degrees)) {
        distance = middle;
      } else {
        near = middle;
      }
    }
    return along(metric, at, back, distance);
  }

  /** Whether every shape that can be framed lies in the cone of a camera's view. */
  private static boolean seesAll(
      Geometry geometry, Metric metric, Point from, Point at, double degrees) {
    Vec3 forward = metric.direction(from, at);
    Vec3 g = metric.invertedAntipode(from);
    double half = FILL * Math.toRadians(degrees) / 2;
    double sine = Math.sin(half);
    double cosine = Math.cos(half);
    for (int shape = 0; shape < geometry.boundedSize(); shape++) {
      Sphere ball = geometry.ball(shape);
      Vec3 offset = ball.center().minus(from);
      // The ball looks as it would in flat space with its centre here.
      Vec3 center = offset.minus(g.times(offset.dot(offset) - ball.radius() * ball.radius()));
      double margin = sine * center.dot(forward) - cosine * center.cross(forward).length();
      if (margin < ball.radius() && isFinite(ball, metric)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Interpolates by isometries. If both cameras look at one point, the camera swings around it.
   * Otherwise it moves at an even speed along the geodesic, and turns at an even rate.
   */
  public static Camera between(Camera one, Camera other, double time, Metric metric) {
    Camera lens = CameraAnimation.between(one, other, time);
    Point at = Objects.requireNonNullElse(one.at(), one.from());
    boolean swings = at.equals(other.at()) && hasSubject(one, metric) && hasSubject(other, metric);
    Point start = swings ? at : one.from();
    Point end = swings ? at : other.from();
    double length = metric.distance(start, end);
    // Between opposite points of the 3-sphere, the camera flies the way that it looks.
    Vec3 heading = areOpposite(metric, start, end) ? one.forward() : metric.direction(start, end);
    Point pivot = length > 0 ? along(metric, start, heading, time * length) : start;
    // Parallel transport between opposite points is ambiguous, so it goes by way of the middle.
    Point middle = length > 0 ? along(metric, start, heading, length / 2) : start;
    Versor turn =
        Screw.between(
                frame(one, metric, start, middle, pivot), frame(other, metric, end, middle, pivot))
            .at(time);
    Vec3 forward = turn.linear(new Vec3(0, 0, -1)).unit();
    Vec3 up = turn.linear(new Vec3(0, 1, 0)).unit();
    double reach = (1 - time) * reach(one, metric) + time * reach(other, metric);
    Point from = swings ? along(metric, pivot, forward.times(-1), reach) : pivot;
    Point subject = swings ? pivot : along(metric, pivot, forward, reach);
    return posed(
        lens, from, metric.direction(from, subject), metric.transport(pivot, from, up), subject);
  }

  /** Whether a camera looks at a point of the space to which there is one shortest way. */
  private static boolean hasSubject(Camera camera, Metric metric) {
    Point at = camera.at();
    return at != null && metric.contains(at) && !areOpposite(metric, camera.from(), at);
  }

  /** The true distance to a camera's subject, or 1 if it has none that it could swing around. */
  public static double reach(Camera camera, Metric metric) {
    Point at = camera.at();
    double distance =
        at != null && hasSubject(camera, metric) ? metric.distance(camera.from(), at) : 0;
    return distance > 0 ? distance : 1;
  }

  /** A camera's orientation, carried in parallel to each of some points in turn. */
  private static Versor frame(Camera camera, Metric metric, Point... stops) {
    Point here = camera.from();
    Vec3 back = camera.forward().times(-1);
    Vec3 up = camera.up();
    for (Point next : stops) {
      back = metric.transport(here, next, back);
      up = metric.transport(here, next, up);
      here = next;
    }
    return Versor.frame(Point.ORIGIN, back, up);
  }

  /**
   * A camera turned around the geodesic that runs through its subject, parallel to its up vector.
   */
  static Camera orbit(Camera camera, double radians, Metric metric) {
    double reach = reach(camera, metric);
    Point pivot = along(metric, camera.from(), camera.forward(), reach);
    Vec3 axis = metric.transport(camera.from(), pivot, camera.up());
    Versor turn = Versor.rotation(axis, radians, Point.ORIGIN);
    Vec3 back = turn.linear(metric.transport(camera.from(), pivot, camera.forward().times(-1)));
    Point from = along(metric, pivot, back, reach);
    return posed(
        camera, from, metric.direction(from, pivot), metric.transport(pivot, from, axis), pivot);
  }
}
