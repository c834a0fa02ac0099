package nullcone.accel;

import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/** Finds what a ray hits, by walking a hierarchy. Each thread has its own. */
public final class Traversal {
  private static final int NONE = -1;

  private final Geometry geometry;
  private final Kernels kernels;
  private final Slabs slabs;
  private final int[] children;
  private final int roots;

  /** Slots still to visit: the entry distance in the high half, the child in the low. */
  private final long[] stack;

  private Traversal(Hierarchy hierarchy, Kernels kernels, Slabs slabs) {
    this.kernels = kernels;
    this.slabs = slabs;
    geometry = hierarchy.geometry();
    children = hierarchy.children();
    roots = Math.min(1, geometry.boundedSize());
    stack = new long[Hierarchy.WIDTH * hierarchy.depth()];
  }

  /** Tests boxes with the Vector API, which must be {@linkplain VectorModule present}. */
  public static Traversal vector(Hierarchy hierarchy, Kernels kernels) {
    return new Traversal(hierarchy, kernels, VectorModule.slabs(hierarchy));
  }

  /** Tests boxes one at a time. */
  public static Traversal scalar(Hierarchy hierarchy, Kernels kernels) {
    return new Traversal(hierarchy, kernels, new ScalarSlabs(hierarchy));
  }

  /** How this evaluates the conformal formulas. */
  public Kernels kernels() {
    return kernels;
  }

  /**
   * Describes the first thing that a ray hits, if anything. Of shapes at the same distance the
   * lowest numbered wins, so the answer does not depend on the order of the walk.
   */
  public boolean nearest(Ray ray, Hit hit) {
    double nearest = Kernels.MISS;
    int found = NONE;
    for (int shape = geometry.boundedSize(); shape < geometry.size(); shape++) {
      double distance = geometry.distance(shape, ray, kernels);
      if (distance < nearest) {
        nearest = distance;
        found = shape;
      }
    }
    slabs.aim(ray);
    int limit = slabs.limit(nearest);
    stack[0] = 0;
    for (int top = roots; top > 0; ) {
      long slot = stack[--top];
      int child = (int) slot;
      if ((int) (slot >> 32) > limit) {
        continue;
      }
      if (child >= 0) {
        top = pushNearestLast(child, slabs.test(child, limit), top);
        continue;
      }
      double distance = geometry.distance(~child, ray, kernels);
      if (distance < nearest || (distance == nearest && ~child < found)) {
        nearest = distance;
        found = ~child;
        limit = slabs.limit(nearest);
      }
    }
    if (found != NONE) {
      geometry.describe(found, ray, nearest, kernels, hit);
    }
    return found != NONE;
  }

  private int pushNearestLast(int node, int entered, int bottom) {
    int top = bottom;
    for (int rest = entered; rest != 0; rest &= rest - 1) {
      int index = Integer.numberOfTrailingZeros(rest);
      long slot =
          (long) slabs.entries[index] << 32
              | (children[Hierarchy.WIDTH * node + index] & 0xffffffffL);
      int at = top++;
      for (; at > bottom && stack[at - 1] < slot; at--) {
        stack[at] = stack[at - 1];
      }
      stack[at] = slot;
    }
    return top;
  }

  /** Whether anything lies on a ray before a distance. */
  public boolean blocked(Ray ray, double distance) {
    for (int shape = geometry.boundedSize(); shape < geometry.size(); shape++) {
      if (geometry.distance(shape, ray, kernels) < distance) {
        return true;
      }
    }
    slabs.aim(ray);
    int limit = slabs.limit(distance);
    stack[0] = 0;
    for (int top = roots; top > 0; ) {
      int child = (int) stack[--top];
      if (child >= 0) {
        for (int rest = slabs.test(child, limit); rest != 0; rest &= rest - 1) {
          stack[top++] = children[Hierarchy.WIDTH * child + Integer.numberOfTrailingZeros(rest)];
        }
      } else if (geometry.distance(~child, ray, kernels) < distance) {
        return true;
      }
    }
    return false;
  }
}
