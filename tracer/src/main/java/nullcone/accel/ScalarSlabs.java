package nullcone.accel;

/** Tests a node's boxes one after another, with nothing but plain Java. */
final class ScalarSlabs extends Slabs {
  ScalarSlabs(Hierarchy hierarchy) {
    super(hierarchy);
  }

  @Override
  int test(int node, int limit) {
    int entered = 0;
    for (int slot = 0; slot < Hierarchy.WIDTH; slot++) {
      int at = Hierarchy.NODE * node + slot;
      int entry =
          Math.max(
              Math.max(
                  crossing(at + nearX, inverseX, nearOffsetX),
                  crossing(at + nearY, inverseY, nearOffsetY)),
              Math.max(crossing(at + nearZ, inverseZ, nearOffsetZ), 0));
      int exit =
          Math.min(
              Math.min(
                  crossing(at + farX, inverseX, farOffsetX),
                  crossing(at + farY, inverseY, farOffsetY)),
              Math.min(crossing(at + farZ, inverseZ, farOffsetZ), limit));
      entries[slot] = entry;
      entered |= (entry <= exit ? 1 : 0) << slot;
    }
    return entered;
  }

  private int crossing(int face, float inverse, float offset) {
    return Float.floatToRawIntBits(boxes[face] * inverse + offset);
  }
}
