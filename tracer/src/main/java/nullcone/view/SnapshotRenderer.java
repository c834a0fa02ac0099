package nullcone.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import nullcone.image.BandSink;
import nullcone.image.Picture;
import nullcone.job.PngStream;
import nullcone.job.RenderRequest;
import nullcone.render.RenderOptions;
import nullcone.render.RenderReport;
import nullcone.render.RenderSession;
import nullcone.render.Renderer;
import nullcone.render.legend.LegendOverlay;
import nullcone.scene.ImageSettings;
import nullcone.scene.Look;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Draws a view for the page: as one quick coarse picture, or as a series of better ones. */
final class SnapshotRenderer {
  /** The time to spend on a preview. A move may have to wait for one before it gets its own. */
  private static final double PREVIEW_SECONDS = 0.035;

  /** However slow the scene is, a preview has about this many pixels or more. */
  private static final double FEWEST_PIXELS = 48 * 48;

  /**
   * Earlier passes are shown with their noise, because denoising one takes longer than the next.
   */
  private static final int FIRST_DENOISED = 8;

  /** A pass is shown once tracing has taken this many times as long as showing the last one did. */
  private static final double TRACING_PER_SHOWING = 2;

  private final RenderSession session;
  private final Frontend frontend;
  private double previewPixels = 160 * 120;
  private double raysPerSecond;

  SnapshotRenderer(RenderSession session, Frontend frontend) {
    this.session = session;
    this.frontend = frontend;
  }

  /** Draws one sample for each pixel of a smaller picture. It is never cancelled. */
  Snapshot preview(ViewState.Task task) throws IOException {
    View view = task.view();
    RenderOptions full = view.options();
    // A legend would be unreadable, and would not keep its share of so small a picture.
    int rows = LegendOverlay.viewHeight(view.scene(), full.image());
    double cover = (double) rows / full.image().height();
    Scene scene = withoutLegends(view.scene());
    RenderOptions options =
        View.withImage(full, coarse(full.image().withSize(full.image().width(), rows)));
    Renderer renderer = session.prepare(scene, options);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BandSink sink = PngStream.draft(bytes, renderer, scene, options);
    long start = System.nanoTime();
    RenderReport report = renderer.render(sink, progress -> {});
    raysPerSecond = report.rays().total() / secondsSince(start);
    HeatOverlay heat = view.viewport().heatMap() ? HeatOverlay.of(renderer.costs(), cover) : null;
    double affordable = pixels(options.image()) * PREVIEW_SECONDS / secondsSince(start);
    // The geometric mean keeps one slow picture from making the next few much coarser.
    previewPixels = Math.max(FEWEST_PIXELS, Math.sqrt(previewPixels * affordable));
    return new Snapshot(task.version(), new Png(bytes, cover), heat, 0, false, raysPerSecond);
  }

  private static Scene withoutLegends(Scene scene) {
    Scene.Contents contents = scene.contents();
    return new Scene(
        scene.image(),
        scene.camera(),
        scene.lighting(),
        scene.geometry(),
        scene.materialTable(),
        scene.display(),
        new Scene.Contents(contents.objects(), contents.triangles(), contents.atoms()),
        scene.tachyon(),
        scene.space(),
        scene.fog());
  }

  private ImageSettings coarse(ImageSettings image) {
    double scale = Math.min(1, Math.sqrt(previewPixels / pixels(image)));
    Look look = image.look();
    Occlusion occlusion = look.occlusion().withOutline(scale * look.occlusion().outline());
    return image
        .withSize(
            (int) Math.max(1, Math.round(scale * image.width())),
            (int) Math.max(1, Math.round(scale * image.height())))
        .withSamples(1)
        .withLook(look.with(occlusion).withDenoise(false));
  }

  /** Refines the picture, and returns whether it converged before the session was cancelled. */
  boolean refine(ViewState.Task task, Consumer<Snapshot> page) throws IOException {
    Renderer renderer = session.prepare(task.view().scene(), task.view().options());
    HeatOverlay heat = null;
    if (task.view().viewport().heatMap()) {
      Picture costs = session.costs();
      if (costs == null) {
        return false;
      }
      heat = HeatOverlay.of(costs, 1);
    }
    return session.refine(new Refinement(task, renderer, heat, page));
  }

  private static double pixels(ImageSettings image) {
    return (double) image.width() * image.height();
  }

  private static double secondsSince(long nanos) {
    return Math.max(1, System.nanoTime() - nanos) / 1e9;
  }

  /** Shows those passes of one refinement that are worth the time. */
  private final class Refinement implements RenderSession.PassListener {
    private final ViewState.Task task;
    private final RenderOptions options;
    private final Renderer renderer;
    private final @Nullable HeatOverlay heat;
    private final Consumer<Snapshot> page;
    private @Nullable Png shown;
    private long passStart = System.nanoTime();
    private double tracingSeconds;
    private double nextShowing;

    Refinement(
        ViewState.Task task,
        Renderer renderer,
        @Nullable HeatOverlay heat,
        Consumer<Snapshot> page) {
      this.task = task;
      this.renderer = renderer;
      this.heat = heat;
      this.page = page;
      options = task.view().options();
    }

    @Override
    public void finished(RenderSession.Pass pass) throws IOException {
      tracingSeconds += secondsSince(passStart);
      if (pass.rays() > 0) {
        raysPerSecond = pass.rays() / tracingSeconds;
      }
      boolean last = pass.samples() == options.image().samples();
      Png picture = shown;
      if (picture == null || last || tracingSeconds >= nextShowing) {
        long start = System.nanoTime();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BandSink sink =
            last
                ? finalSink(bytes)
                : PngStream.draft(bytes, renderer, task.view().scene(), options);
        if (!pass.write(sink, last || pass.samples() >= FIRST_DENOISED)) {
          return;
        }
        picture = new Png(bytes, 1);
        nextShowing = tracingSeconds + TRACING_PER_SHOWING * secondsSince(start);
      }
      shown = picture;
      page.accept(new Snapshot(task.version(), picture, heat, pass.samples(), last, raysPerSecond));
      passStart = System.nanoTime();
    }

    private BandSink finalSink(ByteArrayOutputStream bytes) throws IOException {
      RenderRequest request = frontend.parse(task.view().renderArguments().words());
      return PngStream.of(bytes, renderer, task.view().scene(), request);
    }
  }
}
