package nullcone.render;

import nullcone.image.Channels;
import nullcone.shading.integrator.GuideIntegrator;
import nullcone.shading.integrator.Integrator;
import org.jspecify.annotations.Nullable;

/**
 * Adds samples to tiles. Each thread has its own. Neighbouring samples go into one packet: a block
 * of 8 by 8 pixels at one sample each, and smaller blocks as the samples grow.
 */
public final class PixelTracer {
  /** The side of the largest block, whose rays fill a packet at one sample each. */
  static final int CELL = 8;

  private final Window window;
  private final CameraRayQueue rays;
  private final @Nullable EmptyBlocks emptyBlocks;
  private final @Nullable AdaptiveSampling adaptive;

  /** The channels of the denoiser's guides: the albedo as the colour, and the normal as a layer. */
  static final Channels GUIDES = new Channels(false, true);

  /** A tracer of the picture's own samples. */
  public PixelTracer(RenderContext context, Integrator.Context thread) {
    this(context, thread, context.integrators().apply(thread), context.options().channels());
  }

  /** A tracer of the denoiser's guides, along the same camera rays as the picture's samples. */
  static PixelTracer ofGuides(RenderContext context, Integrator.Context thread) {
    return new PixelTracer(context, thread, new GuideIntegrator(context.scene(), thread), GUIDES);
  }

  private PixelTracer(
      RenderContext context, Integrator.Context thread, Integrator integrator, Channels channels) {
    window = context.options().window();
    rays = new CameraRayQueue(context, thread, integrator, channels);
    emptyBlocks = EmptyBlocks.of(context, thread, integrator, channels);
    adaptive =
        integrator instanceof GuideIntegrator
            ? null
            : AdaptiveSampling.of(context, rays, emptyBlocks);
  }

  /** Adds the given number of samples to each pixel of a tile. */
  public void add(TileQueue.Tile tile, TileAccumulator sums, int samples) {
    int rest = adaptive == null ? samples : samples - adaptive.add(tile, sums, samples);
    int columns = tile.right() - tile.left();
    int rows = tile.band().rows();
    for (int top = 0; rest > 0 && top < rows; top += CELL) {
      for (int left = 0; left < columns; left += CELL) {
        addCell(
            tile,
            sums,
            rest,
            left,
            Math.min(columns, left + CELL),
            top,
            Math.min(rows, top + CELL));
      }
    }
    sums.samples += rest;
  }

  private void addCell(
      TileQueue.Tile tile,
      TileAccumulator sums,
      int samples,
      int left,
      int right,
      int top,
      int bottom) {
    int x = window.x() + tile.left() + left;
    int y = window.y() + tile.band().top() + top;
    if (emptyBlocks != null && emptyBlocks.isEmpty(x, y, right - left, bottom - top)) {
      for (int row = top; row < bottom; row++) {
        emptyBlocks.fill(sums.values, sums.stride, sums.at(left, row), right - left, samples);
      }
      return;
    }
    int halvings = Math.min(6, 31 - Integer.numberOfLeadingZeros(samples));
    int width = CELL >> (halvings / 2);
    int height = CELL >> ((halvings + 1) / 2);
    for (int row = top; row < bottom; row += height) {
      for (int column = left; column < right; column += width) {
        rays.addBlock(
            tile,
            sums,
            samples,
            column,
            Math.min(right, column + width),
            row,
            Math.min(bottom, row + height));
      }
    }
    rays.flush(sums.values);
  }

  /** Adds further samples to one pixel. The tile's count of samples stays as it is. */
  void addToPixel(TileQueue.Tile tile, TileAccumulator sums, int samples, int column, int row) {
    rays.addBlock(tile, sums, samples, column, column + 1, row, row + 1);
    rays.flush(sums.values);
  }
}
