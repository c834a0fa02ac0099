package nullcone.render;

import java.io.IOException;
import nullcone.image.Band;
import nullcone.image.BandSink;
import nullcone.shading.RayCounts;

/** One thread's part of a render: it takes tiles until there are none. */
final class TileWorker {
  private final PixelTracer tracer;
  private int tiles;
  private long traceNanos;
  private long writeNanos;

  TileWorker(PixelTracer tracer) {
    this.tracer = tracer;
  }

  void work(TileQueue queue, BandSink sink) throws IOException {
    for (TileQueue.Tile tile = queue.take(); tile != null; tile = queue.take()) {
      long start = System.nanoTime();
      trace(tile);
      long traced = System.nanoTime();
      traceNanos += traced - start;
      tiles++;
      if (queue.finish(tile)) {
        sink.accept(tile.band());
        queue.recycle(tile.band());
        writeNanos += System.nanoTime() - traced;
      }
    }
  }

  private void trace(TileQueue.Tile tile) {
    Band band = tile.band();
    for (int y = band.top(); y < band.top() + band.rows(); y++) {
      for (int x = tile.left(); x < tile.right(); x++) {
        tracer.trace(x, y, band);
      }
    }
  }

  RayCounts counts() {
    return tracer.counts();
  }

  RenderReport.Worker report() {
    return new RenderReport.Worker(tiles, traceNanos / 1e9, writeNanos / 1e9);
  }
}
