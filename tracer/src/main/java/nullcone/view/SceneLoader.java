package nullcone.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.job.FileWatcher;
import nullcone.job.RenderRequest;
import nullcone.render.RenderSession;
import nullcone.render.Renderer;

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

  LoadedScene load(RenderArguments arguments, RenderRequest request) throws SceneException {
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
    return new LoadedScene(file, arguments, List.copyOf(warnings), renderer);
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
        state.failed(Problem.quoting("The scene has an error", message, used));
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
