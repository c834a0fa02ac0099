package nullcone.scene.sweep;

import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.DualSphere;
import nullcone.scene.sweep.SphereCurve.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Coordinates in which one ball is the unit ball, so that its neighbours can be computed precisely.
 *
 * @param mirror a sphere in which to invert first, if the ball is nearly flat or contains infinity
 * @param ball the ball after that inversion
 */
record SphereFrame(@Nullable Sphere mirror, Sphere ball) {
  /** A sphere is nearly flat if it is this much larger than its surroundings. */
  private static final double NEARLY_FLAT = 8;

  /**
   * The frame of a ball.
   *
   * @param unit the size of the surroundings of the origin
   */
  static SphereFrame of(DualSphere sphere, double unit) {
    // The distance from the origin to the surface, which is positive if the origin is outside.
    double clearance = 2 * sphere.q() / (1 + sphere.v().length());
    if (sphere.w() * NEARLY_FLAT * (unit + Math.abs(clearance)) > 1) {
      return new SphereFrame(null, new Sphere(sphere.center(), 1 / sphere.w()));
    }
    double lack = Math.min(unit, 1 / Math.abs(sphere.w())) - clearance;
    boolean moves = lack > 0 && sphere.v().length() > 0;
    Sphere mirror =
        new Sphere(moves ? Point.ORIGIN.plus(sphere.v().unit().times(-lack)) : Point.ORIGIN, unit);
    DualSphere image = sphere.inverted(mirror);
    return new SphereFrame(mirror, new Sphere(image.center(), 1 / image.w()));
  }

  Versor toWorld() {
    Versor similarity =
        Versor.dilation(ball.radius(), Point.ORIGIN)
            .then(Versor.translation(ball.center().minus(Point.ORIGIN)));
    return mirror == null ? similarity : similarity.then(Versor.inversion(mirror));
  }

  /**
   * A sample in these coordinates. Its coefficients of n would be lost to cancellation, so they are
   * found from S² = 1 and S·S′ = 0.
   */
  Sample toLocal(Sample sample) {
    DualSphere s = moved(sample.sphere());
    DualSphere t = moved(sample.tangent());
    double q = (s.v().dot(s.v()) - 1) / (2 * s.w());
    return new Sample(
        new DualSphere(s.v(), s.w(), q),
        new DualSphere(t.v(), t.w(), (s.v().dot(t.v()) - q * t.w()) / s.w()));
  }

  private DualSphere moved(DualSphere world) {
    DualSphere vector = mirror == null ? world : world.inverted(mirror);
    Vec3 v = vector.v().minus(ball.center().minus(Point.ORIGIN).times(vector.w()));
    return new DualSphere(v, vector.w() * ball.radius(), 0);
  }
}
