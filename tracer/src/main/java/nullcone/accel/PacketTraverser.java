package nullcone.accel;

import java.util.Arrays;
import nullcone.shape.Ray;

/**
 * Takes rays down a part of the BVH together, for as long as they keep together. Each box that
 * their frustum enters is tested against every ray that is still active.
 */
final class PacketTraverser {
  /** Stands for the slot of the whole tree. */
  static final int ROOT = -1;

  /** This many rays, or fewer, are faster one at a time. */
  private static final int FEW = 3;

  private final TraversalState state;
  private final PacketBoxTest boxTest;
  private final SingleRayTraverser single;
  private final StreamTraverser stream;
  private final BvhSpace space;
  private final BvhRay start;
  private final int[] children;
  private final double[] skipped = new double[PacketBoxTest.SIZE];

  /** The packet's rays by the octant that they point into, once they have been sorted. */
  private final long[] octants = new long[8];

  private long unsorted;

  /** The rays that the box test holds now. */
  private long loaded;

  /**
   * Slots still to visit, as {@link NodeBoxTest#pushNearestLast} writes them, and the rays for
   * each.
   */
  private final long[] stack;

  private final long[] activeRays;

  PacketTraverser(TraversalState state, PacketBoxTest boxTest, SingleRayTraverser single) {
    this.state = state;
    this.boxTest = boxTest;
    this.single = single;
    stream = new StreamTraverser(state, boxTest, single);
    space = state.bvh.space();
    start = new BvhRay(space);
    children = state.bvh.children();
    stack = new long[Bvh.WIDTH * state.bvh.depth()];
    activeRays = new long[stack.length];
  }

  /** Starts on some rays of a new packet. Nothing is prepared until it is needed. */
  void start(long rays) {
    unsorted = rays;
    loaded = 0;
  }

  /** Traverses what a slot holds with all those rays. */
  void traverse(int slot) {
    if (unsorted != 0) {
      sortIntoOctants();
    }
    for (int octant = 0; octant < octants.length; octant++) {
      long group = octants[octant];
      if ((group & ~state.occluded()) == 0) {
        continue;
      }
      if (Long.bitCount(group) <= 2 * FEW) {
        traverseSingly(slot == ROOT ? 0 : children[slot], group & ~state.occluded());
      } else {
        if (loaded != group) {
          load(group, octant);
        }
        descend(slot, group);
      }
    }
  }

  private void sortIntoOctants() {
    Arrays.fill(octants, 0);
    for (long rest = unsorted; rest != 0; rest &= rest - 1) {
      Ray ray = state.packet.rays[Long.numberOfTrailingZeros(rest)];
      octants[sign(ray.dx()) | sign(ray.dy()) << 1 | sign(ray.dz()) << 2] |= rest & -rest;
    }
    unsorted = 0;
  }

  private static int sign(double step) {
    return (int) (Double.doubleToRawLongBits(step) >>> 63);
  }

  private void load(long rays, int octant) {
    loaded = rays;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      Ray ray = state.packet.rays[lane];
      start.set(ray);
      boxTest.set(lane, start, ray);
      skipped[lane] = start.skipped;
      boxTest.limits[lane] = space.limit(state.packet.limits[lane], start.skipped);
    }
    int count = (Long.SIZE - Long.numberOfLeadingZeros(rays) + 7) & ~7;
    for (long rest = ~rays & (-1L >>> -count); rest != 0; rest &= rest - 1) {
      boxTest.copy(Long.numberOfTrailingZeros(rays), Long.numberOfTrailingZeros(rest));
    }
    for (int axis = 0; axis < 3; axis++) {
      boxTest.spread(axis, 1 - 2 * (octant >> axis & 1), count);
    }
  }

  private void descend(int first, long all) {
    stack[0] = first;
    activeRays[0] = all;
    int top = first == ROOT ? open(0, all, 0) : 1;
    while (top > 0) {
      int slot = (int) stack[--top];
      long rays = activeRays[top] & ~state.occluded();
      state.boxes += Long.bitCount(rays);
      rays = boxTest.enter(Bvh.boxOf(slot), rays);
      int child = children[slot];
      if (rays == 0) {
        continue;
      }
      if (child < 0) {
        shortened(state.meet(~child, rays));
      } else if (Long.bitCount(rays) <= FEW) {
        traverseSingly(child, rays);
        shortened(rays);
      } else {
        top = open(child, rays, top);
      }
    }
  }

  private int open(int node, long rays, int bottom) {
    state.boxes += Bvh.WIDTH;
    int entered = boxTest.frustum.test(node, NodeBoxTest.NO_LIMIT);
    int top = boxTest.frustum.pushNearestLast(node, entered, stack, bottom);
    for (int at = bottom; at < top; at++) {
      activeRays[at] = rays;
    }
    return top;
  }

  /** Traverses a node, or meets a shape, with rays that have no frustum in common. */
  void traverseSingly(int child, long rays) {
    if (child == 0 && state.packet.incoherent && Long.bitCount(rays) > StreamTraverser.FEW) {
      stream.traverse(rays);
      return;
    }
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      if (state.anyHit) {
        single.findAny(Long.numberOfTrailingZeros(rest), child);
      } else {
        single.findNearest(Long.numberOfTrailingZeros(rest), child);
      }
    }
  }

  /** Tells the box test that some rays have found nearer hits. */
  void shortened(long rays) {
    for (long rest = rays & loaded & ~state.occluded(); rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      boxTest.limits[lane] = space.limit(state.packet.limits[lane], skipped[lane]);
    }
  }
}
