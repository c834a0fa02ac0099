package nullcone.conformal.group;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.space.FundamentalDomain;
import nullcone.conformal.space.FundamentalDomain.Wall;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;

/**
 * A discrete group of isometries, described by the cell of the origin.
 *
 * @param domain the points that are nearer to the origin than to its other images
 * @param stabilizer the elements that fix the origin, and so its cell, with the identity first
 * @param error how far from the identity the products that should equal it are
 */
public record DiscreteGroup(FundamentalDomain domain, List<Isometry> stabilizer, double error) {
  /** The most cells that one object may meet. */
  public static final int MAX_CELLS = 100_000;

  /** Copies the list. */
  public DiscreteGroup {
    stabilizer = List.copyOf(stabilizer);
  }

  /**
   * The group that some isometries generate.
   *
   * @throws IllegalArgumentException if it is not discrete
   */
  public static DiscreteGroup generatedBy(Metric metric, List<Isometry> generators) {
    return DirichletDomain.of(metric, generators);
  }

  /** The space on which this group acts. */
  public Metric metric() {
    return domain.metric();
  }

  /** The true distance from the origin to the nearest wall, or 1 if there is no wall. */
  public double inradius() {
    return domain.walls().stream()
        .mapToDouble(wall -> ProjectiveModel.arcsine(metric(), -wall.w()))
        .min()
        .orElse(1);
  }

  /** Two images of the origin that are closer than this are the centre of one cell. */
  public double cellTolerance() {
    return Math.min(inradius() / 2, 1e-3 * inradius() + 300 * error);
  }

  /** The true distance from the origin to the farthest wall, or 1 if there is no wall. */
  public double farthestWall() {
    return domain.walls().stream()
        .mapToDouble(wall -> ProjectiveModel.arcsine(metric(), -wall.w()))
        .max()
        .orElse(1);
  }

  /**
   * For each cell that a ball may meet, one element that takes that cell to the domain. Its
   * products with the stabilizer are the others. Cells that the ball just misses may be included.
   *
   * @throws IllegalArgumentException if there are too many
   */
  public List<Isometry> cellsMeeting(Point center, double radius) {
    Isometry first = domain.foldIn(center);
    Vec4 folded = first.apply(Vec4.of(metric(), center));
    double reach = metric().sine(metric().curvature() > 0 ? Math.min(radius, Math.PI / 2) : radius);
    reach += 1e-6 + error;
    double tolerance = cellTolerance();
    List<Isometry> steps = new ArrayList<>(List.of(Isometry.identity(metric())));
    PointIndex<Isometry> seen = new PointIndex<>();
    seen.add(Vec4.ORIGIN, tolerance, first);
    for (int i = 0; i < steps.size(); i++) {
      Vec4 position = steps.get(i).apply(folded);
      for (Wall wall : domain.walls()) {
        if (wall.plane().dot(position) > -reach && isWithin(wall.fold().apply(position), reach)) {
          Isometry step = steps.get(i).then(wall.fold());
          if (seen.add(step.inverse().column(3), tolerance, step)) {
            steps.add(step);
          }
        }
      }
      requireFewCells(steps.size());
    }
    return steps.stream().map(first::then).toList();
  }

  /** Refuses a number of cells that is above the limit for one object. */
  public static void requireFewCells(int count) {
    if (count > MAX_CELLS) {
      throw new IllegalArgumentException(
          "this object reaches into more than "
              + MAX_CELLS
              + " cells of the space's group, which repeats it in each of them; make it smaller");
    }
  }

  private boolean isWithin(Vec4 position, double reach) {
    for (Wall wall : domain.walls()) {
      if (wall.plane().dot(position) > reach) {
        return false;
      }
    }
    return true;
  }

  /** For each image of the origin within a true distance, one element that takes it there. */
  public List<Isometry> within(double distance) {
    double tolerance = cellTolerance();
    List<Isometry> found = new ArrayList<>(List.of(Isometry.identity(metric())));
    PointIndex<Isometry> seen = new PointIndex<>();
    seen.add(Vec4.ORIGIN, tolerance, found.get(0));
    // Every cell but the first has a neighbour that is nearer to the origin.
    for (int i = 0; i < found.size(); i++) {
      for (Wall wall : domain.walls()) {
        Isometry next = wall.fold().inverse().then(found.get(i));
        if (ProjectiveModel.distance(metric(), Vec4.ORIGIN, next.column(3)) <= distance + 1e-7
            && seen.add(next.column(3), tolerance, next)) {
          found.add(next);
        }
      }
      requireFewCells(found.size());
    }
    return found;
  }
}
