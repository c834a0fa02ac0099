package nullcone.accel;

import java.util.IdentityHashMap;
import java.util.function.Function;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Instance;
import org.jspecify.annotations.Nullable;

/** Takes rays into an instance's frame, and down the BVH that its shapes share. */
final class InstanceTraverser {
  private final TraversalState state;
  private final Function<Bvh, Traversal> traversals;

  /** The traversal of each shared geometry that has been reached. */
  private final IdentityHashMap<Geometry, Traversal> known = new IdentityHashMap<>();

  /** Made when the first instance is reached, since most scenes have none. */
  private @Nullable RayPacket local;

  /** For each ray in the instance, the length outside of one unit along it. */
  private final double[] scales = new double[RayPacket.CAPACITY];

  private Hit[] found = new Hit[0];
  private Hit[] kept = new Hit[0];

  InstanceTraverser(TraversalState state, Function<Bvh, Traversal> traversals) {
    this.state = state;
    this.traversals = traversals;
  }

  /** The hit, in the instance's frame, of a ray whose nearest hit is on an instance. */
  Hit kept(int index) {
    return kept[index];
  }

  /** As {@link TraversalState#meet}. */
  long meet(int shape, Instance instance, long rays) {
    RayPacket inside = enter(instance, rays);
    Traversal traversal = traversalOf(instance);
    state.boxes -= traversal.boxes();
    state.meets -= traversal.meets();
    long hits = state.anyHit ? traversal.blocked(inside) : traversal.nearest(inside, found);
    state.boxes += traversal.boxes();
    state.meets += traversal.meets();
    long nearer = 0;
    int lane = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1, lane++) {
      int index = Long.numberOfTrailingZeros(rest);
      if ((hits >>> lane & 1) != 0
          && state.offer(index, shape, inside.limits[lane] * scales[lane])) {
        Hit spare = kept[index];
        kept[index] = found[lane];
        found[lane] = spare;
        nearer |= rest & -rest;
        state.tied |= (traversal.tied() >>> lane & 1) << index;
      }
    }
    return nearer;
  }

  private Traversal traversalOf(Instance instance) {
    Traversal traversal = known.get(instance.geometry());
    if (traversal == null) {
      traversal = traversals.apply(state.bvh.of(instance));
      known.put(instance.geometry(), traversal);
    }
    return traversal;
  }

  private RayPacket enter(Instance instance, long rays) {
    if (local == null) {
      local = new RayPacket();
      found = Hit.array(RayPacket.CAPACITY);
      kept = Hit.array(RayPacket.CAPACITY);
    }
    local.clear();
    local.incoherent = state.packet.incoherent;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      double scale = instance.enter(state.packet.rays[index], local.next());
      scales[local.size()] = scale;
      // A little longer for the nearest hit, so that a tie is settled outside like any other.
      local.add(state.packet.limits[index] / scale * (state.anyHit ? 1 : 1 + Traversal.TIE));
    }
    return local;
  }
}
