package nullcone.scene;

import java.util.List;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;

/**
 * All the light in a scene that does not come from its objects.
 *
 * @param background what a ray sees if it hits nothing
 * @param ambient what a white surface shows, by its normal, where no light reaches it
 */
public record Lighting(Sky background, Gradient ambient, List<Light> lights) {
  /** Copies the list. */
  public Lighting {
    lights = List.copyOf(lights);
  }

  /** A key light, a fill and a rim that follow the camera, before a soft grey backdrop. */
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

  /** This after a camera has moved. Whatever was that camera's studio moves with it. */
  Lighting following(Camera before, Camera after) {
    Lighting old = studio(before);
    Lighting moved = studio(after);
    return new Lighting(
        background.equals(old.background) ? moved.background : background,
        ambient.equals(old.ambient) ? moved.ambient : ambient,
        lights.equals(old.lights) ? moved.lights : lights);
  }
}
