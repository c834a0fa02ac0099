package nullcone.cli;

import java.nio.file.Path;
import nullcone.image.ImageFormat;
import nullcone.image.Thumbnail;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the commands that write a picture. */
final class RenderFlags extends SceneFlags {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The picture: .png, .pfm or .ppm. Default: output/<scene name>.png.")
  @Nullable Path output;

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
}
