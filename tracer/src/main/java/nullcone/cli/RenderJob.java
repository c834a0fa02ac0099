package nullcone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import nullcone.format.SceneException;
import nullcone.image.BandSink;
import nullcone.image.ImageFormat;
import nullcone.image.ImageSpec;
import nullcone.image.Thumbnail;
import nullcone.render.RenderOptions;
import nullcone.render.RenderReport;
import nullcone.render.Renderer;
import nullcone.render.Window;
import nullcone.scene.Scene;

/** Takes a scene file through to its picture, thumbnail and statistics, timing each phase. */
final class RenderJob {
  private final RenderFlags flags;
  private final Consumer<Path> used;
  private final BooleanSupplier outdated;
  private final PrintWriter err;
  private final ImageFormat format;
  private final int thumbnailSize;
  private List<String> warned = List.of();
  private long lapStart;

  record Result(Stats stats, Renderer renderer) {}

  /** The scene changed during the render, which was given up. */
  static final class Outdated extends IOException {
    private static final long serialVersionUID = 1;
  }

  /**
   * Checks the flags, so that a slip in one is not found only after a long read.
   *
   * @param used told of each file that the scene uses
   */
  RenderJob(RenderFlags flags, Consumer<Path> used, BooleanSupplier outdated) {
    this.flags = flags;
    this.used = used;
    this.outdated = outdated;
    err = flags.spec.commandLine().getErr();
    flags.check();
    format = flags.format();
    thumbnailSize = flags.thumbnailSize();
  }

  /** Writes the files, and leaves it to the caller to commit them. */
  Result run(Outputs outputs) throws SceneException, IOException {
    lap();
    List<String> warnings = new ArrayList<>();
    Scene scene = flags.read(warnings::add, used.andThen(outputs::protect));
    RenderOptions options = flags.pictureOptions(scene.image());
    OutputFile picture = outputs.open(flags.picture());
    OutputFile small = thumbnailSize > 0 ? outputs.open(flags.besidePicture(".thumb.png")) : null;
    OutputFile figures = flags.stats != null ? outputs.open(flags.stats) : null;
    if (options.engine().available() != options.engine()) {
      warnings.add(
          "nullcone: warning: Java has not loaded jdk.incubator.vector; using the scalar engine");
    }
    if (!flags.quiet && !warnings.equals(warned)) {
      warnings.forEach(err::println);
    }
    warned = warnings;
    double load = lap();

    Renderer renderer = new Renderer(scene, options);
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
        render(renderer, spec, picture, thumbnail == null ? band -> {} : thumbnail);
    double render = lap();

    if (small != null && thumbnail != null) {
      small.write(thumbnail.toPng());
    }
    picture.finish();
    Stats stats = new Stats(options, report, load, build, render, lap());
    if (figures != null) {
      figures.write((Json.text(stats.json()) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return new Result(stats, renderer);
  }

  /** Bands are not kept, so beside any other format a PNG is written too, in case of Ctrl-C. */
  private RenderReport render(Renderer renderer, ImageSpec spec, OutputFile picture, BandSink also)
      throws IOException {
    Path partial = flags.besidePicture(".partial.png");
    try (Interruption interruption = new Interruption();
        OutputFile spare = format == ImageFormat.PNG ? null : new OutputFile(partial)) {
      BandSink rest =
          spare == null ? also : also.and(spare.write(file -> ImageFormat.PNG.writer(file, spec)));
      RenderReport report;
      try (ProgressBar bar = new ProgressBar(err, !flags.quiet && ProgressBar.onTerminal())) {
        BooleanSupplier stopped = () -> interruption.isRequested() || outdated.getAsBoolean();
        report =
            picture.write(
                file -> renderer.render(format.writer(file, spec).and(rest), bar, stopped));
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
