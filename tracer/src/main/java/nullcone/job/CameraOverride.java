package nullcone.job;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.scene.Camera;
import nullcone.scene.Projection;
import nullcone.scene.Scene;
import nullcone.scene.Screen;
import nullcone.scene.camera.CameraAnimation;
import nullcone.scene.camera.CameraFraming;
import nullcone.scene.camera.CurvedCameras;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a scene's camera that the camera flags replace. A part that is null or 0 stays as
 * the scene has it.
 *
 * @param fov the field of view from top to bottom, in degrees
 * @param height the height that an orthographic camera shows, in the scene's units
 */
public record CameraOverride(
    @Nullable Point from, @Nullable Point at, @Nullable Vec3 up, double fov, double height) {
  /** Leaves the camera as it is. */
  public static final CameraOverride NONE = new CameraOverride(null, null, null, 0, 0);

  /** The sine of the smallest angle between the up direction and the line of sight. */
  private static final double LEAST_SINE = 1e-9;

  /**
   * The point that a scene's camera looks at. Tachyon's camera has none, so the point on its axis
   * that is as far away as the centre of the objects is used. A camera that looks out of hyperbolic
   * space gets a point on its axis too.
   */
  public static Point target(Scene scene) {
    Camera camera = scene.camera();
    Point at = camera.at();
    Metric metric = scene.space().metric();
    if (at != null && camera.distance() > 0 && metric.contains(at)) {
      return at;
    }
    if (!metric.isFlat()) {
      return metric.along(camera.from(), camera.forward(), CurvedCameras.reach(camera, metric));
    }
    double depth =
        Math.abs(
            CameraFraming.subject(scene.geometry()).minus(camera.from()).dot(camera.forward()));
    return camera.from().plus(camera.forward().times(depth > 0 ? depth : 1));
  }

  /**
   * The scene through the changed camera. Lights that follow the camera go with it.
   *
   * @throws BadRequestException if the result would not be a camera
   */
  public Scene apply(Scene scene) {
    if (equals(NONE)) {
      return scene;
    }
    Camera camera = withField(posed(scene));
    Versor turn = axes(scene.camera()).inverse().then(axes(camera));
    try {
      return CameraAnimation.turned(scene, camera, turn);
    } catch (IllegalArgumentException e) {
      throw new BadRequestException(String.valueOf(e.getMessage()));
    }
  }

  private static Versor axes(Camera camera) {
    return Versor.frame(Point.ORIGIN, camera.forward(), camera.up());
  }

  private Camera posed(Scene scene) {
    Camera own = scene.camera();
    Point ownTarget = target(scene);
    Point eye = Objects.requireNonNullElse(from, own.from());
    Point target = Objects.requireNonNullElse(at, ownTarget);
    Metric metric = scene.space().metric();
    if (!metric.contains(eye)) {
      throw new BadRequestException(
          "--from must be inside hyperbolic space, the ball of radius "
              + NumberFormats.exact(metric.radius()));
    }
    if (target.minus(eye).length() == 0) {
      throw new BadRequestException(
          "the camera stands on the point that it looks at, "
              + NumberFormats.point(eye)
              + "; --from and --at must differ");
    }
    Vec3 forward =
        from == null && at == null
            ? own.forward()
            : CurvedCameras.forward(metric, eye, target, own.forward());
    Vec3 vertical = Objects.requireNonNullElse(up, own.up());
    if (forward.cross(vertical.unit()).length() < LEAST_SINE) {
      throw new BadRequestException(
          "the camera looks along its up direction, "
              + NumberFormats.point(Point.ORIGIN.plus(vertical))
              + "; give another with --up");
    }
    // A lens that was focused on the old target is focused on the new one.
    double ownDistance = metric.distance(own.from(), ownTarget);
    double distance = metric.contains(target) ? metric.distance(eye, target) : ownDistance;
    double focus = own.focus() * (distance / ownDistance);
    return new Camera(
        eye,
        forward,
        vertical,
        own.projection(),
        own.field(),
        own.span(),
        own.aperture(),
        focus,
        own.screen(),
        target);
  }

  private Camera withField(Camera camera) {
    if (fov == 0 && height == 0) {
      return camera;
    }
    requireFieldFits(camera.projection());
    double slope = 2 * Math.tan(Math.toRadians(fov) / 2);
    boolean parallel = camera.projection() == Projection.ORTHOGRAPHIC;
    double field = height > 0 ? height : parallel ? slope * camera.distance() : fov;
    Screen screen = camera.screen();
    if (screen != null) {
      double scale = (parallel ? field : slope) / Math.abs(screen.top() - screen.bottom());
      screen =
          new Screen(
              scale * screen.left(),
              scale * screen.right(),
              scale * screen.bottom(),
              scale * screen.top(),
              screen.widens());
    }
    return new Camera(
        camera.from(),
        camera.forward(),
        camera.up(),
        camera.projection(),
        field,
        Camera.Span.HEIGHT,
        camera.aperture(),
        camera.focus(),
        screen,
        camera.at());
  }

  private void requireFieldFits(Projection projection) {
    String kind = "this scene's camera is " + NumberFormats.name(projection);
    if (height > 0 && projection != Projection.ORTHOGRAPHIC) {
      throw new BadRequestException("--ortho-height needs an orthographic camera, but " + kind);
    }
    if (projection == Projection.EQUIRECTANGULAR) {
      throw new BadRequestException("--fov does not apply: " + kind + ", and sees all around");
    }
    boolean flat = projection == Projection.PERSPECTIVE || projection == Projection.ORTHOGRAPHIC;
    int limit = flat ? 180 : 360;
    if (fov >= limit && projection != Projection.FISHEYE) {
      throw new BadRequestException("--fov must be less than " + limit + ", because " + kind);
    }
  }

  /** The flags that give this override, each with a value that reads back exactly. */
  public Map<String, String> flags() {
    Map<String, String> flags = new LinkedHashMap<>();
    if (from != null) {
      flags.put("--from", triple(from.x(), from.y(), from.z()));
    }
    if (at != null) {
      flags.put("--at", triple(at.x(), at.y(), at.z()));
    }
    if (up != null) {
      flags.put("--up", triple(up.x(), up.y(), up.z()));
    }
    if (fov > 0) {
      flags.put("--fov", NumberFormats.exact(fov));
    }
    if (height > 0) {
      flags.put("--ortho-height", NumberFormats.exact(height));
    }
    return flags;
  }

  private static String triple(double x, double y, double z) {
    return NumberFormats.exact(x) + "," + NumberFormats.exact(y) + "," + NumberFormats.exact(z);
  }
}
