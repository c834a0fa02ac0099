package nullcone.format;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.scene.Camera;
import nullcone.scene.Framing;
import nullcone.scene.Projection;
import nullcone.shape.Geometry;

/** Reads a YAML scene's {@code camera}. */
final class YamlCamera {
  private static final double USUAL_FOV = 40;

  /** A camera that is left to place itself stands as if for a view no wider than this. */
  private static final double WIDEST_FRAMED = 120;

  private YamlCamera() {}

  static Camera read(Fields camera, Geometry geometry, SceneParts parts) throws SceneException {
    Projection projection =
        camera.get("type", v -> v.constant(Projection.class), Projection.PERSPECTIVE);
    camera.only(keys(projection));
    Vec3 up = camera.get("up", Value::direction, new Vec3(0, 1, 0));
    double fov = fov(camera, projection);
    Point at = camera.has("at") ? camera.get("at").point() : Framing.subject(geometry);
    Point from;
    Vec3 forward;
    if (camera.has("from")) {
      from = camera.get("from").point();
      if (at.minus(from).length() == 0 && camera.has("at")) {
        throw camera.get("at").error("the camera's 'at' must be a different point from its 'from'");
      }
      forward = at.minus(from).length() == 0 ? new Vec3(0, 0, -1) : at.minus(from).unit();
      up = parts.usableUp(camera.place(), forward, up);
    } else {
      forward = Framing.forward(up);
      from = Framing.fit(geometry, at, forward, up, Math.min(fov, WIDEST_FRAMED)).from();
    }
    double field = fov;
    if (projection == Projection.ORTHOGRAPHIC) {
      double likePerspective = 2 * Math.tan(Math.toRadians(fov) / 2) * at.minus(from).length();
      field = camera.get("height", Value::positive, likePerspective > 0 ? likePerspective : 1);
    }
    boolean framed = !camera.has("from") && !camera.has("height");
    return new Camera(
        from,
        forward,
        up,
        projection,
        field,
        framed ? Camera.Span.SHORTER_SIDE : Camera.Span.HEIGHT,
        camera.get("aperture", Value::notNegative, 0.0),
        camera.get(
            "focus", Value::positive, Math.max(Source.SMALLEST_LENGTH, at.minus(from).length())),
        null);
  }

  private static List<String> keys(Projection projection) {
    List<String> keys = new ArrayList<>(List.of("type", "from", "at", "up"));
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

  private static double fov(Fields camera, Projection projection) throws SceneException {
    boolean flat = projection == Projection.PERSPECTIVE || projection == Projection.ORTHOGRAPHIC;
    double fov = camera.get("fov", Value::positive, flat ? USUAL_FOV : 180);
    int limit = flat ? 180 : 360;
    if (fov > limit || (fov == limit && projection != Projection.FISHEYE)) {
      throw camera.get("fov").mustBe("less than " + limit + " degrees");
    }
    return fov;
  }
}
