package nullcone.render.legend;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import nullcone.conformal.Vec3;
import nullcone.image.Band;
import nullcone.image.BandSink;
import nullcone.image.Channels;
import nullcone.image.DisplayTransform;
import nullcone.image.legend.Legend;
import nullcone.image.legend.LegendLayout;
import nullcone.render.RenderOptions;
import nullcone.render.Window;
import nullcone.scene.Gradient;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Shading;

/**
 * Draws legends in a strip at the bottom of a picture, as its bands go by. The camera's view is
 * fitted above the strip, so a legend hides nothing that the picture would have shown without it.
 */
public final class LegendOverlay implements BandSink {
  private static final int DARK = 0x1a1a1a;
  private static final int LIGHT = 0xffffff;

  /** The alpha of the panel that keeps the text legible where the scene goes on behind it. */
  private static final int PANEL_ALPHA = 216;

  /** The size in pixels of the smallest type whose letters can be told apart. */
  private static final double SMALLEST_READABLE = 6;

  private final BandSink next;
  private final LegendLayout layout;
  private final DisplayTransform display;
  private final Window window;
  private final Channels channels;
  private final int paper;

  /** The row of the window at which the strip starts. */
  private final int top;

  /** For each 8-bit code, a rendered value that the display transform turns into it. */
  private final float[] values = new float[256];

  private LegendOverlay(
      Scene scene, RenderOptions options, DisplayTransform display, BandSink next) {
    this.next = next;
    this.display = display;
    ImageSettings image = options.image();
    layout = LegendLayout.forPicture(scene.contents().legends(), image.width(), image.height());
    window = options.window();
    channels = options.channels();
    top = image.height() - layout.height() - window.y();
    paper = paper(scene, display);
    for (int code = 1; code < values.length; code++) {
      values[code] = inverse(display, code / 255.0);
    }
  }

  /**
   * A sink that draws a scene's legends and passes the bands on. Pictures of depths and normals
   * hold data and not colours, so nothing is drawn on them.
   */
  public static BandSink over(
      Scene scene, RenderOptions options, DisplayTransform display, BandSink sink) {
    return isDrawn(scene, options.image())
        ? new LegendOverlay(scene, options, display, sink)
        : sink;
  }

  private static boolean isDrawn(Scene scene, ImageSettings image) {
    return !scene.contents().legends().isEmpty()
        && image.shading() != Shading.DEPTH
        && image.shading() != Shading.NORMALS;
  }

  /** Why a picture's legend will be missing or unreadable, if it will. */
  public static Optional<String> problem(Scene scene, ImageSettings image) {
    if (!isDrawn(scene, image)) {
      return Optional.empty();
    }
    LegendLayout layout =
        LegendLayout.forPicture(scene.contents().legends(), image.width(), image.height());
    if (layout.typeSize() >= SMALLEST_READABLE) {
      return Optional.empty();
    }
    return Optional.of(
        "a picture of "
            + image.width()
            + "x"
            + image.height()
            + " is too small for its legend, which "
            + (layout.height() == 0 ? "is left out" : "cannot be read")
            + "; give a larger --size");
  }

  /** The number of rows above a scene's legends, into which the camera's view is fitted. */
  public static int viewHeight(Scene scene, ImageSettings image) {
    List<Legend> legends = scene.contents().legends();
    return legends.isEmpty()
        ? image.height()
        : image.height() - LegendLayout.forPicture(legends, image.width(), image.height()).height();
  }

  /** The colour behind the legends: a plain background's own, and otherwise white or near black. */
  private static int paper(Scene scene, DisplayTransform display) {
    double[] rgb = new double[3];
    Vec3 ahead = scene.camera().forward();
    scene.lighting().background().toward(ahead.x(), ahead.y(), ahead.z(), rgb);
    int color = 0;
    for (double value : rgb) {
      color = color << 8 | display.code((float) value);
    }
    boolean plain =
        scene.lighting().background() instanceof Gradient sky
            && sky.top().equals(sky.horizon())
            && sky.bottom().equals(sky.horizon());
    return plain ? color : isLight(color) ? LIGHT : DARK;
  }

  private static boolean isLight(int color) {
    return 0.2126 * (color >> 16 & 255) + 0.7152 * (color >> 8 & 255) + 0.0722 * (color & 255)
        > 120;
  }

  /** Bisects the positive floats, whose order is that of their bits. */
  private static float inverse(DisplayTransform display, double level) {
    int low = 0;
    int high = Float.floatToIntBits(Float.MAX_VALUE);
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (display.level(Float.intBitsToFloat(middle)) < level - 1e-9) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Float.intBitsToFloat(high);
  }

  @Override
  public void accept(Band band) throws IOException {
    if (band.top() + band.rows() <= top) {
      next.accept(band);
      return;
    }
    BufferedImage drawing = draw(band);
    Band result = new Band(window.width(), channels);
    result.moveTo(band.top(), band.rows());
    for (int row = 0; row < band.rows(); row++) {
      for (int x = 0; x < window.width(); x++) {
        for (int channel = 0; channel < channels.count(); channel++) {
          result.set(x, row, channel, band.get(x, row, channel));
        }
        blend(result, x, row, drawing.getRGB(x, row));
      }
    }
    next.accept(result);
  }

  private BufferedImage draw(Band band) {
    BufferedImage drawing =
        new BufferedImage(window.width(), band.rows(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D canvas = drawing.createGraphics();
    canvas.translate(-window.x(), top - band.top());
    if (!channels.alpha()) {
      canvas.setColor(new Color(PANEL_ALPHA << 24 | paper, true));
      canvas.fillRect(window.x(), 0, window.width(), layout.height());
    }
    layout.draw(canvas, isLight(paper) ? DARK : LIGHT);
    canvas.dispose();
    return drawing;
  }

  /**
   * Lays a colour over a pixel. The blend is of display values, as type is designed for, and so the
   * exposure and the tone map do not change a legend.
   */
  private void blend(Band band, int x, int row, int argb) {
    double cover = (argb >>> 24) / 255.0;
    if (cover == 0) {
      return;
    }
    float below = channels.alpha() ? band.get(x, row, 3) : 1;
    double alpha = cover + (1 - cover) * below;
    for (int channel = 0; channel < 3; channel++) {
      float value = below == 0 ? 0 : band.get(x, row, channel) / below;
      int old = display.code(value);
      int wanted = argb >> (16 - 8 * channel) & 255;
      int code = (int) Math.round(old + (wanted - old) * cover / alpha);
      band.set(x, row, channel, alpha * (code == old ? value : values[code]));
    }
    if (channels.alpha()) {
      band.set(x, row, 3, alpha);
    }
  }
}
