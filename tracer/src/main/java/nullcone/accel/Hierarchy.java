package nullcone.accel;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import nullcone.shape.Geometry;
import nullcone.shape.Instance;

/**
 * An 8-wide tree of boxes over the bounded shapes of a scene, in two flat arrays. Each slot of a
 * node holds another node or a single shape, so a shape is met only if the ray enters its own box.
 */
public final class Hierarchy {
  static final int WIDTH = 8;

  /** Floats in a node: the least x of its eight slots, the least y, z, then the greatest. */
  static final int NODE = 6 * WIDTH;

  private final Geometry geometry;
  private final BoxFrame frame;
  private final float[] boxes;
  private final int[] children;
  private final int depth;

  /** The trees over the shapes of its instances. */
  private final Map<Geometry, Hierarchy> shared = new HashMap<>();

  Hierarchy(Geometry geometry, BoxFrame frame, float[] boxes, int[] children, int depth) {
    this.geometry = geometry;
    this.frame = frame;
    this.boxes = boxes;
    this.children = children;
    this.depth = depth;
  }

  /** Builds the tree. It comes out the same for any number of threads. */
  public static Hierarchy build(Geometry geometry, int threads) {
    return build(geometry, threads, new HashMap<>());
  }

  /**
   * The tree of a film's next frame, which takes over those of the shapes that this one has too.
   */
  public Hierarchy next(Geometry other, int threads) {
    if (other.equals(geometry)) {
      return this;
    }
    Map<Geometry, Hierarchy> built = new HashMap<>();
    gather(built);
    return build(other, threads, built);
  }

  private void gather(Map<Geometry, Hierarchy> all) {
    shared.forEach(
        (shapes, tree) -> {
          if (all.put(shapes, tree) == null) {
            tree.gather(all);
          }
        });
  }

  private static Hierarchy build(Geometry geometry, int threads, Map<Geometry, Hierarchy> built) {
    Hierarchy hierarchy = new HierarchyBuilder(geometry).build(threads);
    for (int shape = 0; shape < geometry.boundedSize(); shape++) {
      Instance instance = geometry.instance(shape);
      if (instance != null) {
        Geometry inner = instance.geometry();
        if (!built.containsKey(inner)) {
          built.put(inner, build(inner, threads, built));
        }
        hierarchy.shared.put(inner, built.get(inner));
      }
    }
    return hierarchy;
  }

  /** The tree over an instance's shapes. */
  Hierarchy of(Instance instance) {
    return Objects.requireNonNull(shared.get(instance.geometry()));
  }

  /** The number of nodes. */
  public int nodes() {
    return children.length / WIDTH;
  }

  /** The number of nodes on the longest way down. */
  public int depth() {
    return depth;
  }

  /** The memory that the tree takes. */
  public long bytes() {
    return (long) Float.BYTES * boxes.length + (long) Integer.BYTES * children.length;
  }

  Geometry geometry() {
    return geometry;
  }

  BoxFrame frame() {
    return frame;
  }

  float[] boxes() {
    return boxes;
  }

  /** For each slot, a node's number, or the complement of a shape's. Node 0 is the root. */
  int[] children() {
    return children;
  }

  /** Where the least x of a slot's box lies, from the slot's index among the children. */
  static int boxOf(int slot) {
    return NODE * (slot / WIDTH) + slot % WIDTH;
  }
}
