package nullcone.accel;

import java.util.function.Function;
import nullcone.shape.Shape;
import nullcone.shape.envelope.Cone;
import nullcone.shape.polygon.AttributedTriangle;
import nullcone.shape.polygon.Polygon;

/**
 * Takes a narrow packet down the BVH by its frustum alone, and meets every ray with each shape that
 * the frustum reaches. Only where boxes are as small as the frustum is wide are rays tested against
 * them.
 */
final class FrustumTraverser {
  /** A packet of fewer rays gains nothing from a frustum. */
  private static final int FEWEST = 7;

  private final TraversalState state;
  private final NodeBoxTest boxTest;
  private final PacketTraverser packets;
  private final Frustum frustum;
  private final int[] children;
  private final boolean isKleinModel;
  private final double[] corners = new double[9];

  /** Slots still to visit, as {@link NodeBoxTest#pushNearestLast} writes them. */
  private final long[] stack;

  private FrustumTraverser(TraversalState state, NodeBoxTest boxTest, PacketTraverser packets) {
    this.state = state;
    this.boxTest = boxTest;
    this.packets = packets;
    frustum = new Frustum(state.bvh.space());
    children = state.bvh.children();
    isKleinModel = state.bvh.metric().curvature() < 0;
    stack = new long[Bvh.WIDTH * state.bvh.depth()];
  }

  /** The traverser of a state's BVH, with those that it hands rays on to. */
  static FrustumTraverser of(TraversalState state, Function<float[], PacketBoxTest> boxTest) {
    float[] boxes = state.bvh.boxes();
    SingleRayTraverser single = new SingleRayTraverser(state, boxTest.apply(boxes).frustum);
    return new FrustumTraverser(
        state,
        boxTest.apply(boxes).frustum,
        new PacketTraverser(state, boxTest.apply(boxes), single));
  }

  /** Traverses the whole BVH with some rays of the packet. */
  void traverse(long rays) {
    if (state.packet.incoherent || Long.bitCount(rays) < FEWEST) {
      packets.traverseSingly(0, rays);
      return;
    }
    packets.start(rays);
    if (frustum.encloseIfCoherent(state.packet.rays, rays) && frustum.aim(boxTest)) {
      descend(rays);
    } else {
      packets.traverse(PacketTraverser.ROOT);
    }
  }

  /** Whether the frustum around a whole packet enters the box of any shape. */
  boolean entersAnyLeaf(RayPacket packet) {
    frustum.enclose(packet.rays, packet.all());
    if (!frustum.aim(boxTest)) {
      return true;
    }
    int top = open(0, NodeBoxTest.NO_LIMIT, 0);
    while (top > 0) {
      int child = children[(int) stack[--top]];
      if (child < 0) {
        return true;
      }
      top = open(child, NodeBoxTest.NO_LIMIT, top);
    }
    return false;
  }

  private void descend(long all) {
    long rays = all;
    int limit = farthest(rays);
    int top = open(0, limit, 0);
    while (top > 0 && rays != 0) {
      int entry = NodeBoxTest.entry(stack[--top]);
      int slot = (int) stack[top];
      int child = children[slot];
      if (entry > limit) {
        continue;
      }
      boolean narrow = frustum.isNarrowBeside(boxTest.boxes, Bvh.boxOf(slot), entry);
      if (narrow && child >= 0) {
        top = open(child, limit, top);
        continue;
      }
      if (narrow && state.geometry.instance(~child) == null) {
        meet(~child, rays);
      } else {
        packets.traverse(slot);
      }
      rays &= ~state.occluded();
      limit = !state.anyHit && (rays & ~state.hits) == 0 ? farthest(rays) : limit;
    }
  }

  private void meet(int shape, long rays) {
    if (!misses(shape)) {
      packets.shortened(state.meet(shape, rays));
    }
  }

  /** Triangles, quads and cones fill little of their boxes, so the frustum often passes them by. */
  private boolean misses(int shape) {
    if (state.triangle(shape, corners)) {
      return frustum.missesTriangle(corners);
    }
    Shape other = isKleinModel ? null : state.geometry.other(shape);
    if (other instanceof Cone cone) {
      return frustum.missesCylinder(corners, cone.axis(corners));
    }
    if (other instanceof AttributedTriangle triangle) {
      return frustum.missesTriangle(triangle.row());
    }
    return other instanceof Polygon polygon
        && polygon.isConvexQuad()
        && frustum.missesQuad(polygon.corners());
  }

  private int open(int node, int limit, int bottom) {
    state.boxes += Bvh.WIDTH;
    return boxTest.pushNearestLast(node, boxTest.test(node, limit), stack, bottom);
  }

  /** The greatest of some rays' limits. Distances that are not negative order as their bits do. */
  private int farthest(long rays) {
    long bits = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      bits =
          Math.max(
              bits,
              Double.doubleToRawLongBits(state.packet.limits[Long.numberOfTrailingZeros(rest)]));
    }
    return state.bvh.space().limit(Double.longBitsToDouble(bits), 0);
  }
}
