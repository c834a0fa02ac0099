package nullcone.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import nullcone.image.Band;
import nullcone.image.BandSink;
import nullcone.image.Channels;
import nullcone.image.DisplayTransform;
import nullcone.image.HeatMap;
import nullcone.image.Picture;
import nullcone.image.io.ImageSpec;
import nullcone.image.io.PngWriter;

/** The heat map of a picture, and the costs at the two ends of its scale. */
record HeatOverlay(Png picture, double minCost, double maxCost, List<String> ramp) {
  private static final int RAMP_STOPS = 11;

  static HeatOverlay of(Picture costs, double cover) throws IOException {
    HeatMap scale = HeatMap.of(costs);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BandSink writer =
        new PngWriter(
            bytes, ImageSpec.plain(costs.width(), costs.height(), DisplayTransform.direct()));
    Band band = new Band(costs.width(), Channels.RGB);
    for (int top = 0; top < costs.height(); top += Band.ROWS) {
      band.moveTo(top, Math.min(Band.ROWS, costs.height() - top));
      for (int row = 0; row < band.rows(); row++) {
        for (int x = 0; x < costs.width(); x++) {
          int color = scale.color(costs.get(x, top + row).r());
          for (int channel = 0; channel < 3; channel++) {
            band.set(x, row, channel, ((color >> (16 - 8 * channel)) & 0xff) / 255.0);
          }
        }
      }
      writer.accept(band);
    }
    double ratio = scale.maxCost() / scale.minCost();
    List<String> ramp =
        IntStream.range(0, RAMP_STOPS)
            .map(stop -> scale.color(scale.minCost() * Math.pow(ratio, stop / (RAMP_STOPS - 1.0))))
            .mapToObj(color -> String.format(Locale.ROOT, "#%06x", color))
            .toList();
    return new HeatOverlay(new Png(bytes, cover), scale.minCost(), scale.maxCost(), ramp);
  }
}
