package nullcone.scene;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.image.Picture;
import nullcone.image.Rgb;
import nullcone.scene.camera.CurvedCameras;
import org.jspecify.annotations.Nullable;

/**
 * All the light in a scene that does not come from its objects.
 *
 * @param background what a ray sees if it hits nothing
 * @param ambient the light that classic shading adds to every surface, as a function of its normal
 * @param illustration internal; null unless classic and ambient-occlusion shading are to draw a
 *     diagram
 */
public record Lighting(
    Sky background, Gradient ambient, List<Light> lights, @Nullable Illustration illustration) {
  /** Internal: lighting that may be for a diagram. */
  public Lighting {
    lights = List.copyOf(lights);
  }

  /** Lighting of a background, ambient light and some lights. */
  public Lighting(Sky background, Gradient ambient, List<Light> lights) {
    this(background, ambient, lights, null);
  }

  /** Only the given lights, with a black background and no ambient light. */
  public static Lighting of(Light... lights) {
    Gradient dark = Gradient.of(Rgb.BLACK);
    return new Lighting(dark, dark, List.of(lights));
  }

  /** Light from a sky alone, which is both the background and the ambient light. */
  public static Lighting sky(Gradient sky) {
    return new Lighting(sky, sky, List.of());
  }

  /** Light from a panorama alone; see {@link #withBackground(Picture, double, double)}. */
  public static Lighting sky(Picture panorama, double intensity, double degrees) {
    Lighting lit = of().withBackground(panorama, intensity, degrees);
    return lit.withAmbient(lit.background.ambient());
  }

  /** This lighting with a colour or gradient as its background. */
  public Lighting withBackground(Gradient sky) {
    return new Lighting(sky, ambient, lights, illustration);
  }

  /**
   * This lighting with an environment map as its background.
   *
   * @param panorama a longitude-latitude picture, with +y at its top and −z at its centre
   * @param degrees its rotation about the y axis, anticlockwise from above
   */
  public Lighting withBackground(Picture panorama, double intensity, double degrees) {
    double radians = Math.toRadians(Arguments.finite("degrees", degrees) % 360);
    return new Lighting(
        new EnvironmentMap(panorama, Arguments.notNegative("intensity", intensity), radians),
        ambient,
        lights,
        illustration);
  }

  /** This lighting with other ambient light, which only classic shading uses. */
  public Lighting withAmbient(Gradient other) {
    return new Lighting(background, other, lights, illustration);
  }

  /** Key, fill and rim lights that follow the camera, in front of a soft grey backdrop. */
  public static Lighting studio(Camera camera) {
    Vec3 forward = camera.forward();
    Vec3 right = forward.cross(camera.up()).unit();
    Vec3 up = right.cross(forward);
    Vec3 key = forward.times(0.7).plus(right.times(0.55)).minus(up.times(0.65));
    Vec3 fill = forward.minus(right.times(0.8)).minus(up.times(0.1));
    Vec3 rim = forward.times(-0.7).minus(right.times(0.5)).minus(up.times(0.7));
    return new Lighting(
        new Gradient(
            new Rgb(0.015, 0.017, 0.022), new Rgb(0.06, 0.07, 0.09), new Rgb(0.5, 0.56, 0.66), up),
        new Gradient(new Rgb(0.07, 0.06, 0.06), Rgb.grey(0.12), new Rgb(0.17, 0.19, 0.23), up),
        List.of(
            new Light.Directional(key.unit(), new Rgb(2.3, 2.2, 2.0), 20),
            new Light.Directional(fill.unit(), new Rgb(0.45, 0.5, 0.6), 40),
            new Light.Directional(rim.unit(), Rgb.grey(0.7), 20)));
  }

  /**
   * Internal: lighting for a diagram, on white: even light with dark edges, and one weak lamp that
   * follows the camera. Thin shapes that cross each other stay distinct, and their shadows are
   * faint.
   */
  public static Lighting diagram(Camera camera, Illustration illustration) {
    Vec3 forward = camera.forward();
    Vec3 right = forward.cross(camera.up()).unit();
    Vec3 key = forward.plus(right.times(0.2)).minus(right.cross(forward).times(0.3));
    return new Lighting(
        Gradient.of(Rgb.WHITE),
        Gradient.of(Rgb.grey(0.76)),
        List.of(new Light.Directional(key.unit(), Rgb.grey(1.35), 30)),
        illustration);
  }

  /** Internal: the default lighting for a camera in any space. */
  public static Lighting studio(Camera camera, Space space) {
    return studio(camera).inSpace(camera, space);
  }

  /**
   * Parallel light exists only in flat space, and cannot get into a tiling. There each directional
   * light becomes a point that does not fade, around the camera's subject. A tiling, in which most
   * things would be in shadow, gets one such point at the camera.
   */
  private Lighting inSpace(Camera camera, Space space) {
    Metric metric = space.metric();
    if (space.domain() != null) {
      Gradient sky =
          new Gradient(
              Rgb.grey(0.04), Rgb.grey(0.14), new Rgb(0.42, 0.44, 0.48), camera.up().unit());
      return new Lighting(
          background,
          illustration != null ? ambient : sky,
          List.of(new Light.Positional(camera.from(), new Rgb(2.2, 2.12, 2), false)),
          illustration);
    }
    if (metric.isFlat()) {
      return this;
    }
    double reach = CurvedCameras.reach(camera, metric);
    Point center = metric.along(camera.from(), camera.forward(), reach);
    double away = Math.min(1.2 + reach, metric.curvature() > 0 ? Math.max(reach, Math.PI / 2) : 16);
    List<Light> points = new ArrayList<>();
    for (Light light : lights) {
      Vec3 toward =
          metric.transport(
              camera.from(), center, ((Light.Directional) light).direction().times(-1));
      points.add(new Light.Positional(metric.along(center, toward, away), light.color(), false));
    }
    return new Lighting(background, ambient, points, illustration);
  }

  /**
   * This lighting after the camera or the space has changed. The parts that are defaults follow.
   */
  Lighting following(Camera before, Space spaceBefore, Camera after, Space spaceAfter) {
    Lighting old = defaults(before, spaceBefore);
    Lighting moved = defaults(after, spaceAfter);
    return new Lighting(
        background.equals(old.background) ? moved.background : background,
        ambient.equals(old.ambient) ? moved.ambient : ambient,
        lights.equals(old.lights) ? moved.lights : lights,
        illustration);
  }

  private Lighting defaults(Camera camera, Space space) {
    return (illustration == null ? studio(camera) : diagram(camera, illustration))
        .inSpace(camera, space);
  }

  /** Internal: null unless this is the lighting of a diagram. */
  @Override
  public @Nullable Illustration illustration() {
    return illustration;
  }
}
