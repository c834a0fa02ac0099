package nullcone.conformal.group;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.space.FundamentalDomain;
import nullcone.conformal.space.FundamentalDomain.Wall;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;

/**
 * The reflection group [p, q, r] of the honeycomb in which r cells of type {p, q} surround each
 * edge.
 *
 * <p>The centre of a cell is at the origin, the centre of one of its faces is on +z, and the middle
 * of an edge of that face is towards +x. An infinite cell has no centre, so then the face's centre
 * is at the origin, and the cell lies below it.
 */
public record CoxeterSymbol(int p, int q, int r) {
  /** The greatest entry of a symbol. */
  public static final int MAX_ORDER = 100;

  private static final double ROUNDING = 1e-12;

  /** Checks the entries. */
  public CoxeterSymbol {
    if (Math.min(p, Math.min(q, r)) < 2 || Math.max(p, Math.max(q, r)) > MAX_ORDER) {
      throw new IllegalArgumentException(
          "the numbers of a Coxeter symbol must be from 2 to " + MAX_ORDER);
    }
  }

  /** The sign of the determinant of the Gram matrix: −1, 0 or 1, as {@link Metric} has it. */
  public int curvature() {
    double excess = 1 - tilt() * tilt() - cos(r) * cos(r);
    return Math.abs(excess) < ROUNDING ? 0 : (int) Math.signum(excess);
  }

  private static double cos(int order) {
    return order == 2 ? 0 : Math.cos(Math.PI / order);
  }

  /** The x component of the third mirror's normal. It is below 1 if the cell is finite. */
  private double tilt() {
    return cos(q) / Math.sin(Math.PI / p);
  }

  private boolean hasFiniteCell() {
    return tilt() < 1 - ROUNDING;
  }

  /**
   * The four mirrors, in the order of the Coxeter diagram, as unit planes that are negative inside
   * the chamber. Neighbours meet at π/p, π/q and π/r, and the other pairs at right angles.
   */
  public List<Vec4> mirrors() {
    Vec4 first = new Vec4(0, -1, 0, 0);
    Vec4 second = new Vec4(-Math.sin(Math.PI / p), cos(p), 0, 0);
    double tilt = tilt();
    if (!hasFiniteCell()) {
      Vec4 third = new Vec4(tilt, 0, -cos(r), -offset(Math.hypot(tilt, cos(r))));
      return List.of(first, second, third, new Vec4(0, 0, 1, 0));
    }
    double rise = Math.sqrt(1 - tilt * tilt);
    double cosine = curvature() == 0 ? 1 : cos(r) / rise;
    return List.of(
        first, second, new Vec4(tilt, 0, -rise, 0), new Vec4(0, 0, cosine, -offset(cosine)));
  }

  /** The sinh or sine of the distance with a given cosh or cosine. In flat space it is 1/2. */
  private double offset(double cosine) {
    return curvature() == 0 ? 0.5 : Math.sqrt(Math.abs(1 - cosine * cosine));
  }

  /** The group, in a space of the right curvature and of any radius. */
  public DiscreteGroup group(Metric metric) {
    Stabilizer stabilizer = new Stabilizer(metric, Tolerance.EXACT);
    List<Vec4> mirrors = mirrors();
    mirrors.stream()
        .filter(mirror -> mirror.w() == 0)
        .forEach(mirror -> stabilizer.add(Isometry.reflection(metric, mirror)));
    List<Wall> walls = new ArrayList<>();
    PointIndex<Vec4> seen = new PointIndex<>();
    for (Isometry turn : stabilizer.elements()) {
      Vec4 plane = turn.pullBack(mirrors.get(hasFiniteCell() ? 3 : 2));
      if (seen.add(plane, 1e-7, plane)) {
        walls.add(new Wall(plane, Isometry.reflection(metric, plane)));
      }
    }
    return new DiscreteGroup(new FundamentalDomain(metric, walls), stabilizer.elements(), 0);
  }

  @Override
  public String toString() {
    return "[" + p + ", " + q + ", " + r + "]";
  }
}
