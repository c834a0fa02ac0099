package nullcone.format.builder;

import nullcone.format.ImportOptions;
import nullcone.image.Rgb;
import nullcone.scene.ImageSettings;
import nullcone.scene.Lighting;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;

/**
 * The light and shading of a molecular surface that is rendered alone. Ambient occlusion shows the
 * depth of its pockets, and dark edges set each bump off from those behind it.
 */
final class SurfaceLook {
  /** The surface has no creases, so the denoiser needs only half its usual samples. */
  private static final int SAMPLES = 4;

  private static final Occlusion OCCLUSION = new Occlusion(Rgb.grey(0.95), 1, 0, 0, 0);

  private SurfaceLook() {}

  /** A figure with this look if its options ask for a surface, and otherwise the figure itself. */
  static Scene of(Scene figure, ImportOptions options) {
    if (!options.representation().styles().contains("surface")) {
      return figure;
    }
    ImageSettings image = figure.image().withDenoisedSamples(SAMPLES);
    return figure
        .with(image.withLook(image.look().with(OCCLUSION)))
        .with(Lighting.illustration(figure.camera()));
  }
}
