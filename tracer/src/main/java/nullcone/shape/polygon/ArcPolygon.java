package nullcone.shape.polygon;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.HalfSpace;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * Meets a curved ray with a flat polygon. A circle may cross the plane twice, and passes an edge on
 * no one side, so each point of the meet is tested against the outline. Neighbouring polygons
 * overlap by the rounding error, which keeps a mesh free of cracks.
 */
final class ArcPolygon {
  private ArcPolygon() {}

  /** As {@link Triangle#distance}, for the triangle that is stored at an index. */
  static double triangle(double[] rows, int at, Ray ray, double after, Kernels kernels) {
    Vec3 normal = new Vec3(rows[at + 9], rows[at + 10], rows[at + 11]);
    double t = Triangle.planeDistance(rows, at, ray, after, kernels);
    while (t < Kernels.MISS && !contains(rows, at, 3, normal, 0, ray, t)) {
      t = Triangle.planeDistance(rows, at, ray, t, kernels);
    }
    return t;
  }

  /** As {@link Polygon#distance}, for corners whose first is repeated at the end. */
  static double polygon(
      HalfSpace plane, double[] corners, double thickness, Ray ray, double after, Kernels kernels) {
    int count = corners.length / 3 - 1;
    double t = plane.distance(ray, after, kernels);
    while (t < Kernels.MISS && !contains(corners, 0, count, plane.normal(), thickness, ray, t)) {
      t = plane.distance(ray, t, kernels);
    }
    return t;
  }

  /**
   * Whether the point at a parameter of an arc, which is in the plane of some corners, is inside
   * their outline by the even-odd rule.
   *
   * @param thickness how far the corners may lie from that plane
   */
  private static boolean contains(
      double[] corners, int at, int count, Vec3 normal, double thickness, Ray ray, double t) {
    Point point = ray.arc().pointAt(t);
    Point first = Triangle.corner(corners, at);
    double margin = 2 * thickness + Hit.ROUNDING * (point.magnitude() + first.magnitude() + t);

    Vec3 across = normal.perpendicular();
    Vec3 along = across.cross(normal);
    boolean inside = false;
    for (int i = 0; i < count; i++) {
      Vec3 a = Triangle.corner(corners, at + 3 * i).minus(point);
      Vec3 b = Triangle.corner(corners, at + 3 * ((i + 1) % count)).minus(point);
      Vec3 edge = b.minus(a);
      double share = Math.max(0, Math.min(1, -a.dot(edge) / edge.dot(edge)));
      if (a.plus(edge.times(share)).length() <= margin) {
        return true;
      }
      double va = a.dot(across);
      double vb = b.dot(across);
      double side = EdgeTest.side(a.dot(along), va, b.dot(along), vb);
      inside ^= (va > 0) != (vb > 0) && (side > 0) == (vb > 0);
    }
    return inside;
  }
}
