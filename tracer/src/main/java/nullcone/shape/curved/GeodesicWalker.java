package nullcone.shape.curved;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.FundamentalDomain;
import nullcone.conformal.space.Vec4;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one geodesic into segments that shapes can meet in closed form. A segment ends at a wall of
 * the cell, where the geodesic is folded back in, or on the 3-sphere before the parameter of its
 * {@link nullcone.shape.Arc} runs out. It is scratch space for one thread.
 *
 * <p>A true length s is held as z = tan(s/2), with tanh in hyperbolic space and nothing in flat
 * space. That is a rational function of an arc's parameter: z = h t/(1 − t g·d), where 2h is the
 * metric's scale at the start and g is {@link Metric#invertedAntipode}.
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

  private static final int NO_WALL = FundamentalDomain.NO_WALL;

  private final Manifold manifold;
  private final Metric metric;
  private double x;
  private double y;
  private double z;
  private double dx;
  private double dy;
  private double dz;

  /** The model coordinates of the current segment's start, and then of its direction. */
  private final double[] model = new double[8];

  private double travelled;

  /** The whole length, and what is left of it. The first is a plain length. */
  private double limit;

  private double rest;
  private int segments;
  private boolean folds;
  private @Nullable CellTransform unfolded;

  /** The numbers h and g·d of the current segment. */
  private double halfScale;

  private double gAhead;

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
    if (this.folds || metric.curvature() > 0) {
      lift();
    }
    if (this.folds && !ray.hasGeodesicState()) {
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

  private void lift() {
    store(Vec4.of(metric, point()), 0);
    store(Vec4.tangent(metric, point(), direction()), 4);
  }

  private void store(Vec4 vector, int at) {
    model[at] = vector.x();
    model[at + 1] = vector.y();
    model[at + 2] = vector.z();
    model[at + 3] = vector.w();
  }

  /** The product of four numbers of an array with the start, at 0, or with the direction, at 4. */
  private double dot(double[] rows, int row, int at) {
    return rows[row] * model[at]
        + rows[row + 1] * model[at + 1]
        + rows[row + 2] * model[at + 2]
        + rows[row + 3] * model[at + 3];
  }

  /** Brings the start of a camera's ray into the cell. */
  private void foldIn() {
    for (; segments < MAX_SEGMENTS; segments++) {
      Vec4 start = new Vec4(model[0], model[1], model[2], model[3]);
      wall = manifold.cell.farthestOutside(start, OVERLAP * manifold.size);
      if (wall == NO_WALL) {
        return;
      }
      fold();
      project();
    }
  }

  /**
   * Sets a ray to the current segment, and returns the parameter at which that ends.
   *
   * @param source the ray that {@link #start} was given
   */
  public double aim(Ray source, Ray segment) {
    Vec3 g = metric.invertedAntipode(point());
    halfScale = metric.scale(point()) / 2;
    gAhead = g.dot(direction());
    Vec3 bend = g.minus(direction().times(gAhead));
    double longest = metric.curvature() > 0 ? longestArc(bend.length()) : Double.POSITIVE_INFINITY;
    double reach = reach(longest);
    double end = reach / (halfScale + reach * gAhead);
    segment.set(x, y, z, dx, dy, dz);
    segment.setCone(source.hasCone() ? 1 : 0, 0);
    if (metric.isFlat()) {
      return end;
    }
    if (segments == 0 && source.isCurved()) {
      // A bounce has already found the whole circle, as P L P.
      Vec3 reflected = source.arc().bend();
      segment.bend(reflected.x(), reflected.y(), reflected.z(), end);
    } else {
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
    // The point at a distance s is a multiple of position + velocity × tan s.
    double gap = 1;
    double speed = 0;
    wall = NO_WALL;
    for (int at = 0; at < manifold.walls.length; at += 4) {
      double towards = dot(manifold.walls, at, 4);
      double inside = -dot(manifold.walls, at, 0);
      if (towards > PARALLEL && inside * speed < gap * towards) {
        gap = inside;
        speed = towards;
        wall = at / 4;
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
    boolean returning = gAhead > 0 && far > FAR * metric.radius();
    double t = Math.min(1 / bend, returning ? 0.98 * far : INFINITELY_FAR * metric.radius());
    double weight = 1 - t * gAhead;
    return weight > halfScale * t ? halfScale * t / weight : 1;
  }

  /** Goes on to the next segment, and returns false if there is none. */
  public boolean advance() {
    if (Double.isNaN(step) || ++segments > MAX_SEGMENTS) {
      return false;
    }
    travelled += 2 * metric.arcTangent(step);
    move(step);
    if (wall != NO_WALL) {
      fold();
    }
    project();
    measureRest();
    return travelled < limit;
  }

  private void measureRest() {
    double left = limit - travelled;
    // No arc of the 3-sphere is longer than z = 1, which is also the whole of a hyperbolic ray.
    boolean beyondReach = metric.curvature() > 0 ? left > 2 : left == Double.POSITIVE_INFINITY;
    rest = beyondReach ? (metric.curvature() > 0 ? 2 : 1) : metric.tangent(left / 2);
  }

  /** Moves the model coordinates along the geodesic. */
  private void move(double length) {
    double square = metric.curvature() * length * length;
    double inverse = 1 / (1 + square);
    double cosine = (1 - square) * inverse;
    double sine = 2 * length * inverse;
    for (int i = 0; i < 4; i++) {
      double position = model[i];
      model[i] = cosine * position + sine * model[i + 4];
      model[i + 4] = cosine * model[i + 4] - metric.curvature() * sine * position;
    }
  }

  /** Takes the model coordinates through the fold of {@link #wall}. */
  private void fold() {
    double[] matrix = manifold.folds[wall];
    for (int at = 0; at < model.length; at += 4) {
      store(
          new Vec4(dot(matrix, 0, at), dot(matrix, 4, at), dot(matrix, 8, at), dot(matrix, 12, at)),
          at);
    }
    if (unfolded != null) {
      unfolded.append(manifold.unfolds[wall]);
    }
  }

  /**
   * Finds the start and the direction from the model coordinates. {@link Vec4#toPoint} chooses
   * between three new points, which the compiler would put on the heap at every wall.
   */
  private void project() {
    Vec4 start = new Vec4(model[0], model[1], model[2], model[3]);
    double inverse = metric.isFlat() ? 1 : 1 / start.projectionWeight();
    double unit = inverse * (metric.isFlat() ? 1 : metric.radius());
    Vec3 position = start.xyz();
    Vec3 along = new Vec3(model[4], model[5], model[6]).minus(position.times(inverse * model[7]));
    moveTo(Point.ORIGIN.plus(position.times(unit)), along.unit());
    // In hyperbolic space, rounding would take the coordinates off the model at an exponential
    // rate.
    if (segments % 4 == 3) {
      lift();
    }
  }

  /** The true length from the geodesic's start to a parameter of the current segment. */
  public double lengthTo(double t) {
    return travelled + 2 * metric.arcTangent(halfScale * t / (1 - t * gAhead));
  }
}
