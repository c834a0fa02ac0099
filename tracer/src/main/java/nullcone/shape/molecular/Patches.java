package nullcone.shape.molecular;

import java.util.List;
import java.util.function.ToDoubleFunction;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;

/** What the three kinds of patch have in common. */
final class Patches {
  /**
   * How far each patch reaches beyond its edges, relative to its radius, so that rounding cannot
   * let a ray through between two of them.
   */
  static final double OVERLAP = 1e-9;

  private static final List<Vec3> DIRECTIONS =
      List.of(
          new Vec3(-1, 0, 0),
          new Vec3(0, -1, 0),
          new Vec3(0, 0, -1),
          new Vec3(1, 0, 0),
          new Vec3(0, 1, 0),
          new Vec3(0, 0, 1));

  private Patches() {}

  /** The box around a patch, given how far the patch reaches from a point in any unit direction. */
  static Bounds bounds(Point center, double radius, ToDoubleFunction<Vec3> reach) {
    // A loop gives the compiler one copy of the function to inline, and not six.
    double[] far = new double[DIRECTIONS.size()];
    for (int i = 0; i < far.length; i++) {
      far[i] = reach.applyAsDouble(DIRECTIONS.get(i)) + 100 * OVERLAP * radius;
    }
    return new Bounds(
        center.plus(new Vec3(-far[0], -far[1], -far[2])),
        center.plus(new Vec3(far[3], far[4], far[5])));
  }
}
