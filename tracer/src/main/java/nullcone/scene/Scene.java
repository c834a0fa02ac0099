package nullcone.scene;

import nullcone.image.Display;
import nullcone.shape.Geometry;

/**
 * Everything that a picture is made from.
 *
 * @param image the settings that the scene asks for, which options may override
 * @param palette the materials, as numbered by the geometry
 * @param display how the scene's own format turns light into codes
 */
public record Scene(
    ImageSettings image,
    Camera camera,
    Lighting lighting,
    Geometry geometry,
    Palette palette,
    Display display,
    Contents contents) {

  /** What the file held, counted as its author would count. */
  public record Contents(long objects, long triangles, long atoms) {}
}
