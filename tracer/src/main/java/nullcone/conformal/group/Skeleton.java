package nullcone.conformal.group;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;

/**
 * Some vertices, edges and faces of a honeycomb, as vectors of model coordinates with any positive
 * scale. In hyperbolic space a vertex may be ideal, and an edge may run on beyond the boundary.
 * Edges or faces that the group carries onto each other have the same kind.
 */
public record Skeleton(Metric metric, List<Vec4> vertices, List<Edge> edges, List<Polygon> faces) {
  /** An edge. */
  public record Edge(GeodesicSegment segment, int kind) {}

  /**
   * A face.
   *
   * @param plane a unit plane
   * @param center a point of the face that goes with it under the group
   */
  public record Polygon(Vec4 plane, Vec4 center, List<GeodesicSegment> sides, int kind) {
    Polygon under(Isometry isometry) {
      return new Polygon(
          isometry.inverse().pullBack(plane),
          isometry.apply(center),
          sides.stream().map(side -> side.under(isometry)).toList(),
          kind);
    }
  }

  /** The images of every part under some isometries, each only once. */
  public Skeleton under(List<Isometry> isometries) {
    Builder images = new Builder(metric, 1e-8);
    for (Isometry isometry : isometries) {
      vertices.forEach(vertex -> images.add(isometry.apply(vertex)));
      edges.forEach(edge -> images.add(new Edge(edge.segment.under(isometry), edge.kind)));
      faces.forEach(face -> images.add(face.under(isometry)));
    }
    return images.build();
  }

  /** Gathers parts, and ignores those that it has already. */
  static final class Builder {
    private final Skeleton parts;
    private final double tolerance;
    private final PointIndex<Vec4> vertices = new PointIndex<>();
    private final PointIndex<Edge> edges = new PointIndex<>();
    private final PointIndex<Polygon> faces = new PointIndex<>();

    Builder(Metric metric, double tolerance) {
      parts = new Skeleton(metric, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      this.tolerance = tolerance;
    }

    void add(Vec4 vertex) {
      if (vertices.add(ProjectiveModel.scaled(parts.metric, vertex), tolerance, vertex)) {
        parts.vertices.add(vertex);
      }
    }

    /** Keeps only the part of an edge that is in the space. */
    void add(Edge edge) {
      edge.segment
          .within(parts.metric, Double.POSITIVE_INFINITY)
          .filter(inside -> edges.add(inside.key(parts.metric), tolerance, edge))
          .ifPresent(inside -> parts.edges.add(new Edge(inside, edge.kind)));
    }

    void add(Polygon face) {
      if (faces.add(ProjectiveModel.scaled(parts.metric, face.center), tolerance, face)) {
        parts.faces.add(face);
      }
    }

    Skeleton build() {
      return parts;
    }
  }
}
