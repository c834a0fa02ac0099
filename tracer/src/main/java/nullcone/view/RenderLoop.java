package nullcone.view;

import java.io.IOException;
import java.io.InterruptedIOException;
import nullcone.job.FileWatcher;

/**
 * The viewer's render thread. It draws each new view coarsely, and refines a view that stays. It
 * sleeps while no page is open, and only looks at the files' times while the picture is converged.
 */
final class RenderLoop implements Runnable {
  /** A camera that has not moved for this long is at rest. */
  private static final long REST_MILLIS = 120;

  private static final long WATCH_MILLIS = 200;

  private final ViewState state;
  private final FileWatcher watcher;
  private final SceneLoader loader;
  private final SnapshotRenderer renderer;
  private final Frontend frontend;
  private long previewed;
  private long finished;

  RenderLoop(
      ViewState state,
      FileWatcher watcher,
      SceneLoader loader,
      SnapshotRenderer renderer,
      Frontend frontend) {
    this.state = state;
    this.watcher = watcher;
    this.loader = loader;
    this.renderer = renderer;
    this.frontend = frontend;
  }

  /** Runs until the thread is interrupted. */
  @Override
  public void run() {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        step(state.awaitTask());
      }
    } catch (InterruptedException | InterruptedIOException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void step(ViewState.Task task) throws InterruptedException, InterruptedIOException {
    if (watcher.sawChange()) {
      watcher.settle();
      loader.reload(state, true);
    } else if (!task.view().arguments().hasImportsOf(task.view().loaded().arguments())) {
      // A frame slider changes the view all the time, so each frame that is read is also shown.
      loader.reload(state, false);
      draw(state.awaitTask());
    } else if (task.version() == finished) {
      state.awaitChange(finished, WATCH_MILLIS);
    } else {
      draw(task);
    }
  }

  private void draw(ViewState.Task task) throws InterruptedException, InterruptedIOException {
    try {
      if (task.version() != previewed) {
        previewed = task.version();
        state.show(renderer.preview(task));
        state.awaitChange(task.version(), REST_MILLIS);
      } else if (renderer.refine(task, state::show)) {
        finished = task.version();
      }
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      finished = task.version();
      String message = frontend.describe(e);
      frontend.report(message);
      state.rejected(new Problem("The render failed", message), view -> view);
    }
  }
}
