package nullcone.scene.geodesic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import nullcone.algebra.Multivector;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.Vec4;
import nullcone.scene.Model;
import nullcone.scene.sweep.RotorCurve;
import nullcone.scene.sweep.SphereCurve;
import nullcone.scene.sweep.SphereSpline;
import nullcone.scene.sweep.Sweep;
import nullcone.shape.Geometry;
import nullcone.shape.Region;
import nullcone.testing.Draw;
import nullcone.testing.Near;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds sweeps against the union of their balls, with each motion written in its own terms. */
class SweepTest {
  private static final double TURN = 2 * Math.PI;
  private static final Metric FLAT = Metric.EUCLIDEAN;

  private final Draw draw = new Draw(3);

  static List<Metric> spaces() {
    return TrueLengths.SPACES;
  }

  private static Multivector blade(int i, int j, double factor) {
    double[][] vectors = new double[2][5];
    vectors[0][i - 1] = factor;
    vectors[1][j - 1] = 1;
    return ConformalModel.SPACE
        .algebra()
        .vector(vectors[0])
        .wedge(ConformalModel.SPACE.algebra().vector(vectors[1]));
  }

  /** Checks a model against the balls, with true centres and radii, for t from 0 to an end. */
  private void check(
      Model model,
      Metric metric,
      DoubleFunction<Sphere> balls,
      double end,
      double error,
      Versor versor) {
    ToDoubleFunction<Point> distance =
        p ->
            TrueLengths.least(
                t -> {
                  Sphere ball = balls.apply(t);
                  return metric.distance(ball.center(), p) - ball.radius();
                },
                0,
                end,
                150);
    for (int i = 0; i < 3; i++) {
      // The first two rounds try the ends.
      double t = i < 2 ? i * end : -1;
      new SolidCheck(metric, distance, error, versor)
          .check(
              model,
              () -> balls.apply(t < 0 ? draw.between(0, end) : t).center(),
              Math.max(balls.apply(Math.max(0, t)).radius(), balls.apply(end / 3).radius()),
              draw);
    }
  }

  private void check(
      SphereCurve curve, Metric metric, DoubleFunction<Sphere> balls, double end, double error) {
    check(Sweep.solid(curve, Sweep.DEFAULT_TOLERANCE), metric, balls, end, error, Versor.IDENTITY);
  }

  /** The rotation of the 3-sphere by pt in the plane of x and y, and by qt in that of z and −w. */
  private static Point turned(Metric metric, Point start, double p, double q, double t) {
    Vec4 s = Vec4.of(metric, start);
    return new Vec4(
            s.x() * Math.cos(p * t) - s.y() * Math.sin(p * t),
            s.x() * Math.sin(p * t) + s.y() * Math.cos(p * t),
            s.z() * Math.cos(q * t) + s.w() * Math.sin(q * t),
            s.w() * Math.cos(q * t) - s.z() * Math.sin(q * t))
        .toPoint(metric);
  }

  /** Hopf fibres are exact, and the one through the origin also passes through infinity. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.6, 1e-4, 1e-9",
    "1, 1, 0, 1e-4, 1e-9",
    "1, 1, 0.1, 1e-4, 1e-9",
    "2, 3, 0.8, 1e-4, 1e-5",
    "2, 3, 0.8, 1e-7, 1e-8"
  })
  void aDoubleRotationSweepsATorusKnot(int p, int q, double x, double tolerance, double error) {
    Metric metric = Metric.spherical(2);
    Point start = new Point(x, 0, 0);
    SphereCurve curve =
        new RotorCurve(metric, new Sphere(start, 0.1), blade(1, 2, p).plus(blade(3, 4, q)), 0, 50);
    assertThat(curve.isClosed()).isTrue();
    check(
        Sweep.solid(curve, tolerance),
        metric,
        t -> new Sphere(turned(metric, start, p, q, t), 0.1),
        TURN,
        error,
        Versor.IDENTITY);
  }

  @Test
  void aRotationSweepsAnExactTorusEvenIfItHasNoHole() {
    for (double radius : new double[] {0.01, 0.4, 1.5}) {
      DoubleFunction<Sphere> balls = t -> new Sphere(Math.cos(t), Math.sin(t), 0, radius);
      check(new RotorCurve(FLAT, balls.apply(0), blade(1, 2, 1), 0, 4), FLAT, balls, 4, 1e-9);
    }
  }

  @Test
  void aTranslationOfHyperbolicSpaceSweepsAnExactTube() {
    Metric metric = Metric.hyperbolic(2);
    DoubleFunction<Sphere> balls = t -> new Sphere(0, 0, 2 * Math.tanh(t / 2), 0.3);
    check(new RotorCurve(metric, balls.apply(0), blade(3, 5, 1), 0, 3), metric, balls, 3, 1e-9);
  }

  @Test
  void aSpiralIsWithinTheToleranceUnderAnyVersor() {
    DoubleFunction<Sphere> balls =
        t -> {
          double size = Math.exp(-0.1 * t);
          return new Sphere(size * Math.cos(t), size * Math.sin(t), size, 0.2 * size);
        };
    Multivector spiral = blade(1, 2, 1).plus(blade(4, 5, -0.1));
    Model model = Sweep.solid(new RotorCurve(FLAT, balls.apply(0), spiral, 0, 15), 1e-4);
    check(model, FLAT, balls, 15, 2e-5, Versor.IDENTITY);
    check(model, FLAT, balls, 15, 2e-5, TrueLengths.inversion(draw));
  }

  @Test
  void aFarAwayHelixKeepsItsPrecision() {
    Versor far = Versor.translation(new Vec3(300, -200, 100));
    DoubleFunction<Sphere> balls =
        t -> new Sphere(far.apply(new Point(Math.cos(t), Math.sin(t), 0.2 * t)), 0.1);
    Multivector screw = blade(1, 2, 1).plus(blade(3, 4, 0.2)).plus(blade(3, 5, 0.2));
    SphereCurve curve = new RotorCurve(FLAT, balls.apply(0), far.apply(screw), 0, 14);
    assertThat(curve.isClosed()).isFalse();
    check(curve, FLAT, balls, 14, 1e-5);
  }

  @ParameterizedTest
  @MethodSource("spaces")
  void aSplineThroughTwoEqualBallsIsAGeodesicTube(Metric metric) {
    Point a = TrueLengths.point(draw, metric);
    Point b = TrueLengths.point(draw, metric);
    check(
        new SphereSpline(metric, List.of(new Sphere(a, 0.2), new Sphere(b, 0.2)), false),
        metric,
        t -> new Sphere(metric.along(a, metric.direction(a, b), t), 0.2),
        metric.distance(a, b),
        1e-9);
  }

  @Test
  void aSplineThroughTwoSpheresInFlatSpaceIsAnExactCone() {
    DoubleFunction<Sphere> balls = t -> new Sphere(2 * t, t, 0, 0.1 + 1.2 * t);
    List<Sphere> given = List.of(balls.apply(0), balls.apply(1));
    check(new SphereSpline(FLAT, given, false), FLAT, balls, 1, 1e-9);
  }

  @Test
  void theNumberOfPiecesGrowsAsTheCubeRootOfThePrecision() {
    Multivector knot = blade(1, 2, 2).plus(blade(3, 4, 3));
    SphereCurve curve = new RotorCurve(FLAT, new Sphere(0.45, 0, 0, 0.08), knot, 0, TURN);
    double coarse = TrueLengths.shapes(Sweep.solid(curve, 1e-4)).size();
    assertThat(TrueLengths.shapes(Sweep.solid(curve, 1e-4 / 64)).size() / coarse)
        .isBetween(3.0, 5.0);
  }

  /** The natural spline through (0, 0), (1, 1) and (2, 0) is y = 3x/2 − x³/2 on its first half. */
  @Test
  void aSplineIsTheNaturalCubicEvenWhereItBendsTighterThanItsRadius() {
    for (double radius : new double[] {0.1, 0.7}) {
      DoubleFunction<Sphere> balls =
          x ->
              new Sphere(
                  x, 1.5 * Math.min(x, 2 - x) - Math.pow(Math.min(x, 2 - x), 3) / 2, 0, radius);
      List<Sphere> given = List.of(balls.apply(0), balls.apply(1), balls.apply(2));
      check(new SphereSpline(FLAT, given, false), FLAT, balls, 2, 1e-4 * radius);
    }
  }

  /** The radius first changes faster than the centre moves, so there the balls are nested. */
  @Test
  void aSplineWhoseRadiusJumpsIsStillTheUnionOfItsBalls() {
    List<Sphere> given =
        List.of(new Sphere(0, 0, 0, 0.1), new Sphere(0.5, 0, 0, 1), new Sphere(3, 1, 0, 0.2));
    for (boolean closed : new boolean[] {false, true}) {
      SphereCurve curve = new SphereSpline(FLAT, given, closed);
      DoubleFunction<Sphere> balls =
          t -> new Sphere(curve.at(t).sphere().center(), 1 / curve.at(t).sphere().w());
      check(curve, FLAT, balls, curve.spans(), 1e-4);
    }
  }

  @ParameterizedTest
  @MethodSource("spaces")
  void aClosedSplinePassesThroughItsBallsAndMovesWithThem(Metric metric) {
    List<Sphere> given = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      given.add(new Sphere(draw.point(0.5), draw.between(0.05, 0.1)));
    }
    Versor isometry = TrueLengths.isometry(draw, metric);
    SphereCurve curve = new SphereSpline(metric, given, true);
    SphereCurve moved =
        new SphereSpline(
            metric,
            given.stream().map(b -> new Sphere(isometry.apply(b.center()), b.radius())).toList(),
            true);
    for (double t = 0; t <= 5; t += 0.25) {
      Multivector image = isometry.apply(curve.at(t).sphere().toMultivector());
      Near.equal(moved.at(t).sphere().toMultivector(), image);
    }
    for (int i = 0; i <= 5; i++) {
      Sphere ball = given.get(i % 5);
      Point rim = metric.along(ball.center(), draw.direction(), ball.radius());
      assertThat(Math.abs(curve.at(i).sphere().at(rim.x(), rim.y(), rim.z()))).isLessThan(1e-12);
    }
    Near.equal(curve.at(5).tangent().toMultivector(), curve.at(0).tangent().toMultivector());
  }

  @Test
  void aMotionStopsWhenItReturnsAndAcceptsAPeriodThatWasTypedShort() {
    Sphere ball = new Sphere(1, 0, 0, 0.2);
    int once = pieces(new RotorCurve(FLAT, ball, blade(1, 2, 1), 0, TURN)).size();
    assertThat(pieces(new RotorCurve(FLAT, ball, blade(1, 2, 1), 0, 6.283)).size()).isEqualTo(once);
    assertThat(pieces(new RotorCurve(FLAT, ball, blade(1, 2, 7), 0, 99)).size()).isEqualTo(once);
  }

  @Test
  void ballsThatOnlyGrowGiveTheLargest() {
    SphereCurve curve = new RotorCurve(FLAT, new Sphere(0, 0, 0, 1), blade(4, 5, 1), 0, 1);
    Region inside = Sweep.solid(curve, 1e-4).solid().orElseThrow();
    assertThat(inside.contains(2.718, 0, 0)).isTrue();
    assertThat(inside.contains(2.719, 0, 0)).isFalse();
  }

  private static Geometry pieces(SphereCurve curve) {
    return TrueLengths.shapes(Sweep.solid(curve, Sweep.DEFAULT_TOLERANCE));
  }
}
