package nullcone.scene.tiling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.group.DiscreteGroup;
import nullcone.conformal.group.PointIndex;
import nullcone.conformal.space.Isometry;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;

/**
 * The cells of a tiling that an object meets, each as an element that takes it to the domain. A
 * small shape is covered by its bounding ball, and a large or infinite one by balls around points
 * of its surface.
 */
final class CellCover {
  /** An object of more shapes than this is covered by one ball, if that is not too large. */
  private static final int FEW_SHAPES = 64;

  private static final int LEAST_RAYS = 160;
  private static final int MOST_RAYS = 640;

  /** Near the boundary, samples are trusted until they are this true distance apart. */
  private static final double WIDEST_SPACING = 0.25;

  private final DiscreteGroup group;
  private final Metric metric;
  private final double inradius;
  private final double cellTolerance;
  private final PointIndex<Isometry> seen = new PointIndex<>();
  private final List<Isometry> cells = new ArrayList<>();
  private final List<Point> farSamples = new ArrayList<>();

  private record Voxel(int level, long x, long y, long z) {}

  /**
   * Covers an object.
   *
   * @param landmarks the object's landmarks, which tell how thin it is
   */
  CellCover(DiscreteGroup group, Geometry geometry, List<Surface> landmarks) {
    this.group = group;
    metric = group.metric();
    inradius = group.inradius();
    cellTolerance = group.cellTolerance();
    if (geometry.size() > FEW_SHAPES && geometry.boundedSize() == geometry.size()) {
      Bounds box = geometry.bounds();
      Optional<TrueBall> whole =
          TrueBall.of(metric, new Sphere(box.center(), box.diagonal().length() / 2));
      if (whole.isPresent() && whole.get().radius() < inradius) {
        add(whole.get());
        return;
      }
    }
    double thinnest =
        landmarks.stream()
            .mapToDouble(mark -> mark instanceof Sphere sphere ? sphere.radius() : 0)
            .filter(radius -> radius > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    for (int shape = 0; shape < geometry.size(); shape++) {
      cover(geometry, shape, thinnest);
    }
  }

  /** Half the side of the box in which an infinite shape is examined, outside hyperbolic space. */
  static double reach(DiscreteGroup group) {
    return group.metric().isFlat() ? 8 * group.farthestWall() : 2 * group.metric().radius();
  }

  private void cover(Geometry geometry, int shape, double thinnest) {
    TrueBall ball =
        shape < geometry.boundedSize()
            ? TrueBall.of(metric, geometry.ball(shape)).orElse(null)
            : null;
    if (metric.curvature() > 0 || group.domain().walls().isEmpty()) {
      add(ball != null ? ball : new TrueBall(Point.ORIGIN, Math.PI));
      return;
    }
    boolean scans = geometry.instance(shape) == null && geometry.size() <= FEW_SHAPES;
    if (ball != null && (ball.radius() < 3 * inradius || !scans)) {
      add(ball);
      return;
    }
    SurfaceScan scan = SurfaceScan.of(metric, geometry, shape, reach(group));
    double needed = scan.side() / (metric.isFlat() ? Math.min(thinnest, inradius / 2) : thinnest);
    int rays = (int) Math.max(scans ? LEAST_RAYS : 32, Math.min(MOST_RAYS, needed));
    int farBefore = farSamples.size();
    boolean found = addSamples(scan, rays);
    if (ball != null && (!found || needed > 2 * MOST_RAYS || farSamples.size() > farBefore)) {
      farSamples.subList(farBefore, farSamples.size()).clear();
      add(ball);
    }
  }

  /** Covers one sample in each voxel of about the same true size. */
  private boolean addSamples(SurfaceScan scan, int rays) {
    double spacing = scan.side() / rays;
    Set<Voxel> voxels = new HashSet<>();
    for (SurfaceScan.Sample sample : scan.samples(rays)) {
      Point point = sample.point();
      double scale = metric.scale(point);
      int level = Math.getExponent(Math.max(inradius, group.farthestWall() / 8) / (16 * scale));
      double side = Math.scalb(1.0, level);
      Voxel voxel =
          new Voxel(
              level,
              Math.round(point.x() / side),
              Math.round(point.y() / side),
              Math.round(point.z() / side));
      if (!voxels.add(voxel)) {
        continue;
      }
      if (!isFar(scan, point, spacing)) {
        // Towards the boundary, wide balls would add many images that miss the domain.
        double widest = metric.isFlat() ? Double.POSITIVE_INFINITY : 0.3 * inradius;
        add(new TrueBall(point, Math.min(widest, Math.sqrt(3) * (spacing + side) * scale)));
      } else if (metric.isFlat() || spacing * scale < 3 * WIDEST_SPACING) {
        farSamples.add(point);
      }
    }
    return !voxels.isEmpty();
  }

  private boolean isFar(SurfaceScan scan, Point point, double spacing) {
    if (!metric.isFlat()) {
      return spacing * metric.scale(point) > WIDEST_SPACING;
    }
    Vec3 offset = point.minus(scan.box().center());
    return scan.clipped() && offset.length() > 0.4 * scan.side();
  }

  private void add(TrueBall ball) {
    for (Isometry cell : group.cellsMeeting(ball.center(), ball.radius())) {
      if (seen.add(cell.inverse().column(3), cellTolerance, cell)) {
        cells.add(cell);
      }
    }
    DiscreteGroup.requireFewCells(cells.size());
  }

  /** The cells of the part that was examined in full. */
  List<Isometry> cells() {
    return cells;
  }

  /** Some cells that the object meets farther out, where it runs towards infinity. */
  List<Isometry> farCells() {
    int stride = 1 + farSamples.size() / 200;
    List<Isometry> far = new ArrayList<>();
    for (int i = 0; i < farSamples.size(); i += stride) {
      far.add(group.domain().foldIn(farSamples.get(i)));
    }
    return far;
  }
}
