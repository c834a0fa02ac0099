package nullcone.cli;

import nullcone.image.io.ImageFormat;
import nullcone.scene.Filter;
import nullcone.scene.Look;
import nullcone.scene.Occlusion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how samples become a picture. */
final class LookFlags {
  @Option(names = "--exposure", paramLabel = "STOPS", description = "Brighten by this many stops.")
  @Nullable String exposure;

  @Option(names = "--tonemap", paramLabel = "NAME", description = "none or filmic.")
  @Nullable String toneMap;

  @Option(
      names = "--filter",
      paramLabel = "NAME",
      description = "The pixel filter: box, tent or gaussian.")
  @Nullable String filter;

  @Option(
      names = "--clamp",
      paramLabel = "X",
      description = "Limit bounced light in each sample, against fireflies.")
  @Nullable String clamp;

  @Option(
      names = "--outline",
      paramLabel = "PX",
      description = "With ao, or for a cartoon: draw outlines this wide.")
  @Nullable String outline;

  @Option(
      names = "--fog",
      paramLabel = "X",
      description = "With ao, or for a cartoon: fade the farthest things by this fraction.")
  @Nullable String fog;

  @Option(
      names = "--tinted-shadows",
      description = "With classic or ao: let light through glass, so that its shadows are tinted.")
  boolean tintedShadows;

  @Option(
      names = "--denoise",
      negatable = true,
      description = "Filter out sampling noise. Default: on for atoms and meshes, otherwise off.")
  @Nullable Boolean denoise;

  @Option(names = "--transparent", description = "Leave the background out (PNG and EXR).")
  boolean transparent;

  @Option(names = "--bits", paramLabel = "8|16", description = "The bits in each channel of a PNG.")
  String bits = "8";

  @Option(
      names = "--layers",
      description = "Add normal and albedo layers to an EXR, for denoisers.")
  boolean layers;

  /** A scene's own look, overridden by these flags. */
  Look over(Look own, SceneFlags flags) {
    Occlusion ao = own.occlusion();
    return new Look(
        filter == null ? own.filter() : flags.choice("--filter", filter, Filter.BOX),
        flags.number("--exposure", exposure, -Look.MAX_EXPOSURE, Look.MAX_EXPOSURE, own.exposure()),
        flags.choice("--tonemap", toneMap, own.toneMap()),
        flags.number("--clamp", clamp, 1e-30, 1e30, own.clamp()),
        transparent || own.transparent(),
        new Occlusion(
            ao.sky(),
            ao.direct(),
            ao.distance(),
            flags.number("--outline", outline, 0, 100, ao.outline()),
            flags.number("--fog", fog, 0, 1, ao.fog())),
        tintedShadows || own.tintedShadows(),
        denoise == null ? own.denoise() : denoise);
  }

  boolean isDeep() {
    return bits.equals("16");
  }

  /** Refuses flags whose result the output format cannot store. */
  void requireSupportedBy(ImageFormat format, SceneFlags flags) {
    if (!bits.equals("8") && !(isDeep() && format == ImageFormat.PNG)) {
      throw flags.bad("--bits must be 8, or 16 for a .png, not '" + bits + "'");
    }
    if (layers && format != ImageFormat.EXR) {
      throw flags.bad("--layers needs an output that ends in .exr");
    }
    if (transparent && format != ImageFormat.PNG && format != ImageFormat.EXR) {
      throw flags.bad("--transparent needs an output that ends in .png or .exr");
    }
  }
}
