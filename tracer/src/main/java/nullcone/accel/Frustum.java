package nullcone.accel;

import nullcone.conformal.Vec3;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/**
 * The ranges of the starts and directions of some rays, which bound them all. Testing it against a
 * box is one test for the whole packet. It is scratch space.
 */
final class Frustum {
  /** Beside a box, a frustum is narrow if it is at most this fraction of the box's size. */
  private static final float NARROW = 0.35f;

  /** Rays whose directions spread over more than this, summed over the axes, are not coherent. */
  private static final float COHERENT = 0.25f;

  private final BvhSpace space;

  /** The middle of the range of starts along each axis, in the BVH's space, and its half width. */
  private final double[] starts = new double[3];

  /** The same middle, in the world. */
  private final double[] center = new double[3];

  private final double[] startRadii = new double[3];
  private final double[] leastSteps = new double[3];
  private final double[] greatestSteps = new double[3];

  /** The frustum's width at its start, and its growth for each unit of distance, over all axes. */
  private float width;

  private float spread;

  Frustum(BvhSpace space) {
    this.space = space;
  }

  /**
   * Finds the ranges of some rays, as offsets from the first ray's. Those are compared as the bits
   * of their magnitudes, which needs no branch and is far cheaper than Math.max on doubles.
   */
  void enclose(Ray[] rays, long mask) {
    Ray first = rays[Long.numberOfTrailingZeros(mask)];
    Ray last = rays[Long.SIZE - 1 - Long.numberOfLeadingZeros(mask)];
    double x = (first.x() + last.x()) / 2;
    double y = (first.y() + last.y()) / 2;
    double z = (first.z() + last.z()) / 2;
    double dx = (first.dx() + last.dx()) / 2;
    double dy = (first.dy() + last.dy()) / 2;
    double dz = (first.dz() + last.dz()) / 2;
    int farX = 0;
    int farY = 0;
    int farZ = 0;
    int farDx = 0;
    int farDy = 0;
    int farDz = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      Ray ray = rays[Long.numberOfTrailingZeros(rest)];
      farX = Math.max(farX, magnitude(ray.x() - x));
      farY = Math.max(farY, magnitude(ray.y() - y));
      farZ = Math.max(farZ, magnitude(ray.z() - z));
      farDx = Math.max(farDx, magnitude(ray.dx() - dx));
      farDy = Math.max(farDy, magnitude(ray.dy() - dy));
      farDz = Math.max(farDz, magnitude(ray.dz() - dz));
    }
    width = 0;
    spread = 0;
    center[0] = x;
    center[1] = y;
    center[2] = z;
    set(0, x - space.x(), bound(farX), dx, bound(farDx));
    set(1, y - space.y(), bound(farY), dy, bound(farDy));
    set(2, z - space.z(), bound(farZ), dz, bound(farDz));
  }

  /** The upper half of the bits of a number's magnitude, which order as the magnitudes do. */
  private static int magnitude(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 32) & Integer.MAX_VALUE;
  }

  /** A number that is no smaller than any with those bits. */
  private static double bound(int magnitude) {
    return magnitude == 0 ? 0 : Double.longBitsToDouble((magnitude + 1L) << 32);
  }

  private void set(int axis, double start, double startRadius, double step, double stepRadius) {
    starts[axis] = start * space.scale();
    startRadii[axis] = startRadius * space.scale();
    leastSteps[axis] = step - stepRadius;
    greatestSteps[axis] = step + stepRadius;
    width += (float) (2 * startRadii[axis]);
    spread += (float) (2 * stepRadius);
  }

  /**
   * Aims a box test along this, or returns false if it starts too far away for floats. A near face
   * is reached no sooner than from the foremost start with the longest step, and a far one is left
   * no later than from the hindmost with the shortest.
   */
  boolean aim(NodeBoxTest test) {
    double magnitude = 0;
    for (int axis = 0; axis < 3; axis++) {
      magnitude += Math.abs(starts[axis]) + startRadii[axis];
    }
    for (int axis = 0; axis < 3; axis++) {
      float sign = leastSteps[axis] + greatestSteps[axis] < 0 ? -1 : 1;
      double longest = sign < 0 ? -leastSteps[axis] : greatestSteps[axis];
      double shortest = sign < 0 ? -greatestSteps[axis] : leastSteps[axis];
      double reach = startRadii[axis] + BvhSpace.SLACK * magnitude;
      float near = 1 / Math.max((float) longest, BvhRay.LEAST_STEP);
      float far = 1 / Math.max((float) shortest, BvhRay.LEAST_STEP);
      // Where some rays run the other way, they drift back by at most this before every box is
      // passed.
      double drift = Math.max(0, -shortest) * (magnitude + 3);
      double start = sign * starts[axis];
      test.aim(
          axis,
          sign * near,
          (float) (-(start + reach) * near),
          sign * far,
          (float) (-(start - reach - drift) * far));
    }
    return magnitude <= BvhRay.FAR;
  }

  /**
   * Whether this is narrow beside a box that it enters at a distance, so that most rays enter it
   * too.
   */
  boolean isNarrowBeside(float[] boxes, int at, int entry) {
    float size = 0;
    for (int axis = 0; axis < 3 * Bvh.WIDTH; axis += Bvh.WIDTH) {
      size += boxes[at + axis + 3 * Bvh.WIDTH] - boxes[at + axis];
    }
    return width + spread * Float.intBitsToFloat(entry) < NARROW * size;
  }

  /** Whether all the rays pass one edge of a triangle on its left, and another on its right. */
  boolean missesTriangle(double[] corners) {
    return (side(corners, 0, 3, 0) | side(corners, 3, 6, 0) | side(corners, 6, 0, 0)) == 3;
  }

  /** The same for a convex quad. */
  boolean missesQuad(double[] corners) {
    int sides = side(corners, 0, 3, 0) | side(corners, 6, 9, 0);
    return sides == 3 || (sides | side(corners, 3, 6, 0) | side(corners, 9, 0, 0)) == 3;
  }

  /** Whether all the rays pass beside the cylinder around the line through two points. */
  boolean missesCylinder(double[] ends, double radius) {
    return side(ends, 0, 3, radius) != 0;
  }

  /**
   * 1 or 2 if all the rays pass an edge on the one side or the other, and 0 if they may differ or
   * come within a clearance of its line. A ray's side is the sign of ((A − o) × (B − o))·d, which
   * is bounded here over the ranges of o and d.
   */
  private int side(double[] corners, int from, int to, double clearance) {
    Vec3 a =
        new Vec3(
                corners[from] - center[0],
                corners[from + 1] - center[1],
                corners[from + 2] - center[2])
            .times(space.scale());
    Vec3 edge =
        new Vec3(
                corners[to] - corners[from],
                corners[to + 1] - corners[from + 1],
                corners[to + 2] - corners[from + 2])
            .times(space.scale());
    Vec3 moment = a.cross(edge);
    Vec3 step =
        new Vec3(
                leastSteps[0] + greatestSteps[0],
                leastSteps[1] + greatestSteps[1],
                leastSteps[2] + greatestSteps[2])
            .times(0.5);
    Vec3 across = edge.cross(step);
    double edgeSize = Math.abs(edge.x()) + Math.abs(edge.y()) + Math.abs(edge.z());
    double reach = Math.abs(a.x()) + Math.abs(a.y()) + Math.abs(a.z()) + edgeSize + width;
    double bound =
        Math.abs(moment.x()) * (greatestSteps[0] - step.x())
            + Math.abs(moment.y()) * (greatestSteps[1] - step.y())
            + Math.abs(moment.z()) * (greatestSteps[2] - step.z())
            + Math.abs(across.x()) * startRadii[0]
            + Math.abs(across.y()) * startRadii[1]
            + Math.abs(across.z()) * startRadii[2]
            + edgeSize * width * spread
            + Hit.ROUNDING * reach * reach;
    if (clearance > 0) {
      bound += 1.001 * clearance * space.scale() * (across.length() + edgeSize * spread);
    }
    double side = moment.dot(step);
    return (side > bound ? 1 : 0) | (side < -bound ? 2 : 0);
  }

  /**
   * Encloses some rays if they point in nearly one direction. Two of them often show that they do
   * not.
   */
  boolean encloseIfCoherent(Ray[] rays, long mask) {
    Ray first = rays[Long.numberOfTrailingZeros(mask)];
    Ray last = rays[Long.SIZE - 1 - Long.numberOfLeadingZeros(mask)];
    if (Math.abs(first.dx() - last.dx())
            + Math.abs(first.dy() - last.dy())
            + Math.abs(first.dz() - last.dz())
        >= COHERENT) {
      return false;
    }
    enclose(rays, mask);
    return spread < COHERENT;
  }
}
