package nullcone.view;

import nullcone.scene.ImageSettings;

/**
 * The room that the page has for the picture, in pixels, and how it uses it.
 *
 * @param fills whether the picture takes the shape of the viewport, and not the scene's own
 * @param heatMap whether the cost of each pixel is shown over the picture
 */
record Viewport(int width, int height, boolean fills, boolean heatMap) {
  /** The longest side of a picture in the viewer, which keeps all its samples in memory. */
  static final int MAX_SIDE = 4096;

  /** The most pixels that a page can ask for. On a larger viewport the picture is stretched. */
  static final int MAX_PIXELS = 2560 * 1600;

  /** The viewport until a page reports its own. */
  static final Viewport DEFAULT = new Viewport(800, 600, false, false);

  /** A scene's settings, at the largest size that fits. */
  ImageSettings fit(ImageSettings image) {
    double across = fills ? width : image.width();
    double down = fills ? height : image.height();
    double scale =
        Math.min(
            Math.min(Math.min(width, MAX_SIDE) / across, Math.min(height, MAX_SIDE) / down),
            Math.sqrt(MAX_PIXELS / (across * down)));
    return image.withSize(side(scale * across), side(scale * down));
  }

  private static int side(double length) {
    return (int) Math.max(1, length + 1e-6);
  }
}
