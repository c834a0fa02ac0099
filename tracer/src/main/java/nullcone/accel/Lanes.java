package nullcone.accel;

import nullcone.shape.Ray;

/**
 * Rays that point into one octant, side by side, to be tested against one box at a time. The
 * arithmetic is that of {@link Slabs}, turned the other way.
 */
abstract class Lanes {
  static final int SIZE = Bundle.CAPACITY;

  /** Rays are tested in halves, since a vector of ints can gather 32 answers. */
  static final int HALF = SIZE / 2;

  /** The columns that each axis has in {@link #terms}. */
  static final int START = 0;

  static final int STEP = SIZE;
  static final int INVERSE = 2 * SIZE;
  static final int NEAR_OFFSET = 3 * SIZE;
  static final int FAR_OFFSET = 4 * SIZE;
  static final int AXIS = 5 * SIZE;

  final float[] terms = new float[3 * AXIS];
  final float[] blurs = new float[SIZE];
  final int[] limits = new int[SIZE];

  /** The beam round all the rays, which culls boxes eight at a time before the rays are asked. */
  final Slabs beam;

  Lanes(Slabs beam) {
    this.beam = beam;
  }

  /**
   * Fills in the inverses and offsets along one axis, and aims the beam along it.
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

  final long enter(int at, long rays) {
    int low = (int) rays;
    int high = (int) (rays >>> HALF);
    return (low == 0 ? 0 : Integer.toUnsignedLong(enter(at, 0, low)))
        | (high == 0 ? 0 : (long) enter(at, HALF, high) << HALF);
  }

  final void set(int lane, LocalRay start, Ray ray) {
    terms[START + lane] = (float) start.x;
    terms[STEP + lane] = (float) ray.dx();
    terms[AXIS + START + lane] = (float) start.y;
    terms[AXIS + STEP + lane] = (float) ray.dy();
    terms[2 * AXIS + START + lane] = (float) start.z;
    terms[2 * AXIS + STEP + lane] = (float) ray.dz();
    blurs[lane] = (float) start.blur;
  }

  /** Fills a spare lane with a ray that is there already, so that it does not widen the beam. */
  final void copy(int from, int lane) {
    for (int axis = 0; axis < 3 * AXIS; axis += AXIS) {
      terms[axis + START + lane] = terms[axis + START + from];
      terms[axis + STEP + lane] = terms[axis + STEP + from];
    }
    blurs[lane] = blurs[from];
  }

  /**
   * Aims the beam along one axis. Starts are measured in the rays' own sense, and blurred. No ray
   * reaches a near face sooner than the foremost start with the least inverse would, nor leaves a
   * far one later than the hindmost with the greatest.
   */
  final void aimBeam(
      int axis, float sign, float foremost, float hindmost, float least, float greatest) {
    beam.aim(axis, sign * least, -foremost * least, sign * greatest, -hindmost * greatest);
  }
}
