package nullcone.scene;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;

/**
 * Where the picture is taken from.
 *
 * @param forward the direction of the picture's centre, of length 1
 * @param up any direction that is not along {@code forward}
 * @param degrees the field of view
 * @param span what the field of view is measured across
 */
public record Camera(Point from, Vec3 forward, Vec3 up, double degrees, Span span) {
  /** The part of a picture that a field of view covers. */
  public enum Span {
    /** From the top edge to the bottom edge. */
    HEIGHT,
    /** From the centre of the top row to the centre of the bottom row. */
    ROW_CENTERS,
    /** The height, or the width if that is less; what fits then fits a picture of any shape. */
    SHORTER_SIDE
  }

  /** This camera, for a picture of one size. */
  public View view(int width, int height) {
    int pixels =
        switch (span) {
          case HEIGHT -> height;
          case ROW_CENTERS -> Math.max(1, height - 1);
          case SHORTER_SIDE -> Math.min(width, height);
        };
    double pitch = 2 * Math.tan(Math.toRadians(degrees) / 2) / pixels;
    Vec3 right = forward.cross(up).unit();
    Vec3 down = forward.cross(right);
    return new View(
        from, forward, right.times(pitch), down.times(pitch), width / 2.0, height / 2.0);
  }
}
