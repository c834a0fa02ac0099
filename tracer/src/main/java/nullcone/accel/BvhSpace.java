package nullcone.accel;

import java.util.Arrays;
import nullcone.conformal.Point;
import nullcone.shape.curved.BoxSet;

/**
 * The frame in which boxes are stored as floats. Its origin is amid the shapes, where floats are
 * densest, and its scale is the power of two that brings every box within 1 of it.
 */
record BvhSpace(double x, double y, double z, double scale) {
  /** More than the relative error of the few float operations in a box test. */
  static final double SLACK = 8.0 / (1 << 24);

  /** Gives a flat box some thickness, even where it passes through the origin. */
  private static final double LEAST_PADDING = 1e-15;

  private static final int SAMPLES = 255;

  static BvhSpace around(BoxSet shapes) {
    int count = Math.min(SAMPLES, shapes.size());
    if (count == 0) {
      return new BvhSpace(0, 0, 0, 1);
    }
    double[][] centers = new double[3][count];
    double[] box = new double[6];
    for (int i = 0; i < count; i++) {
      shapes.box((int) ((long) i * shapes.size() / count), box);
      for (int axis = 0; axis < 3; axis++) {
        centers[axis][i] = (box[axis] + box[axis + 3]) / 2;
      }
    }
    // The median, so that one huge shape does not drag the origin away from many small ones.
    Point origin = new Point(median(centers[0]), median(centers[1]), median(centers[2]));
    double size = shapes.bounds().diagonal().length();
    double scale = size > 0 ? Math.scalb(0.5, -Math.getExponent(size)) : 1;
    return new BvhSpace(origin.x(), origin.y(), origin.z(), scale);
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  /** Writes a box in this frame, grown to cover its own rounding and that of the box test. */
  void store(double[] box, float[] boxes, int at) {
    for (int axis = 0; axis < 3; axis++) {
      double origin = axis == 0 ? x : axis == 1 ? y : z;
      double low = (box[axis] - origin) * scale;
      double high = (box[axis + 3] - origin) * scale;
      double rounding = 0x1p-50 * (Math.abs(box[axis]) + Math.abs(box[axis + 3]));
      double padding = LEAST_PADDING + rounding * scale;
      boxes[at + axis] = (float) (low - SLACK * Math.abs(low) - padding);
      boxes[at + axis + 3] = (float) (high + SLACK * Math.abs(high) + padding);
    }
  }

  /** A distance along a ray as a limit for box tests, whose start has skipped some of the way. */
  int limit(double distance, double skipped) {
    return Float.floatToRawIntBits((float) ((distance * scale - skipped) * (1 + SLACK)));
  }
}
