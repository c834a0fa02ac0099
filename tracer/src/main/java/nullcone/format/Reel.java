package nullcone.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import nullcone.scene.Camera;
import nullcone.scene.Framing;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;

/** The frames of a file of atoms as a film, with one camera, and one scale of sizes and colours. */
final class Reel implements Film {
  /** The camera and the scales are fitted to so many frames, spread over the file. */
  private static final int SURVEYED = 17;

  private final Source source;
  private final Trajectory.Opener opener;
  private final AtomScales scales = new AtomScales();
  private @Nullable Lines lines;
  private @Nullable Trajectory trajectory;
  private int passed;
  private int frames;
  private @Nullable Camera camera;
  private @Nullable Scene latest;

  private Reel(Source source, Trajectory.Opener opener) {
    this.source = source;
    this.opener = opener;
  }

  /** Reads the one frame that the options name. */
  static Imported.Importer one(Trajectory.Opener opener) {
    return source -> {
      try (Reel reel = new Reel(source, opener)) {
        return reel.read(source.options().frame());
      }
    };
  }

  static Film of(Source source, Trajectory.Opener opener) throws IOException, SceneException {
    try (Reel reel = new Reel(source, opener)) {
      reel.survey();
      return reel;
    }
  }

  private void survey() throws IOException, SceneException {
    Scene first = read(1).alone(source);
    Trajectory rest = Objects.requireNonNull(trajectory);
    for (frames = 1; rest.next(null); ) {
      frames++;
    }
    close();
    Camera widest = first.camera();
    for (int frame : Film.spread(frames, SURVEYED)) {
      double needed =
          frame == 1 ? 0 : Framing.distance(read(frame).alone(source).geometry(), widest);
      widest = needed > widest.distance() ? Framing.backedOff(widest, needed) : widest;
    }
    camera = widest;
    scales.fix();
  }

  private Imported read(int number) throws IOException, SceneException {
    if (trajectory == null || number <= passed) {
      close();
      lines = new Lines(source);
      trajectory = opener.open(source, lines);
    }
    Atoms atoms = new Atoms(source, scales);
    for (; passed < number; passed++) {
      if (!trajectory.next(passed == number - 1 ? atoms : null)) {
        throw source.noSuchFrame(number, passed);
      }
    }
    return atoms.finish(true);
  }

  @Override
  public int frames() {
    return frames;
  }

  @Override
  public Scene frame(int number) throws SceneException {
    if (latest == null || number != passed) {
      latest =
          SceneFiles.attempt(source, () -> read(number))
              .alone(source)
              .with(Objects.requireNonNull(camera));
    }
    return latest;
  }

  @Override
  public void close() {
    trajectory = null;
    passed = 0;
    try {
      if (lines != null) {
        lines.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
