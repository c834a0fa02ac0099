package nullcone.scene;

/**
 * How a scene is to be rendered.
 *
 * @param samples rays for each pixel; a single one goes through its centre
 * @param depth the longest chain of rays, counting the one from the eye
 */
public record ImageSettings(int width, int height, int samples, int depth, Shading shading) {
  public static final int MAX_SIDE = 65_536;
  public static final int MAX_SAMPLES = 1 << 20;
  public static final int MAX_DEPTH = 1000;

  public static final ImageSettings DEFAULT = new ImageSettings(800, 600, 16, 8, Shading.CLASSIC);

  /** Refuses values beyond the limits. */
  public ImageSettings {
    require("width", width, MAX_SIDE);
    require("height", height, MAX_SIDE);
    require("samples", samples, MAX_SAMPLES);
    require("depth", depth, MAX_DEPTH);
  }

  private static void require(String name, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(name + " must be from 1 to " + most + ", not " + value);
    }
  }

  /** The same, at another size. */
  public ImageSettings withSize(int width, int height) {
    return new ImageSettings(width, height, samples, depth, shading);
  }

  /** The same, with another number of samples. */
  public ImageSettings withSamples(int samples) {
    return new ImageSettings(width, height, samples, depth, shading);
  }

  /** The same, to another depth. */
  public ImageSettings withDepth(int depth) {
    return new ImageSettings(width, height, samples, depth, shading);
  }

  /** The same, shaded another way. */
  public ImageSettings withShading(Shading shading) {
    return new ImageSettings(width, height, samples, depth, shading);
  }
}
