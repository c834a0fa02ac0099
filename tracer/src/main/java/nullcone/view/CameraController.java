package nullcone.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.FundamentalDomain;
import nullcone.conformal.space.Isometry;
import nullcone.job.CameraOverride;
import nullcone.render.legend.LegendOverlay;
import nullcone.scene.Camera;
import nullcone.scene.ImageSettings;
import nullcone.scene.Projection;
import nullcone.scene.Scene;
import nullcone.scene.Space;
import nullcone.scene.camera.RayGenerator;
import nullcone.shading.Bounce;
import nullcone.shape.Ray;

/**
 * Moves the camera of a view. Every step follows a geodesic of the scene's space and carries the
 * camera's axes along by parallel transport, so it is an isometry of that space.
 */
final class CameraController {
  /** A camera that stays upright never looks more steeply than this, in radians. */
  private static final double STEEPEST = Math.toRadians(89);

  /** In curved space the target stays this near, which is short of the 3-sphere's antipode. */
  private static final double FARTHEST_CURVED = 3;

  private static final double FARTHEST_FLAT = 1e15;

  /** The target stays farther than this fraction of the coordinates, which limits rounding. */
  private static final double NEAREST = 1e-9;

  /** Coordinates are rounded by at most this fraction of what the picture shows. */
  private static final double ROUNDING = 2e-4;

  /**
   * A camera in a tiling is folded back once that brings it this much nearer to the origin. In flat
   * space the unit is the range of a ray.
   */
  private static final double FOLD_GAIN = 2;

  private final View view;
  private final Space space;
  private final Metric metric;
  private final RayGenerator rays;
  private final ImageSettings image;
  private final boolean orthographic;

  /** Whether the up direction is the scene's vertical, which orbiting and turning keep. */
  private final boolean upright;

  /** 1 if the picture's x axis is forward × up, or −1 if it is mirrored, as Tachyon's is. */
  private final double handedness;

  /** What the picture's height spans at its centre: a length if orthographic, or else an angle. */
  private final double field;

  private Point eye;
  private Vec3 forward;
  private Vec3 up;

  /** The true distance to the target. */
  private double distance;

  /** The factor by which an orthographic camera's height has changed. */
  private double widening = 1;

  CameraController(View view) {
    this.view = view;
    Scene scene = view.scene();
    Camera camera = scene.camera();
    space = scene.space();
    metric = space.metric();
    image = view.options().image();
    rays = camera.view(image.width(), LegendOverlay.viewHeight(scene, image));
    orthographic = camera.projection() == Projection.ORTHOGRAPHIC;
    upright = metric.isFlat() && !view.loaded().isAtoms();
    eye = camera.from();
    forward = camera.forward();
    up = camera.up().unit();
    distance = metric.distance(eye, CameraOverride.target(scene));
    Ray center = ray(image.width() / 2.0, image.height() / 2.0);
    handedness =
        Math.signum(
            offset(center, ray(image.width() / 2.0 + 1, image.height() / 2.0))
                .dot(forward.cross(up)));
    field =
        image.height()
            * offset(center, ray(image.width() / 2.0, image.height() / 2.0 + 1)).length();
  }

  private Ray ray(double x, double y) {
    Ray ray = new Ray();
    rays.aim(x, y, ray);
    return ray;
  }

  private Vec3 offset(Ray one, Ray other) {
    return orthographic
        ? other.start().minus(one.start())
        : other.direction().minus(one.direction());
  }

  /** The view after a step, or the same view if the step would leave the scene's space. */
  View move(CameraStep motion) {
    if (motion.orbit().length() > 0) {
      travel(forward.times(distance));
      rotate(motion.orbit());
      travel(forward.times(-distance));
    }
    rotate(motion.turn());
    up = rotated(up, forward, handedness * motion.roll());
    travel(inScene(motion.pan()).times(-shownHeight()));
    travel(inScene(motion.fly()).times(metric.isFlat() ? distance : 1));
    if (motion.zoom() != 0) {
      zoom(Math.exp(-motion.zoom()));
    }
    return result();
  }

  /** The view with its camera fixed where it is, whatever the scene's own camera does later. */
  View pin() {
    return result();
  }

  /** The view that is centred on what a pixel shows, or the same view if it shows nothing. */
  View centerOn(int x, int y) {
    List<Bounce> bounces = view.trace(x, y);
    if (bounces.isEmpty()) {
      return view;
    }
    Ray ray = ray(x + 0.5, y + 0.5);
    Vec3 axis = forward.cross(ray.direction());
    if (!upright && axis.length() > 0) {
      up = rotated(up, axis, Math.atan2(axis.length(), forward.dot(ray.direction())));
    }
    eye = ray.start();
    forward = ray.direction();
    // A point beyond the limit is still centred, but the target lies in front of it.
    distance = limited(bounces.get(0).distance());
    return result();
  }

  /** The true height of what the picture shows at the target. */
  private double shownHeight() {
    return orthographic ? widening * field : field * Math.abs(metric.sine(distance));
  }

  private Vec3 right() {
    return forward.cross(up).unit().times(handedness);
  }

  private Vec3 down() {
    return forward.cross(forward.cross(up)).unit();
  }

  private Vec3 inScene(Vec3 step) {
    return right().times(step.x()).plus(down().times(step.y())).plus(forward.times(step.z()));
  }

  private void travel(Vec3 step) {
    if (step.length() > 0) {
      Point next = metric.along(eye, step.unit(), step.length());
      forward = metric.transport(eye, next, forward).unit();
      up = metric.transport(eye, next, up).unit();
      eye = next;
    }
  }

  /** Turns the line of sight to the right by x radians, and down by y. */
  private void rotate(Vec3 angles) {
    if (angles.length() == 0) {
      return;
    }
    if (upright) {
      double elevation = Math.asin(Math.max(-1, Math.min(1, forward.dot(up))));
      double wanted = Math.max(-STEEPEST, Math.min(STEEPEST, elevation - angles.y()));
      forward = rotated(forward, forward.cross(up), wanted - elevation);
      forward = rotated(forward, up, -handedness * angles.x());
    } else {
      Vec3 axis = forward.cross(inScene(angles));
      up = rotated(down().times(-1), axis, angles.length());
      forward = rotated(forward, axis, angles.length());
    }
  }

  private static Vec3 rotated(Vec3 vector, Vec3 axis, double radians) {
    return Versor.rotation(axis, radians, Point.ORIGIN).linear(vector);
  }

  private void zoom(double factor) {
    if (orthographic) {
      widening = limited(field * factor) / field;
    } else {
      double wanted = limited(distance * factor);
      travel(forward.times(distance - wanted));
      distance = wanted;
    }
  }

  private double limited(double length) {
    double limit = metric.isFlat() ? Math.min(space.range(), FARTHEST_FLAT) : FARTHEST_CURVED;
    double farthest = Math.max(distance, limit);
    double nearest = NEAREST * Math.max(eye.magnitude() * metric.scale(eye), 1e-9);
    return Math.max(nearest, Math.min(farthest, length));
  }

  /**
   * Brings a camera that has flown far in a tiling back to a place near the domain, from which the
   * tiling looks the same. No place on the 3-sphere is far.
   */
  private void foldBack() {
    FundamentalDomain domain = space.domain();
    if (domain == null || metric.curvature() > 0 || !isUsable(eye)) {
      return;
    }
    Isometry fold = keepingHandedness(domain.foldIn(eye), domain);
    Point folded = fold.apply(eye);
    double gain = metric.isFlat() ? FOLD_GAIN * space.range() : FOLD_GAIN;
    if (metric.distance(Point.ORIGIN, eye) > metric.distance(Point.ORIGIN, folded) + gain) {
      forward = fold.direction(eye, forward).unit();
      up = fold.direction(eye, up).unit();
      eye = folded;
    }
  }

  /** A fold that reflects would mirror the picture, so it is followed by another that reflects. */
  private static Isometry keepingHandedness(Isometry fold, FundamentalDomain domain) {
    return reflects(fold)
        ? domain.walls().stream()
            .map(FundamentalDomain.Wall::fold)
            .filter(CameraController::reflects)
            .findFirst()
            .map(fold::then)
            .orElseThrow()
        : fold;
  }

  /**
   * In flat and hyperbolic space the spatial block of an isometry has the sign of its determinant.
   */
  private static boolean reflects(Isometry isometry) {
    return isometry.column(0).xyz().cross(isometry.column(1).xyz()).dot(isometry.column(2).xyz())
        < 0;
  }

  private View result() {
    foldBack();
    Point target = metric.along(eye, forward, distance);
    if (!isUsable(eye) || !isUsable(target)) {
      return view;
    }
    CameraOverride old = view.camera();
    double tolerance = ROUNDING * Math.min(shownHeight(), distance);
    Vec3 vertical = upright ? up : down().times(-1);
    double height = widening * field;
    View moved =
        view.with(
            new CameraOverride(
                rounded(eye, tolerance / metric.scale(eye)),
                rounded(target, tolerance / metric.scale(target)),
                rounded(Point.ORIGIN.plus(vertical), ROUNDING).minus(Point.ORIGIN),
                orthographic ? 0 : old.fov(),
                orthographic ? rounded(height, ROUNDING * height) : 0));
    return moved.hasValidCamera() ? moved : view;
  }

  /** Near the boundary of hyperbolic space, and far out in any space, doubles run out. */
  private boolean isUsable(Point point) {
    return point.magnitude() < 10 * FARTHEST_FLAT
        && metric.contains(point)
        && metric.scale(point) * metric.radius() < 1 / NEAREST;
  }

  private static Point rounded(Point point, double tolerance) {
    return new Point(
        rounded(point.x(), tolerance),
        rounded(point.y(), tolerance),
        rounded(point.z(), tolerance));
  }

  /** A nearby number with few decimals, which keeps copied cameras short. */
  private static double rounded(double value, double tolerance) {
    int decimals = (int) Math.ceil(-Math.log10(Math.max(tolerance, Double.MIN_NORMAL)));
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }
}
