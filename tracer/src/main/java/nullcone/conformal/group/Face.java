package nullcone.conformal.group;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.Vec4;

/**
 * The part of a plane that lies behind some other planes. It is found by clipping, and needs no
 * knowledge of which faces are neighbours, so it may be unbounded, or have no corners.
 *
 * @param polygons convex pieces, whose corners are vectors of any positive scale. On the 3-sphere
 *     there is one for each octant of the plane. Otherwise there is at most one, with w = 1, which
 *     may reach beyond the boundary of hyperbolic space.
 */
record Face(List<List<Vec4>> polygons) {
  /**
   * Clips a plane.
   *
   * @param others the planes to stay behind; the plane itself may be among them
   * @param margin how far behind them to stay, so that a plane that only touches leaves nothing
   * @param reach the radius of the ball that stands for all of flat space
   */
  static Face of(Metric metric, Vec4 plane, List<Vec4> others, double margin, double reach) {
    double radius = metric.isFlat() ? reach : 1;
    List<List<Vec4>> polygons = new ArrayList<>();
    for (List<Vec4> whole : metric.curvature() > 0 ? octants(plane) : square(plane, radius)) {
      List<Vec4> polygon = whole;
      for (int i = 0; i < others.size() && !polygon.isEmpty(); i++) {
        polygon = others.get(i).equals(plane) ? polygon : clip(polygon, others.get(i), margin);
      }
      if (!polygon.isEmpty() && (metric.curvature() > 0 || meetsBall(polygon, plane, radius))) {
        polygons.add(polygon);
      }
    }
    return new Face(polygons);
  }

  boolean isEmpty() {
    return polygons.isEmpty();
  }

  List<Vec4> corners() {
    return polygons.stream().flatMap(List::stream).toList();
  }

  /** The sides of all the polygons. */
  List<GeodesicSegment> sides() {
    List<GeodesicSegment> sides = new ArrayList<>();
    polygons.forEach(polygon -> sides.addAll(GeodesicSegment.around(polygon)));
    return sides;
  }

  private static Vec3 foot(Vec4 plane) {
    return plane.xyz().times(-plane.w() / plane.xyz().dot(plane.xyz()));
  }

  private static List<List<Vec4>> square(Vec4 plane, double radius) {
    Vec4 center = new Vec4(foot(plane), 1);
    Vec3 across = plane.xyz().perpendicular();
    Vec4 u = new Vec4(across.times(1.5 * radius), 0);
    Vec4 v = new Vec4(plane.xyz().unit().cross(across).times(1.5 * radius), 0);
    return List.of(List.of(center.plus(u), center.plus(v), center.minus(u), center.minus(v)));
  }

  /** Multiplying a unit quaternion by i, j and k gives a basis that is orthogonal to it. */
  private static List<List<Vec4>> octants(Vec4 plane) {
    Vec4 i = new Vec4(plane.w(), -plane.z(), plane.y(), -plane.x());
    Vec4 j = new Vec4(plane.z(), plane.w(), -plane.x(), -plane.y());
    Vec4 k = new Vec4(-plane.y(), plane.x(), plane.w(), -plane.z());
    List<List<Vec4>> octants = new ArrayList<>();
    for (int signs = 0; signs < 8; signs++) {
      octants.add(
          List.of(
              i.times(1 - 2 * (signs & 1)),
              j.times(1 - (signs & 2)),
              k.times(1 - (signs & 4) / 2.0)));
    }
    return octants;
  }

  /** One step of the Sutherland–Hodgman algorithm. */
  private static List<Vec4> clip(List<Vec4> polygon, Vec4 plane, double margin) {
    List<Vec4> kept = new ArrayList<>(polygon.size() + 1);
    Vec4 last = polygon.get(polygon.size() - 1);
    double before = plane.dot(last) + margin;
    for (Vec4 corner : polygon) {
      double value = plane.dot(corner) + margin;
      if (value < 0 != before < 0) {
        kept.add(new GeodesicSegment(last, corner).at(before / (before - value)));
      }
      if (value < 0) {
        kept.add(corner);
      }
      last = corner;
      before = value;
    }
    return kept;
  }

  private static boolean meetsBall(List<Vec4> polygon, Vec4 plane, double radius) {
    boolean surroundsFoot = foot(plane).length() < radius;
    for (GeodesicSegment side : GeodesicSegment.around(polygon)) {
      if (side.nearestToOrigin().xyz().length() < radius) {
        return true;
      }
      // Rounding gives a side of no length an arbitrary direction.
      surroundsFoot &=
          side.to().minus(side.from()).length() < 1e-12 * radius
              || side.from().xyz().cross(side.to().xyz()).dot(plane.xyz()) > 0;
    }
    return surroundsFoot;
  }
}
