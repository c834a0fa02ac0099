package nullcone.format.builder;

import java.util.List;
import nullcone.format.ImportOptions;
import nullcone.image.Rgb;
import nullcone.scene.Filter;
import nullcone.scene.Illustration;
import nullcone.scene.ImageSettings;
import nullcone.scene.Lighting;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import nullcone.scene.Shading;

/**
 * The light and shading of a cartoon that is rendered alone. Ribbons hide little of the sky from
 * each other, so ambient occlusion would leave them flat. Dark edges tell them apart instead, with
 * no noise.
 */
final class CartoonLook {
  /** Highlights show how a ribbon curves. */
  static final Rgb SPECULAR = Rgb.grey(0.11);

  /** The samples of a pixel on an edge. */
  private static final int SAMPLES = 8;

  private static final double THINNEST = 0.2;

  /** The settings for a user who asks for ambient occlusion as well. */
  private static final Occlusion OCCLUSION = new Occlusion(Rgb.grey(1.05), 1, 0, 0, 0);

  private CartoonLook() {}

  static boolean suits(ImportOptions options) {
    List<String> styles = options.representation().styles();
    return styles.contains("cartoon");
  }

  /** A figure with this look in place of its own. */
  static Scene of(Scene figure, ImportOptions options) {
    ImageSettings image = withoutNoise(figure.image());
    return figure
        .with(image.withLook(image.look().with(OCCLUSION)))
        .with(Lighting.diagram(figure.camera(), new Illustration(thinnest(options), 0)));
  }

  /**
   * The width of the thinnest bond or ribbon, in ångströms. The edges of a box may have any width.
   */
  static double thinnest(ImportOptions options) {
    return options.representation().box() ? 0 : THINNEST * Math.min(1, options.radiusScale());
  }

  /** Classic shading, with a filter that is wide enough to keep thin dark edges smooth. */
  static ImageSettings withoutNoise(ImageSettings image) {
    return image
        .withShading(Shading.CLASSIC)
        .withSamples(SAMPLES)
        .withLook(image.look().withFilter(Filter.TENT));
  }
}
