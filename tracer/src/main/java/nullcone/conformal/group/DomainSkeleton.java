package nullcone.conformal.group;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.space.FundamentalDomain.Wall;
import nullcone.conformal.space.Geodesic;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;

/** The vertices, edges and faces of a group's Dirichlet domain. */
public final class DomainSkeleton {
  /** An edge that has no end in flat space is cut off at this multiple of the cell's size. */
  private static final double FLAT_REACH = 1000;

  private static final int MAX_STEPS_ALONG_EDGE = 400;

  private final DiscreteGroup group;
  private final Metric metric;
  private final List<Vec4> planes;
  private final double tolerance;
  private final Skeleton.Builder parts;

  private DomainSkeleton(DiscreteGroup group) {
    this.group = group;
    metric = group.metric();
    planes = group.domain().walls().stream().map(Wall::plane).toList();
    tolerance = 1e-7 * group.inradius() + 3 * group.error();
    parts = new Skeleton.Builder(metric, tolerance);
  }

  /** The parts of the cell of the origin. Faces that the group pairs have the same kind. */
  public static Skeleton of(DiscreteGroup group) {
    DomainSkeleton cell = new DomainSkeleton(group);
    List<Integer> kinds = new ArrayList<>();
    for (int i = 0; i < cell.planes.size(); i++) {
      int partner = cell.partner(i);
      int next = kinds.stream().mapToInt(kind -> kind + 1).max().orElse(0);
      kinds.add(partner < i ? kinds.get(partner) : next);
      cell.addFace(i, kinds.get(i));
    }
    return cell.parts.build();
  }

  /** The wall onto which the fold of a wall carries it. */
  private int partner(int wall) {
    Vec4 plane =
        ProjectiveModel.bisector(metric, group.domain().walls().get(wall).fold().column(3));
    int nearest = wall;
    for (int i = 0; i < planes.size(); i++) {
      if (planes.get(i).minus(plane).length() < planes.get(nearest).minus(plane).length()) {
        nearest = i;
      }
    }
    return nearest;
  }

  private void addFace(int wall, int kind) {
    Vec4 plane = planes.get(wall);
    // The point nearest to the origin is the centre of a face that has no corners.
    Vec4 normal = new Vec4(plane.xyz(), metric.curvature() * plane.w());
    Vec4 center = Vec4.ORIGIN.minus(normal.times(plane.w())).times(1e-6);
    List<GeodesicSegment> sides = new ArrayList<>();
    for (GeodesicSegment side :
        Face.of(metric, plane, planes, 0, FLAT_REACH * group.farthestWall()).sides()) {
      int[] walls = wallsAt(side.at(0.5));
      if (walls.length > 1 && side.to().minus(side.from()).length() > tolerance) {
        sides.add(side);
        if (walls[0] == wall) {
          parts.add(new Skeleton.Edge(side, 0));
        }
        for (Vec4 end : List.of(side.from(), side.to())) {
          center = isVertex(end) ? center.plus(addVertex(end)) : center;
        }
      }
    }
    if (!ProjectiveModel.isIdeal(metric, center) && center.length() > 1e-12) {
      parts.add(new Skeleton.Polygon(plane, ProjectiveModel.point(metric, center), sides, kind));
    }
  }

  private int[] wallsAt(Vec4 vector) {
    return IntStream.range(0, planes.size())
        .filter(i -> planes.get(i).dot(vector) > -tolerance)
        .toArray();
  }

  private boolean isVertex(Vec4 vector) {
    return wallsAt(vector).length > 2 && ProjectiveModel.weightSquared(metric, vector) > -tolerance;
  }

  private Vec4 addVertex(Vec4 vector) {
    Vec4 vertex = ProjectiveModel.scaled(metric, vector);
    if (metric.curvature() < 0 && ProjectiveModel.weightSquared(metric, vertex) < tolerance) {
      vertex = new Vec4(vertex.xyz().unit(), 1);
    }
    parts.add(vertex);
    return vertex;
  }

  /**
   * Adds the vertices and edges of other cells that come close to this one.
   *
   * @param edgeRadius how close an edge must come, except where it is inside a vertex's ball
   */
  public static Skeleton withNeighbours(
      DiscreteGroup group, Skeleton cell, double edgeRadius, double vertexRadius) {
    Metric metric = group.metric();
    Skeleton.Builder parts =
        new Skeleton.Builder(metric, 1e-7 * group.inradius() + 10 * group.error());
    cell.vertices().forEach(parts::add);
    cell.edges().forEach(parts::add);
    cell.faces().forEach(parts::add);
    for (Vec4 vertex : cell.vertices()) {
      if (!ProjectiveModel.isIdeal(metric, vertex)) {
        group
            .cellsMeeting(ProjectiveModel.toPoint(metric, vertex), vertexRadius)
            .forEach(
                element ->
                    group
                        .stabilizer()
                        .forEach(turn -> parts.add(element.then(turn).apply(vertex))));
      }
    }
    for (Skeleton.Edge edge : cell.edges()) {
      for (Isometry element : cellsAlong(group, edge.segment(), edgeRadius, vertexRadius)) {
        for (Isometry turn : group.stabilizer()) {
          parts.add(new Skeleton.Edge(edge.segment().under(element.then(turn)), edge.kind()));
        }
      }
    }
    return parts.build();
  }

  private static List<Isometry> cellsAlong(
      DiscreteGroup group, GeodesicSegment segment, double radius, double hidden) {
    Metric metric = group.metric();
    // Farther into a cusp than this, the vertex's horoball hides the edge.
    double limit =
        metric.isFlat() ? 20 * group.farthestWall() : 1 - Math.log(Math.min(hidden, 0.3));
    Geodesic axis = segment.within(metric, limit).map(part -> part.toGeodesic(metric)).orElse(null);
    List<Isometry> cells = new ArrayList<>();
    if (axis == null) {
      return cells;
    }
    PointIndex<Isometry> seen = new PointIndex<>();
    double step = Math.max(radius / 2, (axis.end() - axis.start()) / MAX_STEPS_ALONG_EDGE);
    for (double at = axis.start() + hidden; at < axis.end() - hidden + step; at += step) {
      Point center = axis.at(Math.min(at, axis.end() - hidden));
      for (Isometry cell : group.cellsMeeting(center, Math.hypot(radius, step / 2))) {
        if (seen.add(cell.inverse().column(3), group.cellTolerance(), cell)) {
          cells.add(cell);
        }
      }
    }
    return cells;
  }
}
