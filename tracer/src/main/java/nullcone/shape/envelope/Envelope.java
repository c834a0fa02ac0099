package nullcone.shape.envelope;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;

/**
 * An envelope of spheres, in its own frame. Its equation is quadratic in the conformal point, so it
 * stays a quartic along a ray under every versor.
 */
sealed interface Envelope permits Envelope.Ring, Envelope.Taper, SphereConic {
  /**
   * A measure of signed distance: negative inside, positive outside, and accurate near the surface.
   */
  double signedDistance(double x, double y, double z);

  /** Whether a point of the envelope lies on the part of it that belongs to the shape. */
  boolean covers(double x, double y, double z);

  /** The vector to a surface point from the centre of its tangent sphere. */
  Vec3 spoke(Point point);

  /** A distance from a point within which there is no part of the shape. */
  double clearance(Point point);

  /** Sets up the equation of the envelope along a ray. */
  void equation(EnvelopeSolver solver);

  Bounds bounds();

  /** A torus. */
  record Ring(double major, double minor) implements Envelope {
    @Override
    public double signedDistance(double x, double y, double z) {
      double radial = Math.sqrt(x * x + y * y) - major;
      return Math.sqrt(radial * radial + z * z) - minor;
    }

    @Override
    public boolean covers(double x, double y, double z) {
      return true;
    }

    @Override
    public Vec3 spoke(Point p) {
      double radial = Math.sqrt(p.x() * p.x() + p.y() * p.y());
      double fraction = 1 - major / Math.max(Double.MIN_NORMAL, radial);
      return new Vec3(fraction * p.x(), fraction * p.y(), p.z());
    }

    @Override
    public double clearance(Point p) {
      return Math.abs(signedDistance(p.x(), p.y(), p.z()));
    }

    /** 4R²(x² + y²) = (x² + y² + z² + R² − r²)². */
    @Override
    public void equation(EnvelopeSolver solver) {
      solver.set(2 * major, 0, 1, (major - minor) * (major + minor));
    }

    @Override
    public Bounds bounds() {
      return Bounds.around(Point.ORIGIN, new Vec3(major + minor, major + minor, minor));
    }
  }

  /** A cone between two heights, given its radius at z = 0 and the slope of that radius. */
  record Taper(double radius, double slope, double low, double high) implements Envelope {
    @Override
    public double signedDistance(double x, double y, double z) {
      return Math.sqrt(x * x + y * y) - Math.abs(radius + slope * z);
    }

    @Override
    public boolean covers(double x, double y, double z) {
      return z >= low && z <= high;
    }

    @Override
    public Vec3 spoke(Point p) {
      return new Vec3(p.x(), p.y(), -slope * Math.sqrt(p.x() * p.x() + p.y() * p.y()));
    }

    @Override
    public double clearance(Point p) {
      return Math.abs(signedDistance(p.x(), p.y(), p.z())) / Math.hypot(1, slope);
    }

    /** x² + y² = (r + kz)². */
    @Override
    public void equation(EnvelopeSolver solver) {
      solver.set(1, slope, 0, radius);
    }

    @Override
    public Bounds bounds() {
      double widest = slope == 0 ? radius : radius + Math.max(slope * low, slope * high);
      return new Bounds(new Point(-widest, -widest, low), new Point(widest, widest, high));
    }
  }
}
