package nullcone.conformal.space;

import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;

/**
 * Internal: a convex polyhedron whose images under a group of isometries cover a space. It need not
 * be the smallest one, it may reach to infinity, and it need not contain the origin. Without walls
 * it is the whole space.
 */
public record FundamentalDomain(Metric metric, List<Wall> walls) {
  /** Stands in for the index of a wall where there is none. */
  public static final int NO_WALL = -1;

  /** A point this close to a wall counts as inside, relative to the size of its coordinates. */
  private static final double ON_WALL = 1e-12;

  private static final int MAX_FOLDS = 10_000_000;

  /**
   * A face of the domain. For a point with {@linkplain Vec4 model coordinates} X, the sum x X.x + y
   * X.y + z X.z + w X.w is the sinh, the sine or the length of its distance outside this wall, and
   * is negative inside.
   *
   * @param fold the element of the group that takes what lies just outside this wall to just inside
   *     the domain
   */
  public record Wall(double x, double y, double z, double w, Isometry fold) {
    /** The wall with these coefficients. */
    public Wall(Vec4 plane, Isometry fold) {
      this(plane.x(), plane.y(), plane.z(), plane.w(), fold);
    }

    /** The four coefficients. */
    public Vec4 plane() {
      return new Vec4(x, y, z, w);
    }
  }

  /** Copies the list. */
  public FundamentalDomain {
    walls = List.copyOf(walls);
  }

  /**
   * An element of the group that brings a point into this domain.
   *
   * @throws IllegalArgumentException if the point is outside the space, or too far away
   */
  public Isometry foldIn(Point point) {
    if (metric.curvature() < 0 && !metric.contains(point)) {
      throw new IllegalArgumentException("this point is outside hyperbolic space: " + point);
    }
    Vec4 position = Vec4.of(metric, point);
    Isometry total = Isometry.identity(metric);
    for (int folds = 0; folds < MAX_FOLDS; folds++) {
      int index = farthestOutside(position, ON_WALL * position.length());
      if (index == NO_WALL) {
        return total;
      }
      Wall wall = walls.get(index);
      position = wall.fold.apply(position);
      total = total.then(wall.fold);
    }
    throw new IllegalArgumentException("this point is too far from the group's domain: " + point);
  }

  /**
   * The index of the wall that a point is farthest outside, or {@link #NO_WALL} if it is within a
   * tolerance of the domain. Folding at that wall, again and again, brings the point in.
   */
  public int farthestOutside(Vec4 position, double tolerance) {
    int farthest = NO_WALL;
    double most = tolerance;
    for (int i = 0; i < walls.size(); i++) {
      double outside = walls.get(i).plane().dot(position);
      if (outside > most) {
        most = outside;
        farthest = i;
      }
    }
    return farthest;
  }
}
