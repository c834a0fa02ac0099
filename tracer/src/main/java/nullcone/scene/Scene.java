package nullcone.scene;

import nullcone.image.Display;
import nullcone.shape.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a picture is made from.
 *
 * @param image the settings that the scene asks for, which options may override
 * @param palette the materials, as numbered by the geometry
 * @param display how the scene's own format turns light into codes
 * @param tachyon the rules of a scene from Tachyon, and null for any other
 */
public record Scene(
    ImageSettings image,
    Camera camera,
    Lighting lighting,
    Geometry geometry,
    Palette palette,
    Display display,
    Contents contents,
    @Nullable TachyonRules tachyon) {

  /** A scene that is shaded by Nullcone's own rules. */
  public Scene(
      ImageSettings image,
      Camera camera,
      Lighting lighting,
      Geometry geometry,
      Palette palette,
      Display display,
      Contents contents) {
    this(image, camera, lighting, geometry, palette, display, contents, null);
  }

  /** This under other rules. Its materials must all be Tachyon's. */
  public Scene with(TachyonRules rules) {
    return new Scene(image, camera, lighting, geometry, palette, display, contents, rules);
  }

  /** What the file held, counted as its author would count. */
  public record Contents(long objects, long triangles, long atoms) {}
}
