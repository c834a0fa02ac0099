package nullcone.shape;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;

/** A box with its edges along the axes. */
public record Bounds(Point min, Point max) {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** The box that holds nothing. */
  public static final Bounds EMPTY =
      new Bounds(new Point(INF, INF, INF), new Point(-INF, -INF, -INF));

  /** All of space. */
  public static final Bounds EVERYTHING =
      new Bounds(new Point(-INF, -INF, -INF), new Point(INF, INF, INF));

  /** The box that reaches so far either way from its centre. */
  public static Bounds around(Point center, Vec3 reach) {
    return new Bounds(center.plus(reach.times(-1)), center.plus(reach));
  }

  /** The smallest box round some points. */
  public static Bounds of(List<Point> points) {
    Bounds bounds = EMPTY;
    for (Point point : points) {
      bounds = bounds.union(new Bounds(point, point));
    }
    return bounds;
  }

  /** The smallest box round both. */
  public Bounds union(Bounds other) {
    return new Bounds(
        new Point(
            Math.min(min.x(), other.min.x()),
            Math.min(min.y(), other.min.y()),
            Math.min(min.z(), other.min.z())),
        new Point(
            Math.max(max.x(), other.max.x()),
            Math.max(max.y(), other.max.y()),
            Math.max(max.z(), other.max.z())));
  }

  /** Whether this holds something, and ends on every side. */
  public boolean isFinite() {
    return Double.isFinite(min.magnitude() + max.magnitude());
  }

  /** From the least corner to the greatest. */
  public Vec3 diagonal() {
    return max.minus(min);
  }

  /** The middle. */
  public Point center() {
    return min.plus(diagonal().times(0.5));
  }
}
