package nullcone.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import nullcone.image.Thumbnail;
import nullcone.image.io.ImageFormat;
import nullcone.job.JobListener;
import nullcone.job.OutputNames;
import nullcone.job.OutputSet;
import nullcone.job.RenderRequest;
import nullcone.render.Engine;
import nullcone.render.RenderOptions;
import nullcone.render.Stopping;
import nullcone.render.Window;
import nullcone.scene.ImageSettings;
import nullcone.scene.Look;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that write a picture. */
final class RenderFlags extends SceneFlags {
  private static final double PREVIEW_SIDE = 400;
  private static final int MAX_SAMPLES_FOR_NOISE = 16_384;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "The picture: .png, .exr, .pfm, .ppm, .tga, .bmp, .jpg, .rgb or .psd; or a folder, as DIR/. Default: output/<scene name>.png.")
  @Nullable String output;

  @Option(
      names = "--thumbnail",
      paramLabel = "PX",
      description = "Also write <name>.thumb.png, PX pixels on its longer side.")
  @Nullable String thumbnail;

  @Option(
      names = "--stats",
      paramLabel = "FILE.json",
      description = "Also write the counts of rays and the times.")
  @Nullable Path stats;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print nothing but errors.")
  boolean quiet;

  @Mixin LookFlags look;

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "Record this many pixels per inch in a PNG, which sets its size in print.")
  @Nullable String dpi;

  @Option(
      names = "--time",
      paramLabel = "T",
      description = "Render for this long, such as 30s, 5m or 1h.")
  @Nullable String time;

  @Option(
      names = "--noise",
      paramLabel = "X",
      description = "Sample each tile until it is this clean; 0.01 is good.")
  @Nullable String noise;

  @Option(
      names = "--crop",
      paramLabel = "X,Y,WxH",
      description = "Render only this window of the picture.")
  @Nullable String crop;

  @Option(
      names = "--preview",
      description = "Render small and quickly, by default to <name>.preview.png.")
  boolean preview;

  /** Finds every mistake that can be found without the scene. */
  void check() {
    options(ImageSettings.DEFAULT);
    look.over(Look.DEFAULT, this);
    look.requireSupportedBy(format(), this);
    if (dpi(0) > 0 && format() != ImageFormat.PNG) {
      throw bad("--dpi needs an output that ends in .png");
    }
    stopping();
    window();
  }

  /** The result of {@link #options}, with the flags that only matter to a picture applied too. */
  RenderOptions pictureOptions(ImageSettings own) {
    RenderOptions plain = options(own);
    ImageSettings image =
        plain
            .image()
            .withLook(look.over(own.look(), this))
            .withDpi(format() == ImageFormat.PNG ? dpi(own.dpi()) : 0);
    if (image.look().denoise() && !own.look().denoise()) {
      // Asking for the denoiser must not take samples away.
      image = image.withSamples(plain.image().samples());
    }
    Stopping stopping = stopping();
    if (stopping.isSet() && samples == null) {
      image = image.withSamples(time != null ? ImageSettings.MAX_SAMPLES : MAX_SAMPLES_FOR_NOISE);
    }
    if (preview) {
      double scale =
          size != null ? 1 : Math.min(1, PREVIEW_SIDE / Math.max(image.width(), image.height()));
      image =
          image.withSize(
              (int) Math.ceil(scale * image.width()), (int) Math.ceil(scale * image.height()));
      image =
          samples != null || stopping.isSet()
              ? image
              : image.withSamples(
                  Math.min(image.samplesWithoutDenoising(), image.shading().isNoisy() ? 16 : 4));
    }
    try {
      return new RenderOptions(
          image, plain.seed(), plain.engine(), plain.threads(), window(), stopping, look.layers);
    } catch (IllegalArgumentException e) {
      throw bad(String.valueOf(e.getMessage()));
    }
  }

  private double dpi(double otherwise) {
    return number("--dpi", dpi, 1, ImageSettings.MAX_DPI, otherwise);
  }

  private Stopping stopping() {
    double seconds = seconds("--time", time, Double.POSITIVE_INFINITY);
    if (seconds == 0) {
      throw bad("--time must be more than 0");
    }
    return new Stopping(seconds, number("--noise", noise, 1e-5, 1, 0));
  }

  private @Nullable Window window() {
    if (crop == null) {
      return null;
    }
    if (!crop.matches("\\d{1,9},\\d{1,9},\\d{1,9}[x,]\\d{1,9}")) {
      throw bad("--crop must be a corner and a size, such as 100,50,320x200, not '" + crop + "'");
    }
    int[] parts = Stream.of(crop.split("[x,]", -1)).mapToInt(Integer::parseInt).toArray();
    return new Window(parts[0], parts[1], parts[2], parts[3]);
  }

  /** The files to write for a scene. */
  RenderRequest.Output files(Path sceneFile) {
    return new RenderRequest.Output(
        picture(sceneFile),
        format(),
        look.isDeep(),
        count("--thumbnail", thumbnail, Thumbnail.MAX_SIZE, 0),
        stats);
  }

  /** Prints what a job has to say, starting with a warning if the chosen engine cannot run. */
  JobListener listener() {
    JobListener listener =
        new ConsoleListener(spec.commandLine().getOut(), spec.commandLine().getErr(), quiet);
    Engine asked = options(ImageSettings.DEFAULT).engine();
    if (asked.available() != asked) {
      listener.warning(
          "nullcone: warning: Java has not loaded jdk.incubator.vector; using the scalar engine");
    }
    return listener;
  }

  /** The picture of the first scene. */
  Path picture() {
    return picture(scene);
  }

  private Path picture(Path sceneFile) {
    Path named = namesPicture() ? outputPath() : null;
    return named != null
        ? named
        : Objects.requireNonNullElse(outputPath(), Path.of("output"))
            .resolve(OutputNames.stem(sceneFile) + (preview ? ".preview.png" : ".png"));
  }

  /** Whether -o names the picture itself, and not a folder for it. */
  boolean namesPicture() {
    Path path = outputPath();
    return path != null
        && output != null
        && !output.endsWith("/")
        && !output.endsWith(File.separator)
        && (output.isEmpty() || ImageFormat.of(path).isPresent() || !Files.isDirectory(path));
  }

  /** Creates the folder that -o names, if it names one. */
  void createFolder() throws IOException {
    Path folder = outputPath();
    if (folder != null && !namesPicture()) {
      OutputSet.createFolder(folder);
    }
  }

  private @Nullable Path outputPath() {
    try {
      return output == null ? null : Path.of(output);
    } catch (InvalidPathException e) {
      throw bad("-o is not a usable file name: " + e.getMessage());
    }
  }

  ImageFormat format() {
    return ImageFormat.of(picture())
        .orElseThrow(
            () ->
                bad(
                    "the output's name must end in .png, .exr, .pfm, .ppm, .tga, .bmp, .jpg, .rgb or .psd, or in / for a folder: "
                        + picture()));
  }
}
