package nullcone.scene.camera;

import java.util.Objects;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Screw;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.scene.Camera;
import nullcone.scene.Projection;
import nullcone.shape.Geometry;
import org.jspecify.annotations.Nullable;

/** Aims, frames and moves cameras in hyperbolic space and on the 3-sphere. */
public final class CurvedCameras {
  /** The fraction of the field of view that automatically framed objects fill. */
  private static final double FILL = 0.92;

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

  /** The direction from one point to another, or a fallback if every geodesic joins them. */
  public static Vec3 forward(Metric metric, Point from, Point at, Vec3 fallback) {
    Vec3 forward = metric.direction(from, at);
    return Double.isFinite(forward.x()) ? forward : fallback;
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

  /**
   * The nearest point from which a ball around all the bounded shapes fits in a field of view. A
   * shape that reaches the boundary of hyperbolic space cannot fit, and is left out.
   */
  public static Point fit(
      Geometry geometry, Metric metric, Point at, Vec3 forward, double degrees) {
    double radius = 0;
    for (int shape = 0; shape < geometry.boundedSize(); shape++) {
      Sphere ball = geometry.ball(shape);
      Vec3 offset = ball.center().minus(at);
      double power = offset.dot(offset) - ball.radius() * ball.radius();
      // The geodesic through the ball's true centre leaves it at the farthest point.
      Vec3 axis = offset.minus(metric.focus(at).times(power));
      double far =
          2
              * metric.arcTangent(
                  metric.scale(at) / 2 * Math.abs(power) / Math.abs(axis.length() - ball.radius()));
      boolean fits =
          metric.curvature() > 0
              || ball.center().minus(Point.ORIGIN).length() + ball.radius() < metric.radius();
      radius = fits && far > radius ? far : radius;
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
    return metric.along(at, forward.times(-1), distance);
  }

  /**
   * Interpolates by isometries. If both cameras look at one point, the camera swings around it.
   * Otherwise it moves at an even speed along the geodesic, and turns at an even rate.
   */
  public static Camera between(Camera one, Camera other, double time, Metric metric) {
    Camera lens = CameraAnimation.between(one, other, time);
    Point at = Objects.requireNonNullElse(one.at(), one.from());
    boolean swings = at.equals(other.at()) && metric.contains(at);
    Point start = swings ? at : one.from();
    Point end = swings ? at : other.from();
    double length = metric.distance(start, end);
    Point pivot =
        length > 0 ? metric.along(start, metric.direction(start, end), time * length) : start;
    Versor turn =
        Screw.between(frame(one, start, pivot, metric), frame(other, end, pivot, metric)).at(time);
    Vec3 forward = turn.linear(new Vec3(0, 0, -1)).unit();
    Vec3 up = turn.linear(new Vec3(0, 1, 0)).unit();
    double reach = (1 - time) * reach(one, metric) + time * reach(other, metric);
    Point from = swings ? metric.along(pivot, forward.times(-1), reach) : pivot;
    Point subject = swings ? pivot : metric.along(pivot, forward, reach);
    return posed(
        lens, from, metric.direction(from, subject), metric.transport(pivot, from, up), subject);
  }

  /** The true distance to a camera's subject, or 1 if that is unknown or outside the space. */
  public static double reach(Camera camera, Metric metric) {
    Point at = camera.at();
    double distance = at != null && metric.contains(at) ? metric.distance(camera.from(), at) : 0;
    return distance > 0 ? distance : 1;
  }

  /** A camera's orientation, carried in parallel to one point and then to another. */
  private static Versor frame(Camera camera, Point via, Point to, Metric metric) {
    Vec3 back = metric.transport(camera.from(), via, camera.forward().times(-1));
    Vec3 up = metric.transport(camera.from(), via, camera.up());
    return Versor.frame(
        Point.ORIGIN, metric.transport(via, to, back), metric.transport(via, to, up));
  }

  /**
   * A camera turned around the geodesic that runs through its subject, parallel to its up vector.
   */
  static Camera orbit(Camera camera, double radians, Metric metric) {
    double reach = reach(camera, metric);
    Point pivot = metric.along(camera.from(), camera.forward(), reach);
    Vec3 axis = metric.transport(camera.from(), pivot, camera.up());
    Versor turn = Versor.rotation(axis, radians, Point.ORIGIN);
    Vec3 back = turn.linear(metric.transport(camera.from(), pivot, camera.forward().times(-1)));
    Point from = metric.along(pivot, back, reach);
    return posed(
        camera, from, metric.direction(from, pivot), metric.transport(pivot, from, axis), pivot);
  }
}
