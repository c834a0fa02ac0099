package nullcone.format;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import nullcone.scene.Scene;

/** Reads a scene from a file of any known format, chosen by its extension. */
public final class SceneFiles {
  /** The formats that hold a camera and lights. */
  private static final Map<String, Format> SCENES =
      Map.of(
          "yaml",
          YamlScene::read,
          "yml",
          YamlScene::read,
          "json",
          YamlScene::read,
          "nff",
          NffScene::read,
          "dat",
          TachyonScene::read);

  /** The formats whose objects can be put into another scene. */
  private static final Map<String, Imported.Importer> OBJECTS =
      Map.ofEntries(
          Map.entry("dat", TachyonScene::objects),
          Map.entry("pdb", PdbFile::read),
          Map.entry("ent", PdbFile::read),
          Map.entry("cif", CifFile::read),
          Map.entry("mmcif", CifFile::read),
          Map.entry("xyz", XyzFile::read),
          Map.entry("extxyz", XyzFile::read),
          Map.entry("lammpstrj", LammpsDump::read),
          Map.entry("dump", LammpsDump::read),
          Map.entry("csv", CsvFile::read),
          Map.entry("tsv", CsvFile::read),
          Map.entry("obj", ObjFile::read),
          Map.entry("ply", PlyFile::read),
          Map.entry("stl", StlFile::read));

  interface Format {
    Scene read(Source source) throws IOException, SceneException;
  }

  private interface Reading<T> {
    T read() throws IOException, SceneException;
  }

  private SceneFiles() {}

  /**
   * Reads a scene.
   *
   * @param warnings told of whatever was drawn otherwise than written, if the scene is good
   */
  public static Scene read(Path file, Consumer<String> warnings) throws SceneException {
    return read(file, ImportOptions.DEFAULT, warnings, used -> {});
  }

  /** The same, also telling of each file that the scene uses, even if it turns out to be bad. */
  public static Scene read(
      Path file, ImportOptions options, Consumer<String> warnings, Consumer<Path> used)
      throws SceneException {
    Source source = new Source(file, options, used);
    Format format = SCENES.get(source.extension());
    if (format != null && !options.equals(ImportOptions.DEFAULT)) {
      throw source.error(
          "the options for atoms and meshes do not apply to a whole scene; in YAML, give them to the object of type 'file'");
    }
    return read(source, format != null ? format : own -> objects(own).alone(own), warnings);
  }

  /** Reads a file of any name as a Tachyon scene, or as NFF if it is named so, as Tachyon does. */
  public static Scene readTachyon(Path file, Consumer<String> warnings, Consumer<Path> used)
      throws SceneException {
    Source source = new Source(file, ImportOptions.DEFAULT, used);
    return read(
        source, source.extension().equals("nff") ? NffScene::read : TachyonScene::read, warnings);
  }

  private static Scene read(Source source, Format format, Consumer<String> warnings)
      throws SceneException {
    Scene scene = attempt(source, () -> format.read(source));
    source.warnings().forEach(warnings);
    return scene;
  }

  /** The objects of a file. */
  static Imported objects(Source source) throws SceneException {
    Imported.Importer importer = OBJECTS.get(source.extension());
    if (importer == null) {
      Set<String> known = new TreeSet<>(OBJECTS.keySet());
      known.addAll(source.isIncluded() ? Set.of() : SCENES.keySet());
      source.requireFile();
      throw source.error("the name must end in one of ." + String.join(", .", known));
    }
    return attempt(source, () -> importer.read(source));
  }

  private static <T> T attempt(Source source, Reading<T> reading) throws SceneException {
    source.requireFile();
    try {
      return reading.read();
    } catch (EOFException e) {
      throw source.error("the compressed file is cut short");
    } catch (IOException e) {
      throw source.error("cannot read it: " + Messages.reason(e));
    }
  }
}
