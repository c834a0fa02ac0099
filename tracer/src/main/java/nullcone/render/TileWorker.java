package nullcone.render;

import java.io.IOException;
import nullcone.accel.Hierarchy;
import nullcone.accel.Traversal;
import nullcone.image.BandSink;
import nullcone.scene.Scene;
import nullcone.shading.RayCounts;
import nullcone.shading.Tally;

/** One thread's part of a render: it takes tiles until there are none. */
final class TileWorker {
  /**
   * Scratch space is made anew this often. The garbage collector may move it next to something that
   * another thread reads, and a cache line shared that way slows both by a third.
   */
  private static final long RENEWAL_NANOS = 250_000_000;

  private final Scene scene;
  private final RenderOptions options;
  private final Hierarchy hierarchy;
  private final TileTracer.Maker maker;
  private long boxes;
  private long meets;
  private RayCounts rays = RayCounts.NONE;
  private int tiles;
  private long traceNanos;
  private long writeNanos;

  TileWorker(Scene scene, RenderOptions options, Hierarchy hierarchy, TileTracer.Maker maker) {
    this.maker = maker;
    this.scene = scene;
    this.options = options;
    this.hierarchy = hierarchy;
  }

  RenderReport.Worker work(TileQueue queue, BandSink sink) throws IOException {
    for (boolean more = true; more; ) {
      Tally tally = new Tally();
      Traversal traversal = options.engine().traversal(hierarchy);
      TileTracer tracer = maker.make(scene, options, traversal, tally);
      long renewal = System.nanoTime() + RENEWAL_NANOS;
      do {
        more = traceTile(tracer, queue, sink);
      } while (more && System.nanoTime() - renewal < 0);
      rays = rays.plus(tally.counts());
      boxes += traversal.boxes();
      meets += traversal.meets();
    }
    return new RenderReport.Worker(tiles, rays, boxes, meets, traceNanos / 1e9, writeNanos / 1e9);
  }

  private boolean traceTile(TileTracer tracer, TileQueue queue, BandSink sink) throws IOException {
    TileQueue.Tile tile = queue.take();
    if (tile == null) {
      return false;
    }
    long start = System.nanoTime();
    tracer.trace(tile);
    long traced = System.nanoTime();
    traceNanos += traced - start;
    tiles++;
    if (queue.finish(tile)) {
      sink.accept(tile.band());
      queue.recycle(tile.band());
      writeNanos += System.nanoTime() - traced;
    }
    return true;
  }
}
