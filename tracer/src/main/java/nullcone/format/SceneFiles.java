package nullcone.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import nullcone.format.atoms.Trajectory;
import nullcone.format.atoms.TrajectoryFilm;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.builder.ImportedModel;
import nullcone.format.group.GeneratorScene;
import nullcone.format.nff.NffReader;
import nullcone.format.objects.ObjectFormats;
import nullcone.format.tachyon.TachyonReader;
import nullcone.format.text.SourceFile;
import nullcone.format.yaml.YamlSceneReader;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Reads a scene from a file of any known format, chosen by its name or else its content. */
public final class SceneFiles {
  /** Internal: in a zip of a scene's files, the entry that names the working folder. */
  public static final String PACKED_FOLDER = SourceFile.PACKED_FOLDER;

  /** The formats that hold a camera and lights. */
  private static final Map<String, Format> SCENES =
      Map.of(
          "yaml",
          YamlSceneReader::read,
          "yml",
          YamlSceneReader::read,
          "json",
          YamlSceneReader::read,
          "nff",
          source -> Film.of(NffReader.read(source)),
          "gen",
          source -> Film.of(GeneratorScene.read(source)),
          "gens",
          source -> Film.of(GeneratorScene.read(source)),
          "tachyon",
          source -> Film.of(TachyonReader.read(source)),
          "dat",
          source -> Film.of(TachyonReader.read(source)));

  private interface Format {
    Film read(SourceFile source) throws IOException, SceneException;
  }

  private SceneFiles() {}

  /**
   * Reads a scene.
   *
   * @param warnings receives a line for each guess and each thing left out, if the scene can be
   *     read
   */
  public static Scene read(Path file, Consumer<String> warnings) throws SceneException {
    return read(file, ImportOptions.DEFAULT, warnings, used -> {});
  }

  /** Reads a scene, and reports each file that it uses, even if the scene turns out to be bad. */
  public static Scene read(
      Path file, ImportOptions options, Consumer<String> warnings, Consumer<Path> used)
      throws SceneException {
    SourceFile source = new SourceFile(file, options, used);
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
    SourceFile source = new SourceFile(file, options, used);
    Format format = sceneFormat(source);
    TrajectoryReader.Opener opener = ObjectFormats.trajectory(source);
    return read(
        source,
        () -> {
          if (opener != null) {
            return TrajectoryFilm.of(source, opener, warnings);
          }
          Film film = format != null ? format.read(source) : Film.of(objects(source).alone(source));
          // The lights, and the files that they name, are read with a frame.
          film.frame(1);
          return film;
        },
        warnings);
  }

  /**
   * Internal: one frame of a file, and the number of frames that the file has.
   *
   * @param wholeScene whether the file is a scene, to which the import options do not apply
   */
  public record Inspection(Scene scene, int frames, boolean wholeScene) {}

  /** Internal: reads the frame that the options name, and counts all the file's frames. */
  public static Inspection inspect(Path file, ImportOptions options, Consumer<String> warnings)
      throws SceneException {
    return inspect(file, options, warnings, used -> {});
  }

  /** Internal: inspects a file, and reports each file that it uses. */
  public static Inspection inspect(
      Path file, ImportOptions options, Consumer<String> warnings, Consumer<Path> used)
      throws SceneException {
    SourceFile source = new SourceFile(file, options, used);
    Format format = sceneFormat(source);
    TrajectoryReader.Opener opener = ObjectFormats.trajectory(source);
    return read(
        source,
        () -> {
          if (opener != null) {
            Trajectory.Still still = Trajectory.still(source, opener, true);
            return new Inspection(still.model().alone(source), still.frames(), false);
          }
          Film film = format != null ? format.read(source) : Film.of(objects(source).alone(source));
          return new Inspection(frame(source, film), film.frames(), format != null);
        },
        warnings);
  }

  private static @Nullable Format sceneFormat(SourceFile source) throws SceneException {
    Format format = SCENES.get(ObjectFormats.format(source));
    ImportOptions options = source.options();
    if (options.representation().styles().equals(List.of("space-filling"))) {
      // Naming the usual style asks for nothing.
      options = options.with(options.representation().withStyles());
    }
    // The frame and the original view apply to any file, so they are made alike on both sides.
    ImportOptions plain = ImportOptions.DEFAULT.withFrame(1).withOriginalView();
    if (format != null && !options.withFrame(1).withOriginalView().equals(plain)) {
      throw source.error(
          "the options for atoms and meshes do not apply to a whole scene; in YAML, give them to the object of type 'file'");
    }
    return format;
  }

  private static Scene frame(SourceFile source, Film film) throws SceneException {
    if (source.options().frame() > film.frames()) {
      throw source.noSuchFrame(source.options().frame(), film.frames());
    }
    return film.frame(source.options().frame());
  }

  /** Reads a file of any name as a Tachyon scene, or as NFF if it is named so, as Tachyon does. */
  public static Scene readTachyon(Path file, Consumer<String> warnings, Consumer<Path> used)
      throws SceneException {
    SourceFile source = new SourceFile(file, ImportOptions.DEFAULT, used);
    return read(
        source,
        () ->
            source.extension().equals("nff") ? NffReader.read(source) : TachyonReader.read(source),
        warnings);
  }

  private static <T> T read(
      SourceFile source, SourceFile.Reading<T> reading, Consumer<String> warnings)
      throws SceneException {
    T found = source.attempt(reading);
    source.warnings().forEach(warnings);
    return found;
  }

  private static ImportedModel objects(SourceFile source) throws SceneException {
    return ObjectFormats.read(source, SCENES.keySet());
  }
}
