package nullcone.scene;

import nullcone.conformal.Metric;
import nullcone.conformal.space.FundamentalDomain;
import nullcone.shape.curved.Manifold;
import org.jspecify.annotations.Nullable;

/**
 * The space through which a scene's rays travel. Start from {@link #EUCLIDEAN}, {@link #hyperbolic}
 * or {@link #spherical}.
 *
 * @param domain Internal: the cell of a group that repeats the objects, or null if there is no
 *     group. The scene's geometry must hold every image that meets this cell.
 * @param range the true distance after which a ray shows the background; finite with a group
 */
public record Space(Metric metric, @Nullable FundamentalDomain domain, double range) {
  /** Ordinary flat space. */
  public static final Space EUCLIDEAN = new Space(Metric.EUCLIDEAN, null, Double.POSITIVE_INFINITY);

  /** Checks the range, and limits it on the 3-sphere to the length at which a ray closes. */
  public Space {
    range = metric.curvature() > 0 ? Math.min(range, 2 * Math.PI) : range;
    Arguments.require(
        range > 0 && (domain == null || Double.isFinite(range)),
        "the range",
        "positive, and finite with a group",
        range);
  }

  /** Hyperbolic space, drawn in the Poincaré ball of some radius around the origin. */
  public static Space hyperbolic(double radius) {
    return new Space(Metric.hyperbolic(radius), null, Double.POSITIVE_INFINITY);
  }

  /** The 3-sphere, projected stereographically so that its equator has some radius. */
  public static Space spherical(double radius) {
    return new Space(Metric.spherical(radius), null, Double.POSITIVE_INFINITY);
  }

  /** This space with rays that show the background after a true distance. */
  public Space withRange(double distance) {
    return new Space(metric, domain, distance);
  }

  /**
   * Internal: whether rays are straight lines that go on without end, and that no group repeats.
   */
  public boolean isOrdinary() {
    return metric.isFlat() && range == Double.POSITIVE_INFINITY;
  }

  /**
   * Internal: refuses a light that cannot be in this space.
   *
   * @throws IllegalArgumentException with the reason
   */
  public void check(Light light) {
    if (light instanceof Light.Directional && metric.curvature() > 0) {
      throw new IllegalArgumentException(
          "a directional light comes from infinitely far away, and nothing on the 3-sphere is farther than π; use a point light");
    }
    if (light instanceof Light.Positional point && !metric.contains(point.position())) {
      throw new IllegalArgumentException(
          "this light is outside hyperbolic space, which is the ball of radius "
              + metric.radius()
              + " around the origin; move it inside, or use a directional light");
    }
  }

  /** Internal: this space as rays are traced through it, or null if it is ordinary. */
  public @Nullable Manifold manifold() {
    return isOrdinary() ? null : new Manifold(metric, domain, range);
  }
}
