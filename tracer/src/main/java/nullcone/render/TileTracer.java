package nullcone.render;

/** Does one pass's work on tiles. Each thread has its own. */
interface TileTracer {
  void trace(TileQueue.Tile tile);
}
