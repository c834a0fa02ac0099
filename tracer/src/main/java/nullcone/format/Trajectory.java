package nullcone.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the frames of a file of atoms, one after another. */
interface Trajectory {
  /** Reads the next frame into some atoms, or passes over it. Returns false if there is none. */
  boolean next(@Nullable Atoms atoms) throws IOException, SceneException;

  /** Starts on a file. */
  interface Opener {
    Trajectory open(Source source, Lines lines) throws IOException, SceneException;
  }
}
