package nullcone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.format.tachyon.TachyonCameraPath;
import nullcone.job.OutputFile;
import nullcone.job.OutputSet;
import nullcone.job.Release;
import nullcone.render.RenderOptions;
import nullcone.render.RenderReport;
import nullcone.render.Renderer;
import nullcone.scene.Camera;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.tachyon.TachyonSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nullcone tachyon}. */
@Command(
    name = "tachyon",
    description = "Stand in for Tachyon, with its own command line.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  nullcone tachyon scene.dat -format PNG -o scene.png",
      "  nullcone tachyon -aasamples 12 vmd.dat -format TARGA -o vmd.tga"
    })
final class TachyonCommand implements Callable<Integer> {
  /** Sage looks for this on the first line, to learn which keywords it may write. */
  private static final String TACHYON_VERSION = "0.99.5";

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", arity = "0..*", description = "The scenes.")
  List<Path> files = new ArrayList<>();

  @Mixin TachyonOutputFlags output = new TachyonOutputFlags();

  @Option(names = "-res", arity = "2", paramLabel = "N", description = "Width and height.")
  List<String> size = new ArrayList<>();

  @Option(
      names = "-aasamples",
      paramLabel = "N",
      description = "Rays for each pixel, beyond the first.")
  @Nullable String extraSamples;

  @Option(names = "-raydepth", paramLabel = "N", description = "The longest chain of rays.")
  @Nullable String depth;

  @Option(names = "-numthreads", paramLabel = "N", description = "Default: one for each core.")
  @Nullable String threads;

  @Option(
      names = "-camfile",
      paramLabel = "FILE",
      description = "Render a frame for each camera position in this file.")
  @Nullable Path cameraFile;

  @Option(names = "-spaceball", hidden = true)
  boolean spaceball;

  @Option(names = "-spaceballport", hidden = true)
  @Nullable String spaceballPort;

  @Option(names = "+V", description = "Say what was rendered.")
  boolean verbose;

  @Option(
      names = {"-nobounding", "-V"},
      hidden = true)
  boolean[] withoutEffect = {};

  @Option(names = "-boundthresh", hidden = true)
  @Nullable String boundThreshold;

  @Option(
      names = {"-help", "-banner", "--help"},
      description = "Show this.")
  boolean help;

  @Option(names = "-version", description = "Show the version of Tachyon that this stands in for.")
  boolean version;

  @Mixin TachyonShadingFlags shading = new TachyonShadingFlags();

  private int framesRendered;

  /** The arguments as they were given, and where messages go. */
  record Invocation(List<String> arguments, PrintWriter out, PrintWriter err) {}

  @Override
  public Integer call() throws IOException {
    CommandLine commandLine = spec.commandLine();
    if (files.isEmpty() || help || version) {
      commandLine
          .getOut()
          .println(
              version
                  ? TACHYON_VERSION
                  : "Tachyon Version " + TACHYON_VERSION + " stand-in: " + Release.name());
      commandLine.getOut().println(version ? "" : commandLine.getUsageMessage());
      return 0;
    }
    return run(
        new Invocation(
            commandLine.getParseResult().originalArgs(),
            commandLine.getOut(),
            commandLine.getErr()));
  }

  /** Renders the scenes, and returns the exit status. */
  int run(Invocation invocation) throws IOException {
    TachyonFlagValues values = new TachyonFlagValues(invocation.err());
    if (spaceball || spaceballPort != null) {
      values.warn("there is no Spaceball control, so the scene's own view is rendered");
    }
    int status = 0;
    List<Path> inputs = new ArrayList<>(files);
    if (cameraFile != null) {
      inputs.add(cameraFile);
    }
    for (int i = 0; i < files.size(); i++) {
      try {
        renderFile(i, inputs, values, invocation);
      } catch (SceneException e) {
        status = ErrorReporter.report(e, invocation.err());
      }
    }
    return status;
  }

  private void renderFile(
      int index, List<Path> inputs, TachyonFlagValues values, Invocation invocation)
      throws SceneException, IOException {
    Consumer<String> warnings = invocation.err()::println;
    Scene scene = SceneFiles.readTachyon(files.get(index), warnings, inputs::add);
    TachyonSettings settings = scene.tachyon();
    if (settings != null) {
      scene = scene.with(shading.over(settings, invocation.arguments(), values));
    } else if (shading.anyGiven(invocation.arguments())) {
      values.warn("Tachyon's shading and lighting flags have no effect on an NFF scene");
    }
    if (cameraFile == null) {
      Path path =
          files.size() > 1 ? output.numbered("outfile", index, values) : output.single(values);
      render(scene, path, inputs, values, invocation);
      return;
    }
    List<Camera> cameras = TachyonCameraPath.read(cameraFile, scene.camera(), warnings);
    for (Camera camera : cameras) {
      render(
          scene.with(camera),
          output.numbered("cam", framesRendered++, values),
          inputs,
          values,
          invocation);
    }
  }

  private void render(
      Scene scene, Path path, List<Path> inputs, TachyonFlagValues values, Invocation invocation)
      throws IOException {
    RenderOptions options = options(scene.image(), values);
    try (OutputSet outputs = new OutputSet()) {
      inputs.forEach(outputs::protect);
      OutputFile file = output.unsaved ? null : outputs.open(path);
      Renderer renderer = new Renderer(scene, options);
      RenderReport report =
          file == null
              ? renderer.render(band -> {}, done -> {})
              : output.write(renderer, options.image(), file, invocation.arguments(), values);
      outputs.commit();
      if (verbose) {
        invocation
            .out()
            .println(
                path
                    + ": "
                    + scene.contents().objects()
                    + " objects, "
                    + report.rays().total()
                    + " rays");
      }
    }
  }

  private RenderOptions options(ImageSettings own, TachyonFlagValues values) {
    int extra =
        values.count(
            "-aasamples", extraSamples, 0, ImageSettings.MAX_SAMPLES - 1, own.samples() - 1);
    ImageSettings image =
        own.withSamples(1 + extra)
            .withDepth(
                Math.max(
                    1, values.count("-raydepth", depth, 0, ImageSettings.MAX_DEPTH, own.depth())));
    if (!size.isEmpty()) {
      int width = values.count("-res", size.get(size.size() - 2), 1, ImageSettings.MAX_SIDE, 0);
      int height = values.count("-res", size.get(size.size() - 1), 1, ImageSettings.MAX_SIDE, 0);
      image = width > 0 && height > 0 ? image.withSize(width, height) : image;
    }
    RenderOptions defaults = RenderOptions.of(image);
    return new RenderOptions(
        image,
        0,
        defaults.engine(),
        values.count("-numthreads", threads, 1, RenderOptions.MAX_THREADS, defaults.threads()));
  }
}
