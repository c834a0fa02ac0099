package nullcone.scene.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.Geodesic;
import nullcone.conformal.space.Transvection;
import nullcone.scene.Model;
import nullcone.scene.OrbitBuilder;
import nullcone.shape.Shape;
import nullcone.shape.TransformedShape;
import nullcone.shape.envelope.Cyclide;
import nullcone.shape.envelope.GeodesicTube;
import nullcone.testing.Draw;
import nullcone.testing.Near;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each object against the true distances that define it. */
class GeodesicSolidsTest {
  private final Draw draw = new Draw(14);

  static List<Metric> spaces() {
    return TrueLengths.SPACES;
  }

  @ParameterizedTest
  @MethodSource("spaces")
  void aBallIsThePointsWithinItsRadius(Metric metric) {
    for (int i = 0; i < 20; i++) {
      Point center = TrueLengths.point(draw, metric);
      double radius = draw.between(0.1, 3);
      new SolidCheck(metric, p -> metric.distance(center, p) - radius, 1e-9)
          .check(GeodesicSolids.ball(metric, center, radius), () -> center, radius, draw);
    }
  }

  @Test
  void aBallWhoseSurfacePassesThroughInfinityIsAHalfSpace() {
    Metric metric = Metric.spherical(1);
    Point center = new Point(1, 0, 0);
    new SolidCheck(metric, p -> metric.distance(center, p) - Math.PI / 2, 1e-9)
        .check(GeodesicSolids.ball(metric, center, Math.PI / 2), () -> center, 1.5, draw);
  }

  @ParameterizedTest
  @MethodSource("spaces")
  void aTubeIsThePointsWithinItsRadiusOfASegmentUnderAnyVersor(Metric metric) {
    for (int i = 0; i < 18; i++) {
      Point a = i == 0 ? Point.ORIGIN : TrueLengths.point(draw, metric);
      Point b = TrueLengths.point(draw, metric);
      Vec3 direction = metric.direction(a, b);
      double length = metric.distance(a, b);
      double radius = i % 2 == 0 ? draw.between(0.01, 0.1) : draw.between(0.1, 1.2);
      Versor versor =
          i % 3 == 0
              ? Versor.IDENTITY
              : i % 3 == 1 ? TrueLengths.isometry(draw, metric) : TrueLengths.inversion(draw);
      new SolidCheck(metric, distance(metric, a, direction, 0, length, radius), 1e-8, versor)
          .check(
              GeodesicSolids.tube(Geodesic.between(metric, a, b), radius),
              () -> metric.along(a, direction, draw.between(0, length)),
              radius,
              draw);
    }
  }

  @ParameterizedTest
  @MethodSource("spaces")
  void aWholeTubeRunsOnPastBothPoints(Metric metric) {
    for (int i = 0; i < 6; i++) {
      Point a = i == 0 ? Point.ORIGIN : TrueLengths.point(draw, metric);
      Point b = TrueLengths.point(draw, metric);
      Vec3 direction = metric.direction(a, b);
      double reach = metric.isFlat() ? 1e4 : metric.curvature() < 0 ? 20 : 3.2;
      new SolidCheck(metric, distance(metric, a, direction, -reach, reach, 0.2), 1e-8)
          .check(
              GeodesicSolids.tube(Geodesic.between(metric, a, b).whole(), 0.2),
              () -> metric.along(a, direction, draw.between(-4, 4)),
              0.2,
              draw);
    }
  }

  @Test
  void aTubeReachesItsIdealEnds() {
    Metric metric = Metric.hyperbolic(2);
    for (int i = 0; i < 8; i++) {
      Point a = TrueLengths.point(draw, metric);
      Vec3 direction = draw.direction();
      double start = i % 2 == 0 ? 0 : -20;
      Point from = metric.along(a, direction, 10 * start);
      Point to = metric.along(a, direction, 200);
      Geodesic axis =
          i < 4 ? Geodesic.between(metric, from, to) : Geodesic.between(metric, to, from);
      new SolidCheck(metric, distance(metric, a, direction, start, 20, 0.3), 1e-8)
          .check(
              GeodesicSolids.tube(axis, 0.3),
              () -> metric.along(a, direction, draw.between(start / 4, 5)),
              0.3,
              draw);
    }
  }

  private static ToDoubleFunction<Point> distance(
      Metric metric, Point a, Vec3 direction, double from, double to, double radius) {
    return p ->
        TrueLengths.least(t -> metric.distance(metric.along(a, direction, t), p), from, to, 16)
            - radius;
  }

  @Test
  void aHoroballIsTheLimitOfBalls() {
    Metric metric = Metric.hyperbolic(2);
    Vec3 toward = draw.direction();
    Point through = TrueLengths.point(draw, metric);
    Point far = metric.along(Point.ORIGIN, toward, 20);
    new SolidCheck(metric, p -> metric.distance(far, p) - metric.distance(far, through), 1e-5)
        .check(GeodesicSolids.horoball(metric, toward, through), () -> through, 1, draw);
    new SolidCheck(metric, p -> metric.distance(far, p) - (20 - 0.7), 1e-5)
        .check(GeodesicSolids.horoball(metric, toward, 0.7), () -> Point.ORIGIN, 1, draw);
  }

  @ParameterizedTest
  @MethodSource("spaces")
  void aMoveSlidesItsGeodesicByATrueDistanceAndKeepsAllLengths(Metric metric) {
    for (double distance : new double[] {1e-3, 0.5, 2.5, Math.PI, -4, 2 * Math.PI}) {
      Point from = TrueLengths.point(draw, metric);
      Vec3 direction = draw.direction();
      Versor move = new Transvection(metric, from, direction.times(distance)).toVersor();
      Near.equal(move.apply(from), metric.along(from, direction, distance));
      Point a = TrueLengths.point(draw, metric);
      Point b = TrueLengths.point(draw, metric);
      assertThat(metric.distance(move.apply(a), move.apply(b)))
          .isCloseTo(metric.distance(a, b), within(1e-8));
    }
  }

  @ParameterizedTest
  @MethodSource("spaces")
  void movesThatNearlyCancelLeaveThingsInPlace(Metric metric) {
    Vec3 step = draw.direction();
    Versor there = new Transvection(metric, Point.ORIGIN, step).toVersor();
    Versor back = new Transvection(metric, Point.ORIGIN, step.times(-1 - 3e-13)).toVersor();
    Point point = TrueLengths.point(draw, metric);
    Near.equal(there.then(back).apply(point), point);
  }

  @Test
  void onlyAnIsometryKeepsATubeGeodesic() {
    Metric metric = Metric.hyperbolic(1);
    GeodesicTube tube =
        new GeodesicTube(Geodesic.between(metric, draw.point(0.5), draw.point(0.5)), 0.1);
    assertThat(image(tube, TrueLengths.isometry(draw, metric))).isInstanceOf(GeodesicTube.class);
    assertThat(image(tube, Versor.translation(new Vec3(1e-6, 0, 0)))).isInstanceOf(Cyclide.class);
  }

  private static Shape image(GeodesicTube tube, Versor versor) {
    return ((TransformedShape) tube.images(versor).get(0)).shape();
  }

  /** The symmetries of the tesseract, whose vertices are (±1, ±1, ±1, ±1)/2. */
  @Test
  void anOrbitInTheThreeSphereHasEachPartOfATesseractOnce() {
    Metric metric = Metric.spherical(1);
    Point vertex = new Point(1.0 / 3, 1.0 / 3, 1.0 / 3);
    Geodesic edge = Geodesic.between(metric, vertex, new Point(1.0 / 3, 1.0 / 3, -1.0 / 3));
    Versor next = new Transvection(metric, Point.ORIGIN, new Vec3(0, 0, Math.PI / 2)).toVersor();
    assertThat(members(GeodesicSolids.ball(metric, vertex, 0.1), next, 99)).isEqualTo(16);
    assertThat(members(GeodesicSolids.ball(metric, Point.ORIGIN, 0.1), next, 99)).isEqualTo(8);
    assertThat(members(GeodesicSolids.openTube(edge, 0.05), next, 99)).isEqualTo(32);
    assertThat(members(GeodesicSolids.tube(edge, 0.05), next, 99)).isEqualTo(3 * 32);
    assertThat(members(GeodesicSolids.tube(edge.whole(), 0.05), next, 99)).isEqualTo(16);
    Geodesic axis = Geodesic.between(metric, Point.ORIGIN, new Point(1, 0, 0)).whole();
    assertThat(members(GeodesicSolids.tube(axis, 0.05), next, 99)).isEqualTo(6);
  }

  /** The group is that of the cube, and a move along the z axis that is used at most once. */
  @Test
  void anOrbitInHyperbolicSpaceRecognisesIdealObjects() {
    Metric metric = Metric.hyperbolic(1);
    Point top = new Point(0, 0, 1);
    Versor still = Versor.IDENTITY;
    Geodesic side = Geodesic.between(metric, top, new Point(1, 0, 0));
    Geodesic spoke = Geodesic.between(metric, Point.ORIGIN, top);
    assertThat(members(GeodesicSolids.tube(side, 0.05), still, 99)).isEqualTo(12);
    assertThat(members(GeodesicSolids.openTube(spoke, 0.05), still, 99)).isEqualTo(6);
    assertThat(members(GeodesicSolids.horoball(metric, new Vec3(0, 0, 1), 1), still, 99))
        .isEqualTo(6);
    Versor slide = new Transvection(metric, Point.ORIGIN, new Vec3(0, 0, 0.8)).toVersor();
    assertThat(members(GeodesicSolids.tube(spoke.whole(), 0.05), slide, 1)).isEqualTo(2);
  }

  @Test
  void anOrbitInFlatSpaceRecognisesALineThatSlidesAlongItself() {
    Geodesic line = Geodesic.between(Metric.EUCLIDEAN, Point.ORIGIN, new Point(0, 0, 1)).whole();
    Versor slide = Versor.translation(new Vec3(0, 0, 0.8));
    assertThat(members(GeodesicSolids.tube(line, 0.05), slide, 1)).isEqualTo(2);
  }

  /** The number of shapes in the orbit under the symmetries of the cube and one more generator. */
  private static int members(Model seed, Versor generator, int depth) {
    Model orbit =
        new OrbitBuilder(
                List.of(seed),
                List.of(
                    Versor.rotation(new Vec3(1, 1, 1), 2 * Math.PI / 3, Point.ORIGIN),
                    Versor.rotation(new Vec3(0, 0, 1), Math.PI / 2, Point.ORIGIN),
                    Versor.reflection(Point.ORIGIN, new Vec3(0, 0, 1)),
                    generator))
            .depth(depth)
            .build();
    return TrueLengths.shapes(orbit).size();
  }
}
