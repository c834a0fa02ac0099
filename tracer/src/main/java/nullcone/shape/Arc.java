package nullcone.shape;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;

/**
 * The curve of a bent {@link Ray} with start a and direction d: x(t) = a + (t d + t² b)/(1 + c t²).
 *
 * <p>A geodesic is a circle, for which the bend b is half the curvature vector and c = b².
 * Inversion around a turns it into the line b + d/t. In the frame of a stretched shape it is an
 * ellipse. What shapes call a distance is the parameter t, which is the length along the curve only
 * near a.
 */
public final class Arc {
  private final Ray ray;
  private double bx;
  private double by;
  private double bz;
  private double c;
  private double end;
  private boolean circular;
  private final Ray tangent = new Ray();

  /** The parameter at which {@link #tangent} touches, or NaN. */
  private double touched;

  Arc(Ray ray) {
    this.ray = ray;
  }

  /** Makes this the part of a circle up to a parameter. The bend is at right angles to the ray. */
  public void setCircle(double x, double y, double z, double end) {
    bx = x;
    by = y;
    bz = z;
    c = x * x + y * y + z * z;
    this.end = end;
    circular = true;
    touched = Double.NaN;
  }

  /**
   * Makes this the image of an arc, which may be itself, under an affine map.
   *
   * @param bend the image of the source's bend
   * @param unit the source's parameter for each unit of this one's
   * @param similar whether the map keeps circles round
   */
  public void setImage(Arc source, Vec3 bend, double unit, boolean similar) {
    bx = bend.x() * unit * unit;
    by = bend.y() * unit * unit;
    bz = bend.z() * unit * unit;
    c = source.c * unit * unit;
    end = source.end / unit;
    circular = source.circular && similar;
    touched = Double.NaN;
  }

  /** The vector b. */
  public Vec3 bend() {
    return new Vec3(bx, by, bz);
  }

  /** The coefficient c. */
  public double c() {
    return c;
  }

  /** The finite parameter beyond which no hit is needed. */
  public double end() {
    return end;
  }

  /** Whether this is part of a circle or a line, and not of an ellipse. */
  public boolean isCircular() {
    return circular;
  }

  /** The point x(t). */
  public Point pointAt(double t) {
    return ray.start().plus(chord(t));
  }

  /** The vector x(t) − a. */
  public Vec3 chord(double t) {
    double share = t / (1 + c * t * t);
    return ray.direction().plus(bend().times(t)).times(share);
  }

  /** The derivative of x(t). */
  public Vec3 velocityAt(double t) {
    double weight = 1 + c * t * t;
    return ray.direction()
        .times(1 - c * t * t)
        .plus(bend().times(2 * t))
        .times(1 / (weight * weight));
  }

  /** A scratch straight ray that touches this at x(t), and gets there at the distance t. */
  Ray tangentAt(double t) {
    if (t == touched) {
      return tangent;
    }
    touched = t;
    double inverse = 1 / (1 + c * t * t);
    Vec3 velocity = ray.direction().times(1 - c * t * t).plus(bend().times(2 * t));
    Vec3 direction = velocity.times(circular ? inverse : 1 / velocity.length());
    Point start =
        ray.start()
            .plus(ray.direction().plus(bend().times(t)).times(inverse).minus(direction).times(t));
    tangent.set(start.x(), start.y(), start.z(), direction.x(), direction.y(), direction.z());
    tangent.setCone(ray.coneWidthAt(0), ray.coneSpread());
    tangent.markTangent();
    return tangent;
  }
}
