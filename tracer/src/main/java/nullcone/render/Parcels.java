package nullcone.render;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import nullcone.image.Channels;
import nullcone.shading.Integrator;
import nullcone.shading.RayCounts;

/** Tiles as bytes, on their way to another machine and back. */
final class Parcels {
  private Parcels() {}

  /** Each tile's number and samples, and its sums if it has any. */
  static byte[] pack(Map<Integer, TileSums> tiles) {
    int size = 0;
    for (TileSums sums : tiles.values()) {
      size += 1 + (sums.samples == 0 ? Integer.BYTES : TileSums.bytes(sums.stride));
    }
    ByteBuffer bytes = ByteBuffer.allocate(size);
    tiles.forEach(
        (tile, sums) -> {
          if (sums.samples == 0) {
            bytes.put((byte) 0).putInt(tile);
          } else {
            sums.write(tile, bytes.put((byte) 1));
          }
        });
    return bytes.array();
  }

  static Map<Integer, TileSums> unpack(ByteBuffer bytes, Channels channels) {
    Map<Integer, TileSums> tiles = new TreeMap<>();
    while (bytes.hasRemaining()) {
      TileSums sums = new TileSums(channels);
      tiles.put(bytes.get() == 0 ? bytes.getInt() : sums.read(bytes), sums);
    }
    return tiles;
  }

  /** Gives the tiles of a parcel all their samples. The result starts with what that took. */
  static byte[] work(Stage stage, byte[] parcel) {
    long start = System.nanoTime();
    Map<Integer, TileSums> tiles = unpack(ByteBuffer.wrap(parcel), stage.options().channels());
    Integrator.Tools tools = stage.tools();
    PixelTracer tracer = new PixelTracer(stage, tools);
    Quota quota = new Quota(stage.options());
    tiles.forEach(
        (index, sums) -> {
          TileQueue.Tile tile = TileQueue.outline(stage.options(), index);
          while (quota.wants(tile, sums)) {
            tracer.add(tile, sums, quota.step(sums));
          }
        });
    byte[] done = pack(tiles);
    RayCounts rays = tools.tally().counts();
    ByteBuffer result = ByteBuffer.allocate(8 * Long.BYTES + done.length);
    result.putLong(rays.primary()).putLong(rays.primaryHits()).putLong(rays.reflection());
    result.putLong(rays.refraction()).putLong(rays.shadow());
    result.putLong(tools.traversal().boxes()).putLong(tools.traversal().meets());
    return result.putLong(System.nanoTime() - start).put(done).array();
  }

  /** Reads the start of a result, and leaves the buffer at its tiles. */
  static RenderReport.Worker report(ByteBuffer result) {
    return new RenderReport.Worker(
        0,
        new RayCounts(
            result.getLong(),
            result.getLong(),
            result.getLong(),
            result.getLong(),
            result.getLong()),
        result.getLong(),
        result.getLong(),
        result.getLong() / 1e9,
        0);
  }
}
