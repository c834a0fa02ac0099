package nullcone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import nullcone.format.Film;
import nullcone.format.SceneException;
import nullcone.image.BandSink;
import nullcone.image.ImageFormat;
import nullcone.image.ImageSpec;
import nullcone.image.Thumbnail;
import nullcone.render.Checkpoint;
import nullcone.render.Engine;
import nullcone.render.Farm;
import nullcone.render.RenderOptions;
import nullcone.render.RenderReport;
import nullcone.render.Renderer;
import nullcone.render.Window;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Takes a scene file through to its picture, thumbnail and statistics, timing each phase. */
final class RenderJob {
  private final RenderFlags flags;

  private final BooleanSupplier outdated;
  private final PrintWriter err;
  private final ImageFormat format;
  private final int thumbnailSize;
  private List<String> warned = List.of();
  private @Nullable Renderer latest;
  private long lapStart;

  record Result(Stats stats, Renderer renderer) {}

  /** The scene changed during the render, which was given up. */
  static final class Outdated extends IOException {
    private static final long serialVersionUID = 1;
  }

  /**
   * One picture to make.
   *
   * @param before the statistics of the frames before it, which those in the file include
   */
  record Take(
      Scene scene,
      Path picture,
      @Nullable Checkpoint checkpoint,
      @Nullable Farm farm,
      @Nullable Stats before) {}

  /** Checks the flags, so that a slip in one is not found only after a long read. */
  RenderJob(RenderFlags flags, BooleanSupplier outdated) {
    this.flags = flags;

    this.outdated = outdated;
    err = flags.spec.commandLine().getErr();
    flags.check();
    format = flags.format();
    thumbnailSize = flags.thumbnailSize();
  }

  /** Reads the scene, and prints any warnings that are new. It tells of each file that is used. */
  Film read(FilmFlags how, Consumer<Path> used) throws SceneException {
    lap();
    latest = null;
    List<String> warnings = new ArrayList<>();
    Film film = how.read(flags, warnings::add, used);
    Engine engine = flags.options(ImageSettings.DEFAULT).engine();
    if (engine.available() != engine) {
      warnings.add(
          "nullcone: warning: Java has not loaded jdk.incubator.vector; using the scalar engine");
    }
    if (!flags.quiet && !warnings.equals(warned)) {
      warnings.forEach(err::println);
    }
    warned = warnings;
    return film;
  }

  /** Reads a still and renders it. */
  Result run(Outputs outputs) throws SceneException, IOException {
    try (Film still = read(new FilmFlags(), outputs::protect)) {
      return run(outputs, new Take(still.frame(1), flags.picture(), null, null, null));
    }
  }

  /** Writes the files, and leaves it to the caller to commit them. */
  Result run(Outputs outputs, Take take) throws IOException {
    RenderOptions options = flags.pictureOptions(take.scene.image());
    OutputFile picture = outputs.open(take.picture);
    OutputFile small =
        thumbnailSize > 0 ? outputs.open(RenderFlags.beside(take.picture, ".thumb.png")) : null;
    OutputFile figures = flags.stats != null ? outputs.open(flags.stats) : null;
    double load = lap();

    Renderer renderer =
        latest == null ? new Renderer(take.scene, options) : latest.next(take.scene);
    latest = renderer;
    Window window = options.window();
    ImageSpec spec =
        new ImageSpec(
            window.width(),
            window.height(),
            options.channels(),
            renderer.display(),
            flags.look.isDeep(),
            Provenance.notes(options));
    double build = lap();

    Thumbnail thumbnail =
        small == null
            ? null
            : new Thumbnail(spec.width(), spec.height(), thumbnailSize, spec.display());
    RenderReport report =
        render(renderer, take, spec, picture, thumbnail == null ? band -> {} : thumbnail);
    double render = lap();

    if (small != null && thumbnail != null) {
      small.write(thumbnail.toPng());
    }
    picture.finish();
    Stats stats = new Stats(options, report, load, build, render, lap());
    if (figures != null) {
      Stats all = take.before == null ? stats : take.before.plus(stats);
      figures.write((Json.text(all.json()) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return new Result(stats, renderer);
  }

  /** Bands are not kept, so beside any other format a PNG is written too, in case of Ctrl-C. */
  private RenderReport render(
      Renderer renderer, Take take, ImageSpec spec, OutputFile picture, BandSink also)
      throws IOException {
    Path partial = RenderFlags.beside(take.picture, ".partial.png");
    try (Interruption interruption = new Interruption();
        OutputFile spare = format == ImageFormat.PNG ? null : new OutputFile(partial)) {
      BandSink rest =
          spare == null ? also : also.and(spare.write(file -> ImageFormat.PNG.writer(file, spec)));
      RenderReport report;
      try (ProgressBar bar = new ProgressBar(err, !flags.quiet && ProgressBar.onTerminal())) {
        BooleanSupplier stopped = () -> interruption.isRequested() || outdated.getAsBoolean();
        report =
            picture.write(
                file ->
                    renderer.render(
                        format.writer(file, spec).and(rest),
                        bar,
                        stopped,
                        take.checkpoint,
                        take.farm));
      }
      if (interruption.isRequested()) {
        (spare == null ? picture : spare).commitAs(partial);
        err.println("nullcone: interrupted; what was rendered is in " + partial);
        throw new Interruption.Stopped();
      }
      if (outdated.getAsBoolean()) {
        throw new Outdated();
      }
      return report;
    }
  }

  private double lap() {
    long start = lapStart;
    lapStart = System.nanoTime();
    return (lapStart - start) / 1e9;
  }
}
