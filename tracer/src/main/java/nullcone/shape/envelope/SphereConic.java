package nullcone.shape.envelope;

import nullcone.conformal.Circle;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.DualSphere;
import nullcone.shape.Bounds;
import nullcone.shape.envelope.SphereFamily.Quadratic;

/**
 * An arc of a conic in the space of spheres: (A + Bt + Ct²)/(1 + εt²), for t from −1 to 1. If A, B
 * and C have the values a, b and c at a point, the envelope of these spheres is b² = 4ac. That is a
 * piece of a Dupin cyclide, and the same formula covers tori, cylinders, cones and their inverses.
 *
 * <p>It is accurate if the spheres are of about unit size, and close to the origin.
 */
public record SphereConic(DualSphere a, DualSphere b, DualSphere c, double epsilon)
    implements Envelope {
  /** An arc runs this far past its ends, so that a seam between two has no gap. */
  private static final double OVERLAP = 1e-7;

  /** The number of circles of contact from which the bounding box is found. */
  private static final int CIRCLES = 16;

  /** The arc between two spheres whose tangents meet at a control point, equally far from both. */
  public static SphereConic between(DualSphere from, DualSphere control, DualSphere to) {
    DualSphere chord = to.plus(from, -1);
    DualSphere leg = control.plus(from, -1);
    double weight = Math.sqrt(chord.dot(chord) / leg.dot(leg)) / 2;
    DualSphere ends = from.plus(to, 1);
    double norm = 1 / (2 + 2 * weight);
    return new SphereConic(
        ends.plus(control, 2 * weight).times(norm),
        chord.times(2 * norm),
        ends.plus(control, -2 * weight).times(norm),
        (1 - weight) / (1 + weight));
  }

  /** The sphere at a parameter. */
  public Sphere sphere(double t) {
    DualSphere sphere = unscaled(t);
    return new Sphere(sphere.center(), (1 + epsilon * t * t) / sphere.w());
  }

  private DualSphere unscaled(double t) {
    return a.plus(b, t).plus(c, t * t);
  }

  /** The derivative of the centre. */
  public Vec3 velocity(double t) {
    DualSphere sphere = unscaled(t);
    DualSphere rate = b.plus(c, 2 * t);
    return rate.v().minus(sphere.v().times(rate.w() / sphere.w())).times(1 / sphere.w());
  }

  /** The derivative of the radius. */
  public double growth(double t) {
    return (2 * epsilon * t - sphere(t).radius() * (b.w() + 2 * t * c.w())) / unscaled(t).w();
  }

  /** The height of the circle of contact above the centre, in radii along the velocity. */
  private double contactHeight(double t) {
    return Math.max(-1, Math.min(1, -growth(t) / velocity(t).length()));
  }

  /** The circle along which the sphere at a parameter touches the envelope. */
  private Circle contact(double t) {
    Sphere sphere = sphere(t);
    Vec3 normal = velocity(t).unit();
    double height = contactHeight(t);
    return new Circle(
        sphere.center().plus(normal.times(height * sphere.radius())),
        normal,
        sphere.radius() * Math.sqrt(1 - height * height));
  }

  /** The part of the first sphere (−1) or the last (1) that closes that end, under a versor. */
  public SphericalCap cap(int end, Versor toWorld) {
    return new SphericalCap(
        sphere(end), velocity(end).unit().times(end), end * contactHeight(end), toWorld);
  }

  /** The parameter of the ball that comes nearest to containing a point. */
  double parameter(double x, double y, double z) {
    double linear = b.at(x, y, z);
    double square = c.at(x, y, z);
    return Math.abs(linear) < -2 * square ? -linear / (2 * square) : Math.copySign(1, linear);
  }

  /** The greatest value of the spheres at a point. It is positive in the union of the balls. */
  double depth(double x, double y, double z) {
    double t = parameter(x, y, z);
    return a.at(x, y, z) + t * (b.at(x, y, z) + t * c.at(x, y, z));
  }

  @Override
  public double signedDistance(double x, double y, double z) {
    double linear = b.at(x, y, z);
    return 4 * a.at(x, y, z) * c.at(x, y, z) - linear * linear;
  }

  /** A point of the envelope belongs to the arc if the double root −b/2c does. */
  @Override
  public boolean covers(double x, double y, double z) {
    return Math.abs(b.at(x, y, z)) <= -2 * (1 + OVERLAP) * c.at(x, y, z);
  }

  @Override
  public Vec3 spoke(Point point) {
    DualSphere sphere = unscaled(parameter(point.x(), point.y(), point.z()));
    return point.minus(sphere.center());
  }

  /** A sphere of radius r has the value (r² − d²)/2r at a distance d from its centre. */
  @Override
  public double clearance(Point point) {
    double depth = depth(point.x(), point.y(), point.z()) / (1 + Math.max(0, epsilon));
    double radius = 1 / (Math.abs(a.w()) + Math.abs(b.w()) + Math.abs(c.w())) / 2;
    return depth > 0 ? depth : Math.sqrt(radius * radius - 2 * radius * depth) - radius;
  }

  @Override
  public void equation(EnvelopeSolver solver) {
    solver.setDiscriminant(a, b, c);
  }

  @Override
  public Bounds bounds() {
    return bounds(Versor.IDENTITY);
  }

  /** The box around the circles of contact, grown by as much as they can bulge in between. */
  Bounds bounds(Versor similarity) {
    double scale = similarity.magnification(Point.ORIGIN);
    Bounds bounds = Bounds.EMPTY;
    double step = 0;
    Circle before = contact(-1);
    for (int i = 0; i <= CIRCLES; i++) {
      Circle circle = contact(2.0 * i / CIRCLES - 1);
      bounds =
          bounds.union(
              Bounds.of(
                  new Circle(
                      similarity.apply(circle.center()),
                      similarity.linear(circle.normal()).unit(),
                      scale * circle.radius())));
      double turn = circle.normal().minus(before.normal()).length();
      double shift = circle.center().minus(before.center()).length();
      double widening = Math.abs(circle.radius() - before.radius());
      step = Math.max(step, shift + widening + turn * circle.radius());
      before = circle;
    }
    return bounds.grown(scale * step / 2);
  }

  /** The radius of a cylinder around the line through the first and last centres that holds all. */
  double width() {
    Point first = sphere(-1).center();
    Vec3 axis = sphere(1).center().minus(first).unit();
    double width = 0;
    for (int i = 0; i <= CIRCLES; i++) {
      Sphere sphere = sphere(2.0 * i / CIRCLES - 1);
      width = Math.max(width, sphere.center().minus(first).cross(axis).length() + sphere.radius());
    }
    // Between two samples, the width can exceed both by a small fraction of its whole change.
    return 1.02 * width;
  }

  /** The box around the whole balls. */
  Bounds ballBounds() {
    return new SphereFamily(
            new Quadratic(a.v().x(), b.v().x(), c.v().x()),
            new Quadratic(a.v().y(), b.v().y(), c.v().y()),
            new Quadratic(a.v().z(), b.v().z(), c.v().z()),
            new Quadratic(1, 0, epsilon),
            new Quadratic(a.w(), b.w(), c.w()))
        .bounds(-1, 1)
        .grown(1e-9);
  }
}
