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
  private final Sampler sampler;
  private final Integrator integrator;
  private final @Nullable GuideIntegrator guides;
  private final @Nullable EmptyBlocks emptyBlocks;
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
    textured = context.scene().materialTable().hasTextures();
    sampler = thread.sampler();
    this.integrator = integrator;
    guides = integrator instanceof GuideIntegrator own ? own : null;
    emptyBlocks = EmptyBlocks.of(context, thread, integrator, channels);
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
    int columns = tile.right() - tile.left();
    int rows = tile.band().rows();
    for (int top = 0; top < rows; top += CELL) {
      for (int left = 0; left < columns; left += CELL) {
        addCell(
            tile,
            sums,
            samples,
            left,
            Math.min(columns, left + CELL),
            top,
            Math.min(rows, top + CELL));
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
        emptyBlocks.fill(sums, sums.at(left, row), right - left, samples);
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
    if (cameraRays.size() > 0) {
      trace(sums);
    }
  }

  /** Adds further samples to one pixel. The tile's count of samples stays as it is. */
  void addToPixel(TileQueue.Tile tile, TileAccumulator sums, int samples, int column, int row) {
    addBlock(tile, sums, samples, column, column + 1, row, row + 1);
    if (cameraRays.size() > 0) {
      trace(sums);
    }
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
            trace(sums);
          }
        }
      }
    }
  }

  private boolean aim(int column, int row, int sample) {
    int ray = cameraRays.size();
    sampler.start(ray, column, row, sample);
    double x = column + 0.5;
    double y = row + 0.5;
    if (!centered) {
      sampler.draw(ray, Sampler.PIXEL);
      x += filter.offset(sampler.u());
      y += filter.offset(sampler.v());
    }
    if (outlines != null) {
      outlines.place(ray, x, y);
    }
    boolean inView = camera.aim(x, y, cameraRays.next());
    if (camera.hasLens() && !centered) {
      sampler.draw(ray, Sampler.LENS);
      lens.polar(Math.sqrt(sampler.u()), sampler.v(), 0);
      camera.defocus(lens.x(), lens.y(), metric, cameraRays.next());
    }
    if (textured) {
      // Several samples average the pixel themselves, so each needs only a part of it.
      camera.setCone(centered ? 1 : 0.5, cameraRays.next());
    }
    return inView;
  }

  private void trace(TileAccumulator sums) {
    radiance.clear();
    integrator.trace(cameraRays, radiance);
    if (outlines != null) {
      outlines.apply(cameraRays, first, radiance);
    }
    double[] values = sums.values;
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
        values[at + sums.stride - 1] += brightness * brightness;
      }
      if (channels.alpha()) {
        values[at + 3]++;
      }
      if (channels.layers()) {
        addLayers(i, values, at + sums.stride - 7);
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
