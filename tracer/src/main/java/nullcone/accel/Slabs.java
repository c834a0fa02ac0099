package nullcone.accel;

import nullcone.shape.Ray;

/**
 * Tests one ray against the eight boxes of a node. Along each axis the ray is between a box's two
 * faces from {@code face × inverse + offset} for the near one to the same for the far one.
 *
 * <p>The test may admit a box that the ray just misses, and never the reverse: the offsets carry
 * the rounding of the ray, as the boxes carry their own. Distances are in the boxes' frame, and are
 * compared as the bits of floats, which order as integers do once negatives are cut off at zero.
 */
abstract class Slabs {
  /** Stands in for 1/0, and is finite so that a face at zero makes no NaN. */
  private static final double STEEP = 1e30;

  private static final int WIDTH = Hierarchy.WIDTH;

  final float[] boxes;

  /** Where the ray enters each box of the node that was tested last. */
  final int[] entries = new int[WIDTH];

  int nearX;
  int nearY;
  int nearZ;
  int farX;
  int farY;
  int farZ;
  float inverseX;
  float inverseY;
  float inverseZ;
  float nearOffsetX;
  float nearOffsetY;
  float nearOffsetZ;
  float farOffsetX;
  float farOffsetY;
  float farOffsetZ;

  private final BoxFrame frame;

  Slabs(Hierarchy hierarchy) {
    boxes = hierarchy.boxes();
    frame = hierarchy.frame();
  }

  /** The slots whose boxes the ray enters within a limit, as bits; it fills in their entries. */
  abstract int test(int node, int limit);

  /** A distance in the scene, as a limit for {@link #test}. */
  final int limit(double distance) {
    return Float.floatToRawIntBits((float) (distance * frame.scale() * (1 + BoxFrame.SLACK)));
  }

  final void aim(Ray ray) {
    inverseX = inverse(ray.dx());
    inverseY = inverse(ray.dy());
    inverseZ = inverse(ray.dz());
    nearX = nearFace(inverseX);
    nearY = nearFace(inverseY) + WIDTH;
    nearZ = nearFace(inverseZ) + 2 * WIDTH;
    farX = 3 * WIDTH - nearX;
    farY = 5 * WIDTH - nearY;
    farZ = 7 * WIDTH - nearZ;
    double x = (frame.x() - ray.x()) * frame.scale() * inverseX;
    double y = (frame.y() - ray.y()) * frame.scale() * inverseY;
    double z = (frame.z() - ray.z()) * frame.scale() * inverseZ;
    nearOffsetX = (float) (x - BoxFrame.SLACK * Math.abs(x));
    nearOffsetY = (float) (y - BoxFrame.SLACK * Math.abs(y));
    nearOffsetZ = (float) (z - BoxFrame.SLACK * Math.abs(z));
    farOffsetX = (float) (x + BoxFrame.SLACK * Math.abs(x));
    farOffsetY = (float) (y + BoxFrame.SLACK * Math.abs(y));
    farOffsetZ = (float) (z + BoxFrame.SLACK * Math.abs(z));
  }

  private static float inverse(double component) {
    return Math.abs(component) > 1 / STEEP ? 1 / (float) component : (float) STEEP;
  }

  private static int nearFace(float inverse) {
    return (Float.floatToRawIntBits(inverse) >> 31) & (3 * WIDTH);
  }
}
