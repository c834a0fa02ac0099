package nullcone.render;

import nullcone.accel.Traversal;
import nullcone.scene.Scene;
import nullcone.shading.Tally;

/** Fills in the pixels of tiles. Each thread has its own. */
interface TileTracer {
  void trace(TileQueue.Tile tile);

  /** Makes one. */
  interface Maker {
    TileTracer make(Scene scene, RenderOptions options, Traversal traversal, Tally tally);
  }
}
