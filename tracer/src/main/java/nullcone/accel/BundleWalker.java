package nullcone.accel;

import nullcone.shape.Ray;

/**
 * Takes rays down the hierarchy together for as long as they keep together. A beam round them picks
 * the boxes worth trying, and each of those is tried with every ray.
 */
final class BundleWalker {
  /** So few rays are quicker one at a time. */
  private static final int FEW = 3;

  private final Walk walk;
  private final Lanes lanes;
  private final SingleWalker single;
  private final BoxFrame frame;
  private final LocalRay start;
  private final int[] children;
  private final double[] skipped = new double[Lanes.SIZE];
  private final long[] octants = new long[8];

  /** Slots still to visit, as {@link Slabs#pushNearestLast} writes them, and the rays for each. */
  private final long[] stack;

  private final long[] visitors;

  BundleWalker(Walk walk, Lanes lanes, SingleWalker single) {
    this.walk = walk;
    this.lanes = lanes;
    this.single = single;
    frame = walk.hierarchy.frame();
    start = new LocalRay(frame);
    children = walk.hierarchy.children();
    stack = new long[Hierarchy.WIDTH * walk.hierarchy.depth()];
    visitors = new long[stack.length];
  }

  /** Walks the whole hierarchy with some rays of the bundle. */
  void walk(long rays) {
    if (walk.bundle.scattered) {
      walkSingly(0, rays);
      return;
    }
    sortIntoOctants(rays);
    for (int octant = 0; octant < octants.length; octant++) {
      long group = octants[octant];
      octants[octant] = 0;
      if (Long.bitCount(group) <= 2 * FEW) {
        walkSingly(0, group);
      } else {
        load(group, octant);
        descend(group);
      }
    }
  }

  private void sortIntoOctants(long rays) {
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      Ray ray = walk.bundle.rays[Long.numberOfTrailingZeros(rest)];
      octants[sign(ray.dx()) | sign(ray.dy()) << 1 | sign(ray.dz()) << 2] |= rest & -rest;
    }
  }

  private static int sign(double step) {
    return (int) (Double.doubleToRawLongBits(step) >>> 63);
  }

  private void load(long rays, int octant) {
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      Ray ray = walk.bundle.rays[lane];
      start.set(ray);
      lanes.set(lane, start, ray);
      skipped[lane] = start.skipped;
      lanes.limits[lane] = frame.limit(walk.bundle.limits[lane], start.skipped);
    }
    int count = (Long.SIZE - Long.numberOfLeadingZeros(rays) + 7) & ~7;
    for (long rest = ~rays & (-1L >>> -count); rest != 0; rest &= rest - 1) {
      lanes.copy(Long.numberOfTrailingZeros(rays), Long.numberOfTrailingZeros(rest));
    }
    for (int axis = 0; axis < 3; axis++) {
      lanes.spread(axis, 1 - 2 * (octant >> axis & 1), count);
    }
  }

  private void descend(long all) {
    int top = open(0, all, 0);
    while (top > 0) {
      int slot = (int) stack[--top];
      long rays = visitors[top] & ~walk.settled();
      walk.boxes += Long.bitCount(rays);
      rays = lanes.enter(Hierarchy.boxOf(slot), rays);
      int child = children[slot];
      if (rays == 0) {
        continue;
      }
      if (child < 0) {
        shorten(walk.meet(~child, rays));
      } else if (Long.bitCount(rays) <= FEW) {
        walkSingly(child, rays);
        shorten(rays);
      } else {
        top = open(child, rays, top);
      }
    }
  }

  private int open(int node, long rays, int bottom) {
    walk.boxes += Hierarchy.WIDTH;
    int entered = lanes.beam.test(node, Slabs.NO_LIMIT);
    int top = lanes.beam.pushNearestLast(node, entered, stack, bottom);
    for (int at = bottom; at < top; at++) {
      visitors[at] = rays;
    }
    return top;
  }

  private void walkSingly(int node, long rays) {
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      single.walk(Long.numberOfTrailingZeros(rest), node);
    }
  }

  private void shorten(long rays) {
    for (long rest = rays & ~walk.settled(); rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      lanes.limits[lane] = frame.limit(walk.bundle.limits[lane], skipped[lane]);
    }
  }
}
