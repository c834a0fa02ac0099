package nullcone.view;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import nullcone.render.RenderSession;
import org.jspecify.annotations.Nullable;

/**
 * What the render thread and the pages share. It holds only the latest of everything, and no
 * network or rendering work is done under its lock, so a slow page delays nobody.
 */
final class ViewState {
  private final RenderSession session;
  private View view;

  /** Counts the changes of the view. */
  private long version = 1;

  /** Counts the changes of anything that a page shows. */
  private long revision = 1;

  private @Nullable Snapshot snapshot;
  private @Nullable Problem sceneProblem;
  private @Nullable Problem settingProblem;
  private boolean loading;
  private int pages;

  /** A view for the render thread to draw. */
  record Task(View view, long version) {}

  /** Everything that a page shows, at one moment. */
  record Status(
      long revision,
      long version,
      View view,
      @Nullable Snapshot snapshot,
      @Nullable Problem problem,
      boolean loading) {}

  ViewState(View view, RenderSession session) {
    this.view = view;
    this.session = session;
  }

  synchronized Status status() {
    Problem problem = sceneProblem != null ? sceneProblem : settingProblem;
    return new Status(revision, version, view, snapshot, problem, loading);
  }

  /** The status once it is newer than a revision, or after some time if it is not. */
  synchronized Status awaitStatus(long seen, long millis) throws InterruptedException {
    await(() -> revision != seen, millis);
    return status();
  }

  /** Changes the view and cancels its render, if the result differs. Returns the new version. */
  synchronized long change(UnaryOperator<View> change) {
    View changed = change.apply(view);
    if (!changed.equals(view)) {
      view = changed;
      version++;
      settingProblem = null;
      session.cancel();
      announce();
    }
    return version;
  }

  synchronized void pageOpened() {
    pages++;
    notifyAll();
  }

  synchronized void pageClosed() {
    if (--pages == 0) {
      session.cancel();
    }
  }

  /** Waits for an open page, and returns the view that is to be drawn. */
  synchronized Task awaitTask() throws InterruptedException {
    while (pages == 0) {
      wait();
    }
    session.resume();
    return new Task(view, version);
  }

  /** Waits a while for the view to change from a version, and returns whether it has. */
  synchronized boolean awaitChange(long known, long millis) throws InterruptedException {
    await(() -> version != known, millis);
    return version != known;
  }

  synchronized void show(Snapshot latest) {
    snapshot = latest;
    announce();
  }

  synchronized void startLoading() {
    loading = true;
    announce();
  }

  synchronized void loaded(LoadedScene scene) {
    loading = false;
    sceneProblem = null;
    change(old -> old.with(scene));
  }

  /** Shows an error until the scene is next read without one. */
  synchronized void failed(Problem problem) {
    loading = false;
    sceneProblem = problem;
    announce();
  }

  /** Undoes a setting that the file cannot be read with, and says why until the next change. */
  synchronized void rejected(Problem problem, UnaryOperator<View> undo) {
    loading = false;
    change(undo);
    settingProblem = problem;
    announce();
  }

  private void announce() {
    revision++;
    notifyAll();
  }

  private void await(BooleanSupplier condition, long millis) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (!condition.getAsBoolean() && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
  }
}
