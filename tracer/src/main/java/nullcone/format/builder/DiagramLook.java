package nullcone.format.builder;

import java.util.List;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.image.Rgb;
import nullcone.scene.Filter;
import nullcone.scene.Gradient;
import nullcone.scene.Illustration;
import nullcone.scene.ImageSettings;
import nullcone.scene.Lighting;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.shape.molecular.SolventExcludedSurface;
import org.jspecify.annotations.Nullable;

/**
 * The light and shading of a cartoon or a molecular surface that is rendered alone. Ambient
 * occlusion shows its depth, and dark edges set each ribbon or bump off from those behind it.
 */
final class DiagramLook {
  /** Highlights show how a ribbon curves. */
  static final Rgb CARTOON_SPECULAR = Rgb.grey(0.11);

  private static final Rgb CARTOON_SKY = Rgb.grey(1.05);
  private static final Rgb SURFACE_SKY = Rgb.grey(0.95);

  /** The samples of a pixel on an edge. */
  private static final int SAMPLES = 8;

  /** A surface has no creases, so the denoiser needs only half its usual samples. */
  private static final int DENOISED_SAMPLES = 4;

  /** The width of the thinnest bond or ribbon, in ångströms. */
  private static final double THINNEST = 0.2;

  /** Beyond this diagonal, in ångströms, a surface's grid takes more rays than its pixels would. */
  private static final double LARGEST_SURFACE_GRID = 200;

  /** A cartoon's nodes are this many ångströms apart, or more if it is large. */
  private static final double CARTOON_SPACING = 2;

  private static final int CARTOON_NODES_ON_DIAGONAL = 64;

  private DiagramLook() {}

  static boolean isCartoon(ImportOptions options) {
    return options.representation().styles().contains("cartoon");
  }

  /**
   * A figure with this look if its options ask for either style, and otherwise the figure itself.
   *
   * @param likeCartoon whether to treat the figure as a cartoon in any case
   */
  static Scene of(Scene figure, ImportOptions options, boolean likeCartoon) {
    Representation asked = options.representation();
    boolean cartoon = likeCartoon || isCartoon(options);
    if (!cartoon && !asked.styles().contains("surface")) {
      return figure;
    }
    Rgb sky = cartoon ? CARTOON_SKY : SURFACE_SKY;
    // Only atoms of known elements have a known scale, and the edges of a box may have any width.
    boolean atoms = !figure.contents().elements().isEmpty();
    Illustration.Grid grid = atoms ? grid(figure, asked) : null;
    double thinnest = !atoms || asked.box() ? 0 : THINNEST * Math.min(1, options.radiusScale());
    Lighting lighting = Lighting.diagram(figure.camera(), new Illustration(thinnest, grid));
    ImageSettings image =
        figure.image().withLook(figure.image().look().with(new Occlusion(sky, 1, 0, 0, 0)));
    return figure
        .with(
            cartoon || grid != null
                ? withoutNoise(image)
                : image.withDenoisedSamples(DENOISED_SAMPLES))
        .with(grid == null ? lighting : lighting.withAmbient(Gradient.of(sky)));
  }

  /** The visibility grid that suits a figure, or null if it needs rays from every hit. */
  private static Illustration.@Nullable Grid grid(Scene figure, Representation asked) {
    Double opacity = asked.opacity();
    // Among space-filling balls, all the nodes around a visible point could be buried.
    if ((opacity != null && opacity < 1) || asked.styles().contains("space-filling")) {
      return null;
    }
    double diagonal = figure.geometry().bounds().diagonal().length();
    if (!asked.styles().contains("surface")) {
      // Ribbons are thin. The nodes behind one have little weight at this offset.
      double spacing = Math.max(CARTOON_SPACING, diagonal / CARTOON_NODES_ON_DIAGONAL);
      return new Illustration.Grid(spacing, spacing);
    }
    // At this offset one corner of the cell, at least, is in the probe that touches the surface.
    double probe = SolventExcludedSurface.WATER_RADIUS;
    return asked.styles().equals(List.of("surface")) && diagonal <= LARGEST_SURFACE_GRID
        ? new Illustration.Grid(probe, probe / 2)
        : null;
  }

  /** Classic shading, with a filter that is wide enough to keep thin dark edges smooth. */
  private static ImageSettings withoutNoise(ImageSettings image) {
    return image
        .withShading(Shading.CLASSIC)
        .withSamples(SAMPLES)
        .withLook(image.look().withFilter(Filter.TENT));
  }
}
