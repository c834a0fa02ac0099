package nullcone.job;

import java.nio.file.Path;
import java.util.function.Consumer;
import nullcone.format.Film;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.scene.Scene;

/**
 * A scene file and how to read it.
 *
 * @param turntable the number of frames in which the camera circles the scene, or 0 for none
 * @param animated whether all the file's frames are wanted, and not only one
 */
public record SceneRequest(
    Path file, ImportOptions imports, CameraOverride camera, int turntable, boolean animated) {
  /** A scene that is seen through its own camera. */
  public SceneRequest(Path file, ImportOptions imports, int turntable, boolean animated) {
    this(file, imports, CameraOverride.NONE, turntable, animated);
  }

  /**
   * Reads the file, and reports its warnings and every file that it uses. Take the frames of the
   * result with {@link #frame}.
   */
  public Film read(Consumer<String> warnings, Consumer<Path> used) throws SceneException {
    if (playsOwnFrames()) {
      return SceneFiles.film(file, imports, warnings, used);
    }
    Scene still = camera.apply(SceneFiles.read(file, imports, warnings, used));
    return turntable > 0 ? Film.turntable(still, turntable) : Film.of(still);
  }

  /** One frame of the film that {@link #read} returned, through the requested camera. */
  Scene frame(Film film, int number) throws SceneException {
    return playsOwnFrames() ? camera.apply(film.frame(number)) : film.frame(number);
  }

  private boolean playsOwnFrames() {
    return animated && turntable == 0;
  }
}
