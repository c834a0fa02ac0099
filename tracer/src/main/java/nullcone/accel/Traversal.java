package nullcone.accel;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;

/** Finds what bundles of rays hit, by walking a hierarchy. Each thread has its own. */
public final class Traversal {
  private final Walk walk;
  private final BundleWalker walker;

  private Traversal(
      Hierarchy hierarchy,
      Kernels kernels,
      Function<float[], Lanes> lanes,
      Map<Hierarchy, Traversal> inner) {
    walk =
        new Walk(
            hierarchy,
            kernels,
            shared ->
                inner.computeIfAbsent(shared, tree -> new Traversal(tree, kernels, lanes, inner)));
    SingleWalker single = new SingleWalker(walk, lanes.apply(hierarchy.boxes()).beam);
    walker = new BundleWalker(walk, lanes.apply(hierarchy.boxes()), single);
  }

  /** Tests boxes with the Vector API, which must be {@linkplain VectorModule present}. */
  public static Traversal vector(Hierarchy hierarchy, Kernels kernels) {
    return new Traversal(hierarchy, kernels, VectorModule::lanes, new HashMap<>());
  }

  /** Tests boxes one at a time. */
  public static Traversal scalar(Hierarchy hierarchy, Kernels kernels) {
    return new Traversal(hierarchy, kernels, ScalarLanes::new, new HashMap<>());
  }

  /** How this evaluates the conformal formulas. */
  public Kernels kernels() {
    return walk.kernels;
  }

  /** Describes the first thing that each ray hits, and returns the mask of those that hit. */
  public long nearest(Bundle bundle, Hit[] hits) {
    long found = trace(bundle, false);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      int shape = walk.found[i];
      if (walk.geometry.instance(shape) == null) {
        walk.geometry.describe(shape, bundle.rays[i], bundle.limits[i], walk.kernels, hits[i]);
      } else {
        walk.geometry.describe(
            shape, bundle.rays[i], bundle.limits[i], walk.instances.kept(i), hits[i]);
      }
    }
    return found;
  }

  /** The mask of the rays that hit anything before their limits. */
  public long blocked(Bundle bundle) {
    return trace(bundle, true);
  }

  /** How many times a ray or a beam has been tested against a box. */
  public long boxes() {
    return walk.boxes;
  }

  /** How many times a ray has been met with a shape. */
  public long meets() {
    return walk.meets;
  }

  private long trace(Bundle bundle, boolean anyHit) {
    walk.start(bundle, anyHit);
    Geometry geometry = walk.geometry;
    for (int shape = geometry.boundedSize(); shape < geometry.size(); shape++) {
      walk.meet(shape, bundle.all() & ~walk.settled());
    }
    if (geometry.boundedSize() > 0) {
      walker.walk(bundle.all() & ~walk.settled());
    }
    return walk.hits;
  }
}
