package nullcone.conformal.group;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import nullcone.conformal.Metric;
import nullcone.conformal.space.FundamentalDomain;
import nullcone.conformal.space.FundamentalDomain.Wall;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;

/**
 * Finds the Dirichlet domain of the origin from the generators of a group.
 *
 * <p>Each element g gives a wall halfway between the origin and its image. Elements are added until
 * the conditions of Poincaré's polyhedron theorem hold: each face is carried onto a face, and the
 * cells around each edge close up. If the group is not discrete, the domain keeps shrinking, and an
 * element close to the identity turns up.
 */
final class DirichletDomain {
  /** The limit on comparisons with walls, which takes about a second to reach. */
  private static final long MAX_WORK = 60_000_000;

  private static final int MAX_CELLS_AT_EDGE = 10_000;

  private final Metric metric;
  private final Tolerance tolerance;
  private final Stabilizer stabilizer;

  /** For each wall, the element that takes the domain to the cell beyond it, and its plane. */
  private final List<Isometry> neighbours = new ArrayList<>();

  private final List<Vec4> planes = new ArrayList<>();

  private final Queue<Isometry> pending =
      new PriorityQueue<>(Comparator.comparingDouble(DirichletDomain::displacement));

  private int wallsAfterPruning;
  private boolean changed;
  private long work;

  private DirichletDomain(Metric metric, Tolerance tolerance) {
    this.metric = metric;
    this.tolerance = tolerance;
    stabilizer = new Stabilizer(metric, tolerance);
  }

  static DiscreteGroup of(Metric metric, List<Isometry> generators) {
    // Flat space has no unit of its own, so the longest step serves as one.
    double longest = generators.stream().mapToDouble(DirichletDomain::displacement).max().orElse(0);
    double unit =
        metric.isFlat() && longest > 1e-12 ? Math.scalb(1.0, Math.getExponent(longest)) : 1;
    List<Isometry> scaled = generators.stream().map(g -> scaled(g, 1 / unit)).toList();
    double smallest =
        scaled.stream()
            .mapToDouble(g -> g.difference(Isometry.identity(metric)))
            .filter(size -> size > 100 * Tolerance.EXACT.same())
            .min()
            .orElse(1);
    Tolerance exact = Tolerance.EXACT;
    exact = new Tolerance(exact.same(), Math.min(exact.distinct(), smallest / 2), exact.reach());
    try {
      return new DirichletDomain(metric, exact).solve(scaled, unit);
    } catch (IllegalArgumentException first) {
      if (smallest < Tolerance.ROUNDED.distinct()) {
        throw first;
      }
      try {
        return new DirichletDomain(metric, Tolerance.ROUNDED).solve(scaled, unit);
      } catch (IllegalArgumentException second) {
        first.addSuppressed(second);
        throw first;
      }
    }
  }

  private static Isometry scaled(Isometry g, double factor) {
    Vec4 shift = new Vec4(g.column(3).xyz().times(factor), g.get(3, 3));
    return Isometry.ofColumns(g.metric(), g.column(0), g.column(1), g.column(2), shift);
  }

  /** A length that grows with the distance by which an element moves the origin. */
  private static double displacement(Isometry element) {
    return element.column(3).minus(Vec4.ORIGIN).length();
  }

  private DiscreteGroup solve(List<Isometry> generators, double unit) {
    pending.addAll(generators);
    do {
      changed = false;
      drain();
      queueUnpairedFaces();
      drain();
      if (!changed) {
        checkEdges();
      }
    } while (changed);
    List<Wall> walls = new ArrayList<>();
    for (Isometry neighbour : neighbours) {
      Isometry element = scaled(neighbour, unit);
      walls.add(new Wall(ProjectiveModel.bisector(metric, element.column(3)), element.inverse()));
    }
    return new DiscreteGroup(
        new FundamentalDomain(metric, walls), stabilizer.elements(), stabilizer.error() * unit);
  }

  private void drain() {
    do {
      while (!pending.isEmpty()) {
        offer(pending.remove());
        if (planes.size() > 2 * wallsAfterPruning + 12) {
          prune();
        }
      }
      prune();
    } while (!pending.isEmpty());
  }

  /** Makes sure that an element is a product of the known ones, and that it cuts nothing off. */
  private void offer(Isometry element) {
    Isometry reduced = reduce(element);
    if (movesOrigin(reduced)) {
      addWalls(reduced);
      pending.add(element);
      return;
    }
    changed |= stabilizer.add(reduced);
    if (movesOrigin(element)
        && !isNeighbour(element)
        && !face(ProjectiveModel.bisector(metric, element.column(3)), tolerance.same()).isEmpty()) {
      addWalls(element.orthonormalized());
    }
  }

  private boolean movesOrigin(Isometry element) {
    return !(displacement(element) <= tolerance.same());
  }

  /** Multiplies an element by folds until it leaves the origin in the domain. */
  private Isometry reduce(Isometry element) {
    Isometry reduced = element;
    while (true) {
      spend(planes.size() + 20);
      Vec4 image = reduced.column(3);
      double most = 1e-12 * image.length();
      int farthest = -1;
      for (int i = 0; i < planes.size(); i++) {
        if (planes.get(i).dot(image) > most) {
          most = planes.get(i).dot(image);
          farthest = i;
        }
      }
      if (farthest < 0) {
        return reduced.orthonormalized();
      }
      reduced = reduced.then(neighbours.get(farthest).inverse());
    }
  }

  private boolean isNeighbour(Isometry element) {
    spend(neighbours.size());
    Vec4 image = element.column(3);
    double same = tolerance.same() * image.length();
    return neighbours.stream().anyMatch(other -> other.column(3).minus(image).length() <= same);
  }

  private void addWalls(Isometry element) {
    tolerance.requireFarFromIdentity(element);
    changed = true;
    for (Isometry step : List.of(element, element.inverse())) {
      for (Isometry turn : stabilizer.elements()) {
        Isometry neighbour = step.then(turn);
        if (!isNeighbour(neighbour)) {
          neighbours.add(neighbour);
          planes.add(ProjectiveModel.bisector(metric, neighbour.column(3)));
        }
      }
    }
  }

  private Face face(Vec4 plane, double margin) {
    spend(4L * planes.size());
    return Face.of(metric, plane, planes, margin, tolerance.reach());
  }

  /** Removes the walls that others hide. Their elements must remain in the group. */
  private void prune() {
    for (int i = planes.size() - 1; i >= 0; i--) {
      if (face(planes.get(i), tolerance.same()).isEmpty()) {
        planes.remove(i);
        pending.add(neighbours.remove(i));
      }
    }
    wallsAfterPruning = planes.size();
  }

  /**
   * If the fold of g carries part of its face outside the wall of k, then gk cuts that part off.
   */
  private void queueUnpairedFaces() {
    for (int i = 0; i < planes.size(); i++) {
      Isometry neighbour = neighbours.get(i);
      Isometry fold = neighbour.inverse();
      pending.add(fold);
      stabilizer.generators().forEach(turn -> pending.add(neighbour.then(turn)));
      List<Vec4> corners = face(planes.get(i), 0).corners().stream().map(fold::apply).toList();
      spend((long) corners.size() * planes.size());
      for (int k = 0; k < planes.size(); k++) {
        Vec4 plane = planes.get(k);
        if (corners.stream().anyMatch(corner -> plane.dot(corner) > tolerance.same())) {
          pending.add(neighbours.get(k).then(neighbour));
        }
      }
    }
  }

  private void checkEdges() {
    PointIndex<Vec4> visited = new PointIndex<>();
    for (int i = 0; i < planes.size() && !changed; i++) {
      for (GeodesicSegment side : face(planes.get(i), 0).sides()) {
        Vec4 vector = metric.curvature() > 0 ? side.at(0.5) : side.nearestToOrigin();
        Vec4 point = ProjectiveModel.point(metric, vector);
        // Far out, and at an ideal vertex above all, rounding hides which walls a point is on.
        double limit = Math.min(tolerance.reach(), 0.02 / tolerance.same());
        if (!changed && point.length() < limit && visited.add(point, 1e-9, point)) {
          walkAround(point);
        }
      }
    }
  }

  /** Offers the elements of all the cells that touch a point, until one changes the domain. */
  private void walkAround(Vec4 point) {
    List<Isometry> cells = new ArrayList<>(List.of(Isometry.identity(metric)));
    PointIndex<Isometry> seen = new PointIndex<>();
    seen.add(Vec4.ORIGIN, 0, cells.get(0));
    for (int i = 0; i < cells.size() && !changed; i++) {
      Vec4 local = cells.get(i).inverse().apply(point);
      spend(planes.size());
      for (int k = 0; k < planes.size() && !changed; k++) {
        if (planes.get(k).dot(local) > -tolerance.same() * point.length()) {
          Isometry next = neighbours.get(k).then(cells.get(i));
          Vec4 image = next.column(3);
          Isometry known = seen.putIfAbsent(image, tolerance.same() * image.length(), next);
          if (known == null) {
            cells.add(next);
          }
          offer(known == null ? next : next.then(known.inverse()));
        }
      }
      if (cells.size() > MAX_CELLS_AT_EDGE) {
        throw Tolerance.notDiscrete("the cells around one edge never close up");
      }
    }
  }

  private void spend(long comparisons) {
    work += comparisons;
    if (work > MAX_WORK) {
      throw new IllegalArgumentException(
          "no fundamental domain was found for these generators; they give no discrete group, or one whose domain is too complicated or too thin at the origin");
    }
  }
}
