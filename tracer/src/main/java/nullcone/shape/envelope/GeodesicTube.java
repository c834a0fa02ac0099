package nullcone.shape.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.Geodesic;
import nullcone.conformal.space.Vec4;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Primitive;
import nullcone.shape.Ray;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.SurfaceUv;
import nullcone.shape.TransformedShape;
import nullcone.shape.envelope.SphereFamily.Quadratic;
import org.jspecify.annotations.Nullable;

/**
 * The points at one true distance from a geodesic, between the planes that cross it at its ends. In
 * the scene's coordinates this is a Dupin cyclide. As a region, it is all the points within that
 * distance, which includes a ball around each end.
 */
public final class GeodesicTube implements Primitive, Region {
  private static final List<Vec3> FIXED_POINTS =
      List.of(
          new Vec3(0.4513, 0.1171, -0.0839),
          new Vec3(-0.2287, 0.3919, 0.1613),
          new Vec3(-0.1409, -0.3167, 0.3571));

  private final Geodesic axis;
  private final double radius;
  private final TubeFrame frame;
  private final Shape wall;
  private final @Nullable TubeQuadric quadric;
  private final Bounds bounds;

  /** The tube of a positive true radius, which in the 3-sphere must be less than π/2. */
  public GeodesicTube(Geodesic axis, double radius) {
    this.axis = axis;
    this.radius = radius;
    frame = TubeFrame.of(axis, radius);
    boolean cylinder = axis.metric().isFlat() && Double.isFinite(axis.end() - axis.start());
    wall =
        cylinder
            ? new Cone(axis.at(axis.start()), radius, axis.at(axis.end()), radius, false)
            : frame.wall(Versor.IDENTITY);
    quadric = axis.metric().isFlat() ? null : new TubeQuadric(axis, radius);
    Bounds box = axis.metric().isFlat() ? flatBounds() : curvedBounds();
    bounds = box.isFinite() ? box.grown(1e-9 * box.diagonal().length()) : box;
  }

  private Bounds flatBounds() {
    return wall.bounds().isFinite()
        ? Bounds.of(List.of(axis.at(axis.start()), axis.at(axis.end()))).grown(radius)
        : Bounds.EVERYTHING;
  }

  private Bounds curvedBounds() {
    if (axis.metric().curvature() < 0) {
      return balls(0).bounds(Math.tanh(axis.start() / 2), Math.tanh(axis.end() / 2));
    }
    if (axis.isWhole()) {
      return balls(0).bounds(-1, 1).union(balls(Math.PI).bounds(-1, 1));
    }
    double half = Math.tan((axis.end() - axis.start()) / 4);
    return balls((axis.start() + axis.end()) / 2).bounds(-half, half);
  }

  /**
   * The balls along the axis, by the tangent of half their distance from a position. The ball of
   * radius r around the model point (ξ, w) has the centre Rξ/(w + cos r) and the radius R sin r/(w
   * + cos r), with the hyperbolic functions in hyperbolic space.
   */
  private SphereFamily balls(double position) {
    Metric metric = axis.metric();
    int c = metric.curvature();
    Vec4 p = axis.modelPoint(position);
    Vec4 d =
        c > 0
            ? axis.modelPoint(position + Math.PI / 2)
            : Vec4.tangent(metric, axis.base(), axis.direction());
    double sine = metric.sine(radius);
    double cosine = metric.cosine(radius);
    double unit = 1 / metric.radius();
    return new SphereFamily(
        new Quadratic(p.x(), 2 * d.x(), -c * p.x()),
        new Quadratic(p.y(), 2 * d.y(), -c * p.y()),
        new Quadratic(p.z(), 2 * d.z(), -c * p.z()),
        new Quadratic(sine, 0, c * sine),
        new Quadratic(unit * (cosine + p.w()), unit * 2 * d.w(), unit * c * (cosine - p.w())));
  }

  /** The half of a ball that closes each end that is not ideal. */
  public List<SphericalCap> caps() {
    List<SphericalCap> caps = new ArrayList<>();
    if (Double.isFinite(axis.start())) {
      caps.add(frame.cap(axis.start(), -1));
    }
    if (Double.isFinite(axis.end())) {
      caps.add(frame.cap(axis.end(), 1));
    }
    return caps;
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    double distance = quadric != null && ray.isCurved() ? quadric.distance(ray, after) : Double.NaN;
    return Double.isNaN(distance) ? wall.distance(ray, after, kernels) : distance;
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    wall.describe(ray, distance, kernels, hit);
  }

  /** u is the true length around the tube, and v the true length along its axis. */
  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    Point point = new Point(x, y, z);
    Vec3 offset = axis.offset(point);
    Vec3 east = axis.direction().perpendicular();
    double angle = Math.atan2(offset.dot(axis.direction().cross(east)), offset.dot(east));
    double sine = axis.metric().sine(radius);
    double start = Double.isFinite(axis.start()) ? axis.start() : 0;
    double length = axis.end() - axis.start();
    boolean circle = axis.metric().curvature() > 0 && axis.isWhole();
    uv.set(sine * angle, position(point) - start);
    uv.cover(
        -Math.PI * sine,
        0,
        2 * Math.PI * sine,
        circle ? 2 * Math.PI : Double.isFinite(length) ? length : 0,
        circle ? 2 : 1);
    uv.scaleRate(axis.metric().scale(point));
  }

  /** The position of a point along the axis. On a great circle it is the one nearest the ends. */
  private double position(Point point) {
    double position = axis.position(point);
    if (axis.metric().curvature() <= 0 || axis.isWhole()) {
      return position;
    }
    double middle = (axis.start() + axis.end()) / 2;
    return position - 2 * Math.PI * Math.rint((position - middle) / (2 * Math.PI));
  }

  @Override
  public boolean contains(double x, double y, double z) {
    Point point = new Point(x, y, z);
    Metric metric = axis.metric();
    if (!metric.contains(point)
        || axis.offset(point).cross(axis.direction()).length() >= metric.sine(radius)) {
      return false;
    }
    double position = position(point);
    double beyond = Math.max(0, Math.max(axis.start() - position, position - axis.end()));
    // Pythagoras's theorem in all three spaces: sin²d = sin²a + cos²a sin²b.
    Vec3 across = axis.offset(point).cross(axis.direction());
    double square = across.dot(across);
    double along = metric.sine(beyond);
    double sine = metric.sine(radius);
    return beyond <= radius
        && square + (1 - metric.curvature() * square) * along * along < sine * sine;
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  /** An isometry of the tube's space gives another such tube, and any other versor a cyclide. */
  @Override
  public List<Shape> images(Versor versor) {
    List<Shape> images =
        axis.under(versor)
            .map(moved -> List.<Shape>of(new GeodesicTube(moved, radius)))
            .orElseGet(
                () ->
                    wall instanceof Cone cone ? cone.images(versor) : List.of(frame.wall(versor)));
    return images.stream()
        .<Shape>map(image -> new TransformedShape(image, false, this, versor.inverse()))
        .toList();
  }

  /**
   * A ball at each end and a smaller one between them. An ideal end is a point. A whole geodesic
   * slides along itself, so only {@link #landmarks(UnaryOperator)} recognises it.
   */
  @Override
  public List<Surface> landmarks() {
    return landmarks(UnaryOperator.identity());
  }

  /** Landmarks that depend only on where the tube lies in the world, given the map from there. */
  public List<Surface> landmarks(UnaryOperator<Point> toLocal) {
    List<Surface> marks = new ArrayList<>();
    for (double end : new double[] {axis.start(), axis.end()}) {
      if (Double.isFinite(end)) {
        marks.add(frame.ball(end, radius).surface());
      } else if (axis.metric().curvature() < 0) {
        marks.add(new Sphere(axis.at(end), 0));
      }
    }
    if (!axis.isWhole()) {
      double middle = (axis.start() + axis.end()) / 2;
      double inner =
          Double.isFinite(middle)
              ? middle
              : middle > 0 ? axis.start() + 4 * radius : axis.end() - 4 * radius;
      marks.add(frame.ball(inner, 0.618 * radius).surface());
      return marks;
    }
    // The balls that are nearest to some fixed points of the world, which no symmetry favours.
    double unit = axis.metric().isFlat() ? 4 * radius : axis.metric().radius();
    for (Vec3 fixed : FIXED_POINTS) {
      Point local = toLocal.apply(Point.ORIGIN.plus(fixed.times(unit)));
      marks.add(frame.ball(axis.position(local), radius).surface());
    }
    return marks;
  }
}
