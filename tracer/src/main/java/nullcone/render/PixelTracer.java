package nullcone.render;

import nullcone.accel.Bundle;
import nullcone.image.Channels;
import nullcone.scene.Filter;
import nullcone.scene.ImageSettings;
import nullcone.scene.View;
import nullcone.shading.FirstSurfaces;
import nullcone.shading.Frame;
import nullcone.shading.Integrator;
import nullcone.shading.Radiance;
import nullcone.shading.Sampler;
import nullcone.shape.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Adds samples to tiles. Each thread has its own. Neighbouring samples go into one bundle: a block
 * of 8 by 8 pixels at one sample each, and smaller blocks as the samples grow.
 */
final class PixelTracer {
  private final View view;
  private final Window window;
  private final Filter filter;
  private final Channels channels;
  private final boolean centered;
  private final Sampler sampler;
  private final Integrator integrator;
  private final FirstSurfaces first;
  private final @Nullable Inking inking;
  private final Bundle eye = new Bundle();
  private final Radiance seen;
  private final Frame lens = new Frame();

  /** For each ray of the bundle, where its pixel lies among the tile's sums. */
  private final int[] owners = new int[Bundle.CAPACITY];

  PixelTracer(Stage stage, Integrator.Tools tools) {
    ImageSettings image = stage.options().image();
    view = stage.view();
    window = stage.options().window();
    filter = image.filter();
    channels = stage.options().channels();
    centered = image.samples() == 1;
    sampler = tools.sampler();
    integrator = stage.integrators().apply(tools);
    first = new FirstSurfaces(stage.scene());
    DepthDisplay range = stage.inkRange();
    inking =
        range == null
            ? null
            : new Inking(
                stage.scene(),
                image.look().occlusion(),
                view,
                tools.traversal(),
                range.near(),
                range.far());
    seen = new Radiance(inking != null || channels.layers() ? first : null);
  }

  /** Adds so many samples to each pixel. */
  void add(TileQueue.Tile tile, TileSums sums, int samples) {
    int halvings = Math.min(6, 31 - Integer.numberOfLeadingZeros(samples));
    int blockWidth = 8 >> (halvings / 2);
    int blockHeight = 8 >> ((halvings + 1) / 2);
    int columns = tile.right() - tile.left();
    int rows = tile.band().rows();
    for (int row = 0; row < rows; row += blockHeight) {
      for (int column = 0; column < columns; column += blockWidth) {
        addBlock(
            tile,
            sums,
            samples,
            column,
            Math.min(columns, column + blockWidth),
            row,
            Math.min(rows, row + blockHeight));
      }
    }
    sums.samples += samples;
  }

  private void addBlock(
      TileQueue.Tile tile, TileSums sums, int samples, int left, int right, int top, int bottom) {
    int x = window.x() + tile.left();
    int y = window.y() + tile.band().top();
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        for (int sample = 0; sample < samples; sample++) {
          if (aim(x + column, y + row, sums.samples + sample)) {
            owners[eye.add(Kernels.MISS)] = sums.at(column, row);
          }
          if (eye.size() == Bundle.CAPACITY) {
            trace(sums);
          }
        }
      }
    }
    if (eye.size() > 0) {
      trace(sums);
    }
  }

  private boolean aim(int column, int row, int sample) {
    int ray = eye.size();
    sampler.start(ray, column, row, sample);
    double x = column + 0.5;
    double y = row + 0.5;
    if (!centered) {
      sampler.draw(ray, Sampler.PIXEL);
      x += filter.offset(sampler.u());
      y += filter.offset(sampler.v());
    }
    if (inking != null) {
      inking.place(ray, x, y);
    }
    boolean seesOut = view.aim(x, y, eye.next());
    if (view.hasLens() && !centered) {
      sampler.draw(ray, Sampler.LENS);
      lens.polar(Math.sqrt(sampler.u()), sampler.v(), 0);
      view.defocus(lens.x(), lens.y(), eye.next());
    }
    return seesOut;
  }

  private void trace(TileSums sums) {
    seen.clear();
    integrator.trace(eye, seen);
    if (inking != null) {
      inking.apply(eye, first, seen);
    }
    double[] values = sums.values;
    for (long rest = channels.alpha() ? seen.found() : eye.all(); rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      int at = owners[i];
      double brightness = (seen.r(i) + seen.g(i) + seen.b(i)) * (1.0 / 3);
      // A sample that has overflowed is dropped, or it would spoil its pixel for good.
      if (brightness < Double.POSITIVE_INFINITY) {
        values[at] += seen.r(i);
        values[at + 1] += seen.g(i);
        values[at + 2] += seen.b(i);
        values[at + sums.stride - 1] += brightness * brightness;
      }
      if (channels.alpha()) {
        values[at + 3]++;
      }
      for (int layer = 0; channels.layers() && layer < 6; layer++) {
        values[at + sums.stride - 7 + layer] += first.layer(i, layer);
      }
    }
    eye.clear();
  }
}
