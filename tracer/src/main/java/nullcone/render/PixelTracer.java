package nullcone.render;

import nullcone.accel.Bundle;
import nullcone.accel.Traversal;
import nullcone.image.Band;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.scene.View;
import nullcone.shading.Integrator;
import nullcone.shading.Radiance;
import nullcone.shading.Tally;
import nullcone.shape.Kernels;

/**
 * Finds the colours of pixels. Each thread has its own. Neighbouring samples go into one bundle: a
 * block of 8 by 8 pixels at one sample each, and smaller blocks as the samples grow.
 */
final class PixelTracer implements TileTracer {
  private final View view;
  private final int samples;
  private final int blockWidth;
  private final int blockHeight;
  private final Sampler sampler;
  private final Integrator integrator;
  private final Bundle eye = new Bundle();
  private final Radiance seen = new Radiance();
  private final Radiance pixels = new Radiance();

  /** For each ray of the bundle, its pixel's index in the block. */
  private final int[] owners = new int[Bundle.CAPACITY];

  PixelTracer(Scene scene, RenderOptions options, Traversal traversal, Tally tally) {
    ImageSettings image = options.image();
    view = scene.camera().view(image.width(), image.height());
    // The mean of two distances either side of an outline is the distance of nothing.
    samples = image.shading() == Shading.DEPTH ? 1 : image.samples();
    int halvings = Math.min(6, 31 - Integer.numberOfLeadingZeros(samples));
    blockWidth = 8 >> (halvings / 2);
    blockHeight = 8 >> ((halvings + 1) / 2);
    sampler = new Sampler(options.seed());
    integrator = Integrator.of(scene, image, traversal, tally);
  }

  @Override
  public void trace(TileQueue.Tile tile) {
    Band band = tile.band();
    int bottom = band.top() + band.rows();
    for (int y = band.top(); y < bottom; y += blockHeight) {
      for (int x = tile.left(); x < tile.right(); x += blockWidth) {
        int width = Math.min(blockWidth, tile.right() - x);
        int count = width * Math.min(blockHeight, bottom - y);
        pixels.clear();
        for (int ray = 0; ray < count * samples; ray += Bundle.CAPACITY) {
          aim(x, y, width, ray, Math.min(Bundle.CAPACITY, count * samples - ray));
          seen.clear();
          integrator.trace(eye, seen);
          gather();
        }
        store(x, y, width, count, band);
      }
    }
  }

  /** Aims some of a block's rays, which are numbered pixel by pixel. */
  private void aim(int left, int top, int width, int first, int count) {
    eye.clear();
    int pixel = first / samples;
    int sample = first % samples;
    int x = pixel % width;
    int y = pixel / width;
    for (int i = 0; i < count; i++) {
      double across = 0.5;
      double down = 0.5;
      if (samples > 1) {
        sampler.startPixel(left + x, top + y);
        across = sampler.x(sample);
        down = sampler.y(sample);
      }
      if (view.aim(left + x + across, top + y + down, eye.next())) {
        owners[eye.add(Kernels.MISS)] = y * width + x;
      }
      if (++sample == samples) {
        sample = 0;
        if (++x == width) {
          x = 0;
          y++;
        }
      }
    }
  }

  private void gather() {
    for (int i = 0; i < eye.size(); i++) {
      pixels.add(owners[i], seen.r(i), seen.g(i), seen.b(i));
    }
  }

  private void store(int left, int top, int width, int count, Band band) {
    double share = 1.0 / samples;
    for (int y = top, i = 0; i < count; y++) {
      for (int x = left; x < left + width; x++, i++) {
        band.set(x, y, share * pixels.r(i), share * pixels.g(i), share * pixels.b(i));
      }
    }
  }
}
