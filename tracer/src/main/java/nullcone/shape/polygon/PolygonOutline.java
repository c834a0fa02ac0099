package nullcone.shape.polygon;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.HalfSpace;
import nullcone.shape.Primitive;

/** A closed loop of points, and the shapes that fill it. */
public final class PolygonOutline {
  /** The most points in one loop. Cutting it into triangles takes time quadratic in this. */
  public static final int MAX_POINTS = 20_000;

  /**
   * Points written with six digits deviate from their plane by less than this fraction of the
   * width.
   */
  private static final double PLANAR_TOLERANCE = 1e-5;

  /** A larger relative deviation than this is not rounding error, and deserves a warning. */
  private static final double WARNING_TOLERANCE = 1e-3;

  private final List<Point> points;
  private final Vec3 area;
  private final double width;
  private final double thickness;

  /** Takes three or more points, anticlockwise as seen from outside. */
  public PolygonOutline(List<Point> points) {
    this.points = List.copyOf(points);
    Point first = points.get(0);
    Vec3 sum = new Vec3(0, 0, 0);
    Vec3 largest = sum;
    double maxDistance = points.get(1).minus(first).length();
    for (int i = 2; i < points.size(); i++) {
      Vec3 spoke = points.get(i).minus(first);
      Vec3 part = points.get(i - 1).minus(first).cross(spoke);
      sum = sum.plus(part);
      largest = part.dot(part) > largest.dot(largest) ? part : largest;
      maxDistance = Math.max(maxDistance, spoke.length());
    }
    // The two halves of a figure of eight cancel in the sum.
    area = sum.length() > 1e-3 * largest.length() ? sum : largest;
    width = maxDistance;
    thickness = hasArea() ? deviation(points, area.unit()) : 0;
  }

  private static double deviation(List<Point> points, Vec3 normal) {
    double deviation = 0;
    for (Point point : points) {
      deviation = Math.max(deviation, Math.abs(point.minus(points.get(0)).dot(normal)));
    }
    return deviation;
  }

  /** Whether there is anything to draw: false if the points lie on one line. */
  public boolean hasArea() {
    return area.length() > 0;
  }

  Vec3 normal() {
    return area.unit();
  }

  /** Whether the points are clearly not coplanar. */
  public boolean isBent() {
    return thickness > WARNING_TOLERANCE * width;
  }

  /**
   * One polygon if the loop is flat and has no normals, or else triangles.
   *
   * @param normals none, or one of length 1 for each point
   */
  public List<Primitive> fill(List<Vec3> normals) {
    if (!hasArea()) {
      return List.of();
    }
    if (points.size() > 3 && normals.isEmpty() && thickness <= PLANAR_TOLERANCE * width) {
      HalfSpace plane = new HalfSpace(points.get(0), area.unit(), firstEdge());
      return List.of(new Polygon(plane, points, thickness));
    }
    return triangles(normals);
  }

  /** Triangulates the loop, and returns three point indices for each triangle. */
  public int[] cut() {
    return hasArea() ? EarClipping.triangles(points, area) : new int[0];
  }

  List<Primitive> triangles(List<Vec3> normals) {
    List<Primitive> triangles = new ArrayList<>();
    int[] corners = cut();
    for (int i = 0; i < corners.length; i += 3) {
      int a = corners[i];
      int b = corners[i + 1];
      int c = corners[i + 2];
      List<Vec3> vertexNormals =
          normals.isEmpty() ? normals : List.of(normals.get(a), normals.get(b), normals.get(c));
      Triangle.of(points.get(a), points.get(b), points.get(c), vertexNormals)
          .ifPresent(triangles::add);
    }
    return triangles;
  }

  private Vec3 firstEdge() {
    int end = 1;
    while (points.get(end).minus(points.get(0)).cross(area).length() == 0) {
      end++;
    }
    return points.get(end).minus(points.get(0));
  }
}
