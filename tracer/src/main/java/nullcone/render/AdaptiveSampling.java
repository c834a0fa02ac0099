package nullcone.render;

import java.util.Arrays;
import nullcone.image.Band;
import nullcone.scene.Camera;
import nullcone.scene.Illustration;
import nullcone.scene.Scene;
import nullcone.shape.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * Whitted's adaptive anti-aliasing. One ray is traced through each corner of a tile's pixels, and a
 * pixel whose corners have nearly one colour takes their mean in place of its first samples. Each
 * thread has its own.
 */
final class AdaptiveSampling {
  /** The samples that may be replaced. Later ones are always traced, so a long render converges. */
  static final int REPLACED_SAMPLES = 16;

  /** The greatest difference between the corners of a smooth pixel, in √colour. */
  private static final double MAX_CONTRAST = 0.14;

  private static final int CELL = PixelTracer.CELL;
  private static final int COLUMNS = TileQueue.TILE_WIDTH + 1;

  /**
   * The one sample of each corner, with the same values as a pixel of a {@link TileAccumulator}.
   */
  private final double[] corners;

  private final int stride;
  private final Window window;
  private final CameraRayQueue rays;
  private final @Nullable EmptyBlocks emptyBlocks;

  private AdaptiveSampling(
      RenderOptions options, CameraRayQueue rays, @Nullable EmptyBlocks emptyBlocks) {
    this.rays = rays;
    this.emptyBlocks = emptyBlocks;
    window = options.window();
    stride = options.channels().count() + 1;
    corners = new double[stride * COLUMNS * (Band.ROWS + 1)];
  }

  /** Returns null unless the shading has no noise, and no object can fit between the corners. */
  static @Nullable AdaptiveSampling of(
      RenderContext context, CameraRayQueue rays, @Nullable EmptyBlocks emptyBlocks) {
    Scene scene = context.scene();
    RenderOptions options = context.options();
    Illustration illustration = scene.lighting().illustration();
    boolean applies =
        illustration != null
            && context.isNoiseFreeDiagram()
            && options.image().samples() > 1
            && !options.channels().layers()
            && options.image().look().occlusion().outline() == 0
            && scene.space().isOrdinary()
            && largestPixel(context) <= illustration.thinnest();
    return applies ? new AdaptiveSampling(options, rays, emptyBlocks) : null;
  }

  /** The width of a pixel at the far side of the objects, or infinity if that is not known. */
  private static double largestPixel(RenderContext context) {
    Camera camera = context.scene().camera();
    Bounds bounds = context.scene().geometry().bounds();
    if (!context.view().isLinear() || !bounds.isFinite()) {
      return Double.POSITIVE_INFINITY;
    }
    double far = bounds.center().minus(camera.from()).length() + bounds.diagonal().length() / 2;
    return context.view().pixelWidth(far);
  }

  /** Adds as many of a tile's next samples as may be replaced, and returns their number. */
  int add(TileQueue.Tile tile, TileAccumulator sums, int wanted) {
    int samples = Math.min(wanted, REPLACED_SAMPLES - sums.samples);
    if (samples <= 0) {
      return 0;
    }
    int columns = tile.right() - tile.left();
    int rows = tile.band().rows();
    Arrays.fill(corners, 0);
    for (int top = 0; top <= rows; top += CELL) {
      for (int left = 0; left <= columns; left += CELL) {
        traceCorners(
            tile, left, top, Math.min(CELL, columns + 1 - left), Math.min(CELL, rows + 1 - top));
      }
    }
    // Going cell by cell keeps the rays of each packet close together.
    for (int top = 0; top < rows; top += CELL) {
      for (int left = 0; left < columns; left += CELL) {
        for (int row = top; row < Math.min(rows, top + CELL); row++) {
          addPixels(tile, sums, samples, left, Math.min(columns, left + CELL), row);
        }
        rays.flush(sums.values);
      }
    }
    sums.samples += samples;
    return samples;
  }

  private void traceCorners(TileQueue.Tile tile, int left, int top, int width, int height) {
    int x = window.x() + tile.left();
    int y = window.y() + tile.band().top();
    if (emptyBlocks != null && emptyBlocks.isEmpty(x + left, y + top, width - 1, height - 1)) {
      for (int row = top; row < top + height; row++) {
        emptyBlocks.fill(corners, stride, at(left, row), width, 1);
      }
      return;
    }
    for (int row = top; row < top + height; row++) {
      for (int column = left; column < left + width; column++) {
        rays.addThrough(x + column, y + row, at(column, row));
      }
    }
    rays.flush(corners);
  }

  /** Samples the pixels of a row that are on an edge, and interpolates the others. */
  private void addPixels(
      TileQueue.Tile tile, TileAccumulator sums, int samples, int left, int right, int row) {
    for (int column = left; column < right; column++) {
      if (isSmooth(column, row)) {
        interpolate(column, row, sums, samples);
      } else {
        rays.addBlock(tile, sums, samples, column, column + 1, row, row + 1);
      }
    }
  }

  /** The offset of a pixel's top left corner. */
  private int at(int column, int row) {
    return stride * (COLUMNS * row + column);
  }

  /** Whether a pixel's four corners agree in every channel. */
  private boolean isSmooth(int column, int row) {
    int above = at(column, row);
    int below = at(column, row + 1);
    for (int channel = 0; channel < stride - 1; channel++, above++, below++) {
      double a = corners[above];
      double b = corners[above + stride];
      double c = corners[below];
      double d = corners[below + stride];
      // An edge separates one pair of opposite corners at least. Near m, δ√m = δm / (2√m).
      double limit = MAX_CONTRAST * MAX_CONTRAST * (a + b + c + d);
      if (square(a - d) > limit || square(b - c) > limit || square(a + d - b - c) > limit) {
        return false;
      }
    }
    return true;
  }

  private static double square(double value) {
    return value * value;
  }

  /**
   * Adds the mean of a pixel's corners to its sums, as some samples. The mean is rounded to a
   * float, which makes the sums exact, however the samples are divided into passes.
   */
  private void interpolate(int column, int row, TileAccumulator sums, int samples) {
    int above = at(column, row);
    int below = at(column, row + 1);
    int at = sums.at(column, row);
    for (int value = 0; value < stride; value++, above++, below++) {
      double sum =
          corners[above] + corners[above + stride] + corners[below] + corners[below + stride];
      sums.values[at + value] += (double) samples * (float) (0.25 * sum);
    }
  }
}
