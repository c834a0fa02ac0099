package nullcone.render;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import nullcone.accel.Bvh;
import nullcone.accel.RayPacket;
import nullcone.image.BandSink;
import nullcone.image.DisplayTransform;
import nullcone.image.Picture;
import nullcone.image.io.AtomicFile;
import nullcone.image.io.ImageFormat;
import nullcone.image.io.ImageSpec;
import nullcone.render.checkpoint.Checkpoint;
import nullcone.render.legend.LegendOverlay;
import nullcone.render.remote.RemoteExecutor;
import nullcone.render.remote.RemoteScheduler;
import nullcone.render.remote.TileCodec;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.shading.Bounce;
import nullcone.shading.integrator.WavefrontIntegrator;
import nullcone.shape.Kernels;
import org.jspecify.annotations.Nullable;

/** Renders one scene, any number of times. The constructor builds the scene's BVH. */
public final class Renderer {
  private static final int LARGEST_COST_MAP = 4096;

  private final RenderContext context;
  private final ImageSettings image;

  /** Prepares a scene. */
  public Renderer(Scene scene, RenderOptions options) {
    this(RenderContext.of(scene, options));
  }

  /** Prepares a scene, to be rendered with its own settings. */
  public Renderer(Scene scene) {
    this(scene, RenderOptions.of(scene.image()));
  }

  private Renderer(RenderContext context) {
    this.context = context;
    image = context.options().image();
  }

  /**
   * A renderer for another frame of an animation. It rebuilds only the parts of the BVH that
   * differ.
   */
  public Renderer next(Scene frame) {
    return new Renderer(context.next(frame));
  }

  /** Internal: a renderer for another camera, frame or settings, which shares what it can. */
  public Renderer next(Scene scene, RenderOptions options) {
    return new Renderer(context.next(scene, options));
  }

  RenderContext context() {
    return context;
  }

  /** How the rendered values should be shown on a screen. */
  public DisplayTransform display() {
    return switch (image.shading()) {
      case CLASSIC, PATH, AO ->
          context.scene().display().after(image.look().exposure(), image.look().toneMap());
      case NORMALS -> DisplayTransform.direct();
      case DEPTH -> DepthDisplay.probe(context.scene(), image, context.bvh());
    };
  }

  /**
   * Internal: a sink that finds out whether this renderer's picture is black or blank.
   *
   * @param floats whether the picture is saved as linear floats
   */
  public BlankPictureCheck blankPictureCheck(DisplayTransform display, boolean floats) {
    return new BlankPictureCheck(context, display, floats);
  }

  /** Renders into memory. */
  public Picture render() {
    Window window = context.options().window();
    Picture picture = new Picture(window.width(), window.height());
    try {
      render(withLegends(picture), done -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return picture;
  }

  private BandSink withLegends(BandSink sink) {
    return LegendOverlay.over(context.scene(), context.options(), display(), sink);
  }

  /**
   * Renders, handing each band to a sink as soon as it is finished. When this returns or throws,
   * every render thread has stopped.
   *
   * @param progress receives the finished fraction on this thread, at least ten times a second
   * @throws IOException from the sink, or if this thread is interrupted
   */
  public RenderReport render(BandSink sink, DoubleConsumer progress) throws IOException {
    return render(sink, progress, () -> false);
  }

  /**
   * Renders until a condition holds. The sink then gets the remaining bands with the samples that
   * they have so far, and black where they have none.
   */
  public RenderReport render(BandSink sink, DoubleConsumer progress, BooleanSupplier stopped)
      throws IOException {
    return render(sink, progress, stopped, null, null);
  }

  /** Internal: renders with a checkpoint to resume from and save to, on other machines, or both. */
  public RenderReport render(
      BandSink sink,
      DoubleConsumer progress,
      BooleanSupplier stopped,
      @Nullable Checkpoint checkpoint,
      @Nullable RemoteExecutor executor)
      throws IOException {
    if (checkpoint != null) {
      checkpoint.begin(context.options(), new TileQueue(context.options()).size());
    }
    try {
      if (executor != null) {
        return report(
            new RemoteScheduler(context.options(), executor, checkpoint, stopped)
                .render(TileOutput.of(context, sink, stopped), progress));
      }
      try (RenderThreadPool threads = new RenderThreadPool(context)) {
        new PassScheduler(context, threads, checkpoint, stopped).render(sink, progress);
        return report(threads.report());
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private RenderReport report(List<RenderReport.Worker> workers) {
    Bvh bvh = context.bvh();
    RenderReport.Tree tree =
        new RenderReport.Tree(
            context.scene().geometry().boundedSize(), bvh.nodes(), bvh.depth(), bvh.bytes());
    return new RenderReport(context.options().engine().running(), tree, workers);
  }

  /**
   * Internal: renders, on this thread, a batch of tiles that an identical renderer has sent to a
   * {@link RemoteExecutor}.
   */
  public byte[] work(byte[] batch) {
    VectorStart.beforeRender(context);
    byte[] result = TileCodec.work(context, batch);
    VectorStart.count(context.options(), TileCodec.report(ByteBuffer.wrap(result)).boxes(), 1);
    return result;
  }

  /** Renders to a file, in the format that its extension names. */
  public RenderReport write(Path file) throws IOException {
    ImageFormat format =
        ImageFormat.of(file)
            .orElseThrow(() -> new IOException(file + ": the extension names no picture format"));
    Window window = context.options().window();
    ImageSpec spec =
        new ImageSpec(
            window.width(),
            window.height(),
            context.options().channels(),
            display(),
            false,
            Map.of(),
            image.dpi());
    try (AtomicFile pending = new AtomicFile(file)) {
      RenderReport report = render(withLegends(format.writer(pending.channel(), spec)), done -> {});
      pending.commit();
      return report;
    }
  }

  /**
   * A picture of what each pixel costs: the box tests and meets of its centre ray and all the rays
   * that follow from it, traced alone. It is scaled down if it would be over 4096 pixels across.
   */
  public Picture costs() throws IOException {
    return costs(() -> false);
  }

  /** The costs of the tiles that are traced before a condition holds. */
  Picture costs(BooleanSupplier stopped) throws IOException {
    int step = (Math.max(image.width(), image.height()) + LARGEST_COST_MAP - 1) / LARGEST_COST_MAP;
    Picture costs =
        new Picture(Math.max(1, image.width() / step), Math.max(1, image.height() / step));
    RenderContext small = context.resized(costs.width(), costs.height());
    try (RenderThreadPool threads = new RenderThreadPool(small)) {
      threads.pass(thread -> new CostTracer(small, thread, stopped), costs, done -> {});
    }
    return costs;
  }

  /** Every hit in the classic ray tree of the ray through a pixel's centre, depth first. */
  public List<Bounce> trace(int x, int y) {
    RayPacket cameraRays = new RayPacket();
    if (context.view().aim(x + 0.5, y + 0.5, cameraRays.next())) {
      cameraRays.add(Kernels.MISS);
    }
    return WavefrontIntegrator.of(
            context.scene(), image.withShading(Shading.CLASSIC), context.thread())
        .follow(cameraRays);
  }
}
