package nullcone.scene;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Ray;

/** Makes the rays that leave a camera through a picture. */
public final class View {
  private final Point eye;
  private final Vec3 forward;
  private final Vec3 right;
  private final Vec3 down;
  private final double centerX;
  private final double centerY;

  /** {@code right} and {@code down} are one pixel long, at a distance of 1. */
  View(Point eye, Vec3 forward, Vec3 right, Vec3 down, double centerX, double centerY) {
    this.eye = eye;
    this.forward = forward;
    this.right = right;
    this.down = down;
    this.centerX = centerX;
    this.centerY = centerY;
  }

  /** Aims a ray through a place in the picture, measured in pixels from its top left corner. */
  public void aim(double x, double y, Ray ray) {
    double u = x - centerX;
    double v = y - centerY;
    double dx = forward.x() + (u * right.x() + v * down.x());
    double dy = forward.y() + (u * right.y() + v * down.y());
    double dz = forward.z() + (u * right.z() + v * down.z());
    double scale = 1 / Math.sqrt(dx * dx + dy * dy + dz * dz);
    ray.set(eye.x(), eye.y(), eye.z(), dx * scale, dy * scale, dz * scale);
  }
}
