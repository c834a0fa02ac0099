package nullcone.accel;

import java.util.function.Function;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.PlacedShape;
import nullcone.shape.Ray;
import nullcone.shape.curved.Manifold;

/**
 * Finds what packets of rays hit, by walking a BVH. Each thread has its own. Limits and the
 * distances of hits are true lengths.
 */
public interface Traversal {
  /** Distances that differ by less than this fraction tie. Box tests cull nothing so near a hit. */
  double TIE = BvhSpace.SLACK / 4;

  /** Tests boxes with the Vector API, which must be {@linkplain VectorModule active}. */
  static Traversal vector(Bvh bvh, Kernels kernels) {
    return of(bvh, kernels, VectorModule::boxTest);
  }

  /** Tests boxes one at a time. */
  static Traversal scalar(Bvh bvh, Kernels kernels) {
    return of(bvh, kernels, ScalarPacketBoxTest::new);
  }

  private static Traversal of(Bvh bvh, Kernels kernels, Function<float[], PacketBoxTest> boxTest) {
    Manifold manifold = bvh.manifold();
    Traversal segments =
        bvh.metric().isFlat()
            ? new StraightTraversal(bvh, kernels, boxTest)
            : new ArcTraversal(bvh, kernels.curved(), boxTest);
    return manifold == null ? segments : new GeodesicTraversal(manifold, segments);
  }

  /** How this evaluates the conformal formulas. */
  Kernels kernels();

  /**
   * Describes the first thing that each ray hits, and returns the mask of those that hit. In a
   * curved or folded space this {@linkplain nullcone.shape.curved.GeodesicState changes the rays}.
   */
  long nearest(RayPacket packet, Hit[] hits);

  /**
   * Declares that the background looks the same in every direction, so that rays which hit nothing
   * need not be turned towards the part of it that they reach.
   */
  default void ignoreMissDirections() {}

  /** The mask of the rays that hit anything before their limits. */
  long blocked(RayPacket packet);

  /** The distance to a ray's first hit on one shape, or {@link Kernels#MISS}. */
  default double distance(PlacedShape shape, Ray ray) {
    return shape.distance(ray, kernels());
  }

  /** The distance that a ray which hits nothing travels. */
  default double range() {
    return Kernels.MISS;
  }

  /**
   * Whether the frustum around some rays, whose directions may be longer than 1, may enter any
   * shape's box.
   */
  default boolean frustumEntersAnyLeaf(RayPacket packet) {
    return true;
  }

  /**
   * The rays of the last call of {@link #nearest} whose hit {@linkplain #TIE ties} with another.
   */
  long tied();

  /** New scratch space for finding the surfaces that coincide with a hit. */
  CoincidentHits coincidentHits();

  /** How many times a ray or a frustum has been tested against a box. */
  long boxes();

  /** How many times a ray has been met with a shape. */
  long meets();
}
