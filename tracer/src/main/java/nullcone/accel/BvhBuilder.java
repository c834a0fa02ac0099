package nullcone.accel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import nullcone.accel.SahSplitter.Halves;
import nullcone.accel.SahSplitter.Range;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;
import nullcone.shape.csg.ExposedRegion;
import nullcone.shape.curved.BoxSet;
import org.jspecify.annotations.Nullable;

/**
 * Builds a BVH in two passes, each in parallel. The first sorts the shapes into a binary tree of
 * {@link SplitNode}s and counts the wide nodes, so the second can write each subtree straight to
 * its place.
 */
final class BvhBuilder {
  /** A range this long is worth handing to another thread. */
  private static final int PARALLEL_RANGE = 16_384;

  /** Above this many shapes, the nodes overwrite the shapes' boxes, which are computed again. */
  private static final int MOST_BOXES_KEPT = 500_000;

  /** The nodes of so large a scene seldom need more floats than this for each shape. */
  private static final double NODE_FLOATS_PER_SHAPE = 7.6;

  /** The most shapes whose boxes are computed in one go. */
  private static final int MEASURED_TOGETHER = 4096;

  private static final int WIDTH = Bvh.WIDTH;

  private final BoxSet source;
  private final BvhSpace space;
  private final int[] shapes;
  private final boolean keepsBoxes;
  private float[] shapeBoxes;
  private float[] boxes = new float[0];
  private int[] children = new int[0];

  BvhBuilder(BoxSet source) {
    this.source = source;
    space = BvhSpace.around(source);
    shapes = new int[source.size()];
    keepsBoxes = shapes.length <= MOST_BOXES_KEPT;
    shapeBoxes =
        new float[(int) ((keepsBoxes ? FloatBoxes.SIZE : NODE_FLOATS_PER_SHAPE) * shapes.length)];
  }

  Bvh build(int threads) {
    if (shapes.length < PARALLEL_RANGE) {
      return build();
    }
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.invoke(ForkJoinTask.adapt(() -> build()));
    } finally {
      pool.shutdown();
    }
  }

  private Bvh build() {
    measure(0, shapes.length);
    SplitNode root = split(new Range(0, shapes.length, sceneArea()));
    int nodes = root == null ? 1 : root.nodes;
    if (nodes > Integer.MAX_VALUE / Bvh.NODE) {
      throw new IllegalArgumentException("the scene has too many shapes for one hierarchy");
    }
    if (!keepsBoxes) {
      boxes = shapeBoxes.length >= nodes * Bvh.NODE ? shapeBoxes : boxes;
      shapeBoxes = new float[0];
    }
    if (boxes.length == 0) {
      boxes = new float[nodes * Bvh.NODE];
    }
    children = new int[nodes * WIDTH];
    int depth = new NodeWriter(0, shapeBoxes, 0).write(root, 0, shapes.length);
    return new Bvh(source, space, boxes, children, depth);
  }

  private float sceneArea() {
    Vec3 sides = source.bounds().diagonal().times(space.scale());
    return (float) (sides.x() * sides.y() + sides.y() * sides.z() + sides.z() * sides.x());
  }

  private void measure(int from, int to) {
    if (shapes.length >= PARALLEL_RANGE && to - from > MEASURED_TOGETHER) {
      int middle = (from + to) >>> 1;
      ForkJoinTask<?> upper = ForkJoinTask.adapt(() -> measure(middle, to)).fork();
      measure(from, middle);
      upper.join();
      return;
    }
    double[] box = new double[FloatBoxes.SIZE];
    for (int shape = from; shape < to; shape++) {
      shapes[shape] = shape;
      measure(shape, box);
      space.store(box, shapeBoxes, FloatBoxes.SIZE * shape);
    }
  }

  /** A shape's box, without the parts that other members of a set operation bury. */
  private void measure(int shape, double[] box) {
    source.box(shape, box);
    Bounds exposed =
        source.metric().curvature() < 0
            ? null
            : ExposedRegion.boundsOf(source.geometry().other(shape));
    if (exposed == null) {
      return;
    }
    // Shapes that are wholly buried shrink to one corner, where hardly a ray will find them.
    Bounds own = source.geometry().bounds(shape).intersection(exposed);
    Point low = own.isEmpty() ? source.bounds().min() : own.min();
    Point high = own.isEmpty() ? low : own.max();
    System.arraycopy(
        new double[] {low.x(), low.y(), low.z(), high.x(), high.y(), high.z()},
        0,
        box,
        0,
        FloatBoxes.SIZE);
  }

  private @Nullable SplitNode split(Range range) {
    return range.size() <= WIDTH ? null : split(range, new SahSplitter(shapeBoxes, shapes));
  }

  private @Nullable SplitNode split(Range range, SahSplitter splitter) {
    if (range.size() <= WIDTH) {
      return null;
    }
    Halves halves =
        range.size() == shapes.length ? splitter.splitScene(range) : splitter.split(range);
    Range low = halves.low();
    Range high = halves.high();
    if (range.size() < PARALLEL_RANGE) {
      return new SplitNode(range.area(), split(low, splitter), low, split(high, splitter), high);
    }
    ForkJoinTask<@Nullable SplitNode> upper = ForkJoinTask.adapt(() -> split(high)).fork();
    return new SplitNode(range.area(), split(low, splitter), low, upper.join(), high);
  }

  /** The boxes of a range of the sorted shapes. */
  private float[] measureAgain(int from, int to) {
    double[][] exact = new double[Math.min(32, to - from)][FloatBoxes.SIZE];
    float[] found = new float[FloatBoxes.SIZE * (to - from)];
    for (int start = from; start < to; start += exact.length) {
      int count = Math.min(exact.length, to - start);
      // The shapes are scattered in memory. A short loop lets their cache misses overlap.
      for (int i = 0; i < count; i++) {
        measure(shapes[start + i], exact[i]);
      }
      for (int i = 0; i < count; i++) {
        space.store(exact[i], found, FloatBoxes.SIZE * (start - from + i));
      }
    }
    return found;
  }

  private static int at(int node, int side) {
    return Bvh.NODE * node + WIDTH * side;
  }

  /** Writes one wide node, followed by all the nodes below it. */
  private final class NodeWriter {
    private final int node;
    private final List<ForkJoinTask<Integer>> forked = new ArrayList<>();
    private int nextNode;
    private int used;
    private int depthBelow;

    /** The boxes of the sorted shapes from {@code sourceFrom} on; empty until they are computed. */
    private float[] source;

    private int sourceFrom;

    NodeWriter(int node, float[] source, int sourceFrom) {
      this.source = source;
      this.sourceFrom = sourceFrom;
      this.node = node;
      nextNode = node + 1;
    }

    /** Returns the depth of the subtree. */
    int write(@Nullable SplitNode split, int from, int to) {
      if (source.length == 0 && to - from <= MEASURED_TOGETHER) {
        source = measureAgain(from, to);
        sourceFrom = from;
      }
      fill(split, from, to, WIDTH);
      for (int i = forked.size() - 1; i >= 0; i--) {
        depthBelow = Math.max(depthBelow, forked.get(i).join());
      }
      for (int slot = 0; slot < WIDTH; slot++) {
        if (slot >= used) {
          clear(slot);
        } else if (children[WIDTH * node + slot] >= 0) {
          fit(slot, children[WIDTH * node + slot]);
        }
      }
      return depthBelow + 1;
    }

    /** Puts a range of shapes into at most some number of slots. */
    private void fill(@Nullable SplitNode split, int from, int to, int slots) {
      int share = split == null ? 0 : split.leftShare(slots);
      if (split != null && share > 0) {
        fill(split.left, from, split.middle, share);
        fill(split.right, split.middle, to, slots - share);
      } else if (to - from <= slots) {
        addShapes(from, to);
      } else {
        addNode(split, from, to);
      }
    }

    private void addNode(@Nullable SplitNode split, int from, int to) {
      NodeWriter child = new NodeWriter(nextNode, source, sourceFrom);
      children[WIDTH * node + used++] = nextNode;
      nextNode += split == null ? 1 : split.nodes;
      if (to - from >= PARALLEL_RANGE) {
        forked.add(ForkJoinTask.adapt(() -> child.write(split, from, to)).fork());
      } else {
        depthBelow = Math.max(depthBelow, child.write(split, from, to));
      }
    }

    private void addShapes(int from, int to) {
      if (source.length == 0) {
        for (int i = from; i < to; i++) {
          addShape(i, measureAgain(i, i + 1), 0);
        }
        return;
      }
      for (int i = from; i < to; i++) {
        addShape(i, source, FloatBoxes.SIZE * (i - sourceFrom));
      }
    }

    private void addShape(int index, float[] box, int from) {
      for (int side = 0, at = at(node, 0) + used; side < FloatBoxes.SIZE; side++, at += WIDTH) {
        boxes[at] = box[from + side];
      }
      children[WIDTH * node + used++] = ~shapes[index];
    }

    /** Gives a slot the box around all the slots of the node that it holds. */
    private void fit(int slot, int child) {
      for (int axis = 0; axis < 3; axis++) {
        int lows = at(child, axis);
        int highs = at(child, axis + 3);
        float low = boxes[lows];
        float high = boxes[highs];
        for (int i = 1; i < WIDTH; i++) {
          low = Math.min(low, boxes[lows + i]);
          high = Math.max(high, boxes[highs + i]);
        }
        boxes[at(node, axis) + slot] = low;
        boxes[at(node, axis + 3) + slot] = high;
      }
    }

    private void clear(int slot) {
      for (int axis = 0; axis < 3; axis++) {
        boxes[at(node, axis) + slot] = Float.POSITIVE_INFINITY;
        boxes[at(node, axis + 3) + slot] = Float.NEGATIVE_INFINITY;
      }
      // If an overflow ever lets a ray into an empty slot, testing shape 0 again does no harm.
      children[WIDTH * node + slot] = ~0;
    }
  }
}
