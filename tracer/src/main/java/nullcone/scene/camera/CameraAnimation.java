package nullcone.scene.camera;

import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Screw;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.scene.Camera;
import nullcone.scene.Light;
import nullcone.scene.Lighting;
import nullcone.scene.Scene;
import nullcone.scene.tachyon.TachyonSettings;

/** Camera interpolation and turntable animation. */
public final class CameraAnimation {
  private static final int FITTED_ANGLES = 24;

  private CameraAnimation() {}

  /**
   * Interpolates between two cameras along a screw motion. Each pose is scaled by the distance to
   * its look-at point, so a look-at point that both share stays centred.
   */
  public static Camera between(Camera one, Camera other, double time) {
    Versor moved = Screw.between(pose(one), pose(other)).at(time);
    Vec3 forward = moved.linear(new Vec3(0, 0, -1)).unit();
    // A screw may roll the camera on the way; an up vector that both share keeps it level.
    boolean level = one.up().equals(other.up()) && forward.cross(one.up()).length() > 1e-6;
    return new Camera(
        moved.apply(Point.ORIGIN),
        forward,
        level ? one.up() : moved.linear(new Vec3(0, 1, 0)).unit(),
        one.projection(),
        one.field() + time * (other.field() - one.field()),
        one.span(),
        one.aperture() + time * (other.aperture() - one.aperture()),
        one.focus() * Math.pow(other.focus() / one.focus(), time),
        one.screen(),
        moved.apply(new Point(0, 0, -1)));
  }

  private static Versor pose(Camera camera) {
    double distance = camera.distance();
    return Versor.dilation(distance > 0 ? distance : 1, Point.ORIGIN)
        .then(Versor.frame(camera.from(), camera.forward().times(-1), camera.up()));
  }

  /**
   * Maps a fraction of a turn to the scene with its camera orbited that far around the look-at
   * point. An automatically framed camera first moves back until the objects fit from every side.
   */
  public static DoubleFunction<Scene> turntable(Scene scene) {
    Camera camera = scene.camera();
    Metric metric = scene.space().metric();
    if (!metric.isFlat()) {
      return fraction -> scene.with(CurvedCameras.orbit(camera, -2 * Math.PI * fraction, metric));
    }
    Point pivot = pivot(scene);
    DoubleFunction<Versor> turn =
        fraction -> Versor.rotation(camera.up(), -2 * Math.PI * fraction, pivot);
    double distance = pivot.minus(camera.from()).length();
    double farthest = distance;
    for (int i = 1; camera.span() == Camera.Span.SHORTER_SIDE && i < FITTED_ANGLES; i++) {
      Camera turned = camera.under(turn.apply((double) i / FITTED_ANGLES));
      farthest = Math.max(farthest, CameraFraming.distance(scene.geometry(), turned));
    }
    Camera start = farthest > distance ? CameraFraming.movedBack(camera, farthest) : camera;
    return fraction -> turned(scene, start.under(turn.apply(fraction)), turn.apply(fraction));
  }

  /**
   * Tachyon's camera has no look-at point, so the point on its axis at the depth of the objects'
   * centre is used.
   */
  private static Point pivot(Scene scene) {
    Camera camera = scene.camera();
    Point at = camera.at();
    double depth =
        CameraFraming.subject(scene.geometry()).minus(camera.from()).dot(camera.forward());
    return at != null ? at : camera.from().plus(camera.forward().times(depth));
  }

  /**
   * VMD's lights are fixed relative to the viewer, so in a Tachyon scene the directional lights
   * rotate with the camera.
   */
  public static Scene turned(Scene scene, Camera camera, Versor turn) {
    Scene seen = scene.with(camera);
    TachyonSettings settings = scene.tachyon();
    if (settings == null) {
      return seen;
    }
    UnaryOperator<Light> follow =
        light ->
            light instanceof Light.Directional sun
                ? new Light.Directional(turn.linear(sun.direction()), sun.color(), sun.degrees())
                : light;
    Lighting lighting = scene.lighting();
    return seen.with(
            new Lighting(
                lighting.background(),
                lighting.ambient(),
                lighting.lights().stream().map(follow).toList(),
                lighting.illustration()))
        .with(settings.withLights(follow));
  }
}
