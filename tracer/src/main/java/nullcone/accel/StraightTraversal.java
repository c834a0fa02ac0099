package nullcone.accel;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/** Finds what packets of straight rays hit. */
final class StraightTraversal implements Traversal {

  private final TraversalState state;
  private final FrustumTraverser packets;
  private @Nullable CoincidentHits ties;

  StraightTraversal(Bvh bvh, Kernels kernels, Function<float[], PacketBoxTest> boxTest) {
    this(bvh, kernels, boxTest, new HashMap<>());
  }

  private StraightTraversal(
      Bvh bvh,
      Kernels kernels,
      Function<float[], PacketBoxTest> boxTest,
      Map<Bvh, Traversal> inner) {
    state =
        new TraversalState(
            bvh,
            kernels,
            shared ->
                inner.computeIfAbsent(
                    shared, tree -> new StraightTraversal(tree, kernels, boxTest, inner)));
    packets = FrustumTraverser.of(state, boxTest);
  }

  @Override
  public Kernels kernels() {
    return state.kernels;
  }

  @Override
  public long nearest(RayPacket packet, Hit[] hits) {
    long found = trace(packet, false);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      state.describe(i, packet.rays[i], hits[i]);
    }
    for (long rest = state.tied & found; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      settleTie(packet.rays[i], hits[i]);
    }
    return found;
  }

  private void settleTie(Ray ray, Hit hit) {
    if (ties == null) {
      ties = coincidentHits();
    }
    ties.settle(ray, hit);
  }

  @Override
  public long blocked(RayPacket packet) {
    return trace(packet, true);
  }

  @Override
  public boolean frustumEntersAnyLeaf(RayPacket packet) {
    return state.geometry.boundedSize() > 0 && packets.entersAnyLeaf(packet);
  }

  @Override
  public long tied() {
    return state.tied;
  }

  @Override
  public CoincidentHits coincidentHits() {
    return new CoincidentHits(state.bvh, state.kernels);
  }

  @Override
  public long boxes() {
    return state.boxes;
  }

  @Override
  public long meets() {
    return state.meets;
  }

  private long trace(RayPacket packet, boolean anyHit) {
    state.start(packet, anyHit);
    Geometry geometry = state.geometry;
    for (int shape = geometry.boundedSize(); shape < geometry.size(); shape++) {
      state.meet(shape, packet.all() & ~state.occluded());
    }
    if (geometry.boundedSize() > 0) {
      packets.traverse(packet.all() & ~state.occluded());
    }
    return state.hits;
  }
}
