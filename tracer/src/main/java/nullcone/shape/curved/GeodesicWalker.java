package nullcone.shape.curved;

import nullcone.conformal.FundamentalDomain.Wall;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Vec4;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one geodesic into segments that shapes can meet in closed form. A segment ends at a wall of
 * the cell, where the geodesic is folded back in, or on the 3-sphere before the parameter of its
 * {@link nullcone.shape.Arc} runs out. It is scratch space for one thread.
 *
 * <p>A true length s is held as z = tan(s/2), with tanh in hyperbolic space and nothing in flat
 * space. That is a rational function of an arc's parameter: z = h t/(1 − t g·d), where 2h is the
 * metric's scale at the start and g is its {@linkplain Metric#focus focus}.
 */
public final class GeodesicWalker {
  /** A segment runs this far beyond a wall, so that a surface which lies in the wall is found. */
  private static final double OVERLAP = 1e-9;

  /** A ray that nears a wall more slowly than this runs along it. */
  private static final double PARALLEL = 1e-13;

  /** Only a ray that runs deep into a cusp crosses more walls than this. It ends there. */
  private static final int MAX_SEGMENTS = 1_000_000;

  /** On the 3-sphere, what lies beyond this many radii is the point at infinity. */
  private static final double INFINITELY_FAR = 1e9;

  /** An arc that starts beyond this many radii stops short, since its rounding error is large. */
  private static final double FAR = 64;

  private static final int NO_WALL = -1;

  private final Manifold manifold;
  private final Metric metric;
  private double x;
  private double y;
  private double z;
  private double dx;
  private double dy;
  private double dz;
  private double travelled;

  /** The whole length, and what is left of it. The first is a plain length. */
  private double limit;

  private double rest;
  private int segments;
  private boolean folds;
  private @Nullable CellTransform unfolded;

  /** The numbers h and g·d of the current segment. */
  private double halfScale;

  private double focusAhead;

  /** The length after which the next segment starts, or NaN if there is none. */
  private double step;

  private int wall;

  public GeodesicWalker(Manifold manifold) {
    this.manifold = manifold;
    metric = manifold.metric();
  }

  /**
   * Starts along a ray, and returns false if the ray has no length or starts outside the space.
   *
   * @param folds whether to fold at walls; if not, the cell's coordinates are kept throughout
   * @param unfolded collects the folds, unless it is null
   */
  public boolean start(Ray ray, double length, boolean folds, @Nullable CellTransform unfolded) {
    moveTo(ray.start(), ray.direction());
    travelled = 0;
    segments = 0;
    limit = Math.min(length, manifold.range());
    this.folds = folds && manifold.isTiled();
    this.unfolded = unfolded;
    measureRest();
    if (!(limit > 0) || !metric.contains(ray.start())) {
      return false;
    }
    if (this.folds && !ray.isFolded()) {
      foldIn();
    }
    return true;
  }

  private void moveTo(Point point, Vec3 direction) {
    x = point.x();
    y = point.y();
    z = point.z();
    dx = direction.x();
    dy = direction.y();
    dz = direction.z();
  }

  private Point point() {
    return new Point(x, y, z);
  }

  private Vec3 direction() {
    return new Vec3(dx, dy, dz);
  }

  /** Brings the start of a camera's ray into the cell. */
  private void foldIn() {
    for (; segments < MAX_SEGMENTS; segments++) {
      Vec4 position = Vec4.of(metric, point());
      double most = OVERLAP * manifold.size;
      wall = NO_WALL;
      for (int i = 0; i < manifold.walls.length; i++) {
        double outside = manifold.walls[i].plane().dot(position);
        wall = outside > most ? i : wall;
        most = Math.max(most, outside);
      }
      if (wall == NO_WALL) {
        return;
      }
      move(0);
    }
  }

  /**
   * Sets a ray to the current segment, and returns the parameter at which that ends.
   *
   * @param source the ray that {@link #start} was given
   */
  public double aim(Ray source, Ray segment) {
    Vec3 focus = metric.focus(point());
    halfScale = metric.scale(point()) / 2;
    focusAhead = focus.dot(direction());
    double longest =
        metric.curvature() > 0
            ? longestArc(focus.minus(direction().times(focusAhead)).length())
            : Double.POSITIVE_INFINITY;
    double reach = reach(longest);
    double end = reach / (halfScale + reach * focusAhead);
    segment.set(x, y, z, dx, dy, dz);
    segment.setCone(source.hasCone() ? 1 : 0, 0);
    if (metric.isFlat()) {
      return end;
    }
    if (segments == 0 && source.isCurved()) {
      // A bounce has already found the whole circle, as P L P.
      Vec3 bend = source.arc().bend();
      segment.bend(bend.x(), bend.y(), bend.z(), end);
    } else {
      Vec3 bend = focus.minus(direction().times(focusAhead));
      segment.bend(bend.x(), bend.y(), bend.z(), end);
    }
    return end;
  }

  /** The length of the current segment. It also decides where the next one starts. */
  private double reach(double longest) {
    double exit = folds ? exit() : Double.POSITIVE_INFINITY;
    double overlap = OVERLAP * manifold.size;
    if (rest <= Math.min(exit + overlap, longest)) {
      step = Double.NaN;
      return rest;
    }
    if (folds && exit + overlap <= longest) {
      step = exit + overlap / 2;
      return exit + overlap;
    }
    wall = NO_WALL;
    boolean atInfinity = point().magnitude() > INFINITELY_FAR * metric.radius() / 2;
    step = atInfinity ? 4 / INFINITELY_FAR : longest * (1 - 1e-12);
    return atInfinity ? 0 : longest;
  }

  /** Finds the wall that the geodesic leaves by, and returns the length to it. */
  private double exit() {
    Vec4 position = Vec4.of(metric, point());
    Vec4 velocity = Vec4.tangent(metric, point(), direction());
    // The point at a distance s is a multiple of position + velocity × tan s.
    double gap = 1;
    double speed = 0;
    wall = NO_WALL;
    for (int i = 0; i < manifold.walls.length; i++) {
      Wall each = manifold.walls[i];
      double towards = each.plane().dot(velocity);
      double inside = -each.plane().dot(position);
      if (towards > PARALLEL && inside * speed < gap * towards) {
        gap = inside;
        speed = towards;
        wall = i;
      }
    }
    gap = gap > 0 ? gap : 0;
    double square = speed * speed + metric.curvature() * gap * gap;
    return wall != NO_WALL && square > 0
        ? gap / (speed + Math.sqrt(square))
        : Double.POSITIVE_INFINITY;
  }

  /** On the 3-sphere, an arc is at most a quarter of its circle, and stays clear of infinity. */
  private double longestArc(double bend) {
    double far = point().minus(Point.ORIGIN).length();
    boolean returning = focusAhead > 0 && far > FAR * metric.radius();
    double t = Math.min(1 / bend, returning ? 0.98 * far : INFINITELY_FAR * metric.radius());
    double weight = 1 - t * focusAhead;
    return weight > halfScale * t ? halfScale * t / weight : 1;
  }

  /** Goes on to the next segment, and returns false if there is none. */
  public boolean advance() {
    if (Double.isNaN(step) || ++segments > MAX_SEGMENTS) {
      return false;
    }
    travelled += 2 * metric.arcTangent(step);
    move(step);
    measureRest();
    return travelled < limit;
  }

  private void measureRest() {
    double left = limit - travelled;
    // No arc of the 3-sphere is longer than z = 1, which is also the whole of a hyperbolic ray.
    boolean beyondReach = metric.curvature() > 0 ? left > 2 : left == Double.POSITIVE_INFINITY;
    rest = beyondReach ? (metric.curvature() > 0 ? 2 : 1) : metric.tangent(left / 2);
  }

  /** Moves along the geodesic, and then through the fold of {@link #wall} if there is one. */
  private void move(double length) {
    double square = metric.curvature() * length * length;
    double cosine = (1 - square) / (1 + square);
    double sine = 2 * length / (1 + square);
    Vec4 from = Vec4.of(metric, point());
    Vec4 along = Vec4.tangent(metric, point(), direction());
    Vec4 position = from.times(cosine).plus(along.times(sine));
    Vec4 velocity = along.times(cosine).minus(from.times(metric.curvature() * sine));
    if (wall == NO_WALL) {
      moveTo(position, velocity);
      return;
    }
    Wall crossed = manifold.walls[wall];
    moveTo(crossed.fold().apply(position), crossed.fold().apply(velocity));
    if (unfolded != null) {
      unfolded.append(manifold.unfolds[wall]);
    }
  }

  private void moveTo(Vec4 position, Vec4 velocity) {
    Point point = position.toPoint(metric);
    moveTo(point, CellTransform.project(metric, point, velocity));
  }

  /** The true length from the geodesic's start to a parameter of the current segment. */
  public double lengthTo(double t) {
    return travelled + 2 * metric.arcTangent(halfScale * t / (1 - t * focusAhead));
  }
}
