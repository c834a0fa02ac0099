package nullcone.job;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import nullcone.format.Film;
import nullcone.format.SceneException;
import nullcone.image.BandSink;
import nullcone.image.Thumbnail;
import nullcone.image.io.ImageFormat;
import nullcone.image.io.ImageSpec;
import nullcone.image.io.PngTranscoder;
import nullcone.render.BlankPictureCheck;
import nullcone.render.RenderOptions;
import nullcone.render.RenderReport;
import nullcone.render.RenderSession;
import nullcone.render.Renderer;
import nullcone.render.Window;
import nullcone.render.checkpoint.Checkpoint;
import nullcone.render.legend.LegendOverlay;
import nullcone.render.remote.RemoteExecutor;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Renders one frame after another to its picture, thumbnail and statistics, timing each phase. */
public final class FrameRenderer {
  private final RenderRequest request;
  private final RenderRequest.Output output;
  private final JobListener listener;
  private final RenderSession session;
  private final Set<String> legendProblems = new HashSet<>();
  private List<String> warned = List.of();
  private long lapStart;

  /**
   * What a frame took, and the renderer that drew it.
   *
   * @param blank how and why the picture is black or blank, or null if it looks ordinary
   */
  public record Result(RenderStats stats, Renderer renderer, @Nullable String blank) {}

  /** The scene changed during the render, which was abandoned. */
  public static final class Outdated extends IOException {
    private static final long serialVersionUID = 1;

    Outdated() {}
  }

  /**
   * One picture to make.
   *
   * @param sceneFlags the import and animation flags to record in the picture
   * @param before the statistics of the earlier frames, which the statistics file includes
   */
  record Frame(
      Scene scene,
      Path picture,
      List<String> sceneFlags,
      @Nullable Checkpoint checkpoint,
      @Nullable RemoteExecutor executor,
      @Nullable RenderStats before) {}

  /**
   * Prepares to render a request's frames.
   *
   * @param session keeps the BVH between frames. Cancelling it abandons the render
   */
  public FrameRenderer(RenderRequest request, JobListener listener, RenderSession session) {
    this.request = request;
    this.listener = listener;
    this.session = session;
    output = request.output();
  }

  /**
   * Reads the scene, reports each file that it uses, and passes on its warnings if they are new.
   */
  Film read(Consumer<Path> used) throws SceneException {
    lap();
    session.clear();
    List<String> warnings = new ArrayList<>();
    Film film = request.scene().read(warnings::add, used);
    if (!warnings.equals(warned)) {
      warnings.forEach(listener::warning);
    }
    warned = warnings;
    return film;
  }

  /** Reads a still and renders it. The caller commits the files. */
  public Result renderStill(OutputSet outputs) throws SceneException, IOException {
    try (Film still = read(outputs::protect)) {
      return render(
          outputs,
          new Frame(still.frame(1), output.picture(), request.sceneFlags(), null, null, null));
    }
  }

  /** Writes a frame's files. The caller commits them. */
  Result render(OutputSet outputs, Frame frame) throws IOException {
    RenderOptions options = resumed(request.options().apply(frame.scene.image()), frame.checkpoint);
    LegendOverlay.problem(frame.scene, options.image())
        .filter(legendProblems::add)
        .ifPresent(problem -> listener.warning("nullcone: warning: " + problem));
    int thumbnailSize = output.thumbnailSize();
    OutputFile picture = outputs.open(frame.picture);
    OutputFile small =
        thumbnailSize > 0 ? outputs.open(OutputNames.thumbnail(frame.picture)) : null;
    OutputFile statsFile = output.stats() != null ? outputs.open(output.stats()) : null;
    outputs.supersede(OutputNames.partial(frame.picture));
    double load = lap();

    Renderer renderer = session.prepare(frame.scene, options);
    Window window = options.window();
    ImageSpec spec =
        new ImageSpec(
            window.width(),
            window.height(),
            options.channels(),
            renderer.display(),
            output.deep(),
            ImageMetadata.notes(options, frame.scene.image(), output.deep(), frame.sceneFlags),
            options.image().dpi());
    double build = lap();

    Thumbnail thumbnail =
        small == null
            ? null
            : new Thumbnail(spec.width(), spec.height(), thumbnailSize, spec.display());
    BlankPictureCheck check =
        renderer.blankPictureCheck(spec.display(), PngTranscoder.holdsFloats(output.format()));
    RenderReport report =
        trace(
            renderer,
            frame,
            spec,
            outputs,
            picture,
            file -> {
              BandSink saved = thumbnail == null ? file : file.and(thumbnail);
              return LegendOverlay.over(frame.scene, options, spec.display(), saved).and(check);
            });
    double render = lap();

    if (small != null && thumbnail != null) {
      small.write(thumbnail.toPng());
    }
    picture.finish();
    RenderStats stats = new RenderStats(options, report, load, build, render, lap());
    if (statsFile != null) {
      RenderStats all = frame.before == null ? stats : frame.before.plus(stats);
      statsFile.write((Json.text(all.json()) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return new Result(stats, renderer, check.problem(report.rays()).orElse(null));
  }

  /**
   * The options to resume a checkpoint with. Denoising lowers the default number of samples, but a
   * checkpoint that was started with the higher default keeps it.
   */
  static RenderOptions resumed(RenderOptions options, @Nullable Checkpoint checkpoint) {
    int samples = options.image().samplesWithoutDenoising();
    if (checkpoint == null
        || samples == options.image().samples()
        || checkpoint.reached(samples) == 0) {
      return options;
    }
    return new RenderOptions(
        options.image().withSamples(samples),
        options.seed(),
        options.engine(),
        options.threads(),
        options.crop(),
        options.stopping(),
        options.layers());
  }

  private RenderReport trace(
      Renderer renderer,
      Frame frame,
      ImageSpec spec,
      OutputSet outputs,
      OutputFile picture,
      UnaryOperator<BandSink> aroundFile)
      throws IOException {
    try (InterruptGuard interruption = new InterruptGuard()) {
      RenderReport report;
      try (JobListener.Progress progress = listener.startFrame()) {
        BooleanSupplier stopped = () -> interruption.isRequested() || session.isCancelled();
        report =
            picture.write(
                file ->
                    renderer.render(
                        aroundFile.apply(output.format().writer(file, spec)),
                        progress,
                        stopped,
                        frame.checkpoint,
                        frame.executor));
      }
      if (interruption.isRequested()) {
        if (!picture.isStream()) {
          keepPartial(outputs, picture, spec, OutputNames.partial(frame.picture));
        }
        throw new InterruptGuard.Stopped();
      }
      if (session.isCancelled()) {
        throw new Outdated();
      }
      return report;
    }
  }

  /** A stopped render has still written every row, so its file holds the unfinished picture. */
  private void keepPartial(OutputSet outputs, OutputFile picture, ImageSpec spec, Path partial)
      throws IOException {
    if (output.format() == ImageFormat.PNG) {
      picture.commitAs(partial);
    } else {
      try (OutputFile png = outputs.openSeparately(partial)) {
        picture.transcode(output.format(), spec, png);
        png.commit();
      }
    }
    listener.interrupted(partial);
  }

  private double lap() {
    long start = lapStart;
    lapStart = System.nanoTime();
    return (lapStart - start) / 1e9;
  }
}
