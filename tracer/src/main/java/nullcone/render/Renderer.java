package nullcone.render;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import nullcone.accel.Hierarchy;
import nullcone.accel.Traversal;
import nullcone.image.BandSink;
import nullcone.image.Display;
import nullcone.image.Picture;
import nullcone.scene.Scene;
import nullcone.shading.RayCounts;

/** Renders one scene, as often as is wanted. Making one builds the scene's hierarchy. */
public final class Renderer {
  private static final long PROGRESS_MILLIS = 100;

  private final Scene scene;
  private final RenderOptions options;
  private final Hierarchy hierarchy;

  /** Prepares a scene. */
  public Renderer(Scene scene, RenderOptions options) {
    this.scene = scene;
    this.options = options;
    hierarchy = Hierarchy.build(scene.geometry(), options.threads());
  }

  /** How the rendered values should be shown on a screen. */
  public Display display() {
    int width = options.image().width();
    int height = options.image().height();
    return switch (options.image().shading()) {
      case CLASSIC -> scene.display();
      case NORMALS -> Display.DIRECT;
      case DEPTH ->
          DepthDisplay.probe(
              scene.camera().view(width, height),
              width,
              height,
              Engine.SCALAR.traversal(hierarchy));
    };
  }

  /** Renders into memory. */
  public Picture render() {
    Picture picture = new Picture(options.image().width(), options.image().height());
    try {
      render(picture, done -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return picture;
  }

  /**
   * Renders, handing each band to a sink as soon as it is finished.
   *
   * @param progress told on this thread, ten times a second, what share is done
   * @throws IOException from the sink, or if this thread is interrupted
   */
  public RenderReport render(BandSink sink, DoubleConsumer progress) throws IOException {
    TileQueue queue = new TileQueue(options.image().width(), options.image().height());
    int threads = Math.min(options.threads(), queue.size());
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<TileWorker>> running = new ArrayList<>();
      for (int i = 0; i < threads; i++) {
        running.add(pool.submit(() -> work(queue, sink)));
      }
      RayCounts rays = RayCounts.NONE;
      List<RenderReport.Worker> workers = new ArrayList<>();
      for (Future<TileWorker> future : running) {
        TileWorker worker = await(future, () -> progress.accept(queue.progress()));
        rays = rays.plus(worker.counts());
        workers.add(worker.report());
      }
      return new RenderReport(rays, options.engine().available(), workers);
    } finally {
      queue.abandon();
      pool.shutdown();
    }
  }

  /** A thread makes its own scratch space, which so lies apart from the others' in memory. */
  private TileWorker work(TileQueue queue, BandSink sink) throws IOException {
    try {
      Traversal traversal = options.engine().traversal(hierarchy);
      TileWorker worker = new TileWorker(new PixelTracer(scene, options, traversal));
      worker.work(queue, sink);
      return worker;
    } finally {
      queue.abandon();
    }
  }

  private static TileWorker await(Future<TileWorker> future, Runnable meanwhile)
      throws IOException {
    while (true) {
      try {
        return future.get(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        meanwhile.run();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the render was interrupted");
      } catch (ExecutionException e) {
        if (e.getCause() instanceof IOException cause) {
          throw cause;
        }
        if (e.getCause() instanceof Error cause) {
          throw cause;
        }
        throw new IllegalStateException(e.getCause());
      }
    }
  }
}
