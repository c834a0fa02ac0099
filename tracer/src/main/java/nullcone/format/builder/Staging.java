package nullcone.format.builder;

import java.util.List;
import nullcone.scene.Camera;
import nullcone.scene.Light;
import org.jspecify.annotations.Nullable;

/**
 * The camera and lights that a model's file brings with it. They are used only when the file is
 * rendered alone.
 *
 * @param viewpoint null to frame the model
 * @param lights none for studio lights
 * @param tintedShadows whether light reaches what lies behind transparent surfaces
 * @param seeThrough whether rays may have to cross many see-through surfaces
 * @param illustrated whether the model is best drawn without ambient occlusion, which would darken
 *     see-through layers and thin lines
 */
public record Staging(
    @Nullable Viewpoint viewpoint,
    List<Light> lights,
    boolean tintedShadows,
    boolean seeThrough,
    boolean illustrated) {
  /** No camera and no lights. */
  public static final Staging NONE = new Staging(null, List.of(), false, false, false);

  /** A camera, and the width of its picture divided by the height. */
  public record Viewpoint(Camera camera, double aspect) {}
}
