package nullcone.view;

import java.util.List;
import nullcone.format.SceneFiles;
import nullcone.render.Renderer;
import nullcone.scene.Scene;

/**
 * A scene file that has been read without an error, or an empty scene until one has.
 *
 * @param arguments the arguments that it was read with
 * @param renderer holds the scene's BVH
 * @param isPlaceholder whether the file has had an error ever since the viewer started
 */
record LoadedScene(
    SceneFiles.Inspection file,
    RenderArguments arguments,
    List<String> warnings,
    Renderer renderer,
    boolean isPlaceholder) {
  /** The scene, through its own camera. */
  Scene scene() {
    return file.scene();
  }

  /** Whether it is a file of atoms, to which a style and a colouring apply. */
  boolean isAtoms() {
    return !file.wholeScene() && scene().contents().atoms() > 0;
  }
}
