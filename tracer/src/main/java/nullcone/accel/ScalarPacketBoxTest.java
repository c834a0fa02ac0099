package nullcone.accel;

/** Tests rays one after another, with nothing but plain Java. */
final class ScalarPacketBoxTest extends PacketBoxTest {
  ScalarPacketBoxTest(float[] boxes) {
    super(new ScalarNodeBoxTest(boxes));
  }

  @Override
  void spread(int axis, float sign, int count) {
    int foremost = Integer.MIN_VALUE;
    int hindmost = Integer.MAX_VALUE;
    int least = Integer.MAX_VALUE;
    int greatest = 0;
    for (int lane = 0; lane < count; lane++) {
      int at = AXIS * axis + lane;
      float inverse = 1 / terms[at + STEP];
      float ahead = sign * terms[at + START] + paddings[lane];
      float behind = sign * terms[at + START] - paddings[lane];
      terms[at + INVERSE] = sign * inverse;
      terms[at + NEAR_OFFSET] = -ahead * inverse;
      terms[at + FAR_OFFSET] = -behind * inverse;
      foremost = Math.max(foremost, ordered(Float.floatToRawIntBits(ahead)));
      hindmost = Math.min(hindmost, ordered(Float.floatToRawIntBits(behind)));
      least = Math.min(least, Float.floatToRawIntBits(inverse));
      greatest = Math.max(greatest, Float.floatToRawIntBits(inverse));
    }
    aimFrustum(axis, sign, foremost, hindmost, least, greatest);
  }

  @Override
  int enter(int at, int first, int rays) {
    return enterOneByOne(at, first, rays);
  }

  @Override
  long enterInAnyOctant(int at, long rays) {
    float lowX = frustum.boxes[at];
    float lowY = frustum.boxes[at + Bvh.WIDTH];
    float lowZ = frustum.boxes[at + 2 * Bvh.WIDTH];
    float highX = frustum.boxes[at + 3 * Bvh.WIDTH];
    float highY = frustum.boxes[at + 4 * Bvh.WIDTH];
    float highZ = frustum.boxes[at + 5 * Bvh.WIDTH];
    long entered = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      int x0 = crossing(lowX, lane, NEAR_OFFSET);
      int x1 = crossing(highX, lane, FAR_OFFSET);
      int y0 = crossing(lowY, lane + AXIS, NEAR_OFFSET);
      int y1 = crossing(highY, lane + AXIS, FAR_OFFSET);
      int z0 = crossing(lowZ, lane + 2 * AXIS, NEAR_OFFSET);
      int z1 = crossing(highZ, lane + 2 * AXIS, FAR_OFFSET);
      int entry =
          Math.max(Math.max(Math.min(x0, x1), Math.min(y0, y1)), Math.max(Math.min(z0, z1), 0));
      int exit =
          Math.min(
              Math.min(Math.max(x0, x1), Math.max(y0, y1)),
              Math.min(Math.max(z0, z1), limits[lane]));
      entered |= (((long) entry - exit - 1) >>> 63) << lane;
    }
    return entered;
  }
}
