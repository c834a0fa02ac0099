package nullcone.render;

import nullcone.accel.RayPacket;
import nullcone.conformal.Metric;
import nullcone.image.Channels;
import nullcone.scene.Filter;
import nullcone.scene.ImageSettings;
import nullcone.scene.camera.RayGenerator;
import nullcone.shading.Frame;
import nullcone.shading.Sampler;
import nullcone.shading.integrator.FirstHitAovs;
import nullcone.shading.integrator.GuideIntegrator;
import nullcone.shading.integrator.Integrator;
import nullcone.shading.integrator.RadianceBuffer;
import nullcone.shape.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Adds samples to tiles. Each thread has its own. Neighbouring samples go into one packet: a block
 * of 8 by 8 pixels at one sample each, and smaller blocks as the samples grow.
 */
public final class PixelTracer {
  /** The side of the largest block, whose rays fill a packet at one sample each. */
  private static final int CELL = 8;

  private final RayGenerator camera;
  private final Metric metric;
  private final Window window;
  private final Filter filter;
  private final Channels channels;
  private final boolean centered;
  private final boolean textured;

  /**
   * Whether all pixels have one pattern of samples, which gives smoother edges if nothing is noisy.
   */
  private final boolean samePattern;

  private final Sampler sampler;
  private final Integrator integrator;
  private final @Nullable GuideIntegrator guides;
  private final @Nullable EmptyBlocks emptyBlocks;
  private final @Nullable AdaptiveSampling adaptive;
  private final FirstHitAovs first;
  private final @Nullable OutlinePass outlines;
  private final RayPacket cameraRays = new RayPacket();
  private final RadianceBuffer radiance;
  private final Frame lens = new Frame();

  /** For each ray of the packet, the offset of its pixel in the tile's sums. */
  private final int[] owners = new int[RayPacket.CAPACITY];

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
    ImageSettings image = context.options().image();
    camera = context.view();
    metric = context.scene().space().metric();
    window = context.options().window();
    filter = image.filter();
    this.channels = channels;
    centered = image.samples() == 1;
    samePattern = context.isNoiseFreeDiagram();
    textured = context.scene().materialTable().hasTextures();
    sampler = thread.sampler();
    this.integrator = integrator;
    guides = integrator instanceof GuideIntegrator own ? own : null;
    emptyBlocks = EmptyBlocks.of(context, thread, integrator, channels);
    adaptive = guides == null ? AdaptiveSampling.of(context) : null;
    first = new FirstHitAovs(context.scene());
    DepthDisplay range = context.depthRange();
    outlines =
        range == null
            ? null
            : new OutlinePass(
                context.scene(),
                image.look().occlusion(),
                camera,
                thread.traversal(),
                range.near(),
                range.far());
    boolean firstHits = outlines != null || (channels.layers() && guides == null);
    radiance = new RadianceBuffer(firstHits ? first : null);
  }

  /** Adds the given number of samples to each pixel of a tile. */
  public void add(TileQueue.Tile tile, TileAccumulator sums, int samples) {
    int replaced = Math.min(samples, AdaptiveSampling.REPLACED_SAMPLES - sums.samples);
    if (adaptive == null || replaced <= 0) {
      addCells(tile, sums, samples, null);
      return;
    }
    traceCorners(tile, adaptive, sums.stride);
    addCells(tile, sums, replaced, adaptive);
    if (replaced < samples) {
      addCells(tile, sums, samples - replaced, null);
    }
  }

  private void traceCorners(TileQueue.Tile tile, AdaptiveSampling into, int stride) {
    into.clear();
    int columns = tile.right() - tile.left() + 1;
    int rows = tile.band().rows() + 1;
    int x = window.x() + tile.left();
    int y = window.y() + tile.band().top();
    for (int top = 0; top < rows; top += CELL) {
      for (int left = 0; left < columns; left += CELL) {
        int width = Math.min(CELL, columns - left);
        int height = Math.min(CELL, rows - top);
        boolean empty =
            emptyBlocks != null && emptyBlocks.isEmpty(x + left, y + top, width - 1, height - 1);
        for (int row = top; row < top + height; row++) {
          if (emptyBlocks != null && empty) {
            emptyBlocks.fill(into.corners, stride, into.at(left, row), width, 1);
            continue;
          }
          for (int column = left; column < left + width; column++) {
            aimThrough(x + column, y + row);
            owners[cameraRays.add(Kernels.MISS)] = into.at(column, row);
          }
        }
        flush(into.corners, stride);
      }
    }
  }

  private void addCells(
      TileQueue.Tile tile, TileAccumulator sums, int samples, @Nullable AdaptiveSampling corners) {
    int columns = tile.right() - tile.left();
    int rows = tile.band().rows();
    for (int top = 0; top < rows; top += CELL) {
      for (int left = 0; left < columns; left += CELL) {
        int right = Math.min(columns, left + CELL);
        int bottom = Math.min(rows, top + CELL);
        if (corners == null) {
          addCell(tile, sums, samples, left, right, top, bottom);
        } else {
          addEdges(tile, sums, samples, left, right, top, bottom, corners);
        }
        flush(sums.values, sums.stride);
      }
    }
    sums.samples += samples;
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
        addBlock(
            tile,
            sums,
            samples,
            column,
            Math.min(right, column + width),
            row,
            Math.min(bottom, row + height));
      }
    }
  }

  /** Samples the pixels of a cell that are on an edge, and interpolates the others. */
  private void addEdges(
      TileQueue.Tile tile,
      TileAccumulator sums,
      int samples,
      int left,
      int right,
      int top,
      int bottom,
      AdaptiveSampling corners) {
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        if (corners.isSmooth(column, row)) {
          corners.interpolate(column, row, sums, samples);
        } else {
          addBlock(tile, sums, samples, column, column + 1, row, row + 1);
        }
      }
    }
  }

  /** Adds further samples to one pixel. The tile's count of samples stays as it is. */
  void addToPixel(TileQueue.Tile tile, TileAccumulator sums, int samples, int column, int row) {
    addBlock(tile, sums, samples, column, column + 1, row, row + 1);
    flush(sums.values, sums.stride);
  }

  private void addBlock(
      TileQueue.Tile tile,
      TileAccumulator sums,
      int samples,
      int left,
      int right,
      int top,
      int bottom) {
    int x = window.x() + tile.left();
    int y = window.y() + tile.band().top();
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        for (int sample = 0; sample < samples; sample++) {
          if (aim(x + column, y + row, sums.samples + sample)) {
            owners[cameraRays.add(Kernels.MISS)] = sums.at(column, row);
          }
          if (cameraRays.size() == RayPacket.CAPACITY) {
            trace(sums.values, sums.stride);
          }
        }
      }
    }
  }

  private boolean aim(int column, int row, int sample) {
    int ray = cameraRays.size();
    sampler.start(ray, samePattern ? 0 : column, samePattern ? 0 : row, sample);
    double x = column + 0.5;
    double y = row + 0.5;
    if (!centered) {
      sampler.draw(ray, Sampler.PIXEL);
      x += filter.offset(sampler.u());
      y += filter.offset(sampler.v());
    }
    boolean inView = aimThrough(x, y);
    if (camera.hasLens() && !centered) {
      sampler.draw(ray, Sampler.LENS);
      lens.polar(Math.sqrt(sampler.u()), sampler.v(), 0);
      camera.defocus(lens.x(), lens.y(), metric, cameraRays.next());
    }
    return inView;
  }

  /** Aims the packet's next ray through a place in the picture, and says whether there is one. */
  private boolean aimThrough(double x, double y) {
    if (outlines != null) {
      outlines.place(cameraRays.size(), x, y);
    }
    boolean inView = camera.aim(x, y, cameraRays.next());
    if (textured) {
      // Several samples average the pixel themselves, so each needs only a part of it.
      camera.setCone(centered ? 1 : 0.5, cameraRays.next());
    }
    return inView;
  }

  private void flush(double[] values, int stride) {
    if (cameraRays.size() > 0) {
      trace(values, stride);
    }
  }

  private void trace(double[] values, int stride) {
    radiance.clear();
    integrator.trace(cameraRays, radiance);
    if (outlines != null) {
      outlines.apply(cameraRays, first, radiance);
    }

    for (long rest = channels.alpha() ? radiance.found() : cameraRays.all();
        rest != 0;
        rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      int at = owners[i];
      double brightness = (radiance.r(i) + radiance.g(i) + radiance.b(i)) * (1.0 / 3);
      // A sample that has overflowed is dropped, or it would spoil its pixel for good.
      if (brightness < Double.POSITIVE_INFINITY) {
        values[at] += radiance.r(i);
        values[at + 1] += radiance.g(i);
        values[at + 2] += radiance.b(i);
        values[at + stride - 1] += brightness * brightness;
      }
      if (channels.alpha()) {
        values[at + 3]++;
      }
      if (channels.layers()) {
        addLayers(i, values, at + stride - 7);
      }
    }
    cameraRays.clear();
  }

  private void addLayers(int ray, double[] values, int at) {
    if (guides != null) {
      values[at] += guides.normal(ray, 0);
      values[at + 1] += guides.normal(ray, 1);
      values[at + 2] += guides.normal(ray, 2);
      return;
    }
    for (int layer = 0; layer < 6; layer++) {
      values[at + layer] += first.layer(ray, layer);
    }
  }
}
