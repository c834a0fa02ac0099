package nullcone.scene.sweep;

import java.util.ArrayList;
import java.util.List;
import nullcone.algebra.Multivector;
import nullcone.conformal.Metric;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.DualSphere;
import nullcone.conformal.space.Vec4;
import nullcone.scene.geodesic.GeodesicSolids;

/**
 * The images R S R̃ of a sphere under the rotors R = exp(−tB/2). They solve the linear equation
 * dS/dt = S·B. If they return to the first sphere, the curve ends there and is closed.
 */
public final class RotorCurve implements SphereCurve {
  /** The motion may turn through this many radians, or grow by this many factors of e. */
  private static final int MOST_RADIANS = 100_000;

  /** A range may fall short of a period by this fraction, as 6.283 does of 2π. */
  private static final double TYPED_PERIOD = 1e-4;

  /** The relative difference at which the motion has returned to its first sphere. */
  private static final double RETURNED = 1e-9;

  /** A span turns through at most half a radian, so this many terms of exp reach full precision. */
  private static final int TERMS = 20;

  private static final Vec3 NONE = new Vec3(0, 0, 0);

  /** The images of the five basis vectors under S ↦ S·B. */
  private final List<DualSphere> columns = new ArrayList<>();

  /** The sphere at the start of each span. */
  private final List<DualSphere> starts = new ArrayList<>();

  private final double fastest;
  private final double step;
  private final boolean closed;
  private final double unit;

  /**
   * The motion of a ball over a range of t.
   *
   * @param ball the true centre and radius at t = 0
   * @param bivector B, in coordinates that are divided by the radius of a curved space
   * @throws IllegalArgumentException if the range is empty or too long
   */
  public RotorCurve(Metric metric, Sphere ball, Multivector bivector, double from, double to) {
    GeodesicSolids.requireBall(metric, ball.center(), ball.radius());
    double size = metric.isFlat() ? 1 : metric.radius();
    for (DualSphere basis : basis()) {
      Multivector image = basis.dilated(1 / size).toMultivector().dot(bivector.grade(2));
      columns.add(DualSphere.of(image).dilated(size));
    }
    double[] squares = squaredFrequencies(bivector.grade(2));
    fastest = Math.sqrt(Math.max(Math.abs(squares[0]), Math.abs(squares[1])));
    if (!(to > from) || !(fastest * (Math.abs(from) + Math.abs(to)) <= MOST_RADIANS)) {
      throw new IllegalArgumentException(
          "the range must increase, and turn through at most " + MOST_RADIANS + " radians");
    }
    Vec4 center = Vec4.of(metric, ball.center());
    DualSphere given = Sample.ofBall(metric, center, center.times(0), ball.radius(), 0).sphere();
    DualSphere first = advance(given, from);
    double period = period(first, squares, (to - from) * (1 + TYPED_PERIOD));
    closed = period > 0;
    double length = closed ? period : to - from;
    int spans = (int) Math.max(1, Math.ceil(2 * fastest * length));
    step = length / spans;
    starts.add(first);
    for (int span = 1; span < spans; span++) {
      starts.add(advance(starts.get(span - 1), step));
    }
    unit = metric.isFlat() ? ball.center().magnitude() + ball.radius() : size;
  }

  private static List<DualSphere> basis() {
    return List.of(
        new DualSphere(new Vec3(1, 0, 0), 0, 0),
        new DualSphere(new Vec3(0, 1, 0), 0, 0),
        new DualSphere(new Vec3(0, 0, 1), 0, 0),
        new DualSphere(NONE, 1, 0),
        new DualSphere(NONE, 0, 1));
  }

  /**
   * The values −B₁² and −B₂² for the two commuting blades whose sum is B. Each is the square of an
   * angular frequency, or negative for a dilation.
   */
  private static double[] squaredFrequencies(Multivector bivector) {
    double sum = -bivector.square();
    double product = bivector.wedge(bivector).square() / 4;
    double larger = (sum + Math.copySign(Math.sqrt(Math.max(0, sum * sum - 4 * product)), sum)) / 2;
    return new double[] {larger, larger == 0 ? 0 : product / larger};
  }

  /** The least time within a limit at which the motion returns to a sphere, or 0 if it does not. */
  private double period(DualSphere first, double[] squares, double limit) {
    DualSphere velocity = rate(first);
    double speed = product(velocity, velocity);
    double least = 0;
    for (double square : squares) {
      double turn = square > 0 ? 2 * Math.PI / Math.sqrt(square) : Double.POSITIVE_INFINITY;
      DualSphere sphere = first;
      for (int turns = 1; speed > 0 && turns * turn <= (least > 0 ? least : limit); turns++) {
        sphere = advance(sphere, turn);
        // Equal frequencies are a double root, so they are only known to half of the digits.
        double late = product(sphere.plus(first, -1), velocity) / speed;
        DualSphere miss = sphere.plus(velocity, -late).plus(first, -1);
        if (Math.abs(late) < 1e-6 * turn
            && product(miss, miss) <= RETURNED * RETURNED * product(first, first)) {
          least = turns * turn - late;
          break;
        }
      }
    }
    return least;
  }

  /** A positive definite product of the coefficients. */
  private static double product(DualSphere one, DualSphere other) {
    return one.v().dot(other.v()) + one.w() * other.w() + one.q() * other.q();
  }

  private DualSphere rate(DualSphere s) {
    return columns
        .get(0)
        .times(s.v().x())
        .plus(columns.get(1), s.v().y())
        .plus(columns.get(2), s.v().z())
        .plus(columns.get(3), s.w())
        .plus(columns.get(4), s.q());
  }

  /** The exponential series, over steps that are short enough for it to converge quickly. */
  private DualSphere advance(DualSphere from, double time) {
    int steps = (int) Math.max(1, Math.ceil(2 * fastest * Math.abs(time)));
    DualSphere sphere = from;
    for (int i = 0; i < steps; i++) {
      DualSphere sum = sphere;
      for (int order = TERMS; order > 0; order--) {
        sum = sphere.plus(rate(sum), time / steps / order);
      }
      sphere = sum;
    }
    return sphere;
  }

  @Override
  public int spans() {
    return starts.size();
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public Sample at(double t) {
    double wrapped = closed && t == spans() ? 0 : t;
    int span = Math.min(spans() - 1, (int) wrapped);
    DualSphere sphere = advance(starts.get(span), (wrapped - span) * step);
    return new Sample(sphere, rate(sphere));
  }

  @Override
  public double unit() {
    return unit;
  }
}
