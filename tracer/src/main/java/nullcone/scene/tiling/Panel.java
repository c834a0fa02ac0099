package nullcone.scene.tiling;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.group.GeodesicSegment;
import nullcone.conformal.group.PointIndex;
import nullcone.conformal.group.ProjectiveModel;
import nullcone.conformal.group.Skeleton;
import nullcone.conformal.space.FundamentalDomain.Wall;
import nullcone.conformal.space.Vec4;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.scene.geodesic.GeodesicSolids;
import nullcone.scene.graph.Placement;
import nullcone.shape.Ball;
import nullcone.shape.Region;

/** A face of a honeycomb as a thin solid, which may have a round window. */
final class Panel implements Model {
  private final Metric metric;
  private final List<Model> surfaces = new ArrayList<>();
  private final List<Region> regions = new ArrayList<>();

  /** The surfaces that a ray can reach when the panel is opaque. */
  private final List<Model> exposed = new ArrayList<>();

  private Panel(Metric metric) {
    this.metric = metric;
  }

  /**
   * The solid of a true thickness around a face.
   *
   * @param opening the window's radius, as a fraction of the distance to the nearest side
   * @param framed whether tubes hide the panel's sides
   * @param walls the walls of the domain that rays stay in, if there is one
   */
  static Model of(
      Metric metric,
      Skeleton.Polygon face,
      double thickness,
      double opening,
      boolean framed,
      List<Wall> walls) {
    Panel panel = new Panel(metric);
    Vec4 plane = face.plane();
    for (Vec4 outwards : List.of(plane, plane.times(-1))) {
      boolean beyondWall =
          walls.stream().anyMatch(wall -> wall.plane().minus(outwards).length() < 1e-9);
      panel.keepBelow(outwards, metric.sine(thickness / 2), !beyondWall);
    }
    Vec4 normal = new Vec4(plane.xyz(), metric.curvature() * plane.w());
    double inradius = Double.POSITIVE_INFINITY;
    double circumradius = face.sides().isEmpty() ? Double.POSITIVE_INFINITY : 0;
    PointIndex<Vec4> seen = new PointIndex<>();
    for (GeodesicSegment side : face.sides()) {
      Vec4 wall =
          ProjectiveModel.unitPlane(metric, ProjectiveModel.join(side.from(), side.to(), normal));
      double height = wall.dot(face.center());
      wall = wall.times(height > 0 ? -1 : 1);
      if (Double.isFinite(height) && seen.add(wall, 1e-7, wall)) {
        panel.keepBelow(wall, 0, !framed);
        inradius = Math.min(inradius, ProjectiveModel.arcsine(metric, Math.abs(height)));
      }
      circumradius = Math.max(circumradius, panel.distance(face.center(), side.from()));
      circumradius = Math.max(circumradius, panel.distance(face.center(), side.to()));
    }
    Point center = ProjectiveModel.toPoint(metric, face.center());
    if (opening > 0) {
      // A face may have no sides in the space.
      inradius = Double.isFinite(inradius) ? inradius : 1;
      panel.keep(GeodesicSolids.ball(metric, center, opening * inradius), false, true);
    }
    panel.bound(center, 1.01 * circumradius + thickness);
    return panel;
  }

  @Override
  public long place(Placement placement) {
    Material material = placement.material();
    boolean opaque = material != null && !material.finish().isTransparent();
    return Model.bounding(Region.intersection(regions), opaque ? exposed : surfaces)
        .place(placement);
  }

  @Override
  public double size() {
    return surfaces.size();
  }

  private double distance(Vec4 point, Vec4 corner) {
    return ProjectiveModel.isIdeal(metric, corner)
        ? Double.POSITIVE_INFINITY
        : ProjectiveModel.distance(metric, point, ProjectiveModel.point(metric, corner));
  }

  /** Adds a ball that cuts nothing off, but gives the shapes a small bounding box. */
  private void bound(Point center, double radius) {
    if (radius < (metric.isFlat() ? Double.POSITIVE_INFINITY : metric.curvature() > 0 ? 1.5 : 8)) {
      regions.add(GeodesicSolids.ball(metric, center, radius).solid().orElseThrow());
    } else if (metric.curvature() < 0) {
      regions.add(new Ball(new Sphere(Point.ORIGIN, metric.radius())));
    }
  }

  /**
   * Keeps the points with a·X ≤ b. With y = x/R, they have −c(a.w + b) y² + 2 a·y + a.w − b ≤ 0, so
   * they are bounded by a sphere or a plane.
   */
  private void keepBelow(Vec4 a, double b, boolean reachable) {
    double square = -metric.curvature() * (a.w() + b);
    Vec3 linear = a.xyz();
    if (Math.abs(square) < 1e-8) {
      double unit = metric.isFlat() ? 1 : metric.radius() / 2;
      Vec3 foot = linear.times(unit * (b - a.w()) / linear.dot(linear));
      keep(Solids.plane(Point.ORIGIN.plus(foot), linear), true, reachable);
      return;
    }
    Vec3 center = linear.times(-1 / square);
    double radius = Math.sqrt(center.dot(center) - (a.w() - b) / square);
    Sphere sphere =
        new Sphere(Point.ORIGIN.plus(center.times(metric.radius())), radius * metric.radius());
    keep(Solids.ball(sphere), square > 0, reachable);
  }

  private void keep(Model solid, boolean inside, boolean reachable) {
    Region region = solid.solid().orElseThrow();
    surfaces.add(solid);
    if (reachable) {
      exposed.add(solid);
    }
    regions.add(inside ? region : region.complement());
  }
}
