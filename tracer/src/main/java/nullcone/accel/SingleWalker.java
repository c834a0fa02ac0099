package nullcone.accel;

import nullcone.shape.Ray;

/** Takes one ray down the hierarchy, nearest box first. */
final class SingleWalker {
  private final Walk walk;
  private final Slabs slabs;
  private final LocalRay start;
  private final int[] children;

  /** Slots still to visit: the entry distance in the high half, the slot's index in the low. */
  private final long[] stack;

  SingleWalker(Walk walk, Slabs slabs) {
    this.walk = walk;
    this.slabs = slabs;
    start = new LocalRay(walk.hierarchy.frame());
    children = walk.hierarchy.children();
    stack = new long[Hierarchy.WIDTH * walk.hierarchy.depth()];
  }

  /** Walks everything below a node with one ray of the bundle. */
  void walk(int index, int root) {
    Ray ray = walk.bundle.rays[index];
    start.set(ray);
    slabs.aim(start, ray);
    int limit = limit(index);
    int top = 0;
    for (int child = root; ; child = children[(int) stack[--top]]) {
      if (child >= 0) {
        walk.boxes += Hierarchy.WIDTH;
        top = slabs.pushNearestLast(child, slabs.test(child, limit), stack, top);
      } else if (walk.meet(~child, 1L << index) != 0) {
        if (walk.anyHit) {
          return;
        }
        limit = limit(index);
      }
      while (top > 0 && Slabs.entry(stack[top - 1]) > limit) {
        top--;
      }
      if (top == 0) {
        return;
      }
    }
  }

  private int limit(int index) {
    return walk.hierarchy.frame().limit(walk.bundle.limits[index], start.skipped);
  }
}
