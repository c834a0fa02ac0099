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
 * Collects camera rays into packets, traces each packet when it is full, and adds what its rays see
 * to their pixels' sums. Each thread has its own.
 */
final class CameraRayQueue {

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

  private final FirstHitAovs first;
  private final @Nullable OutlinePass outlines;
  private final RayPacket cameraRays = new RayPacket();
  private final RadianceBuffer radiance;
  private final Frame lens = new Frame();

  /** For each ray of the packet, the offset of its pixel in the tile's sums. */
  private final int[] owners = new int[RayPacket.CAPACITY];

  CameraRayQueue(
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

  /** Queues one ray through a place in the whole picture, for the sums at an offset. */
  void addThrough(double x, double y, int at) {
    aimThrough(x, y);
    owners[cameraRays.add(Kernels.MISS)] = at;
  }

  /** Queues the next samples of a block of a tile's pixels. */
  void addBlock(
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
            trace(sums.values);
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

  /** Traces the rays that are queued, which all belong to the given sums. */
  void flush(double[] values) {
    if (cameraRays.size() > 0) {
      trace(values);
    }
  }

  private void trace(double[] values) {
    int stride = channels.count() + 1;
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
