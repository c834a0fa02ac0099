package nullcone.scene.geodesic;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.Geodesic;
import nullcone.conformal.space.Vec4;
import nullcone.scene.Finish;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.scene.graph.ModelNodes;
import nullcone.shape.Primitive;
import nullcone.shape.envelope.GeodesicTube;

/**
 * Factories for balls, tubes and horoballs, whose sizes are true lengths of a space. A bad argument
 * throws an {@link IllegalArgumentException}.
 */
public final class GeodesicSolids {
  /** Beyond this true radius, a surface cannot be told from the boundary of hyperbolic space. */
  private static final int LARGEST_HYPERBOLIC = 20;

  /** A ball whose w + cos r is less than this is nearly a plane, or contains infinity. */
  private static final double NEARLY_FLAT = 1e-6;

  private GeodesicSolids() {}

  /** The points within a true distance of a centre. In the 3-sphere they may include infinity. */
  public static Model ball(Metric metric, Point center, double radius) {
    requireBall(metric, center, radius);
    if (metric.isFlat()) {
      return Solids.ball(new Sphere(center, radius));
    }
    // This form carries its texture undistorted, and can be a plane or turned inside out.
    Model moved =
        Solids.ball(new Sphere(Point.ORIGIN, metric.radius() * metric.tangent(radius / 2)))
            .transformed(metric.translation(center));
    Vec4 model = Vec4.of(metric, center);
    double weight = model.w() + metric.cosine(radius);
    if (weight < NEARLY_FLAT) {
      return moved;
    }
    double scale = metric.radius() / weight;
    Sphere sphere =
        new Sphere(Point.ORIGIN.plus(model.xyz().times(scale)), scale * metric.sine(radius));
    return new ModelNodes.ByMaterial(Solids.ball(sphere), Finish::isTextured, moved);
  }

  /** The points within a true distance of a geodesic. Each end that is not ideal is round. */
  public static Model tube(Geodesic axis, double radius) {
    GeodesicTube wall = wall(axis, radius);
    List<Primitive> parts = new ArrayList<>(wall.caps());
    parts.add(0, wall);
    return Model.of(parts, wall);
  }

  /** The wall of a tube without its ends. It has no inside. */
  public static Model openTube(Geodesic axis, double radius) {
    GeodesicTube wall = wall(axis, radius);
    return Model.of(List.of(wall), null);
  }

  private static GeodesicTube wall(Geodesic axis, double radius) {
    requireRadius(axis.metric(), radius, Math.PI / 2, "pi/2");
    return new GeodesicTube(axis, radius);
  }

  /**
   * A horoball: the limit of balls whose centres run off in a direction. In flat space it is a
   * half-space.
   *
   * @param toward the direction from the origin to its ideal centre
   * @param distance the true distance from the origin to its surface; negative if that is inside
   */
  public static Model horoball(Metric metric, Vec3 toward, double distance) {
    if (metric.curvature() > 0) {
      throw new IllegalArgumentException(
          "spherical space has no ideal points, and so no horospheres; use a ball");
    }
    Vec3 unit = toward.unit();
    if (metric.isFlat()) {
      return Solids.plane(Point.ORIGIN.plus(unit.times(distance)), unit.times(-1));
    }
    if (!(distance >= -LARGEST_HYPERBOLIC)) {
      throw new IllegalArgumentException(
          "a horosphere's distance must be at least -" + LARGEST_HYPERBOLIC + ", not " + distance);
    }
    double radius = metric.radius() / (1 + Math.exp(distance));
    return Solids.ball(new Sphere(Point.ORIGIN.plus(unit.times(metric.radius() - radius)), radius));
  }

  /** The horoball whose surface passes through a point. */
  public static Model horoball(Metric metric, Vec3 toward, Point through) {
    requireInside(metric, through, "the point");
    Vec3 offset = through.minus(Point.ORIGIN);
    if (metric.isFlat()) {
      return horoball(metric, toward, offset.dot(toward.unit()));
    }
    // The Busemann function is the logarithm of the Poisson kernel.
    Vec3 gap = offset.times(1 / metric.radius()).minus(toward.unit());
    return horoball(metric, toward, Math.log((1 + metric.k() * offset.dot(offset)) / gap.dot(gap)));
  }

  /** Internal: refuses a centre or a true radius that no ball of a space has. */
  public static void requireBall(Metric metric, Point center, double radius) {
    requireInside(metric, center, "the centre");
    requireRadius(metric, radius, Math.PI, "pi");
  }

  private static void requireInside(Metric metric, Point point, String name) {
    if (!Double.isFinite(point.magnitude()) || !metric.contains(point)) {
      throw new IllegalArgumentException(name + " must be a point of the space, not " + point);
    }
  }

  private static void requireRadius(Metric metric, double radius, double spherical, String name) {
    int curvature = metric.curvature();
    double limit =
        curvature == 0 ? Double.POSITIVE_INFINITY : curvature < 0 ? LARGEST_HYPERBOLIC : spherical;
    if (!(radius > 0 && radius < limit)) {
      String most = curvature == 0 ? "infinity" : curvature < 0 ? "" + LARGEST_HYPERBOLIC : name;
      throw new IllegalArgumentException(
          "in %s space the radius must be between 0 and %s, not %s"
              .formatted(metric.type(), most, radius));
    }
  }
}
