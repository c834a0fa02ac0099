package nullcone.accel;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import nullcone.conformal.Metric;
import nullcone.shape.Geometry;
import nullcone.shape.Instance;
import nullcone.shape.curved.BoxSet;
import nullcone.shape.curved.Manifold;
import org.jspecify.annotations.Nullable;

/**
 * An 8-wide tree of boxes over the bounded shapes of a scene, in two flat arrays. Each slot of a
 * node holds another node or a single shape, so a shape is met only if the ray enters its own box.
 */
public final class Bvh {
  static final int WIDTH = 8;

  /** Floats in a node: the least x of its eight slots, the least y, z, then the greatest. */
  static final int NODE = 6 * WIDTH;

  private final BoxSet source;
  private final @Nullable Manifold manifold;
  private final BvhSpace space;
  private final float[] boxes;
  private final int[] children;
  private final int depth;

  /** The trees over the shapes of its instances. */
  private final Map<Geometry, Bvh> shared;

  Bvh(BoxSet source, BvhSpace space, float[] boxes, int[] children, int depth) {
    this.source = source;
    manifold = null;
    shared = new HashMap<>();
    this.space = space;
    this.boxes = boxes;
    this.children = children;
    this.depth = depth;
  }

  private Bvh(Bvh tree, @Nullable Manifold manifold) {
    source = tree.source;
    this.manifold = manifold;
    shared = tree.shared;
    space = tree.space;
    boxes = tree.boxes;
    children = tree.children;
    depth = tree.depth;
  }

  /** Builds the tree for flat space. It comes out the same for any number of threads. */
  public static Bvh build(Geometry geometry, int threads) {
    return build(geometry, null, threads);
  }

  /** The same for rays in any space, which is null if it is ordinary flat space. */
  public static Bvh build(Geometry geometry, @Nullable Manifold manifold, int threads) {
    return new Bvh(build(boxes(geometry, manifold), threads, new HashMap<>()), manifold);
  }

  private static BoxSet boxes(Geometry geometry, @Nullable Manifold manifold) {
    return new BoxSet(geometry, manifold == null ? Metric.EUCLIDEAN : manifold.metric());
  }

  /** The tree of a film's next frame. It reuses the trees of geometry that both frames share. */
  public Bvh next(Geometry other, @Nullable Manifold through, int threads) {
    BoxSet wanted = boxes(other, through);
    if (wanted.equals(source)) {
      return through == null && manifold == null ? this : new Bvh(this, through);
    }
    Map<Geometry, Bvh> built = new HashMap<>();
    gather(built);
    return new Bvh(build(wanted, threads, built), through);
  }

  private void gather(Map<Geometry, Bvh> all) {
    shared.forEach(
        (shapes, tree) -> {
          if (all.put(shapes, tree) == null) {
            tree.gather(all);
          }
        });
  }

  private static Bvh build(BoxSet source, int threads, Map<Geometry, Bvh> built) {
    Geometry geometry = source.geometry();
    Bvh bvh = new BvhBuilder(source).build(threads);
    for (int shape = 0; shape < geometry.boundedSize(); shape++) {
      Instance instance = geometry.instance(shape);
      if (instance != null) {
        Geometry inner = instance.geometry();
        if (!built.containsKey(inner)) {
          built.put(inner, build(boxes(inner, null), threads, built));
        }
        bvh.shared.put(inner, built.get(inner));
      }
    }
    return bvh;
  }

  /** The tree over an instance's shapes. */
  Bvh of(Instance instance) {
    return Objects.requireNonNull(shared.get(instance.geometry()));
  }

  /** The number of nodes. */
  public int nodes() {
    return children.length / WIDTH;
  }

  /** The number of nodes on the longest path from the root. */
  public int depth() {
    return depth;
  }

  /** The memory that the tree takes. */
  public long bytes() {
    return (long) Float.BYTES * boxes.length + (long) Integer.BYTES * children.length;
  }

  Geometry geometry() {
    return source.geometry();
  }

  /** The metric for which the boxes were made. The tree of an instance is always a flat one. */
  Metric metric() {
    return source.metric();
  }

  @Nullable Manifold manifold() {
    return manifold;
  }

  BvhSpace space() {
    return space;
  }

  float[] boxes() {
    return boxes;
  }

  /** For each slot, a node's number, or the complement of a shape's. Node 0 is the root. */
  int[] children() {
    return children;
  }

  /** The index of the least x of a slot's box, given the slot's index among the children. */
  static int boxOf(int slot) {
    return NODE * (slot / WIDTH) + slot % WIDTH;
  }

  /**
   * Whether the slot whose least x is at an index holds nothing. Such slots come last in a node.
   */
  static boolean isEmpty(float[] boxes, int at) {
    return boxes[at] > boxes[at + 3 * WIDTH];
  }
}
