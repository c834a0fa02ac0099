package nullcone.shading.light;

import nullcone.shading.Frame;
import nullcone.shape.PlacedShape;
import nullcone.shape.Ray;
import nullcone.shape.curved.GeodesicState;
import org.jspecify.annotations.Nullable;

/** A sampled direction from a point to a light. It is scratch space for one thread. */
public final class LightSample {
  /** The incident radiance, or the irradiance for a delta light. */
  public final double[] light = new double[3];

  /** The frame's working direction points to the light. */
  public final Frame frame = new Frame();

  public double distance;

  /** The density by solid angle, or for a delta light the probability that it was chosen. */
  public double pdf;

  /** Whether a scattered ray could find this light too. */
  public boolean hasArea;

  /** The emissive shape, whose distance the caller must still find; or null. */
  public @Nullable PlacedShape shape;

  /** Whether the light was sampled in every direction, because it may lie all around. */
  boolean surrounds;

  final CurvedLight curved = new CurvedLight();
  final Ray scratch = new Ray();
  private Ray arrived = scratch;

  /** Names the ray whose hit is to be lit. Only lights in a curved or folded space need it. */
  public void setArrival(Ray ray) {
    arrived = ray;
  }

  GeodesicState geodesicState() {
    return arrived.geodesicState();
  }

  /**
   * Sets everything except the direction and the radiance. Returns whether the sample is usable.
   */
  boolean set(double distance, double pdf, boolean hasArea, @Nullable PlacedShape shape) {
    this.distance = distance;
    this.pdf = pdf;
    this.hasArea = hasArea;
    this.shape = shape;
    return pdf > 0 && pdf < Double.POSITIVE_INFINITY;
  }

  /** Sets the direction to a normalised vector, and returns the vector's length. */
  double point(double x, double y, double z) {
    double length = Math.sqrt(x * x + y * y + z * z);
    double inverse = 1 / length;
    frame.x = x * inverse;
    frame.y = y * inverse;
    frame.z = z * inverse;
    return length;
  }
}
