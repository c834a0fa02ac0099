package nullcone.view;

import java.util.List;
import nullcone.format.SceneFiles;
import nullcone.render.Renderer;
import nullcone.scene.Scene;

/**
 * A scene file that has been read without an error.
 *
 * @param arguments the arguments that it was read with
 * @param renderer holds the scene's BVH
 */
record LoadedScene(
    SceneFiles.Inspection file,
    RenderArguments arguments,
    List<String> warnings,
    Renderer renderer) {
  /** The scene, through its own camera. */
  Scene scene() {
    return file.scene();
  }

  /** Whether it is a file of atoms, to which a style and a colouring apply. */
  boolean isAtoms() {
    return !file.wholeScene() && scene().contents().atoms() > 0;
  }
}
