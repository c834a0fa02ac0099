package nullcone.render;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import nullcone.accel.Bundle;
import nullcone.accel.Hierarchy;
import nullcone.image.BandSink;
import nullcone.image.Display;
import nullcone.image.Picture;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.shading.Bounce;
import nullcone.shape.Kernels;

/** Renders one scene, as often as is wanted. Making one builds the scene's hierarchy. */
public final class Renderer {
  private static final long PROGRESS_MILLIS = 100;
  private static final int LARGEST_COST_MAP = 4096;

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
    return inMemory(options, PixelTracer::new);
  }

  /**
   * A picture of what each pixel costs: the box tests and meets of its centre ray and all the rays
   * that follow from it, traced alone. It is scaled down if it would be over 4096 pixels across.
   */
  public Picture costs() {
    int width = options.image().width();
    int height = options.image().height();
    int step = (Math.max(width, height) + LARGEST_COST_MAP - 1) / LARGEST_COST_MAP;
    ImageSettings image =
        options.image().withSize(Math.max(1, width / step), Math.max(1, height / step));
    return inMemory(
        new RenderOptions(image, options.seed(), options.engine(), options.threads()),
        CostTracer::new);
  }

  /** Every hit in the classic ray tree of the ray through a pixel's centre, depth first. */
  public List<Bounce> trace(int x, int y) {
    ImageSettings image = options.image();
    Bundle eye = new Bundle();
    if (scene.camera().view(image.width(), image.height()).aim(x + 0.5, y + 0.5, eye.next())) {
      eye.add(Kernels.MISS);
    }
    return Bounce.follow(scene, image.depth(), options.engine().traversal(hierarchy), eye);
  }

  private Picture inMemory(RenderOptions options, TileTracer.Maker maker) {
    Picture picture = new Picture(options.image().width(), options.image().height());
    try {
      run(options, maker, picture, done -> {});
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
    return run(options, PixelTracer::new, sink, progress);
  }

  private RenderReport run(
      RenderOptions options, TileTracer.Maker maker, BandSink sink, DoubleConsumer progress)
      throws IOException {
    TileQueue queue = new TileQueue(options.image().width(), options.image().height());
    int threads = Math.min(options.threads(), queue.size());
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Callable<RenderReport.Worker> work =
        () -> {
          try {
            return new TileWorker(scene, options, hierarchy, maker).work(queue, sink);
          } finally {
            queue.abandon();
          }
        };
    try {
      List<Future<RenderReport.Worker>> running = new ArrayList<>();
      for (int i = 0; i < threads; i++) {
        running.add(pool.submit(work));
      }
      List<RenderReport.Worker> workers = new ArrayList<>();
      for (Future<RenderReport.Worker> future : running) {
        workers.add(await(future, () -> progress.accept(queue.progress())));
      }
      RenderReport.Tree tree =
          new RenderReport.Tree(
              scene.geometry().boundedSize(),
              hierarchy.nodes(),
              hierarchy.depth(),
              hierarchy.bytes());
      return new RenderReport(options.engine().available(), tree, workers);
    } finally {
      queue.abandon();
      pool.shutdown();
    }
  }

  private static <T> T await(Future<T> future, Runnable meanwhile) throws IOException {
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
