package nullcone.conformal.group;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;

/**
 * Wythoff's construction. One vertex lies on the mirrors that have no ring in the Coxeter diagram,
 * and at equal distances from those that have one. An edge joins it to its image in each ringed
 * mirror, and each pair of mirrors turns it into a face.
 */
public final class Wythoff {
  private Wythoff() {}

  /**
   * One vertex, edge and face of each kind. Each lies in or crosses the chamber, so no other part
   * of the honeycomb is nearer to any point of the chamber.
   *
   * @param rings for each of the four mirrors, whether it has a ring; at least one has
   * @throws IllegalArgumentException if no edge lies in the space
   */
  public static Skeleton of(CoxeterSymbol symbol, Metric metric, List<Boolean> rings) {
    List<Vec4> mirrors = symbol.mirrors();
    List<Isometry> reflections =
        mirrors.stream().map(mirror -> Isometry.reflection(metric, mirror)).toList();
    Vec4 vertex = vertex(mirrors, rings);
    Skeleton.Builder parts = new Skeleton.Builder(metric, 1e-9);
    if (ProjectiveModel.weightSquared(metric, vertex) > -1e-9 * vertex.dot(vertex)) {
      parts.add(vertex);
    }
    int edgeKinds = 0;
    int faceKinds = 0;
    for (int i = 0; i < 4; i++) {
      if (rings.get(i)) {
        GeodesicSegment segment = new GeodesicSegment(vertex, reflections.get(i).apply(vertex));
        parts.add(new Skeleton.Edge(segment, edgeKinds++));
      }
      for (int k = i + 1; k < 4; k++) {
        List<Vec4> corners = corners(vertex, reflections.get(i), reflections.get(k));
        Vec4 center = corners.stream().reduce(Vec4::plus).orElseThrow();
        if (corners.size() > 2) {
          addFace(parts, metric, corners, center, faceKinds++);
        }
      }
    }
    if (parts.build().edges().isEmpty() || (metric.isFlat() && !(vertex.w() > 1e-9))) {
      throw new IllegalArgumentException(
          "these rings give " + symbol + " no edges that lie in " + metric.type() + " space");
    }
    return parts.build();
  }

  private static void addFace(
      Skeleton.Builder parts, Metric metric, List<Vec4> corners, Vec4 center, int kind) {
    // A face whose corners are on a great circle has no single plane.
    if (center.length() > 1e-9 && !ProjectiveModel.isIdeal(metric, center)) {
      Vec4 plane = ProjectiveModel.join(center, corners.get(0), corners.get(1));
      parts.add(
          new Skeleton.Polygon(
              ProjectiveModel.unitPlane(metric, plane),
              ProjectiveModel.point(metric, center),
              GeodesicSegment.around(corners),
              kind));
    }
  }

  /** The sum of the chamber's corners that are opposite the ringed mirrors. */
  private static Vec4 vertex(List<Vec4> mirrors, List<Boolean> rings) {
    Vec4 sum = new Vec4(0, 0, 0, 0);
    for (int i = 0; i < 4; i++) {
      if (rings.get(i)) {
        Vec4 corner =
            ProjectiveModel.join(
                mirrors.get((i + 1) % 4), mirrors.get((i + 2) % 4), mirrors.get((i + 3) % 4));
        sum = sum.plus(corner.times(-1 / mirrors.get(i).dot(corner)));
      }
    }
    return sum.times(1 / sum.length());
  }

  /** The images of a vertex under two mirrors, in order around their polygon. */
  private static List<Vec4> corners(Vec4 vertex, Isometry one, Isometry other) {
    List<Vec4> corners = new ArrayList<>();
    PointIndex<Vec4> seen = new PointIndex<>();
    Isometry word = Isometry.identity(one.metric());
    for (int length = 0; length < 2 * CoxeterSymbol.MAX_ORDER; length++) {
      Vec4 corner = word.apply(vertex);
      if (seen.add(corner, 1e-7, corner)) {
        corners.add(corner);
      }
      word = (length % 2 == 0 ? one : other).then(word);
    }
    return corners;
  }
}
