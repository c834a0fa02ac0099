package nullcone.scene.sweep;

import nullcone.conformal.Metric;
import nullcone.conformal.space.DualSphere;
import nullcone.conformal.space.Vec4;

/** A smooth family of oriented spheres, with a parameter from 0 to the number of its spans. */
public interface SphereCurve {
  /** A sphere of the family, and its derivative. */
  record Sample(DualSphere sphere, DualSphere tangent) {
    /**
     * The ball of a true radius around a point in model coordinates (ξ, w). With s and c for the
     * sine and cosine of the radius in that space, it is (ξ, w + c, ±(c − w)/2)/s.
     */
    static Sample ofBall(Metric metric, Vec4 center, Vec4 velocity, double radius, double growth) {
      double sine = metric.sine(radius);
      double cosine = metric.cosine(radius);
      int sign = metric.curvature();
      double fall = -sign * sine * growth;
      DualSphere sphere;
      DualSphere rate;
      if (metric.isFlat()) {
        sphere =
            new DualSphere(center.xyz(), 1, (center.xyz().dot(center.xyz()) - sine * sine) / 2);
        rate = new DualSphere(velocity.xyz(), 0, center.xyz().dot(velocity.xyz()) - sine * growth);
      } else {
        double size = metric.radius();
        sphere =
            new DualSphere(center.xyz(), center.w() + cosine, sign * (cosine - center.w()) / 2)
                .dilated(size);
        rate =
            new DualSphere(velocity.xyz(), velocity.w() + fall, sign * (fall - velocity.w()) / 2)
                .dilated(size);
      }
      return new Sample(
          sphere.times(1 / sine), rate.plus(sphere, -cosine * growth / sine).times(1 / sine));
    }
  }

  /** The number of spans. Each is short enough to have no wiggles that sampling would miss. */
  int spans();

  /** Whether the last sphere is the first. */
  boolean isClosed();

  /** The sphere at a parameter. */
  Sample at(double t);

  /** A length that is typical of the place where the spheres are, in the scene's coordinates. */
  double unit();
}
