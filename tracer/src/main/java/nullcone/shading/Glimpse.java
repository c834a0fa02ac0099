package nullcone.shading;

/** A way to a light that was drawn from a point. It is scratch space. */
final class Glimpse {
  /** The radiance that arrives, or for a light of no size the irradiance. */
  final double[] light = new double[3];

  /** Its direction is the way to the light. */
  final Frame frame = new Frame();

  double distance;

  /** By solid angle; for a light of no size, the chance that it was chosen. */
  double pdf;

  /** Whether a scattered ray could find this light too. */
  boolean hasSize;

  /** The shape that is the light, whose distance is still to be found; or −1. */
  int shape;

  /** Notes all but the direction and the light. Returns whether there is any use in going on. */
  boolean set(double distance, double pdf, boolean hasSize, int shape) {
    this.distance = distance;
    this.pdf = pdf;
    this.hasSize = hasSize;
    this.shape = shape;
    return pdf > 0 && pdf < Double.POSITIVE_INFINITY;
  }

  /** Points along a vector, and returns its length. */
  double point(double x, double y, double z) {
    double length = Math.sqrt(x * x + y * y + z * z);
    double inverse = 1 / length;
    frame.x = x * inverse;
    frame.y = y * inverse;
    frame.z = z * inverse;
    return length;
  }
}
