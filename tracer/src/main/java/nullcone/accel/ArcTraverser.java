package nullcone.accel;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Arc;
import nullcone.shape.Ray;

/**
 * Takes one curved ray down a BVH of ordinary boxes. A part of the arc lies within a known distance
 * of its chord, so boxes are grown by that much and tested against the chord. Each box cuts the
 * part shorter, and the distance shrinks with the square of its length.
 */
final class ArcTraverser {
  private static final int WIDTH = Bvh.WIDTH;

  /** A part is halved while it may stray from its chord by more than this fraction of a box. */
  private static final double LOOSE = 0.125;

  private final TraversalState state;
  private final BvhSpace space;
  private final float[] boxes;
  private final int[] children;

  /** For each level of the tree, the slots that are entered, and the range of t within each. */
  private final int[] slots;

  private final double[] ranges;

  /** The chord's start and the inverse of its span, in the boxes' frame. */
  private final double[] chord = new double[6];

  private double chordFrom;
  private double chordLength;

  /** For each axis, the offset of the face of a box that the chord meets first; then the others. */
  private final int[] faces = new int[6];

  /** How far boxes are grown along each axis, with the sign of the chord's direction. */
  private final double[] margins = new double[3];

  /** The range of t in the box that {@link #enters} accepted. */
  private double entry;

  private double exit;

  private int index;

  /** A bound on half the arc's second derivative at its start, in the boxes' frame. */
  private double bending;

  ArcTraverser(TraversalState state) {
    this.state = state;
    space = state.bvh.space();
    boxes = state.bvh.boxes();
    children = state.bvh.children();
    slots = new int[WIDTH * (state.bvh.depth() + 1)];
    ranges = new double[2 * slots.length];
  }

  /** Meets one ray of the packet with every shape whose box it may enter. */
  void traverse(int ray) {
    index = ray;
    Arc arc = state.packet.rays[ray].arc();
    bending = space.scale() * Math.sqrt(arc.c() + arc.bend().dot(arc.bend()));
    open(0, 0, limit(), 0);
  }

  private double limit() {
    return (state.occluded() >>> index & 1) != 0
        ? -1
        : state.packet.limits[index] * (1 + BvhSpace.SLACK);
  }

  private void open(int node, double from, double to, int bottom) {
    aim(from, to);
    state.boxes += WIDTH;
    int top = bottom;
    for (int slot = WIDTH * node; slot < WIDTH * (node + 1); slot++) {
      if (enters(slot)) {
        int at = top++;
        for (; at > bottom && ranges[2 * at - 2] > entry; at--) {
          slots[at] = slots[at - 1];
          ranges[2 * at] = ranges[2 * at - 2];
          ranges[2 * at + 1] = ranges[2 * at - 1];
        }
        slots[at] = slot;
        ranges[2 * at] = entry;
        ranges[2 * at + 1] = exit;
      }
    }
    for (int at = bottom; at < top; at++) {
      visit(slots[at], ranges[2 * at], ranges[2 * at + 1], bottom + WIDTH);
    }
  }

  private void visit(int slot, double from, double farthest, int bottom) {
    double to = Math.min(farthest, limit());
    if (!(from <= to)) {
      return;
    }
    if (children[slot] < 0) {
      state.meetOne(~children[slot], index);
    } else if (deviation(from, to) > LOOSE * size(slot)) {
      narrow(slot, from, (from + to) / 2, bottom);
      narrow(slot, (from + to) / 2, to, bottom);
    } else {
      open(children[slot], from, to, bottom);
    }
  }

  private void narrow(int slot, double from, double to, int bottom) {
    aim(from, to);
    state.boxes++;
    if (enters(slot)) {
      visit(slot, entry, exit, bottom);
    }
  }

  /** A bound on the distance between the arc and its chord, at equal fractions of a range of t. */
  private double deviation(double from, double to) {
    double weight = 1 + state.packet.rays[index].arc().c() * from * from;
    return (to - from) * (to - from) * bending / (4 * weight);
  }

  private double size(int slot) {
    int at = Bvh.boxOf(slot);
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      sum += boxes[at + (axis + 3) * WIDTH] - boxes[at + axis * WIDTH];
    }
    return sum;
  }

  private void aim(double from, double to) {
    Ray ray = state.packet.rays[index];
    Vec3 offset = ray.start().minus(new Point(space.x(), space.y(), space.z()));
    Vec3 start = offset.plus(ray.arc().chord(from)).times(space.scale());
    Vec3 span = offset.plus(ray.arc().chord(to)).times(space.scale()).minus(start);
    chord[0] = start.x();
    chord[1] = start.y();
    chord[2] = start.z();
    chord[3] = inverse(span.x());
    chord[4] = inverse(span.y());
    chord[5] = inverse(span.z());
    chordFrom = from;
    chordLength = to - from;
    double padding = deviation(from, to) + 1e-14 * space.scale() * (ray.start().magnitude() + to);
    for (int axis = 0; axis < 3; axis++) {
      int backwards = (int) (Double.doubleToRawLongBits(chord[axis + 3]) >>> 63);
      faces[axis] = (axis + 3 * backwards) * WIDTH;
      faces[axis + 3] = (axis + 3 - 3 * backwards) * WIDTH;
      margins[axis] = padding * (1 - 2 * backwards);
    }
  }

  private static double inverse(double step) {
    return 1 / (step == 0 ? BvhRay.LEAST_STEP : step);
  }

  private boolean enters(int slot) {
    int at = Bvh.boxOf(slot);
    if (boxes[at] > boxes[at + 3 * WIDTH]) {
      return false;
    }
    double first = 0;
    double last = 1;
    for (int axis = 0; axis < 3; axis++) {
      double near = boxes[at + faces[axis]] - margins[axis];
      double far = boxes[at + faces[axis + 3]] + margins[axis];
      first = Math.max(first, (near - chord[axis]) * chord[axis + 3]);
      last = Math.min(last, (far - chord[axis]) * chord[axis + 3]);
    }
    entry = chordFrom + first * chordLength;
    exit = chordFrom + last * chordLength;
    return first <= last;
  }
}
