package nullcone.accel;

import nullcone.shape.Ray;

/** A ray's start as the box tests see it: in their frame, and brought near if it is far away. */
final class LocalRay {
  /** Stands in for 0 in a direction, so that its inverse is finite and makes no NaN. */
  static final float LEAST_STEP = 1e-30f;

  private static final double FAR = 64;

  double x;
  double y;
  double z;

  /** More than rounding can move the ray by, near its start, in a box test. */
  double blur;

  /** How far along the ray the start was moved. */
  double skipped;

  private final BoxFrame frame;

  LocalRay(BoxFrame frame) {
    this.frame = frame;
  }

  void set(Ray ray) {
    x = (ray.x() - frame.x()) * frame.scale();
    y = (ray.y() - frame.y()) * frame.scale();
    z = (ray.z() - frame.z()) * frame.scale();
    skipped = 0;
    double magnitude = magnitude();
    if (magnitude > FAR) {
      // Floats could not tell one box from another from there. Every box is within 1 of the origin.
      double margin = 2 + 0x1p-24 * magnitude;
      skipped = Math.max(0, -(x * ray.dx() + y * ray.dy() + z * ray.dz()) - margin);
      x += skipped * ray.dx();
      y += skipped * ray.dy();
      z += skipped * ray.dz();
      magnitude = magnitude();
    }
    blur = BoxFrame.SLACK * magnitude;
  }

  private double magnitude() {
    return Math.abs(x) + Math.abs(y) + Math.abs(z);
  }
}
