package nullcone.accel;

import java.util.Arrays;
import java.util.function.Function;
import nullcone.shape.Geometry;
import nullcone.shape.Instance;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/** What a walk of the hierarchy knows so far of each ray of a bundle, and how it learns more. */
final class Walk {
  static final int NONE = -1;

  final Geometry geometry;
  final Kernels kernels;
  final Hierarchy hierarchy;
  final InstanceWalker instances;

  /** The nearest shape that each ray has hit. The ray's limit is then the distance to it. */
  final int[] found = new int[Bundle.CAPACITY];

  Bundle bundle = new Bundle();

  /** Whether any hit will do, as for a shadow. */
  boolean anyHit;

  /** The rays that have hit something. */
  long hits;

  long boxes;
  long meets;

  Walk(Hierarchy hierarchy, Kernels kernels, Function<Hierarchy, Traversal> inner) {
    instances = new InstanceWalker(this, inner);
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
    Instance instance = geometry.instance(shape);
    long nearer = instance == null ? meetShape(shape, rays) : instances.meet(shape, instance, rays);
    hits |= nearer;
    return nearer;
  }

  private long meetShape(int shape, long rays) {
    long nearer = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Ray ray = bundle.rays[index];
      if (!ray.hasLeft(shape)) {
        meets++;
        nearer |= offer(index, shape, geometry.distance(shape, ray, kernels)) ? rest & -rest : 0;
      }
    }
    return nearer;
  }

  /** Keeps a crossing if it is a ray's nearest yet. */
  boolean offer(int index, int shape, double distance) {
    double limit = bundle.limits[index];
    if (distance < limit || (distance == limit && shape < found[index])) {
      bundle.limits[index] = distance;
      found[index] = shape;
      return true;
    }
    return false;
  }
}
