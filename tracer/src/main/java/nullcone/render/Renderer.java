package nullcone.render;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import nullcone.accel.Bundle;
import nullcone.accel.Hierarchy;
import nullcone.image.BandSink;
import nullcone.image.Display;
import nullcone.image.ImageFormat;
import nullcone.image.ImageSpec;
import nullcone.image.PendingFile;
import nullcone.image.Picture;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.shading.Bounce;
import nullcone.shape.Kernels;
import org.jspecify.annotations.Nullable;

/** Renders one scene, as often as is wanted. Making one builds the scene's hierarchy. */
public final class Renderer {
  private static final int LARGEST_COST_MAP = 4096;

  private final Stage stage;
  private final ImageSettings image;

  /** Prepares a scene. */
  public Renderer(Scene scene, RenderOptions options) {
    this(Stage.of(scene, options));
  }

  /** Prepares a scene, to be rendered with its own settings. */
  public Renderer(Scene scene) {
    this(scene, RenderOptions.of(scene.image()));
  }

  private Renderer(Stage stage) {
    this.stage = stage;
    image = stage.options().image();
  }

  /** A renderer for another frame of a film. It builds only what differs from this one's. */
  public Renderer next(Scene frame) {
    return new Renderer(stage.next(frame));
  }

  /** How the rendered values should be shown on a screen. */
  public Display display() {
    return switch (image.shading()) {
      case CLASSIC, PATH, AO ->
          stage.scene().display().after(image.look().exposure(), image.look().toneMap());
      case NORMALS -> Display.direct();
      case DEPTH -> DepthDisplay.probe(stage.scene(), image, stage.hierarchy());
    };
  }

  /** Renders into memory. */
  public Picture render() {
    Window window = stage.options().window();
    Picture picture = new Picture(window.width(), window.height());
    try {
      render(picture, done -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return picture;
  }

  /**
   * Renders, handing each band to a sink as soon as it is finished.
   *
   * @param progress told on this thread, ten times a second or more, what share is done
   * @throws IOException from the sink, or if this thread is interrupted
   */
  public RenderReport render(BandSink sink, DoubleConsumer progress) throws IOException {
    return render(sink, progress, () -> false);
  }

  /**
   * The same, until a condition holds. The sink then gets the rest of the picture as it stands,
   * black where nothing has been rendered.
   */
  public RenderReport render(BandSink sink, DoubleConsumer progress, BooleanSupplier stopped)
      throws IOException {
    return render(sink, progress, stopped, null, null);
  }

  /** The same, going on from a checkpoint and saving to it, and on other machines, or either. */
  public RenderReport render(
      BandSink sink,
      DoubleConsumer progress,
      BooleanSupplier stopped,
      @Nullable Checkpoint checkpoint,
      @Nullable Farm farm)
      throws IOException {
    if (checkpoint != null) {
      checkpoint.begin(stage.options(), new TileQueue(stage.options()).size());
    }
    try {
      if (farm != null) {
        return report(
            new Dispatch(stage.options(), farm, checkpoint, stopped).render(sink, progress));
      }
      try (Crew crew = new Crew(stage)) {
        new Passes(stage, crew, checkpoint, stopped).render(sink, progress);
        return report(crew.report());
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private RenderReport report(List<RenderReport.Worker> workers) {
    Hierarchy hierarchy = stage.hierarchy();
    RenderReport.Tree tree =
        new RenderReport.Tree(
            stage.scene().geometry().boundedSize(),
            hierarchy.nodes(),
            hierarchy.depth(),
            hierarchy.bytes());
    return new RenderReport(stage.options().engine().available(), tree, workers);
  }

  /** Does, on this thread, a part of the work that a like renderer has sent to a {@link Farm}. */
  public byte[] work(byte[] parcel) {
    return Parcels.work(stage, parcel);
  }

  /** Renders to a file, in the format that its extension names. */
  public RenderReport write(Path file) throws IOException {
    ImageFormat format =
        ImageFormat.of(file)
            .orElseThrow(() -> new IOException(file + ": the extension names no picture format"));
    Window window = stage.options().window();
    ImageSpec spec =
        new ImageSpec(
            window.width(),
            window.height(),
            stage.options().channels(),
            display(),
            false,
            Map.of());
    try (PendingFile pending = new PendingFile(file)) {
      RenderReport report = render(format.writer(pending.channel(), spec), done -> {});
      pending.commit();
      return report;
    }
  }

  /**
   * A picture of what each pixel costs: the box tests and meets of its centre ray and all the rays
   * that follow from it, traced alone. It is scaled down if it would be over 4096 pixels across.
   */
  public Picture costs() throws IOException {
    int step = (Math.max(image.width(), image.height()) + LARGEST_COST_MAP - 1) / LARGEST_COST_MAP;
    Picture costs =
        new Picture(Math.max(1, image.width() / step), Math.max(1, image.height() / step));
    Stage small = stage.resized(costs.width(), costs.height());
    try (Crew crew = new Crew(small)) {
      crew.pass(tools -> new CostTracer(small, tools), costs, done -> {});
    }
    return costs;
  }

  /** Every hit in the classic ray tree of the ray through a pixel's centre, depth first. */
  public List<Bounce> trace(int x, int y) {
    Bundle eye = new Bundle();
    if (stage.view().aim(x + 0.5, y + 0.5, eye.next())) {
      eye.add(Kernels.MISS);
    }
    return Bounce.follow(stage.scene(), image.withShading(Shading.CLASSIC), stage.tools(), eye);
  }
}
