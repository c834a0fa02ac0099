package nullcone.format.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.builder.SceneBuilder;
import nullcone.format.text.SourceFile;
import nullcone.scene.Camera;
import nullcone.scene.Projection;
import nullcone.scene.Space;
import nullcone.scene.camera.CameraAnimation;
import nullcone.scene.camera.CameraFraming;
import nullcone.scene.camera.CurvedCameras;
import nullcone.scene.camera.ViewpointSearch;
import nullcone.shape.Geometry;
import org.jspecify.annotations.Nullable;

/** Reads a YAML scene's {@code camera}. */
final class YamlCamera {
  /** A direction along no axis or mirror of the usual groups. */
  private static final Vec3 AHEAD = new Vec3(-0.35, -0.2, -1).unit();

  /** A tiling lies all around the camera, and is best seen through a wide lens. */
  private static final double TILING_FOV = 80;

  private final YamlMapping camera;
  private final Projection projection;
  private final SceneBuilder builder;
  private final Timeline timeline;
  private final Subject subject;
  private final Space space;
  private final Metric metric;
  private @Nullable Geometry framed;
  private @Nullable Camera fixed;
  private @Nullable Point nearOrigin;

  /**
   * Supplies the shapes that a camera must frame. It is called only if the camera lacks {@code
   * from} or {@code at}.
   */
  interface Subject {
    Geometry get() throws SceneException;
  }

  YamlCamera(
      YamlMapping camera, Subject subject, SceneBuilder builder, Timeline timeline, Space space)
      throws SceneException {
    this.space = space;
    metric = space.metric();
    this.camera = camera;
    this.subject = subject;
    this.builder = builder;
    this.timeline = timeline;
    projection = camera.get("type", v -> v.constant(Projection.class), Projection.PERSPECTIVE);
    camera.only(Stream.concat(Stream.of("type", Timeline.KEY), keys(projection).stream()).toList());
    if (camera.has(Timeline.KEY)) {
      now();
    }
  }

  /**
   * The camera at the timeline's current frame. A keyframe inherits the keys that it omits from the
   * camera.
   */
  Camera now() throws SceneException {
    YamlValue keyframes = camera.find(Timeline.KEY);
    if (keyframes == null) {
      fixed = fixed == null ? read(camera) : fixed;
      return fixed;
    }
    return timeline.read(
        Camera.class,
        keyframes,
        keys(projection),
        key -> read(key.over(camera)),
        Function.identity(),
        (one, other) ->
            time ->
                metric.isFlat()
                    ? CameraAnimation.between(one, other, time)
                    : CurvedCameras.between(one, other, time, metric));
  }

  private Geometry geometry() throws SceneException {
    framed = framed == null ? subject.get() : framed;
    return framed;
  }

  private Camera read(YamlMapping camera) throws SceneException {
    try {
      return CurvedCameras.aimed(place(camera), metric);
    } catch (IllegalArgumentException e) {
      String key = projection == Projection.ORTHOGRAPHIC ? "type" : "from";
      throw camera.get(key).error(String.valueOf(e.getMessage()));
    }
  }

  /**
   * The point to look at. A tiling has no middle, so there the default is straight ahead, or the
   * origin if an object there has displaced the camera.
   */
  private Point subject(YamlMapping camera) throws SceneException {
    if (camera.has("at")) {
      return camera.get("at").point();
    }
    if (space.domain() != null) {
      if (camera.has("from")) {
        return metric.along(camera.get("from").point(), AHEAD, 1);
      }
      return nearOrigin().equals(Point.ORIGIN)
          ? metric.along(Point.ORIGIN, AHEAD, 1)
          : Point.ORIGIN;
    }
    return CurvedCameras.subject(geometry(), metric);
  }

  /** The origin, or a point near it if there is no room for a camera there. */
  private Point nearOrigin() throws SceneException {
    if (nearOrigin == null) {
      nearOrigin = ViewpointSearch.near(Point.ORIGIN, geometry(), space);
    }
    return nearOrigin;
  }

  private Point framedFrom(Point at, Vec3 forward, Vec3 up, double fov) throws SceneException {
    double degrees = Math.min(fov, CameraFraming.WIDEST);
    if (space.domain() != null || !metric.contains(at)) {
      return at.equals(nearOrigin())
          ? ViewpointSearch.near(metric.along(at, forward, -0.5), geometry(), space)
          : nearOrigin();
    }
    if (metric.isFlat()) {
      return CameraFraming.fit(geometry(), at, forward, up, degrees).from();
    }
    Point from = CurvedCameras.fit(geometry(), metric, at, forward, degrees);
    // Objects that reach past the equator of the 3-sphere may leave no room to stand back in.
    return metric.curvature() > 0 && metric.distance(at, from) > 2
        ? ViewpointSearch.near(from, geometry(), space)
        : from;
  }

  private Camera place(YamlMapping camera) throws SceneException {
    Vec3 up = camera.get("up", YamlValue::direction, new Vec3(0, 1, 0));
    double fov = fov(camera, projection, space);
    Point at = subject(camera);
    Vec3 forward = CameraFraming.forward(up);
    Point from = camera.has("from") ? camera.get("from").point() : framedFrom(at, forward, up, fov);
    if (camera.has("from") || !space.isOrdinary()) {
      if (at.minus(from).length() == 0 && camera.has("at")) {
        throw camera.get("at").error("the camera's 'at' must be a different point from its 'from'");
      }
      forward = CurvedCameras.forward(metric, from, at, new Vec3(0, 0, -1));
      up = builder.usableUp(camera.place(), forward, up);
    }
    double field = fov;
    if (projection == Projection.ORTHOGRAPHIC) {
      double likePerspective = 2 * Math.tan(Math.toRadians(fov) / 2) * at.minus(from).length();
      field = camera.get("height", YamlValue::positive, likePerspective > 0 ? likePerspective : 1);
    }
    boolean fitted = !camera.has("from") && !camera.has("height");
    return new Camera(
        from,
        forward,
        up,
        projection,
        field,
        fitted ? Camera.Span.SHORTER_SIDE : Camera.Span.HEIGHT,
        camera.get("aperture", YamlValue::notNegative, 0.0),
        camera.get(
            "focus",
            YamlValue::positive,
            Math.max(SourceFile.SMALLEST_LENGTH, at.minus(from).length())),
        null,
        at);
  }

  private static List<String> keys(Projection projection) {
    List<String> keys = new ArrayList<>(List.of("from", "at", "up"));
    if (projection != Projection.EQUIRECTANGULAR) {
      keys.add("fov");
    }
    if (projection == Projection.ORTHOGRAPHIC) {
      keys.add("height");
    }
    if (projection == Projection.PERSPECTIVE) {
      keys.addAll(List.of("aperture", "focus"));
    }
    return keys;
  }

  private static double fov(YamlMapping camera, Projection projection, Space space)
      throws SceneException {
    double usual = space.domain() == null ? Camera.USUAL_FOV : TILING_FOV;
    boolean flat = projection == Projection.PERSPECTIVE || projection == Projection.ORTHOGRAPHIC;
    double fov = camera.get("fov", YamlValue::positive, flat ? usual : 180);
    int limit = flat ? 180 : 360;
    if (fov > limit || (fov == limit && projection != Projection.FISHEYE)) {
      throw camera
          .get("fov")
          .mustBe(
              (projection == Projection.FISHEYE ? "at most " : "less than ") + limit + " degrees");
    }
    return fov;
  }
}
