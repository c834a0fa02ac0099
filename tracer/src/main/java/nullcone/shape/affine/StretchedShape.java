package nullcone.shape.affine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Ball;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.Shape;
import nullcone.shape.SurfaceUv;

/** A curved shape under an affine map, such as an ellipsoid. Rays intersect it in its own frame. */
public record StretchedShape(Shape shape, Stretch stretch) implements Shape {
  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    Ray local = ray.local();
    double scale = stretch.enter(ray, local);
    double distance = shape.distance(local, after / scale, kernels);
    // Rounding in the change of units may return the intersection that was to be skipped.
    while (scale * distance <= after) {
      distance = shape.distance(local, distance, kernels);
    }
    return scale * distance;
  }

  /**
   * Shapes recognise an intersection by its exact distance, so it is recomputed in the local frame.
   */
  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    Ray local = ray.local();
    double estimate = distance / stretch.enter(ray, local);
    double exact =
        ray.isTangent() ? estimate : shape.distance(local, estimate * (1 - 0x1p-50), kernels);
    shape.describe(local, exact < Kernels.MISS ? exact : estimate, kernels, hit);
    stretch.leave(ray, distance, hit);
    hit.aimLocalAlong(ray);
  }

  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    stretch.uv(shape, x, y, z, uv);
  }

  @Override
  public Bounds bounds() {
    Affine map = stretch.toWorld();
    Bounds box = map.around(shape.bounds());
    if (shape instanceof Ball ball) {
      Vec3 halfExtent = new Vec3(map.rowX().length(), map.rowY().length(), map.rowZ().length());
      Point center = ball.sphere().center();
      double rounding =
          Hit.ROUNDING * map.greatestScale() * (center.magnitude() + ball.sphere().radius());
      return Bounds.around(map.apply(center), halfExtent.times(ball.sphere().radius()))
          .grown(rounding);
    }
    return box;
  }

  @Override
  public List<Point> outline() {
    List<Point> corners = new ArrayList<>(shape.outline());
    corners.replaceAll(stretch.toWorld()::apply);
    if (stretch.toWorld().determinant() < 0) {
      Collections.reverse(corners);
    }
    return corners;
  }
}
