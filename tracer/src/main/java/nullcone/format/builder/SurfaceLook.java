package nullcone.format.builder;

import java.util.List;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.image.Rgb;
import nullcone.scene.Gradient;
import nullcone.scene.Illustration;
import nullcone.scene.ImageSettings;
import nullcone.scene.Lighting;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import nullcone.shape.molecular.SolventExcludedSurface;

/**
 * The light and shading of a molecular surface that is rendered alone. Ambient occlusion shows the
 * depth of its pockets, and dark edges set each bump off from those behind it.
 */
final class SurfaceLook {
  /** The surface has no creases, so the denoiser needs only half its usual samples. */
  private static final int DENOISED_SAMPLES = 4;

  /**
   * Beyond this diagonal, in ångströms, a visibility grid takes more rays than the pixels would.
   */
  private static final double LARGEST_GRID = 200;

  private static final Occlusion OCCLUSION = new Occlusion(Rgb.grey(0.95), 1, 0, 0, 0);

  private SurfaceLook() {}

  /** A figure with this look if its options ask for a surface, and otherwise the figure itself. */
  static Scene of(Scene figure, ImportOptions options) {
    if (!options.representation().styles().contains("surface")) {
      return figure;
    }
    ImageSettings image = figure.image().withLook(figure.image().look().with(OCCLUSION));
    boolean grid = suitsGrid(figure, options.representation());
    Illustration illustration =
        new Illustration(
            CartoonLook.thinnest(options), grid ? SolventExcludedSurface.WATER_RADIUS : 0);
    return figure
        .with(grid ? CartoonLook.withoutNoise(image) : image.withDenoisedSamples(DENOISED_SAMPLES))
        .with(
            Lighting.diagram(figure.camera(), illustration)
                .withAmbient(Gradient.of(OCCLUSION.sky())));
  }

  /** Whether all that can be seen is the opaque surface of a molecule of moderate size. */
  private static boolean suitsGrid(Scene figure, Representation asked) {
    Double opacity = asked.opacity();
    return asked.styles().equals(List.of("surface"))
        && (opacity == null || opacity == 1)
        && !figure.contents().elements().isEmpty()
        && figure.geometry().bounds().diagonal().length() <= LARGEST_GRID;
  }
}
