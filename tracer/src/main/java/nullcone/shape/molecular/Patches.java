package nullcone.shape.molecular;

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

  private Patches() {}

  /** The box around a patch, given how far the patch reaches from a point in any unit direction. */
  static Bounds bounds(Point center, double radius, ToDoubleFunction<Vec3> reach) {
    Vec3 below =
        new Vec3(
            reach.applyAsDouble(new Vec3(-1, 0, 0)),
            reach.applyAsDouble(new Vec3(0, -1, 0)),
            reach.applyAsDouble(new Vec3(0, 0, -1)));
    Vec3 above =
        new Vec3(
            reach.applyAsDouble(new Vec3(1, 0, 0)),
            reach.applyAsDouble(new Vec3(0, 1, 0)),
            reach.applyAsDouble(new Vec3(0, 0, 1)));
    return new Bounds(center.plus(below.times(-1)), center.plus(above))
        .grown(100 * OVERLAP * radius);
  }
}
