package nullcone.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.image.io.PngWriter;
import nullcone.image.legend.Legend;
import nullcone.image.legend.LegendLayout;

/** Shows the cost of each pixel, from black through red to white, above a legend. */
public final class HeatMap {
  private static final int MIN_WIDTH = 320;
  private static final int TICKS = 5;

  private static final int[] RAMP = {0x05030f, 0x3b1070, 0x96237a, 0xe04a3a, 0xfba626, 0xfffbd0};

  private final double minCost;
  private final double maxCost;

  private HeatMap(Picture costs) {
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (int y = 0; y < costs.height(); y++) {
      for (int x = 0; x < costs.width(); x++) {
        low = Math.min(low, costs.get(x, y).r());
        high = Math.max(high, costs.get(x, y).r());
      }
    }
    minCost = Math.max(1, low);
    maxCost = Math.max(2 * minCost, high);
  }

  /** The logarithmic scale from the least cost in a picture to the greatest. */
  public static HeatMap of(Picture costs) {
    return new HeatMap(costs);
  }

  public double minCost() {
    return minCost;
  }

  public double maxCost() {
    return maxCost;
  }

  /** The colour of a cost, as 0xRRGGBB. */
  public int color(double cost) {
    double level = Math.log(cost / minCost) / Math.log(maxCost / minCost);
    return Rgb.blend(RAMP, Math.max(0, Math.min(1, level)));
  }

  /** The colour bar of this scale. */
  public Legend.ColorBar legend() {
    List<Legend.Tick> ticks = new ArrayList<>();
    for (int tick = 0; tick < TICKS; tick++) {
      double level = (double) tick / (TICKS - 1);
      long cost = Math.round(minCost * Math.pow(maxCost / minCost, level));
      ticks.add(new Legend.Tick(level, String.valueOf(cost)));
    }
    return new Legend.ColorBar(
        "Boxes and meets per pixel", IntStream.of(RAMP).boxed().toList(), ticks);
  }

  /** Returns the heat map above its legend, as the bytes of a PNG file. */
  public static byte[] toPng(Picture costs) throws IOException {
    HeatMap scale = of(costs);
    int width = Math.max(MIN_WIDTH, costs.width());
    LegendLayout legend =
        new LegendLayout(List.of(scale.legend()), width, Math.max(14, width / 48.0));
    BufferedImage image =
        new BufferedImage(width, costs.height() + legend.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < costs.height(); y++) {
      for (int x = 0; x < costs.width(); x++) {
        image.setRGB(x, y, scale.color(costs.get(x, y).r()));
      }
    }
    Graphics2D canvas = image.createGraphics();
    canvas.translate(0, costs.height());
    canvas.setColor(new Color(0x202124));
    canvas.fillRect(0, 0, width, legend.height());
    legend.draw(canvas, 0xffffff);
    canvas.dispose();
    return PngWriter.encode(image);
  }
}
