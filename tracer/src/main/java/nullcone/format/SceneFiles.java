package nullcone.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import nullcone.scene.Scene;

/** Reads a scene from a file of any known format, chosen by its extension. */
public final class SceneFiles {
  private static final Map<String, Format> FORMATS =
      new TreeMap<>(
          Map.of(
              "yaml", YamlScene::read,
              "yml", YamlScene::read,
              "json", YamlScene::read,
              "nff", NffScene::read));

  private interface Format {
    Scene read(Source source) throws IOException, SceneException;
  }

  private SceneFiles() {}

  /**
   * Reads a scene.
   *
   * @param warnings told of whatever was drawn otherwise than written, if the scene is good
   */
  public static Scene read(Path file, Consumer<String> warnings) throws SceneException {
    return read(file, warnings, used -> {});
  }

  /** The same, also telling of each file that the scene uses, even if it turns out to be bad. */
  public static Scene read(Path file, Consumer<String> warnings, Consumer<Path> used)
      throws SceneException {
    Source source = new Source(file, used);
    if (Files.isDirectory(file)) {
      throw source.error("this is a folder; name a scene file");
    }
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    Format format = FORMATS.get(name.substring(name.lastIndexOf('.') + 1));
    try {
      if (format == null) {
        throw Files.exists(file)
            ? source.error("a scene file's name ends in ." + String.join(", .", FORMATS.keySet()))
            : source.error("there is no such file");
      }
      Scene scene = format.read(source);
      source.warnings().forEach(warnings);
      return scene;
    } catch (NoSuchFileException e) {
      throw source.error("there is no such file");
    } catch (IOException e) {
      throw source.error("cannot read it: " + Messages.reason(e));
    }
  }
}
