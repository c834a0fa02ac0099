package nullcone.accel;

import nullcone.shape.Ray;

/**
 * Rays that point into one octant, side by side, to be tested against one box at a time. The
 * arithmetic is that of {@link NodeBoxTest}, turned the other way.
 */
abstract class PacketBoxTest {
  static final int SIZE = RayPacket.CAPACITY;

  /** Rays are tested in halves, since a vector of ints can gather 32 answers. */
  static final int HALF = SIZE / 2;

  /**
   * This many rays or fewer are tested as fast by scalar code, and far faster before the JIT has
   * run.
   */
  private static final int SPARSE = 4;

  /** The columns that each axis has in {@link #terms}. */
  static final int START = 0;

  static final int STEP = SIZE;
  static final int INVERSE = 2 * SIZE;
  static final int NEAR_OFFSET = 3 * SIZE;
  static final int FAR_OFFSET = 4 * SIZE;
  static final int AXIS = 5 * SIZE;

  final float[] terms = new float[3 * AXIS];
  final float[] paddings = new float[SIZE];
  final int[] limits = new int[SIZE];

  /**
   * The frustum around all the rays, which culls boxes eight at a time before the rays are asked.
   */
  final NodeBoxTest frustum;

  PacketBoxTest(NodeBoxTest frustum) {
    this.frustum = frustum;
  }

  /**
   * Fills in the inverses and offsets along one axis, and aims the frustum along it.
   *
   * @param sign 1 or −1, as the rays run along this axis
   * @param count the lanes in use, a multiple of eight
   */
  abstract void spread(int axis, float sign, int count);

  /**
   * Which of some rays enter a box within their limits.
   *
   * @param at the index of the box's least x
   * @param first the lane that bit 0 of {@code rays} stands for
   */
  abstract int enter(int at, int first, int rays);

  /** The same for rays that may point anywhere. Each finds its own near and far faces. */
  abstract long enterInAnyOctant(int at, long rays);

  final long enter(int at, long rays) {
    int low = (int) rays;
    int high = (int) (rays >>> HALF);
    return (low == 0 ? 0 : Integer.toUnsignedLong(enterHalf(at, 0, low)))
        | (high == 0 ? 0 : (long) enterHalf(at, HALF, high) << HALF);
  }

  private int enterHalf(int at, int first, int rays) {
    return Integer.bitCount(rays) <= SPARSE
        ? enterOneByOne(at, first, rays)
        : enter(at, first, rays);
  }

  /** As {@link #enter(int, int, int)}, in plain Java. */
  final int enterOneByOne(int at, int first, int rays) {
    float nearX = frustum.face(at, 0);
    float nearY = frustum.face(at, 1);
    float nearZ = frustum.face(at, 2);
    float farX = frustum.face(at, 3);
    float farY = frustum.face(at, 4);
    float farZ = frustum.face(at, 5);
    int entered = 0;
    for (int rest = rays; rest != 0; rest &= rest - 1) {
      int x = first + Integer.numberOfTrailingZeros(rest);
      int y = x + AXIS;
      int z = y + AXIS;
      int entry = Math.max(crossing(nearX, x, NEAR_OFFSET), crossing(nearY, y, NEAR_OFFSET));
      int exit = Math.min(crossing(farX, x, FAR_OFFSET), crossing(farY, y, FAR_OFFSET));
      entry = Math.max(entry, Math.max(crossing(nearZ, z, NEAR_OFFSET), 0));
      exit = Math.min(exit, Math.min(crossing(farZ, z, FAR_OFFSET), limits[x]));
      entered |= entry <= exit ? rest & -rest : 0;
    }
    return entered;
  }

  final int crossing(float face, int at, int offset) {
    return Float.floatToRawIntBits(face * terms[at + INVERSE] + terms[at + offset]);
  }

  final void set(int lane, BvhRay start, Ray ray) {
    terms[START + lane] = (float) start.x;
    terms[STEP + lane] = length(ray.dx());
    terms[AXIS + START + lane] = (float) start.y;
    terms[AXIS + STEP + lane] = length(ray.dy());
    terms[2 * AXIS + START + lane] = (float) start.z;
    terms[2 * AXIS + STEP + lane] = length(ray.dz());
    paddings[lane] = (float) start.padding;
  }

  private static float length(double step) {
    float length = Math.abs((float) step);
    return length > BvhRay.LEAST_STEP ? length : BvhRay.LEAST_STEP;
  }

  /**
   * Prepares a lane for {@link #enterInAnyOctant}. Its near offsets are then those of a box's least
   * faces, and its far offsets those of the greatest, whichever the ray reaches first.
   */
  final void setInAnyOctant(int lane, BvhRay start, Ray ray) {
    setInAnyOctant(lane, start.x, start.padding, (float) ray.dx());
    setInAnyOctant(AXIS + lane, start.y, start.padding, (float) ray.dy());
    setInAnyOctant(2 * AXIS + lane, start.z, start.padding, (float) ray.dz());
  }

  private void setInAnyOctant(int at, double start, double padding, float step) {
    float inverse = 1 / (Math.abs(step) > BvhRay.LEAST_STEP ? step : BvhRay.LEAST_STEP);
    terms[at + INVERSE] = inverse;
    terms[at + NEAR_OFFSET] = (float) (-(start + padding) * inverse);
    terms[at + FAR_OFFSET] = (float) (-(start - padding) * inverse);
  }

  /** Fills a spare lane with a ray that is there already, so that it does not widen the frustum. */
  final void copy(int from, int lane) {
    for (int axis = 0; axis < 3 * AXIS; axis += AXIS) {
      terms[axis + START + lane] = terms[axis + START + from];
      terms[axis + STEP + lane] = terms[axis + STEP + from];
    }
    paddings[lane] = paddings[from];
  }

  /**
   * Aims the frustum along one axis. Starts are measured in the rays' own sense, and blurred. No
   * ray reaches a near face sooner than the foremost start with the least inverse would, nor leaves
   * a far one later than the hindmost with the greatest.
   */
  final void aimFrustum(
      int axis, float sign, int foremostBits, int hindmostBits, int leastBits, int greatestBits) {
    float foremost = Float.intBitsToFloat(ordered(foremostBits));
    float hindmost = Float.intBitsToFloat(ordered(hindmostBits));
    float least = Float.intBitsToFloat(leastBits);
    float greatest = Float.intBitsToFloat(greatestBits);
    frustum.aim(axis, sign * least, -foremost * least, sign * greatest, -hindmost * greatest);
  }

  /** Changes a float's bits so that they order as integers do. Doing it twice restores them. */
  static int ordered(int bits) {
    return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
  }
}
