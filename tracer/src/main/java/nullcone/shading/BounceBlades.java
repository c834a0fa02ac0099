package nullcone.shading;

import nullcone.algebra.Multivector;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Line;
import nullcone.conformal.Metric;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a {@link Bounce} as dense multivectors. In curved space the rays are the circles
 * A∧B∧e or A∧B∧ē, and the tangent plane is the sphere (X·S)∧e or (X·S)∧ē.
 */
public record BounceBlades(
    Multivector line,
    Multivector surface,
    Multivector meet,
    double meetSquared,
    Multivector tangentPlane,
    Multivector reflected,
    @Nullable Multivector refracted) {
  private static final ConformalModel MODEL = ConformalModel.SPACE;

  /** The blades of a bounce in its own space. */
  public static BounceBlades of(Bounce bounce) {
    Metric metric = bounce.metric();
    Multivector surface = bounce.surface().toMultivector();
    Line through = bounce.refracted();
    if (metric.isFlat()) {
      return new BounceBlades(
          bounce.line().toMultivector(),
          surface,
          bounce.meet().toMultivector(),
          bounce.meetSquared(),
          bounce.tangentPlane().toMultivector(),
          bounce.reflected().toMultivector(),
          through == null ? null : through.toMultivector());
    }
    Multivector line = geodesic(metric, bounce.start(), bounce.line().direction());
    Multivector meet = MODEL.meet(line, surface);
    Plane flat = bounce.tangentPlane();
    Multivector plane =
        unit(bounce.point().toMultivector().dot(flat.toMultivector()).wedge(absolute(metric)));
    // The sign is chosen to agree with the flat plane that touches it.
    return new BounceBlades(
        line,
        surface,
        meet,
        meet.square(),
        plane.times(Math.signum(plane.dot(flat.toMultivector()).scalar() * plane.square())),
        geodesic(metric, bounce.point(), bounce.reflected().direction()),
        through == null ? null : geodesic(metric, bounce.point(), through.direction()));
  }

  /** The vector n − k n̄, which is 2e in the unit Poincaré ball and 2ē on the unit 3-sphere. */
  private static Multivector absolute(Metric metric) {
    return MODEL.n().minus(MODEL.nBar().times(metric.k()));
  }

  private static Multivector geodesic(Metric metric, Point start, Vec3 direction) {
    Multivector velocity =
        MODEL
            .algebra()
            .vector(direction.x(), direction.y(), direction.z())
            .plus(MODEL.n().times(start.minus(Point.ORIGIN).dot(direction)));
    return unit(start.toMultivector().wedge(velocity).wedge(absolute(metric)));
  }

  private static Multivector unit(Multivector blade) {
    return blade.times(1 / Math.sqrt(Math.abs(blade.square())));
  }
}
