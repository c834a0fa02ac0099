package nullcone.render;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import nullcone.image.Band;
import nullcone.image.BandSink;
import org.jspecify.annotations.Nullable;

/** Sends a picture's tiles to a farm, and puts together what comes back. */
final class Dispatch {
  /** So many tiles are out at a time, which bounds the memory for those that come back early. */
  private static final int WAVE = 8192;

  /** A parcel of so many samples takes long enough to hide the cost of sending it. */
  private static final long PARCEL_SAMPLES = 1 << 21;

  private static final int LARGEST_PARCEL = 256;
  private static final int PARCELS_PER_SLOT = 4;

  private final RenderOptions options;
  private final Farm farm;
  private final @Nullable Checkpoint checkpoint;
  private final BooleanSupplier stopped;
  private final TileQueue queue;
  private final Map<Integer, TileSums> back = new HashMap<>();
  private final List<RenderReport.Worker> reports = new ArrayList<>();
  private int stored;

  Dispatch(
      RenderOptions options, Farm farm, @Nullable Checkpoint checkpoint, BooleanSupplier stopped) {
    this.options = options;
    this.farm = farm;
    this.checkpoint = checkpoint;
    this.stopped = stopped;
    queue = new TileQueue(options);
  }

  /** Returns what each parcel took. */
  List<RenderReport.Worker> render(BandSink sink, DoubleConsumer progress) throws IOException {
    while (stored < queue.size()) {
      int end = Math.min(queue.size(), stored + WAVE);
      List<byte[]> parcels = stopped.getAsBoolean() ? List.of() : parcels(end);
      if (!parcels.isEmpty()) {
        gather(parcels, sink, progress);
      }
      while (stored < end) {
        TileSums sums = back.remove(stored);
        store(sums != null ? sums : load(stored), sink);
      }
    }
    if (checkpoint != null) {
      checkpoint.save();
    }
    return reports;
  }

  private List<byte[]> parcels(int end) throws IOException {
    Quota quota = new Quota(options);
    long worthwhile = PARCEL_SAMPLES / TileQueue.TILE_WIDTH / Band.ROWS / quota.samples();
    int even = (end - stored) / (PARCELS_PER_SLOT * farm.slots());
    long size = Math.max(1, Math.min(Math.min(worthwhile, even), LARGEST_PARCEL));
    List<byte[]> parcels = new ArrayList<>();
    Map<Integer, TileSums> tiles = new TreeMap<>();
    for (int index = stored; index < end; index++) {
      TileSums sums = load(index);
      (quota.wants(TileQueue.outline(options, index), sums) ? tiles : back).put(index, sums);
      if (tiles.size() == size || (index == end - 1 && !tiles.isEmpty())) {
        parcels.add(Parcels.pack(tiles));
        tiles.clear();
      }
    }
    return parcels;
  }

  private void gather(List<byte[]> parcels, BandSink sink, DoubleConsumer progress)
      throws IOException {
    try (Farm.Job job = farm.submit(parcels)) {
      for (int left = parcels.size(); left > 0 && !stopped.getAsBoolean(); ) {
        byte[] result = job.poll();
        if (result != null) {
          left--;
          receive(ByteBuffer.wrap(result));
        }
        while (back.containsKey(stored)) {
          store(back.remove(stored), sink);
        }
        progress.accept((double) (stored + back.size()) / queue.size());
      }
    } catch (RenderException e) {
      // The signal that stops a render ends the farm's work too, and that is no failure.
      if (!stopped.getAsBoolean()) {
        throw e;
      }
    }
  }

  private void receive(ByteBuffer result) {
    reports.add(Parcels.report(result));
    Map<Integer, TileSums> tiles = Parcels.unpack(result, options.channels());
    back.putAll(tiles);
    if (checkpoint != null) {
      tiles.forEach(checkpoint::add);
    }
  }

  private TileSums load(int index) {
    TileSums sums = new TileSums(options.channels());
    if (checkpoint != null) {
      checkpoint.load(index, sums);
    }
    return sums;
  }

  private void store(TileSums sums, BandSink sink) throws IOException {
    TileQueue.Tile tile = Objects.requireNonNull(queue.take());
    sums.store(tile);
    stored++;
    if (queue.finish(tile)) {
      sink.accept(tile.band());
      queue.recycle(tile.band());
    }
  }
}
