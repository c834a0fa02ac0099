package nullcone.view;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.conformal.Point;
import nullcone.job.CameraOverride;
import nullcone.job.NumberFormats;
import nullcone.scene.Camera;
import nullcone.scene.ImageSettings;
import nullcone.scene.Projection;
import nullcone.scene.Scene;
import nullcone.scene.Screen;

/** Writes a camera as the {@code camera} key of a YAML scene. */
final class CameraYaml {
  private CameraYaml() {}

  /** One line, which gives the same view at the same size of picture. */
  static String of(Scene scene, ImageSettings image) {
    Camera camera = scene.camera();
    Projection projection = camera.projection();
    StringJoiner keys = new StringJoiner(", ", "camera: {", "}");
    if (projection != Projection.PERSPECTIVE) {
      keys.add("type: " + NumberFormats.name(projection));
    }
    keys.add("from: " + list(camera.from()));
    keys.add("at: " + list(CameraOverride.target(scene)));
    keys.add("up: " + list(Point.ORIGIN.plus(camera.up())));
    if (projection != Projection.EQUIRECTANGULAR) {
      String key = projection == Projection.ORTHOGRAPHIC ? "height: " : "fov: ";
      keys.add(key + NumberFormats.rounded(verticalField(camera, image), 9));
    }
    if (camera.aperture() > 0 && projection == Projection.PERSPECTIVE) {
      keys.add("aperture: " + NumberFormats.rounded(camera.aperture(), 9));
      keys.add("focus: " + NumberFormats.rounded(camera.focus(), 9));
    }
    return keys.toString();
  }

  /** YAML measures the field of view from top to bottom, and other cameras may not. */
  private static double verticalField(Camera camera, ImageSettings image) {
    boolean parallel = camera.projection() == Projection.ORTHOGRAPHIC;
    Screen screen = camera.screen();
    if (screen != null) {
      double extent = Math.abs(screen.top() - screen.bottom());
      return parallel ? extent : Math.toDegrees(2 * Math.atan(extent / 2));
    }
    double height = image.height();
    double stretch =
        switch (camera.span()) {
          case HEIGHT -> 1;
          case ROW_CENTERS -> height / Math.max(1, height - 1);
          case SHORTER_SIDE -> height / Math.min(image.width(), height);
        };
    double angle = Math.toRadians(camera.field());
    return switch (camera.projection()) {
      case PERSPECTIVE -> Math.toDegrees(2 * Math.atan(stretch * Math.tan(angle / 2)));
      case STEREOGRAPHIC -> Math.toDegrees(4 * Math.atan(stretch * Math.tan(angle / 4)));
      case ORTHOGRAPHIC -> stretch * camera.field();
      case FISHEYE, EQUIRECTANGULAR -> Math.min(360, stretch * camera.field());
    };
  }

  private static String list(Point point) {
    return Stream.of(point.x(), point.y(), point.z())
        .map(value -> NumberFormats.rounded(value, 14))
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
