package nullcone.cli;

import java.nio.file.Path;
import java.util.StringJoiner;
import nullcone.image.ImageFormat;
import nullcone.image.Thumbnail;
import nullcone.render.RenderOptions;
import nullcone.scene.ImageSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The scene and the flags of every command that renders. */
final class RenderFlags {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Parameters(paramLabel = "SCENE", description = "A .yaml, .json or .nff file.")
  Path scene;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The picture: .png, .pfm or .ppm. Default: output/<scene name>.png.")
  @Nullable Path output;

  @Option(names = "--size", paramLabel = "WxH", description = "Width and height in pixels.")
  @Nullable String size;

  @Option(names = "--samples", paramLabel = "N", description = "Rays for each pixel.")
  @Nullable String samples;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "The longest chain of rays, counting the eye's as 1.")
  @Nullable String depth;

  @Option(names = "--shading", paramLabel = "KIND", description = "classic, normals or depth.")
  @Nullable String shading;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  @Nullable String threads;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the samples. Default: 0.")
  long seed;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "vector (the default where it is faster), scalar, or reference.")
  @Nullable String engine;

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

  /** A scene's own settings, with the flags laid over them. */
  RenderOptions options(ImageSettings own) {
    ImageSettings image =
        own.withSamples(count("--samples", samples, ImageSettings.MAX_SAMPLES, own.samples()))
            .withDepth(count("--depth", depth, ImageSettings.MAX_DEPTH, own.depth()))
            .withShading(choice("--shading", shading, own.shading()));
    if (size != null) {
      String[] sides = size.split("[xX\u00d7]", -1);
      if (sides.length != 2) {
        throw bad("--size must be a width and a height, such as 800x600, not '" + size + "'");
      }
      image =
          image.withSize(
              count("the width in --size", sides[0], ImageSettings.MAX_SIDE, 0),
              count("the height in --size", sides[1], ImageSettings.MAX_SIDE, 0));
    }
    RenderOptions usual = RenderOptions.of(image);
    return new RenderOptions(
        image,
        seed,
        choice("--engine", engine, usual.engine()),
        count("--threads", threads, RenderOptions.MAX_THREADS, usual.threads()));
  }

  /** The thumbnail's longer side, or 0 for none. */
  int thumbnailSize() {
    return count("--thumbnail", thumbnail, Thumbnail.MAX_SIZE, 0);
  }

  Path picture() {
    return output != null ? output : Path.of("output", stem(scene) + ".png");
  }

  ImageFormat format() {
    return ImageFormat.of(picture())
        .orElseThrow(() -> bad("the output's name must end in .png, .pfm or .ppm: " + picture()));
  }

  /** A file beside the picture, with another ending in place of its extension. */
  Path besidePicture(String ending) {
    return picture().resolveSibling(stem(picture()) + ending);
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  int count(String flag, @Nullable String text, int most, int otherwise) {
    if (text == null) {
      return otherwise;
    }
    int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (value < 1 || value > most) {
      throw bad(flag + " must be a whole number from 1 to " + most + ", not '" + text + "'");
    }
    return value;
  }

  private <E extends Enum<E>> E choice(String flag, @Nullable String text, E otherwise) {
    if (text == null) {
      return otherwise;
    }
    StringJoiner names = new StringJoiner(", ");
    for (E constant : otherwise.getDeclaringClass().getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(text)) {
        return constant;
      }
      names.add(Figures.name(constant));
    }
    throw bad(flag + " must be one of " + names + ", not '" + text + "'");
  }

  ParameterException bad(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
