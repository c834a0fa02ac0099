package nullcone.accel;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/** Finds what curved rays hit. Here limits and distances are the parameters of their arcs. */
final class ArcTraversal implements Traversal {
  private final TraversalState state;
  private final ArcTraverser single;

  /** For a BVH in the Klein model, the chords of the arcs and their traverser. */
  private final @Nullable KleinTraversalState chords;

  private final @Nullable FrustumTraverser packets;

  ArcTraversal(Bvh bvh, Kernels kernels, Function<float[], PacketBoxTest> boxTest) {
    this(bvh, kernels, boxTest, new HashMap<>());
  }

  private ArcTraversal(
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
                    shared, tree -> new ArcTraversal(tree, kernels, boxTest, inner)));
    single = new ArcTraverser(state);
    chords = bvh.metric().curvature() < 0 ? new KleinTraversalState(state) : null;
    packets = chords == null ? null : FrustumTraverser.of(chords, boxTest);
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
      Ray tangent = packet.rays[i].tangentAt(packet.limits[i]);
      state.describe(i, tangent, hits[i]);
    }
    return found;
  }

  @Override
  public long blocked(RayPacket packet) {
    return trace(packet, true);
  }

  private long trace(RayPacket packet, boolean anyHit) {
    state.start(packet, anyHit);
    Geometry geometry = state.geometry;
    for (int shape = geometry.boundedSize(); shape < geometry.size(); shape++) {
      for (long rest = packet.all() & ~state.occluded(); rest != 0; rest &= rest - 1) {
        state.meetOne(shape, Long.numberOfTrailingZeros(rest));
      }
    }
    long rays = geometry.boundedSize() == 0 ? 0 : packet.all() & ~state.occluded();
    if (chords != null && packets != null && rays != 0) {
      chords.follow();
      packets.traverse(rays);
    } else {
      for (long rest = rays; rest != 0; rest &= rest - 1) {
        single.traverse(Long.numberOfTrailingZeros(rest));
      }
    }
    return state.hits;
  }

  /**
   * Here the rays are the tangents of geodesics at one point, which the Klein model keeps straight.
   */
  @Override
  public boolean frustumEntersAnyLeaf(RayPacket packet) {
    if (chords == null || packets == null) {
      return true;
    }
    return state.geometry.boundedSize() > 0 && packets.entersAnyLeaf(chords.imagesOf(packet));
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
    return state.boxes + (chords == null ? 0 : chords.boxes);
  }

  @Override
  public long meets() {
    return state.meets;
  }
}
