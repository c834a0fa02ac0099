package nullcone.format.atoms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import nullcone.format.Film;
import nullcone.format.SceneException;
import nullcone.format.atoms.color.AtomScales;
import nullcone.format.builder.ImportedModel;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import nullcone.image.legend.Legend;
import nullcone.scene.Camera;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.camera.CameraFraming;
import org.jspecify.annotations.Nullable;

/** The frames of a file of atoms as a film, with one camera, and one scale of sizes and colours. */
public final class TrajectoryFilm implements Film {
  /** The camera and the scales are fitted to this many frames, spread over the file. */
  private static final int SURVEYED = 17;

  private final SourceFile source;
  private final TrajectoryReader.Opener opener;
  private final Consumer<String> laterWarnings;
  private final AtomScales scales = new AtomScales();
  private @Nullable Trajectory trajectory;
  private int frames;
  private int warningsTold;
  private @Nullable Camera camera;
  private ImageSettings image = ImageSettings.DEFAULT;
  private @Nullable Scene latest;
  private int latestNumber;

  /** The legends of the surveyed frames, for those in which nothing is drawn. */
  private List<Legend> legends = List.of();

  private TrajectoryFilm(
      SourceFile source, TrajectoryReader.Opener opener, Consumer<String> laterWarnings) {
    this.source = source;
    this.opener = opener;
    this.laterWarnings = laterWarnings;
  }

  /**
   * Counts and surveys the frames of a file.
   *
   * @param laterWarnings receives the warnings that only come up when a frame is asked for
   */
  public static Film of(
      SourceFile source, TrajectoryReader.Opener opener, Consumer<String> laterWarnings)
      throws IOException, SceneException {
    try (TrajectoryFilm film = new TrajectoryFilm(source, opener, laterWarnings)) {
      film.survey();
      return film;
    }
  }

  private void survey() throws IOException, SceneException {
    int first;
    try (Trajectory all = new Trajectory(source, opener, scales)) {
      all.skipAll();
      frames = all.passed();
      first = all.firstWithAtoms();
    }
    int[] surveyed =
        IntStream.concat(
                IntStream.of(first),
                IntStream.of(Film.spread(frames, SURVEYED)).filter(frame -> frame > first))
            .toArray();
    boolean unsettled = false;
    String whyEmpty = null;
    for (int frame : surveyed) {
      Atoms atoms = read(frame);
      AtomFigure figure = atoms.size() > 0 ? atoms.figure() : null;
      if (figure != null && figure.isEmpty()) {
        whyEmpty = figure.whyEmpty();
      } else if (figure != null) {
        ImportedModel model = figure.draw(true);
        legends = model.legends();
        fit(model.alone(source));
        unsettled = atoms.colors().isUnsettled();
      }
    }
    if (camera == null) {
      throw whyEmpty == null ? read(first).flaws().nothingLeft(source) : source.error(whyEmpty);
    }
    if (unsettled && surveyed.length < frames) {
      Trajectory.settleChannels(source, opener, scales);
    }
    scales.fix();
    warningsTold = source.warnings().size();
  }

  /** The first frame with atoms places the camera, and later ones may only move it back. */
  private void fit(Scene scene) {
    if (camera == null) {
      camera = scene.camera();
      image = scene.image();
    } else {
      double needed = CameraFraming.distance(scene.geometry(), camera);
      camera = needed > camera.distance() ? CameraFraming.movedBack(camera, needed) : camera;
    }
  }

  private Atoms read(int number) throws IOException, SceneException {
    if (trajectory == null || number <= trajectory.passed()) {
      close();
      trajectory = new Trajectory(source, opener, scales);
    }
    return trajectory.read(number);
  }

  @Override
  public int frames() {
    return frames;
  }

  @Override
  public Scene frame(int number) throws SceneException {
    if (latest == null || number != latestNumber) {
      Atoms atoms = source.attempt(() -> read(number));
      latest = model(atoms).alone(source).with(Objects.requireNonNull(camera)).with(image);
      latestNumber = number;
      List<String> warnings = source.warnings();
      warnings.subList(warningsTold, warnings.size()).forEach(laterWarnings);
      warningsTold = warnings.size();
    }
    return latest;
  }

  /** A selection such as "c_defect > 1" may match nothing in some frames, which is no error. */
  private ImportedModel model(Atoms atoms) throws SceneException {
    AtomFigure figure = atoms.size() > 0 ? atoms.figure() : null;
    if (figure != null && !figure.isEmpty()) {
      return figure.draw(true);
    }
    if (figure != null) {
      source.warnOnce(
          new Location.At(1, 1),
          "the selection matches no atom in some frames, which are drawn empty");
    }
    return atoms.finishEmpty().withLegends(legends);
  }

  @Override
  public void close() {
    try {
      if (trajectory != null) {
        trajectory.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      trajectory = null;
    }
  }
}
