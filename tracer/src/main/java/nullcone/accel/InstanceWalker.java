package nullcone.accel;

import java.util.function.Function;
import nullcone.shape.Hit;
import nullcone.shape.Instance;
import org.jspecify.annotations.Nullable;

/** Takes rays into an instance's frame, and down the hierarchy that its shapes share. */
final class InstanceWalker {
  private final Walk walk;
  private final Function<Hierarchy, Traversal> traversals;

  /** Made when the first instance is reached, since most scenes have none. */
  private @Nullable Bundle local;

  private Hit[] found = new Hit[0];
  private Hit[] kept = new Hit[0];

  InstanceWalker(Walk walk, Function<Hierarchy, Traversal> traversals) {
    this.walk = walk;
    this.traversals = traversals;
  }

  /** The hit, in the instance's frame, of a ray whose nearest hit is on an instance. */
  Hit kept(int index) {
    return kept[index];
  }

  /** As {@link Walk#meet}. */
  long meet(int shape, Instance instance, long rays) {
    Bundle inside = enter(instance, rays);
    Traversal traversal = traversals.apply(walk.hierarchy.of(instance));
    walk.boxes -= traversal.boxes();
    walk.meets -= traversal.meets();
    long hits = walk.anyHit ? traversal.blocked(inside) : traversal.nearest(inside, found);
    walk.boxes += traversal.boxes();
    walk.meets += traversal.meets();
    long nearer = 0;
    int lane = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1, lane++) {
      int index = Long.numberOfTrailingZeros(rest);
      if ((hits >>> lane & 1) != 0
          && walk.offer(index, shape, inside.limits[lane] * instance.scale())) {
        Hit spare = kept[index];
        kept[index] = found[lane];
        found[lane] = spare;
        nearer |= rest & -rest;
      }
    }
    return nearer;
  }

  private Bundle enter(Instance instance, long rays) {
    if (local == null) {
      local = new Bundle();
      found = Hit.array(Bundle.CAPACITY);
      kept = Hit.array(Bundle.CAPACITY);
    }
    local.clear();
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      instance.enter(walk.bundle.rays[index], local.next());
      // A little longer for the nearest hit, so that a tie is settled outside like any other.
      local.add(walk.bundle.limits[index] / instance.scale() * (walk.anyHit ? 1 : 1 + 1e-15));
    }
    return local;
  }
}
