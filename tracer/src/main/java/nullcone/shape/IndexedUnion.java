package nullcone.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nullcone.conformal.Point;
import org.jspecify.annotations.Nullable;

/**
 * A union of many regions, which tests a point only against the members whose bounds hold it.
 *
 * <p>The bounds form a binary tree with one member in each leaf. Its nodes are stored depth first,
 * and each knows where its subtree ends, so a query needs no stack and allocates nothing. Among
 * many members that are spread evenly, a grid finds the candidates sooner.
 */
final class IndexedUnion implements Region {
  /** Boxes grow by this fraction of their size, so that rounding never culls a member. */
  private static final double MARGIN = 1e-6;

  /** The numbers in a box: its least x, y and z, and then its greatest. */
  private static final int BOX = 6;

  private final Bounds bounds;

  /** The members that have no finite bounds, which every query tests. */
  private final Region[] unbounded;

  private final double[] boxes;

  /** For each node, the first node after its subtree. That is the next node for a leaf. */
  private final int[] ends;

  /** The member of each leaf, by the index of its node. */
  private final Region[] leaves;

  private final @Nullable Grid grid;

  IndexedUnion(List<Region> members) {
    List<Region> finite = new ArrayList<>();
    List<Region> infinite = new ArrayList<>();
    double[] memberBoxes = new double[BOX * members.size()];
    Bounds all = Bounds.EMPTY;
    for (Region member : members) {
      Bounds box = member.bounds();
      all = all.union(box);
      if (box.isFinite()) {
        store(box, memberBoxes, BOX * finite.size());
        finite.add(member);
      } else {
        infinite.add(member);
      }
    }
    bounds = all;
    unbounded = infinite.toArray(Region[]::new);
    int nodes = Math.max(0, 2 * finite.size() - 1);
    boxes = new double[BOX * nodes];
    ends = new int[nodes];
    leaves = new Region[nodes];
    if (nodes > 0) {
      new Builder(finite, memberBoxes).build(0, 0, finite.size());
    }
    grid = finite.size() < Grid.FEWEST_MEMBERS ? null : new Grid(finite.size());
  }

  private static void store(Bounds box, double[] into, int at) {
    double margin =
        MARGIN * box.diagonal().length()
            + 16 * Hit.ROUNDING * (box.min().magnitude() + box.max().magnitude());
    into[at] = box.min().x() - margin;
    into[at + 1] = box.min().y() - margin;
    into[at + 2] = box.min().z() - margin;
    into[at + 3] = box.max().x() + margin;
    into[at + 4] = box.max().y() + margin;
    into[at + 5] = box.max().z() + margin;
  }

  @Override
  public boolean contains(double x, double y, double z) {
    for (Region member : unbounded) {
      if (member.contains(x, y, z)) {
        return true;
      }
    }
    int cell = grid == null ? Grid.CROWDED : grid.cell(x, y, z);
    return (grid == null || cell == Grid.CROWDED)
        ? treeContains(x, y, z)
        : grid.contains(cell, x, y, z);
  }

  private boolean treeContains(double x, double y, double z) {
    int node = 0;
    while (node < ends.length) {
      if (!boxHolds(BOX * node, x, y, z)) {
        node = ends[node];
      } else if (ends[node] == node + 1 && leaves[node].contains(x, y, z)) {
        return true;
      } else {
        node++;
      }
    }
    return false;
  }

  /** The bounded members whose boxes overlap a box, up to a number of them. */
  List<Region> membersNear(Bounds box, int most) {
    List<Region> near = new ArrayList<>();
    int node = 0;
    while (node < ends.length && near.size() < most) {
      boolean overlaps = boxOverlaps(BOX * node, box.min(), box.max());
      if (overlaps && ends[node] == node + 1) {
        near.add(leaves[node]);
      }
      node = overlaps ? node + 1 : ends[node];
    }
    return near;
  }

  private boolean boxOverlaps(int at, Point min, Point max) {
    return max.x() >= boxes[at]
        && min.x() <= boxes[at + 3]
        && max.y() >= boxes[at + 1]
        && min.y() <= boxes[at + 4]
        && max.z() >= boxes[at + 2]
        && min.z() <= boxes[at + 5];
  }

  private boolean boxHolds(int at, double x, double y, double z) {
    return x >= boxes[at]
        && x <= boxes[at + 3]
        && y >= boxes[at + 1]
        && y <= boxes[at + 4]
        && z >= boxes[at + 2]
        && z <= boxes[at + 5];
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  /** For each cell of the root's box, the leaves whose boxes overlap it. */
  private final class Grid {
    static final int FEWEST_MEMBERS = 64;
    static final int CROWDED = -1;

    /** A cell with more members than this is left to the tree. */
    private static final int MOST_IN_CELL = 64;

    private final int side;
    private final double[] scales = new double[3];

    /** Each cell's leaves start where those of the cell before it end. */
    private final int[] starts;

    private final int[] entries;

    /** For each leaf, the centre and squared radius of a sphere around its member. */
    private final double[] spheres = new double[4 * ends.length];

    Grid(int members) {
      // Large members are listed in many cells, which must then be fewer.
      int cells = (int) Math.cbrt(members);
      while (cells > 1 && countEntries(cells) > (long) MOST_IN_CELL * members) {
        cells /= 2;
      }
      side = cells;
      entries = new int[(int) countEntries(side)];
      starts = new int[side * side * side + 1];
      forEachEntry(false);
      for (int cell = 1; cell < starts.length; cell++) {
        starts[cell] += starts[cell - 1];
      }
      forEachEntry(true);
    }

    /** Sets the scales for a number of cells along each side, and counts the entries. */
    private long countEntries(int cells) {
      for (int axis = 0; axis < 3; axis++) {
        scales[axis] = cells / (boxes[axis + 3] - boxes[axis]);
      }
      long count = 0;
      for (int node = 0; node < ends.length; node++) {
        long spanned = ends[node] == node + 1 ? 1 : 0;
        for (int axis = 0, at = BOX * node; axis < 3; axis++, at++) {
          spanned *=
              Math.max(0, 1 + index(axis, boxes[at + 3], cells) - index(axis, boxes[at], cells));
        }
        count += spanned;
      }
      return count;
    }

    private int index(int axis, double coordinate, int cells) {
      return Math.max(0, Math.min(cells - 1, (int) ((coordinate - boxes[axis]) * scales[axis])));
    }

    private void forEachEntry(boolean stores) {
      for (int node = 0; node < ends.length; node++) {
        if (ends[node] == node + 1) {
          add(node, stores);
        }
      }
    }

    /**
     * Counts a leaf in each of its cells, or else stores it there, from the cell's end backwards.
     */
    private void add(int node, boolean stores) {
      int at = BOX * node;
      for (int z = index(2, boxes[at + 2], side); z <= index(2, boxes[at + 5], side); z++) {
        for (int y = index(1, boxes[at + 1], side); y <= index(1, boxes[at + 4], side); y++) {
          int row = side * (y + side * z);
          int last = row + index(0, boxes[at + 3], side);
          for (int cell = row + index(0, boxes[at], side); cell <= last; cell++) {
            if (stores) {
              entries[--starts[cell]] = node;
            } else {
              starts[cell]++;
            }
          }
        }
      }
      if (stores) {
        enclose(node);
      }
    }

    private void enclose(int node) {
      double squared = 0;
      for (int axis = 0; axis < 3; axis++) {
        double half = (boxes[BOX * node + axis + 3] - boxes[BOX * node + axis]) / 2;
        spheres[4 * node + axis] = boxes[BOX * node + axis] + half;
        squared = leaves[node] instanceof Ball ? half * half : squared + half * half;
      }
      spheres[4 * node + 3] = squared;
    }

    /** The cell nearest to a point, or {@link #CROWDED}. */
    int cell(double x, double y, double z) {
      int cell = index(0, x, side) + side * (index(1, y, side) + side * index(2, z, side));
      return starts[cell + 1] - starts[cell] > MOST_IN_CELL ? CROWDED : cell;
    }

    boolean contains(int cell, double x, double y, double z) {
      for (int i = starts[cell]; i < starts[cell + 1]; i++) {
        int at = 4 * entries[i];
        double dx = x - spheres[at];
        double dy = y - spheres[at + 1];
        double dz = z - spheres[at + 2];
        if (dx * dx + dy * dy + dz * dz <= spheres[at + 3]
            && boxHolds(BOX * entries[i], x, y, z)
            && leaves[entries[i]].contains(x, y, z)) {
          return true;
        }
      }
      return false;
    }
  }

  /** Fills in the tree, splitting members at the middle of their centres' widest axis. */
  private final class Builder {
    private final List<Region> members;
    private final double[] memberBoxes;
    private final int[] order;

    Builder(List<Region> members, double[] memberBoxes) {
      this.members = members;
      this.memberBoxes = memberBoxes;
      order = new int[members.size()];
      Arrays.setAll(order, i -> i);
    }

    /** Builds the subtree of a range of the members. A range of n members takes 2n − 1 nodes. */
    void build(int node, int from, int to) {
      ends[node] = node + 2 * (to - from) - 1;
      if (to - from == 1) {
        leaves[node] = members.get(order[from]);
        System.arraycopy(memberBoxes, BOX * order[from], boxes, BOX * node, BOX);
        return;
      }
      int middle = split(from, to);
      int left = node + 1;
      build(left, from, middle);
      int right = ends[left];
      build(right, middle, to);
      for (int i = 0; i < BOX; i++) {
        double a = boxes[BOX * left + i];
        double b = boxes[BOX * right + i];
        boxes[BOX * node + i] = i < 3 ? Math.min(a, b) : Math.max(a, b);
      }
    }

    /** Reorders a range into two parts that are not empty, and returns where the second starts. */
    private int split(int from, int to) {
      int widest = 0;
      double width = 0;
      double plane = 0;
      for (int axis = 0; axis < 3; axis++) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
          low = Math.min(low, center(i, axis));
          high = Math.max(high, center(i, axis));
        }
        if (high - low > width) {
          widest = axis;
          width = high - low;
          plane = low + width / 2;
        }
      }
      int middle = from;
      for (int i = from; i < to; i++) {
        if (center(i, widest) < plane) {
          int moved = order[i];
          order[i] = order[middle];
          order[middle++] = moved;
        }
      }
      return middle == from || middle == to ? (from + to) >>> 1 : middle;
    }

    private double center(int position, int axis) {
      int at = BOX * order[position] + axis;
      return (memberBoxes[at] + memberBoxes[at + 3]) / 2;
    }
  }
}
