package nullcone.scene.sweep;

import java.util.Arrays;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.Sphere;
import nullcone.conformal.space.Vec4;
import nullcone.scene.geodesic.GeodesicSolids;

/**
 * A smooth family of spheres through given ones. The centres follow a natural or periodic cubic
 * spline in model coordinates, with the true distances between them as its parameter, so the curve
 * moves with them under every isometry. The radii follow a cubic that never overshoots.
 */
public final class SphereSpline implements SphereCurve {
  /** Each sweep of the Gauss–Seidel method at least halves the error of the slopes. */
  private static final int SWEEPS = 56;

  private final Metric metric;
  private final boolean closed;
  private final Vec4[] centers;
  private final Vec4[] velocities;
  private final double[] radii;
  private final double[] growths;

  /** The true distance from each centre to the next. */
  private final double[] lengths;

  private final double unit;

  /**
   * The spline through balls with true centres and radii.
   *
   * @throws IllegalArgumentException if there are too few, or two in a row have the same centre
   */
  public SphereSpline(Metric metric, List<Sphere> balls, boolean closed) {
    this.metric = metric;
    this.closed = closed;
    int count = balls.size();
    if (count < (closed ? 3 : 2)) {
      throw new IllegalArgumentException("a spline needs 2 different spheres, or 3 to be closed");
    }
    balls.forEach(ball -> GeodesicSolids.requireBall(metric, ball.center(), ball.radius()));
    centers = balls.stream().map(ball -> Vec4.of(metric, ball.center())).toArray(Vec4[]::new);
    radii = balls.stream().mapToDouble(Sphere::radius).toArray();
    lengths = new double[closed ? count : count - 1];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = metric.distance(balls.get(i).center(), balls.get(next(i)).center());
      if (!(lengths[i] > 0) || (metric.curvature() > 0 && lengths[i] > Math.PI - 1e-6)) {
        throw new IllegalArgumentException(
            "spheres %d and %d have %s centres"
                .formatted(i + 1, next(i) + 1, lengths[i] > 0 ? "antipodal" : "equal"));
      }
    }
    velocities = new Vec4[count];
    Arrays.fill(velocities, Vec4.ORIGIN.times(0));
    for (int i = 0; i < SWEEPS * count; i++) {
      velocities[i % count] = velocity(i % count);
    }
    growths = new double[count];
    Arrays.setAll(growths, this::growth);
    unit =
        metric.isFlat()
            ? balls.stream().mapToDouble(b -> b.center().magnitude() + b.radius()).max().orElse(1)
            : metric.radius();
  }

  private int next(int i) {
    return (i + 1) % centers.length;
  }

  private int previous(int i) {
    return (i + centers.length - 1) % centers.length;
  }

  /** The slope that makes the second derivative continuous, or zero at an end. */
  private Vec4 velocity(int i) {
    int before = previous(i);
    double back = closed || i > 0 ? 1 / lengths[before] : 0;
    double ahead = i < lengths.length ? 1 / lengths[i] : 0;
    Vec4 arriving = centers[i].minus(centers[before]).times(3 * back).minus(velocities[before]);
    Vec4 leaving = centers[next(i)].minus(centers[i]).times(3 * ahead).minus(velocities[next(i)]);
    return arriving.times(back).plus(leaving.times(ahead)).times(0.5 / (back + ahead));
  }

  /** The harmonic mean of the two neighbouring slopes, or zero at a widest or narrowest sphere. */
  private double growth(int i) {
    double back = slope(closed || i > 0 ? previous(i) : i);
    double ahead = slope(Math.min(i, lengths.length - 1));
    return back * ahead > 0 ? 2 * back * ahead / (back + ahead) : 0;
  }

  private double slope(int span) {
    return (radii[next(span)] - radii[span]) / lengths[span];
  }

  @Override
  public int spans() {
    return lengths.length;
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public Sample at(double t) {
    int span = Math.min(spans() - 1, (int) t);
    double u = t - span;
    double v = 1 - u;
    double h = lengths[span];
    // The cubic Hermite basis for the change, and for the slopes at the two ends.
    double[] value = {u * u * (3 - 2 * u), h * u * v * v, -h * u * u * v};
    double[] rate = {6 * u * v / h, v * (1 - 3 * u), u * (3 * u - 2)};
    Vec4 center = centers[span].plus(centerChange(span, value));
    Vec4 velocity = centerChange(span, rate);
    double square = product(center, center);
    if (!(square > 1e-12) || (metric.curvature() < 0 && center.w() < 0)) {
      throw new IllegalArgumentException(
          "the spline leaves the space after sphere " + (span + 1) + "; add more spheres there");
    }
    double scale = 1 / Math.sqrt(square);
    return Sample.ofBall(
        metric,
        center.times(scale),
        velocity.minus(center.times(product(center, velocity) / square)).times(scale),
        radii[span] + radiusChange(span, value),
        radiusChange(span, rate));
  }

  private Vec4 centerChange(int span, double[] basis) {
    return centers[next(span)]
        .minus(centers[span])
        .times(basis[0])
        .plus(velocities[span].times(basis[1]))
        .plus(velocities[next(span)].times(basis[2]));
  }

  private double radiusChange(int span, double[] basis) {
    return (radii[next(span)] - radii[span]) * basis[0]
        + growths[span] * basis[1]
        + growths[next(span)] * basis[2];
  }

  /** The product under which the points of the space have the square 1. */
  private double product(Vec4 one, Vec4 other) {
    return one.w() * other.w() + metric.curvature() * one.xyz().dot(other.xyz());
  }

  @Override
  public double unit() {
    return unit;
  }
}
