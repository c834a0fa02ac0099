package nullcone.accel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Tests eight rays at once. There are no helper methods: a vector that crosses a call which the
 * compiler has chosen not to inline is put on the heap.
 *
 * <p>Within a loop, a vector that is carried from one turn to the next is only ever an argument.
 * The compiler does not know its class, so as a receiver it is inlined only if the Vector API's own
 * methods happen to have been profiled by then.
 */
final class VectorPacketBoxTest extends PacketBoxTest {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_256;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_256;
  private static final int WIDTH = 8;

  private final int[] laneBits = new int[HALF];

  VectorPacketBoxTest(float[] boxes) {
    super(new VectorNodeBoxTest(boxes));
    for (int lane = 0; lane < HALF; lane++) {
      laneBits[lane] = 1 << lane;
    }
  }

  /**
   * The least and greatest are found on the bits of the floats, which is several times as fast.
   * Those of a negative float are flipped first, so that all of them order as integers do.
   */
  @Override
  void spread(int axis, float sign, int count) {
    IntVector foremost = IntVector.broadcast(INTS, Integer.MIN_VALUE);
    IntVector hindmost = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector least = hindmost;
    IntVector greatest = foremost;
    for (int lane = 0; lane < count; lane += WIDTH) {
      int at = AXIS * axis + lane;
      FloatVector start = FloatVector.fromArray(FLOATS, terms, at + START).mul(sign);
      FloatVector step = FloatVector.fromArray(FLOATS, terms, at + STEP);
      FloatVector padding = FloatVector.fromArray(FLOATS, paddings, lane);
      FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(step);
      FloatVector ahead = start.add(padding);
      FloatVector behind = start.sub(padding);
      inverse.mul(sign).intoArray(terms, at + INVERSE);
      ahead.mul(inverse).mul(-1f).intoArray(terms, at + NEAR_OFFSET);
      behind.mul(inverse).mul(-1f).intoArray(terms, at + FAR_OFFSET);
      IntVector aheadBits = ahead.reinterpretAsInts();
      IntVector behindBits = behind.reinterpretAsInts();
      IntVector inverseBits = inverse.reinterpretAsInts();
      IntVector aheadFlips = aheadBits.lanewise(VectorOperators.ASHR, 31).and(Integer.MAX_VALUE);
      IntVector behindFlips = behindBits.lanewise(VectorOperators.ASHR, 31).and(Integer.MAX_VALUE);
      foremost = aheadBits.lanewise(VectorOperators.XOR, aheadFlips).max(foremost);
      hindmost = behindBits.lanewise(VectorOperators.XOR, behindFlips).min(hindmost);
      least = inverseBits.min(least);
      greatest = inverseBits.max(greatest);
    }
    aimFrustum(
        axis,
        sign,
        foremost.reduceLanes(VectorOperators.MAX),
        hindmost.reduceLanes(VectorOperators.MIN),
        least.reduceLanes(VectorOperators.MIN),
        greatest.reduceLanes(VectorOperators.MAX));
  }

  @Override
  int enter(int at, int first, int rays) {
    FloatVector nearX = FloatVector.broadcast(FLOATS, frustum.face(at, 0));
    FloatVector nearY = FloatVector.broadcast(FLOATS, frustum.face(at, 1));
    FloatVector nearZ = FloatVector.broadcast(FLOATS, frustum.face(at, 2));
    FloatVector farX = FloatVector.broadcast(FLOATS, frustum.face(at, 3));
    FloatVector farY = FloatVector.broadcast(FLOATS, frustum.face(at, 4));
    FloatVector farZ = FloatVector.broadcast(FLOATS, frustum.face(at, 5));
    IntVector zero = IntVector.broadcast(INTS, 0);
    IntVector entered = zero;
    for (int lane = 0; lane < HALF; lane += WIDTH) {
      int x = first + lane;
      int y = x + AXIS;
      int z = y + AXIS;
      FloatVector inverseX = FloatVector.fromArray(FLOATS, terms, x + INVERSE);
      FloatVector inverseY = FloatVector.fromArray(FLOATS, terms, y + INVERSE);
      FloatVector inverseZ = FloatVector.fromArray(FLOATS, terms, z + INVERSE);
      IntVector inX =
          nearX
              .fma(inverseX, FloatVector.fromArray(FLOATS, terms, x + NEAR_OFFSET))
              .reinterpretAsInts();
      IntVector inY =
          nearY
              .fma(inverseY, FloatVector.fromArray(FLOATS, terms, y + NEAR_OFFSET))
              .reinterpretAsInts();
      IntVector inZ =
          nearZ
              .fma(inverseZ, FloatVector.fromArray(FLOATS, terms, z + NEAR_OFFSET))
              .reinterpretAsInts();
      IntVector outX =
          farX.fma(inverseX, FloatVector.fromArray(FLOATS, terms, x + FAR_OFFSET))
              .reinterpretAsInts();
      IntVector outY =
          farY.fma(inverseY, FloatVector.fromArray(FLOATS, terms, y + FAR_OFFSET))
              .reinterpretAsInts();
      IntVector outZ =
          farZ.fma(inverseZ, FloatVector.fromArray(FLOATS, terms, z + FAR_OFFSET))
              .reinterpretAsInts();
      IntVector entry = inX.max(inY).max(inZ.max(zero));
      IntVector exit = outX.min(outY).min(outZ.min(IntVector.fromArray(INTS, limits, x)));
      VectorMask<Integer> inside = entry.compare(VectorOperators.LE, exit);
      entered = zero.blend(IntVector.fromArray(INTS, laneBits, lane), inside).or(entered);
    }
    return rays & entered.reduceLanes(VectorOperators.OR);
  }

  @Override
  long enterInAnyOctant(int at, long rays) {
    int low = (int) rays == 0 ? 0 : enterHalfInAnyOctant(at, 0);
    int high = rays >>> HALF == 0 ? 0 : enterHalfInAnyOctant(at, HALF);
    return rays & (Integer.toUnsignedLong(low) | (long) high << HALF);
  }

  private int enterHalfInAnyOctant(int at, int first) {
    float[] boxes = frustum.boxes;
    FloatVector lowX = FloatVector.broadcast(FLOATS, boxes[at]);
    FloatVector lowY = FloatVector.broadcast(FLOATS, boxes[at + WIDTH]);
    FloatVector lowZ = FloatVector.broadcast(FLOATS, boxes[at + 2 * WIDTH]);
    FloatVector highX = FloatVector.broadcast(FLOATS, boxes[at + 3 * WIDTH]);
    FloatVector highY = FloatVector.broadcast(FLOATS, boxes[at + 4 * WIDTH]);
    FloatVector highZ = FloatVector.broadcast(FLOATS, boxes[at + 5 * WIDTH]);
    IntVector zero = IntVector.broadcast(INTS, 0);
    IntVector entered = zero;
    for (int lane = 0; lane < HALF; lane += WIDTH) {
      int x = first + lane;
      int y = x + AXIS;
      int z = y + AXIS;
      FloatVector inverseX = FloatVector.fromArray(FLOATS, terms, x + INVERSE);
      FloatVector inverseY = FloatVector.fromArray(FLOATS, terms, y + INVERSE);
      FloatVector inverseZ = FloatVector.fromArray(FLOATS, terms, z + INVERSE);
      IntVector x0 =
          lowX.fma(inverseX, FloatVector.fromArray(FLOATS, terms, x + NEAR_OFFSET))
              .reinterpretAsInts();
      IntVector x1 =
          highX
              .fma(inverseX, FloatVector.fromArray(FLOATS, terms, x + FAR_OFFSET))
              .reinterpretAsInts();
      IntVector y0 =
          lowY.fma(inverseY, FloatVector.fromArray(FLOATS, terms, y + NEAR_OFFSET))
              .reinterpretAsInts();
      IntVector y1 =
          highY
              .fma(inverseY, FloatVector.fromArray(FLOATS, terms, y + FAR_OFFSET))
              .reinterpretAsInts();
      IntVector z0 =
          lowZ.fma(inverseZ, FloatVector.fromArray(FLOATS, terms, z + NEAR_OFFSET))
              .reinterpretAsInts();
      IntVector z1 =
          highZ
              .fma(inverseZ, FloatVector.fromArray(FLOATS, terms, z + FAR_OFFSET))
              .reinterpretAsInts();
      IntVector entry = x0.min(x1).max(y0.min(y1)).max(z0.min(z1).max(zero));
      IntVector limit = IntVector.fromArray(INTS, limits, x);
      IntVector exit = x0.max(x1).min(y0.max(y1)).min(z0.max(z1).min(limit));
      VectorMask<Integer> inside = entry.compare(VectorOperators.LE, exit);
      entered = zero.blend(IntVector.fromArray(INTS, laneBits, lane), inside).or(entered);
    }
    return entered.reduceLanes(VectorOperators.OR);
  }
}
