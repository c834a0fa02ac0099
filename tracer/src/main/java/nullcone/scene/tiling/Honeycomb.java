package nullcone.scene.tiling;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.group.DiscreteGroup;
import nullcone.conformal.group.DomainSkeleton;
import nullcone.conformal.group.PointIndex;
import nullcone.conformal.group.ProjectiveModel;
import nullcone.conformal.group.Skeleton;
import nullcone.conformal.space.FundamentalDomain.Wall;
import nullcone.conformal.space.Geodesic;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.geodesic.GeodesicSolids;
import org.jspecify.annotations.Nullable;

/**
 * How a honeycomb is drawn: with tubes for edges, balls for vertices and panels for faces. Each
 * kind of part is left out if it is null.
 *
 * @param opening the radius of the round window in each face, as a fraction of its inradius
 */
public record Honeycomb(
    @Nullable Parts edges, @Nullable Parts vertices, @Nullable Parts faces, double opening) {
  /**
   * The look of all the edges, all the vertices or all the faces.
   *
   * @param size the true radius, or the thickness of a face
   * @param materials one for each kind in turn, or none to inherit the material
   */
  public record Parts(double size, List<Material> materials) {
    Model paint(Model model, int kind) {
      return materials.isEmpty() ? model : model.painted(materials.get(kind % materials.size()));
    }
  }

  /** A radius that suits the edges of a honeycomb. */
  public static double usualRadius(DiscreteGroup group, Skeleton skeleton) {
    double longest = 0;
    for (Skeleton.Edge edge : skeleton.edges()) {
      Geodesic axis = edge.segment().toGeodesic(skeleton.metric());
      longest = Math.max(longest, axis.end() - axis.start());
    }
    double width = 2 * group.inradius();
    return 0.04 * (longest > 0 ? Math.min(longest, width) : width);
  }

  /** A Wythoffian honeycomb, from one part of each kind, for a space that its group repeats. */
  public Model periodic(DiscreteGroup group, Skeleton seeds) {
    return new Tiling.Periodic(model(seeds.under(group.stabilizer()), group.domain().walls()));
  }

  /** The honeycomb of a group's Dirichlet domains, for a space that the group repeats. */
  public Model periodicDomain(DiscreteGroup group, Skeleton cell) {
    double edge = edges == null ? 0 : edges.size;
    double vertex = Math.max(edge, vertices == null ? 0 : vertices.size);
    return new Tiling.Periodic(
        model(DomainSkeleton.withNeighbours(group, cell, edge, vertex), group.domain().walls()));
  }

  /**
   * The part of a Wythoffian honeycomb around the cells whose centres are within a true distance of
   * the origin, as ordinary objects.
   */
  public Model patch(DiscreteGroup group, Skeleton seeds, double distance) {
    Metric metric = seeds.metric();
    Skeleton cell = seeds.under(group.stabilizer());
    List<Isometry> cells = group.within(distance);
    Skeleton all = cell.under(cells);
    // The size of a horoball is measured from the centre of a cell that has its ideal point.
    List<Model> parts = new ArrayList<>();
    PointIndex<Vec4> seen = new PointIndex<>();
    for (Isometry element : cells) {
      for (Vec4 vertex : cell.vertices()) {
        if (vertices != null && ProjectiveModel.isIdeal(metric, vertex)) {
          Vec4 image = element.apply(ProjectiveModel.scaled(metric, vertex));
          if (seen.add(ProjectiveModel.scaled(metric, image), 1e-8, image)) {
            parts.add(horoball(metric, image, vertices));
          }
        }
      }
    }
    List<Vec4> finite =
        all.vertices().stream().filter(vertex -> !ProjectiveModel.isIdeal(metric, vertex)).toList();
    parts.add(model(new Skeleton(metric, finite, all.edges(), all.faces()), List.of()));
    return Model.group(parts);
  }

  private Model model(Skeleton skeleton, List<Wall> walls) {
    Metric metric = skeleton.metric();
    List<Model> parts = new ArrayList<>();
    // The tubes are open, so a ball at least as thick closes each joint.
    Parts joints =
        vertices == null || (edges != null && edges.size > vertices.size) ? edges : vertices;
    for (Vec4 vertex : skeleton.vertices()) {
      boolean ideal = ProjectiveModel.isIdeal(metric, vertex);
      if (ideal && vertices != null) {
        parts.add(horoball(metric, ProjectiveModel.scaled(metric, vertex), vertices));
      } else if (!ideal && joints != null) {
        Point center = ProjectiveModel.toPoint(metric, vertex);
        parts.add(joints.paint(GeodesicSolids.ball(metric, center, joints.size), 0));
      }
    }
    if (edges != null) {
      for (Skeleton.Edge edge : skeleton.edges()) {
        Model tube = GeodesicSolids.openTube(edge.segment().toGeodesic(metric), edges.size);
        parts.add(edges.paint(tube, edge.kind()));
      }
    }
    if (faces != null) {
      boolean framed = edges != null && edges.size >= faces.size / 2;
      for (Skeleton.Polygon face : skeleton.faces()) {
        parts.add(
            faces.paint(Panel.of(metric, face, faces.size, opening, framed, walls), face.kind()));
      }
    }
    return Model.group(parts);
  }

  /** The horoball at the distance ln(w/size) from the origin, for a null vector (x, y, z, w). */
  private static Model horoball(Metric metric, Vec4 vertex, Parts look) {
    return look.paint(
        GeodesicSolids.horoball(metric, vertex.xyz(), Math.log(vertex.w() / look.size)), 0);
  }
}
