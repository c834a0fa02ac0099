package nullcone.shape;

import java.util.List;
import nullcone.conformal.Point;

/** A plane trimmed by any number of edges. Where they cross, the even-odd rule decides. */
final class Polygon implements Shape {
  private final Flat plane;
  private final double[] corners;
  private final Bounds bounds;
  private final double thickness;

  /**
   * Trims a plane to an outline.
   *
   * @param thickness how far the corners stray from the plane, through being rounded in a file
   */
  Polygon(Flat plane, List<Point> points, double thickness) {
    this.plane = plane;
    this.thickness = thickness;
    corners = new double[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      corners[3 * i] = points.get(i).x();
      corners[3 * i + 1] = points.get(i).y();
      corners[3 * i + 2] = points.get(i).z();
    }
    bounds = Bounds.of(points);
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    double distance = plane.distance(ray, after, kernels);
    return distance < Kernels.MISS && encircles(ray.moments()) ? distance : Kernels.MISS;
  }

  /** Counts the edges that pass the ray on one side, among those that pass it at all. */
  private boolean encircles(Moments moments) {
    boolean inside = false;
    int previous = corners.length - 3;
    double previousV = moments.v(corners, previous);
    for (int at = 0; at < corners.length; at += 3) {
      double v = moments.v(corners, at);
      if ((v > 0) != (previousV > 0)) {
        double side =
            Moments.side(moments.u(corners, previous), previousV, moments.u(corners, at), v);
        if (side == 0) {
          return true;
        }
        inside ^= (side > 0) == (v > 0);
      }
      previous = at;
      previousV = v;
    }
    return inside;
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    plane.describe(ray, distance, kernels, hit);
    hit.addError(thickness);
  }

  @Override
  public void chart(Hit hit) {
    plane.chart(hit);
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }
}
