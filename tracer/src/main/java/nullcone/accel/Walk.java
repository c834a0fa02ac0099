package nullcone.accel;

import java.util.Arrays;
import nullcone.shape.Geometry;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/** What a walk of the hierarchy knows so far of each ray of a bundle, and how it learns more. */
final class Walk {
  static final int NONE = -1;

  final Geometry geometry;
  final Kernels kernels;
  final Hierarchy hierarchy;

  /** The nearest shape that each ray has hit. The ray's limit is then the distance to it. */
  final int[] found = new int[Bundle.CAPACITY];

  Bundle bundle = new Bundle();

  /** Whether any hit will do, as for a shadow. */
  boolean anyHit;

  /** The rays that have hit something. */
  long hits;

  long boxes;
  long meets;

  Walk(Hierarchy hierarchy, Kernels kernels) {
    this.hierarchy = hierarchy;
    this.kernels = kernels;
    geometry = hierarchy.geometry();
  }

  void start(Bundle bundle, boolean anyHit) {
    this.bundle = bundle;
    this.anyHit = anyHit;
    hits = 0;
    Arrays.fill(found, NONE);
  }

  /** The rays that need go no further. */
  long settled() {
    return anyHit ? hits : 0;
  }

  /**
   * Meets some rays with a shape, and returns those for which it is the nearest yet. Of shapes at
   * the same distance the lowest numbered wins, so the order of the walk changes nothing.
   */
  long meet(int shape, long rays) {
    long nearer = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Ray ray = bundle.rays[index];
      if (ray.hasLeft(shape)) {
        continue;
      }
      meets++;
      double distance = geometry.distance(shape, ray, kernels);
      double limit = bundle.limits[index];
      if (distance < limit || (distance == limit && shape < found[index])) {
        bundle.limits[index] = distance;
        found[index] = shape;
        nearer |= rest & -rest;
      }
    }
    hits |= nearer;
    return nearer;
  }
}
