package nullcone.accel;

import nullcone.shape.Ray;

/**
 * Takes rays that run in all directions down the BVH together. They mostly start close to each
 * other, so they share the nodes around their starts. Each box of such a node is tested against all
 * the rays in vector lanes, and those that few rays enter are left to the single-ray traverser.
 */
final class StreamTraverser {
  /** This many rays, or fewer, are faster one at a time. */
  static final int FEW = 9;

  private final TraversalState state;
  private final PacketBoxTest boxTest;
  private final SingleRayTraverser single;
  private final BvhSpace space;
  private final BvhRay start;
  private final float[] boxes;
  private final int[] children;
  private final double[] skipped = new double[PacketBoxTest.SIZE];

  /** The nodes still to visit, and the rays that entered each. */
  private final int[] stack;

  private final long[] activeRays;

  StreamTraverser(TraversalState state, PacketBoxTest boxTest, SingleRayTraverser single) {
    this.state = state;
    this.boxTest = boxTest;
    this.single = single;
    space = state.bvh.space();
    start = new BvhRay(space);
    boxes = state.bvh.boxes();
    children = state.bvh.children();
    stack = new int[Bvh.WIDTH * state.bvh.depth()];
    activeRays = new long[stack.length];
  }

  /** Traverses the whole BVH with some rays of the packet. */
  void traverse(long all) {
    load(all);
    stack[0] = 0;
    activeRays[0] = all;
    for (int top = 1; top > 0; ) {
      int node = stack[--top];
      long rays = activeRays[top] & ~state.occluded();
      if (Long.bitCount(rays) > FEW) {
        top = open(node, rays, top);
      } else {
        traverseSingly(node, rays);
      }
    }
  }

  private void load(long rays) {
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      Ray ray = state.packet.rays[lane];
      start.set(ray);
      boxTest.setInAnyOctant(lane, start, ray);
      skipped[lane] = start.skipped;
      updateLimit(lane);
    }
  }

  /**
   * Meets a node's shapes, and pushes its nodes. The one that most rays enter goes on top, since it
   * holds the shapes nearest to their starts.
   */
  private int open(int node, long rays, int bottom) {
    int top = bottom;
    state.boxes += (long) Bvh.WIDTH * Long.bitCount(rays);
    for (int slot = 0; slot < Bvh.WIDTH && !Bvh.isEmpty(boxes, Bvh.NODE * node + slot); slot++) {
      long entered = boxTest.enterInAnyOctant(Bvh.NODE * node + slot, rays & ~state.occluded());
      int child = children[Bvh.WIDTH * node + slot];
      if (entered != 0 && child < 0) {
        meet(~child, entered);
      } else if (entered != 0) {
        int at = top++;
        for (; at > bottom && Long.bitCount(activeRays[at - 1]) > Long.bitCount(entered); at--) {
          stack[at] = stack[at - 1];
          activeRays[at] = activeRays[at - 1];
        }
        stack[at] = child;
        activeRays[at] = entered;
      }
    }
    return top;
  }

  private void meet(int shape, long rays) {
    for (long rest = state.meet(shape, rays) & ~state.occluded(); rest != 0; rest &= rest - 1) {
      updateLimit(Long.numberOfTrailingZeros(rest));
    }
  }

  private void traverseSingly(int node, long rays) {
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      if (state.anyHit) {
        single.findAny(lane, node);
      } else {
        single.findNearest(lane, node);
        updateLimit(lane);
      }
    }
  }

  private void updateLimit(int lane) {
    boxTest.limits[lane] = space.limit(state.packet.limits[lane], skipped[lane]);
  }
}
