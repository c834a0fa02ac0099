package nullcone.scene;

import java.util.List;
import nullcone.image.Display;
import nullcone.shape.Geometry;

/**
 * Everything that a picture is made from.
 *
 * @param image the settings that the scene asks for, which options may override
 * @param finishes of the materials, as indexed by the geometry
 * @param display how the scene's own format turns light into codes
 */
public record Scene(
    ImageSettings image,
    Camera camera,
    Lighting lighting,
    Geometry geometry,
    List<Finish> finishes,
    Display display,
    Contents contents) {

  /** What the file held, counted as its author would count. */
  public record Contents(long objects, long triangles, long atoms) {}

  /** Copies the list. */
  public Scene {
    finishes = List.copyOf(finishes);
  }
}
