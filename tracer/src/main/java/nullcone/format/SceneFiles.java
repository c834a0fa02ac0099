package nullcone.format;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Reads a scene from a file of any known format, chosen by its extension. */
public final class SceneFiles {
  /** Internal: in a zip of a scene's files, the entry that names the working folder. */
  public static final String PACKED_FOLDER = ".nullcone-working-folder";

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
          source -> Film.of(NffScene.read(source)),
          "dat",
          source -> Film.of(TachyonScene.read(source)));

  /** The formats that hold frames of atoms. */
  private static final Map<String, Trajectory.Opener> TRAJECTORIES =
      Map.of(
          "pdb",
          PdbFile::new,
          "ent",
          PdbFile::new,
          "cif",
          CifFile::new,
          "mmcif",
          CifFile::new,
          "xyz",
          XyzFile::new,
          "extxyz",
          XyzFile::new,
          "lammpstrj",
          LammpsDump::new,
          "dump",
          LammpsDump::new);

  /** The other formats whose objects can be put into another scene. */
  private static final Map<String, Imported.Importer> OBJECTS =
      Map.of(
          "dat",
          TachyonScene::objects,
          "csv",
          CsvFile::read,
          "tsv",
          CsvFile::read,
          "obj",
          ObjFile::read,
          "ply",
          PlyFile::read,
          "stl",
          StlFile::read);

  private interface Format {
    Film read(Source source) throws IOException, SceneException;
  }

  interface Reading<T> {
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
    Format format = sceneFormat(source);
    return read(
        source,
        () -> format != null ? frame(source, format.read(source)) : objects(source).alone(source),
        warnings);
  }

  /** Reads a file as a film: a scene with keyframes, a trajectory, or else one still frame. */
  public static Film film(
      Path file, ImportOptions options, Consumer<String> warnings, Consumer<Path> used)
      throws SceneException {
    Source source = new Source(file, options, used);
    Format format = sceneFormat(source);
    Trajectory.Opener opener = TRAJECTORIES.get(source.extension());
    return read(
        source,
        () -> {
          if (opener != null) {
            return Reel.of(source, opener);
          }
          Film film = format != null ? format.read(source) : Film.of(objects(source).alone(source));
          // The lights, and the files that they name, are read with a frame.
          film.frame(1);
          return film;
        },
        warnings);
  }

  private static @Nullable Format sceneFormat(Source source) throws SceneException {
    Format format = SCENES.get(source.extension());
    if (format != null && !source.options().atFrame(1).equals(ImportOptions.DEFAULT)) {
      throw source.error(
          "the options for atoms and meshes do not apply to a whole scene; in YAML, give them to the object of type 'file'");
    }
    return format;
  }

  private static Scene frame(Source source, Film film) throws SceneException {
    if (source.options().frame() > film.frames()) {
      throw source.noSuchFrame(source.options().frame(), film.frames());
    }
    return film.frame(source.options().frame());
  }

  /** Reads a file of any name as a Tachyon scene, or as NFF if it is named so, as Tachyon does. */
  public static Scene readTachyon(Path file, Consumer<String> warnings, Consumer<Path> used)
      throws SceneException {
    Source source = new Source(file, ImportOptions.DEFAULT, used);
    return read(
        source,
        () -> source.extension().equals("nff") ? NffScene.read(source) : TachyonScene.read(source),
        warnings);
  }

  private static <T> T read(Source source, Reading<T> reading, Consumer<String> warnings)
      throws SceneException {
    T found = attempt(source, reading);
    source.warnings().forEach(warnings);
    return found;
  }

  /** The objects of a file. */
  static Imported objects(Source source) throws SceneException {
    Trajectory.Opener opener = TRAJECTORIES.get(source.extension());
    Imported.Importer importer =
        opener != null ? Reel.one(opener) : OBJECTS.get(source.extension());
    if (importer == null) {
      Set<String> known = new TreeSet<>(OBJECTS.keySet());
      known.addAll(TRAJECTORIES.keySet());
      known.addAll(source.isIncluded() ? Set.of() : SCENES.keySet());
      source.requireFile();
      throw source.error("the name must end in one of ." + String.join(", .", known));
    }
    if (opener == null && source.options().frame() > 1) {
      throw source.noSuchFrame(source.options().frame(), 1);
    }
    return attempt(source, () -> importer.read(source));
  }

  static <T> T attempt(Source source, Reading<T> reading) throws SceneException {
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
