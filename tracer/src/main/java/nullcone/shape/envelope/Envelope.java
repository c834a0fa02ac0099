package nullcone.shape.envelope;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;

/**
 * An envelope of spheres about the z axis, in its own frame. Its equation is quadratic in the
 * conformal point, so it stays a quartic along a ray under every versor.
 */
sealed interface Envelope {
  /**
   * An approximate signed distance: negative inside, positive outside, and accurate near the
   * surface.
   */
  double signedDistance(double x, double y, double z);

  /** Whether this height lies within the part of the envelope that belongs to the shape. */
  boolean covers(double z);

  /** The distance from the axis to the centres of the tangent spheres. */
  double spineRadius();

  /**
   * The height of a surface point above the centre of its tangent sphere, given its distance from
   * the axis.
   */
  double heightAboveCenter(double radial, double z);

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
    public boolean covers(double z) {
      return true;
    }

    @Override
    public double spineRadius() {
      return major;
    }

    @Override
    public double heightAboveCenter(double radial, double z) {
      return z;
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
    public boolean covers(double z) {
      return z >= low && z <= high;
    }

    @Override
    public double spineRadius() {
      return 0;
    }

    @Override
    public double heightAboveCenter(double radial, double z) {
      return -slope * radial;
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
