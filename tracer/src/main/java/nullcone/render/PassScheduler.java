package nullcone.render;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import nullcone.image.BandSink;
import nullcone.render.checkpoint.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Decides the order in which tiles get their samples.
 *
 * <p>Usually each tile gets all its samples at once, and is then written and freed. A noisy or
 * timed render refines the whole picture in passes instead, so that the picture is usable whenever
 * it stops. A pixel's samples are added in the same order either way, so the bytes are the same.
 */
final class PassScheduler {
  /** A larger picture is never kept in memory, unless its render is timed. */
  private static final long LARGEST_KEPT = 1 << 24;

  /** Within a pass, a tile gets this many samples between checks for a stop. */
  private static final int SAMPLES_BETWEEN_STOPS = 16;

  private final RenderContext context;
  private final RenderThreadPool threads;
  private final BooleanSupplier stopped;
  private final @Nullable Checkpoint checkpoint;
  private final SampleBudget budget;
  private final Stopping stopping;
  private final long start = System.nanoTime();

  /** Is called after each pass, with the samples that the pass aimed for. */
  interface PassCallback {
    void finished(int samples) throws IOException;
  }

  PassScheduler(
      RenderContext context,
      RenderThreadPool threads,
      @Nullable Checkpoint checkpoint,
      BooleanSupplier stopped) {
    this.context = context;
    this.threads = threads;
    this.checkpoint = checkpoint;
    this.stopped = () -> threads.isCancelled() || stopped.getAsBoolean();
    budget = new SampleBudget(context.options());
    stopping = context.options().stopping();
  }

  void render(BandSink sink, DoubleConsumer progress) throws IOException {
    TileOutput output = TileOutput.of(context, sink, stopped);
    Window window = context.options().window();
    boolean small = (long) window.width() * window.height() <= LARGEST_KEPT;
    if (stopping.isTimed() || (small && context.options().image().shading().isNoisy())) {
      refine(output, progress);
      return;
    }
    threads.pass(
        thread -> {
          PixelTracer tracer = new PixelTracer(context, thread);
          TileAccumulator sums = new TileAccumulator(context.options().channels());
          TileOutput.Writer writer = output.writer(thread);
          return tile -> {
            complete(tile, sums, tracer);
            writer.write(tile, sums);
          };
        },
        output.bands(),
        progress);
    if (checkpoint != null) {
      checkpoint.save();
    }
  }

  private void complete(TileQueue.Tile tile, TileAccumulator sums, PixelTracer tracer) {
    if (checkpoint == null) {
      sums.clear();
    } else {
      checkpoint.load(tile.index(), sums);
    }
    for (boolean more = budget.wants(tile, sums) && !stopped.getAsBoolean(); more; ) {
      tracer.add(tile, sums, budget.step(sums));
      more = budget.wants(tile, sums) && !stopped.getAsBoolean();
      if (checkpoint != null && (!more || checkpoint.isDue())) {
        checkpoint.add(tile.index(), sums);
      }
    }
  }

  /** The sums of every tile, with no samples yet. */
  TileAccumulator[] emptyFilm() {
    TileAccumulator[] film = new TileAccumulator[threads.tiles()];
    Arrays.setAll(film, i -> new TileAccumulator(context.options().channels()));
    return film;
  }

  private void refine(TileOutput output, DoubleConsumer progress) throws IOException {
    TileAccumulator[] film = emptyFilm();
    for (int i = 0; checkpoint != null && i < film.length; i++) {
      checkpoint.load(i, film[i]);
    }
    double reached = accumulate(film, progress, samples -> {});
    if (checkpoint != null) {
      checkpoint.save(film);
    }
    threads.pass(
        thread -> {
          TileOutput.Writer writer = output.writer(thread);
          return tile -> writer.write(tile, film[tile.index()]);
        },
        output.bands(),
        share -> progress.accept(reached));
  }

  /** Adds samples to the whole film, pass by pass, and returns the fraction that is finished. */
  double accumulate(TileAccumulator[] film, DoubleConsumer progress, PassCallback afterPass)
      throws IOException {
    AtomicBoolean busy = new AtomicBoolean(true);
    int samples = budget.samples();
    double[] reached = {0};
    for (int done = 0; done < samples && busy.getAndSet(false); done = SampleBudget.after(done)) {
      int before = done;
      int goal = Math.min(samples, SampleBudget.after(done));
      threads.pass(
          thread -> {
            PixelTracer tracer = new PixelTracer(context, thread);
            return tile -> {
              if (advance(tile, film[tile.index()], goal, tracer)) {
                busy.set(true);
              }
            };
          },
          band -> {},
          share -> {
            reached[0] =
                Math.min(1, Math.max(timeUsed(), (before + share * (goal - before)) / samples));
            progress.accept(reached[0]);
            if (checkpoint != null && checkpoint.isDue()) {
              checkpoint.save(film);
            }
          });
      afterPass.finished(goal);
    }
    return reached[0];
  }

  /** Samples a tile until it has {@code goal} samples, or returns false if it needs no more. */
  private boolean advance(TileQueue.Tile tile, TileAccumulator sums, int goal, PixelTracer tracer) {
    // However short the time, every tile gets its first sample.
    boolean going =
        budget.wants(tile, sums)
            && !stopped.getAsBoolean()
            && (sums.samples == 0 || timeUsed() < 1);
    for (boolean more = going && sums.samples < goal;
        more;
        more = sums.samples < goal && !stopped.getAsBoolean()) {
      // Another thread may be saving the tile.
      synchronized (sums) {
        tracer.add(tile, sums, Math.min(SAMPLES_BETWEEN_STOPS, goal - sums.samples));
      }
    }
    return going;
  }

  private double timeUsed() {
    return (System.nanoTime() - start) / 1e9 / stopping.seconds();
  }
}
