package nullcone.accel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Tests a node's eight boxes at once. No other class needs the Vector API. */
final class VectorSlabs extends Slabs {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_256;
  private static final IntVector ZERO = IntVector.zero(IntVector.SPECIES_256);
  private static final IntVector SLOT_BITS =
      IntVector.fromArray(IntVector.SPECIES_256, new int[] {1, 2, 4, 8, 16, 32, 64, 128}, 0);

  /** Java 17 does not compile {@code VectorMask.toLong} to an instruction. */
  private static final boolean MASK_TO_LONG_IS_FAST = Runtime.version().feature() >= 21;

  VectorSlabs(Hierarchy hierarchy) {
    super(hierarchy);
  }

  @Override
  int test(int node, int limit) {
    int at = Hierarchy.NODE * node;
    IntVector entry =
        crossings(at + nearX, inverseX, nearOffsetX)
            .max(crossings(at + nearY, inverseY, nearOffsetY))
            .max(crossings(at + nearZ, inverseZ, nearOffsetZ).max(ZERO));
    IntVector exit =
        crossings(at + farX, inverseX, farOffsetX)
            .min(crossings(at + farY, inverseY, farOffsetY))
            .min(crossings(at + farZ, inverseZ, farOffsetZ).min(limit));
    entry.intoArray(entries, 0);
    VectorMask<Integer> entered = entry.compare(VectorOperators.LE, exit);
    return MASK_TO_LONG_IS_FAST
        ? (int) entered.toLong()
        : ZERO.blend(SLOT_BITS, entered).reduceLanes(VectorOperators.OR);
  }

  private IntVector crossings(int faces, float inverse, float offset) {
    return FloatVector.fromArray(FLOATS, boxes, faces).fma(inverse, offset).reinterpretAsInts();
  }
}
