package nullcone.render;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import nullcone.image.BandSink;

/**
 * Decides the order in which tiles get their samples.
 *
 * <p>Usually each tile gets them all at once, and is written and forgotten. A noisy or timed render
 * goes over the whole picture again and again instead, so that it is worth having whenever it
 * stops. A pixel's samples are added in the same order either way, so the bytes are the same.
 */
final class Passes {
  /** A larger picture is never kept in memory, unless its render is timed. */
  private static final long LARGEST_KEPT = 1 << 24;

  private final Stage stage;
  private final Crew crew;
  private final BooleanSupplier stopped;
  private final int samples;
  private final Stopping stopping;
  private final long start = System.nanoTime();

  Passes(Stage stage, Crew crew, BooleanSupplier stopped) {
    this.stage = stage;
    this.crew = crew;
    this.stopped = stopped;
    samples = stage.options().image().samples();
    stopping = stage.options().stopping();
  }

  void render(BandSink sink, DoubleConsumer progress) throws IOException {
    Window window = stage.options().window();
    boolean small = (long) window.width() * window.height() <= LARGEST_KEPT;
    if (stopping.isTimed() || (small && stage.options().image().shading().isNoisy())) {
      refine(sink, progress);
      return;
    }
    crew.pass(
        tools -> {
          PixelTracer tracer = new PixelTracer(stage, tools);
          TileSums sums = new TileSums(stage.options().channels());
          return tile -> {
            sums.clear();
            while (wants(tile, sums) && !stopped.getAsBoolean()) {
              // Without a noise limit there is no need to look up, except to be stopped.
              int next = stopping.noise() > 0 ? TileSums.after(sums.samples) : sums.samples + 64;
              tracer.add(tile, sums, Math.min(samples, next) - sums.samples);
            }
            sums.store(tile);
          };
        },
        sink,
        progress);
  }

  private boolean wants(TileQueue.Tile tile, TileSums sums) {
    return sums.samples < samples && !sums.isClean(tile, stopping.noise());
  }

  private void refine(BandSink sink, DoubleConsumer progress) throws IOException {
    TileSums[] film = new TileSums[crew.tiles()];
    Arrays.setAll(film, i -> new TileSums(stage.options().channels()));
    AtomicBoolean busy = new AtomicBoolean(true);
    for (int done = 0; done < samples && busy.getAndSet(false); done = TileSums.after(done)) {
      int before = done;
      int more = Math.min(samples, TileSums.after(done)) - done;
      crew.pass(
          tools -> {
            PixelTracer tracer = new PixelTracer(stage, tools);
            return tile -> {
              // However short the time, every tile gets its first sample.
              if (wants(tile, film[tile.index()])
                  && !stopped.getAsBoolean()
                  && (before == 0 || timeUsed() < 1)) {
                tracer.add(tile, film[tile.index()], more);
                busy.set(true);
              }
            };
          },
          band -> {},
          share ->
              progress.accept(
                  Math.min(1, Math.max(timeUsed(), (before + share * more) / samples))));
    }
    crew.pass(tools -> tile -> film[tile.index()].store(tile), sink, share -> {});
  }

  private double timeUsed() {
    return (System.nanoTime() - start) / 1e9 / stopping.seconds();
  }
}
