package nullcone.scene;

/**
 * The size, shading and quality of a picture. Start from {@link #DEFAULT}.
 *
 * @param askedSamples samples per pixel, or 0 for the shading's default
 * @param askedDepth the longest chain of rays, counting the camera ray, or 0 for the shading's
 *     default
 * @param dpi the pixels per inch that a PNG records for printing, or 0 for none
 * @param denoisedSamples Internal: the default number of samples for ambient occlusion that is
 *     denoised
 */
public record ImageSettings(
    int width,
    int height,
    int askedSamples,
    int askedDepth,
    Shading shading,
    Look look,
    double dpi,
    int denoisedSamples) {
  public static final int MAX_SIDE = 65_536;
  public static final int MAX_SAMPLES = 1 << 20;
  public static final int MAX_DEPTH = 1000;
  public static final int MAX_DPI = 100_000;

  /** 800 by 600 pixels with classic shading. */
  public static final ImageSettings DEFAULT =
      new ImageSettings(800, 600, 0, 0, Shading.CLASSIC, Look.DEFAULT);

  /** Refuses values beyond the limits. */
  public ImageSettings {
    require("width", width, 1, MAX_SIDE);
    require("height", height, 1, MAX_SIDE);
    require("samples", askedSamples, 0, MAX_SAMPLES);
    require("denoisedSamples", denoisedSamples, 1, MAX_SAMPLES);
    require("depth", askedDepth, 0, MAX_DEPTH);
    Arguments.require(
        dpi == 0 || (dpi >= 1 && dpi <= MAX_DPI), "dpi", "0, or from 1 to " + MAX_DPI, dpi);
  }

  /** Settings for a picture that has no size in print. */
  public ImageSettings(
      int width, int height, int askedSamples, int askedDepth, Shading shading, Look look) {
    this(width, height, askedSamples, askedDepth, shading, look, 0, 8);
  }

  private static void require(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", not " + value);
    }
  }

  /** The samples per pixel. A single sample goes through the pixel's centre. */
  public int samples() {
    return switch (shading) {
      // Averaging depths across a silhouette would give a depth at which there is no surface.
      case DEPTH -> 1;
      case PATH -> askedSamples > 0 ? askedSamples : 64;
      case AO -> askedSamples > 0 ? askedSamples : look.denoise() ? denoisedSamples : 32;
      case CLASSIC, NORMALS -> askedSamples > 0 ? askedSamples : 16;
    };
  }

  /** Internal: the samples per pixel that these settings would take with the denoiser off. */
  public int samplesWithoutDenoising() {
    return withLook(look.withDenoise(false)).samples();
  }

  /** The longest chain of rays. Russian roulette ends nearly every path long before the default. */
  public int depth() {
    return askedDepth > 0 ? askedDepth : shading == Shading.PATH ? MAX_DEPTH : 8;
  }

  /** The reconstruction filter, which weights the samples around a pixel. */
  public Filter filter() {
    Filter asked = look.filter();
    return asked != null ? asked : shading.isNoisy() ? Filter.GAUSSIAN : Filter.BOX;
  }

  /** These settings with another size in pixels. */
  public ImageSettings withSize(int width, int height) {
    return new ImageSettings(
        width, height, askedSamples, askedDepth, shading, look, dpi, denoisedSamples);
  }

  /** These settings with another number of samples per pixel. */
  public ImageSettings withSamples(int samples) {
    return new ImageSettings(
        width, height, samples, askedDepth, shading, look, dpi, denoisedSamples);
  }

  /** Internal: these settings with another default for denoised ambient occlusion. */
  public ImageSettings withDenoisedSamples(int denoisedSamples) {
    return new ImageSettings(
        width, height, askedSamples, askedDepth, shading, look, dpi, denoisedSamples);
  }

  /** These settings with another limit on the length of a chain of rays. */
  public ImageSettings withDepth(int depth) {
    return new ImageSettings(
        width, height, askedSamples, depth, shading, look, dpi, denoisedSamples);
  }

  /** These settings with another shading method. */
  public ImageSettings withShading(Shading shading) {
    return new ImageSettings(
        width, height, askedSamples, askedDepth, shading, look, dpi, denoisedSamples);
  }

  /** These settings with a resolution for printing, which changes no pixel. */
  public ImageSettings withDpi(double dpi) {
    return new ImageSettings(
        width, height, askedSamples, askedDepth, shading, look, dpi, denoisedSamples);
  }

  /** These settings with another filter, exposure, tone map and so on. */
  public ImageSettings withLook(Look look) {
    return new ImageSettings(
        width, height, askedSamples, askedDepth, shading, look, dpi, denoisedSamples);
  }
}
