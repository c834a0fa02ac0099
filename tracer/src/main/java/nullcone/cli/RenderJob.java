package nullcone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.image.BandSink;
import nullcone.image.Display;
import nullcone.image.ImageFormat;
import nullcone.image.Thumbnail;
import nullcone.render.RenderOptions;
import nullcone.render.RenderReport;
import nullcone.render.Renderer;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;

/** Takes a scene file through to its picture, thumbnail and statistics, timing each phase. */
final class RenderJob {
  private final RenderFlags flags;
  private final PrintWriter err;
  private final ImageFormat format;
  private final int thumbnailSize;
  private final Set<String> warned = new HashSet<>();
  private long lapStart;

  record Result(Stats stats, Renderer renderer) {}

  /** Checks the flags, so that a slip in one is not found only after a long read. */
  RenderJob(RenderFlags flags) {
    this.flags = flags;
    err = flags.spec.commandLine().getErr();
    flags.options(ImageSettings.DEFAULT);
    format = flags.format();
    thumbnailSize = flags.thumbnailSize();
  }

  /** Writes the files, and leaves it to the caller to commit them. */
  Result run(Outputs outputs) throws SceneException, IOException {
    lap();
    Scene scene = SceneFiles.read(flags.scene, this::warn);
    RenderOptions options = flags.options(scene.image());
    OutputFile picture = outputs.open(flags.picture());
    OutputFile small = thumbnailSize > 0 ? outputs.open(flags.besidePicture(".thumb.png")) : null;
    OutputFile figures = flags.stats != null ? outputs.open(flags.stats) : null;
    if (options.engine().available() != options.engine()) {
      warn("nullcone: warning: Java has not loaded jdk.incubator.vector; using the scalar engine");
    }
    double load = lap();

    Renderer renderer = new Renderer(scene, options);
    Display display = renderer.display();
    double build = lap();

    int width = options.image().width();
    int height = options.image().height();
    Thumbnail thumbnail =
        small == null ? null : new Thumbnail(width, height, thumbnailSize, display);
    RenderReport report;
    try (ProgressBar bar = new ProgressBar(err, !flags.quiet && ProgressBar.onTerminal())) {
      report =
          picture.write(
              file -> {
                BandSink sink = format.writer(file, width, height, display);
                return renderer.render(thumbnail == null ? sink : sink.and(thumbnail), bar);
              });
    }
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

  private void warn(String warning) {
    if (!flags.quiet && warned.add(warning)) {
      err.println(warning);
    }
  }

  private double lap() {
    long start = lapStart;
    lapStart = System.nanoTime();
    return (lapStart - start) / 1e9;
  }
}
