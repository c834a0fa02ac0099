package nullcone.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.job.CameraOverride;
import nullcone.job.FileWatcher;
import nullcone.job.RenderRequest;
import nullcone.render.RenderSession;
import nullcone.render.Renderer;
import nullcone.scene.Scene;

/** Reads the scene and builds its BVH, and watches the files that it uses. */
final class SceneLoader {
  private final Frontend frontend;
  private final FileWatcher watcher;
  private final RenderSession session;
  private final List<Path> used = new ArrayList<>();
  private List<String> reported = List.of();

  SceneLoader(Frontend frontend, FileWatcher watcher, RenderSession session) {
    this.frontend = frontend;
    this.watcher = watcher;
    this.session = session;
  }

  /**
   * Reads the scene for the first time. An error in the file is shown over an empty scene until the
   * file is mended.
   *
   * @throws SceneException if the file is missing or a flag is at fault, which no edit would mend
   */
  ViewState start(RenderArguments arguments, RenderRequest request) throws SceneException {
    LoadedScene loaded;
    try {
      loaded = load(arguments, request);
    } catch (SceneException e) {
      if (!isBroken(request)) {
        throw e;
      }
      return startBroken(arguments, request, frontend.describe(e));
    }
    CameraOverride camera = request.scene().camera();
    // This refuses camera flags that do not suit the scene.
    camera.apply(loaded.scene());
    return new ViewState(new View(loaded, arguments, request, camera, Viewport.DEFAULT), session);
  }

  /** Whether a file that failed to load exists, and also fails without the import flags. */
  private static boolean isBroken(RenderRequest request) {
    Path file = request.scene().file();
    if (!Files.isRegularFile(file)) {
      return false;
    }
    if (request.scene().imports().equals(ImportOptions.DEFAULT)) {
      return true;
    }
    try {
      SceneFiles.inspect(file, ImportOptions.DEFAULT, warning -> {});
      return false;
    } catch (SceneException e) {
      return true;
    }
  }

  private ViewState startBroken(RenderArguments arguments, RenderRequest request, String message) {
    frontend.report(message);
    Scene empty = Scene.of();
    Renderer renderer = session.prepare(empty, request.options().apply(empty.image()));
    LoadedScene placeholder =
        new LoadedScene(
            new SceneFiles.Inspection(empty, 1, true), arguments, List.of(), renderer, true);
    ViewState state =
        new ViewState(
            new View(placeholder, arguments, request, CameraOverride.NONE, Viewport.DEFAULT),
            session);
    state.failed(sceneProblem(message));
    return state;
  }

  private Problem sceneProblem(String message) {
    return Problem.quoting("The scene has an error", message, used);
  }

  private LoadedScene load(RenderArguments arguments, RenderRequest request) throws SceneException {
    used.clear();
    List<String> warnings = new ArrayList<>();
    SceneFiles.Inspection file =
        SceneFiles.inspect(
            request.scene().file(),
            request.scene().imports(),
            warnings::add,
            path -> {
              used.add(path);
              watcher.add(path);
            });
    if (!warnings.equals(reported)) {
      warnings.forEach(frontend::report);
    }
    reported = warnings;
    Renderer renderer =
        session.prepare(file.scene(), request.options().apply(file.scene().image()));
    return new LoadedScene(file, arguments, List.copyOf(warnings), renderer, false);
  }

  /**
   * Reads the scene again, and passes on the result or the error.
   *
   * @param saved whether a file has changed. If not, the page has changed an import flag
   */
  void reload(ViewState state, boolean saved) {
    state.startLoading();
    View view = state.status().view();
    RenderArguments working = view.loaded().arguments();
    try {
      state.loaded(load(view.arguments(), view.request()));
    } catch (SceneException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      String message = frontend.describe(e);
      frontend.report(message);
      if (view.arguments().hasImportsOf(working)) {
        state.failed(sceneProblem(message));
        return;
      }
      state.rejected(
          new Problem("That setting does not work for this file", message),
          now -> now.with(now.arguments().withImportsOf(working), frontend));
      if (saved) {
        reload(state, true);
      }
    }
  }
}
