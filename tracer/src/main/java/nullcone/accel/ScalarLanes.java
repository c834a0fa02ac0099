package nullcone.accel;

/** Tests rays one after another, with nothing but plain Java. */
final class ScalarLanes extends Lanes {
  ScalarLanes(float[] boxes) {
    super(new ScalarSlabs(boxes));
  }

  @Override
  void spread(int axis, float sign, int count) {
    float foremost = Float.NEGATIVE_INFINITY;
    float hindmost = Float.POSITIVE_INFINITY;
    float least = Float.POSITIVE_INFINITY;
    float greatest = 0;
    for (int lane = 0; lane < count; lane++) {
      int at = AXIS * axis + lane;
      float inverse = 1 / Math.max(sign * terms[at + STEP], LocalRay.LEAST_STEP);
      float ahead = sign * terms[at + START] + blurs[lane];
      float behind = sign * terms[at + START] - blurs[lane];
      terms[at + INVERSE] = sign * inverse;
      terms[at + NEAR_OFFSET] = -ahead * inverse;
      terms[at + FAR_OFFSET] = -behind * inverse;
      foremost = Math.max(foremost, ahead);
      hindmost = Math.min(hindmost, behind);
      least = Math.min(least, inverse);
      greatest = Math.max(greatest, inverse);
    }
    aimBeam(axis, sign, foremost, hindmost, least, greatest);
  }

  @Override
  int enter(int at, int first, int rays) {
    float nearX = beam.face(at, 0);
    float nearY = beam.face(at, 1);
    float nearZ = beam.face(at, 2);
    float farX = beam.face(at, 3);
    float farY = beam.face(at, 4);
    float farZ = beam.face(at, 5);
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

  private int crossing(float face, int at, int offset) {
    return Float.floatToRawIntBits(face * terms[at + INVERSE] + terms[at + offset]);
  }
}
