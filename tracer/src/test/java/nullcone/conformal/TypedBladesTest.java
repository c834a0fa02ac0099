package nullcone.conformal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nullcone.algebra.Multivector;
import nullcone.testing.Draw;
import nullcone.testing.Near;
import org.junit.jupiter.api.Test;

/** Each fast kernel against the dense product that it abbreviates. */
class TypedBladesTest {
  private static final ConformalModel MODEL = ConformalModel.SPACE;

  @Property(seed = "1")
  void aLineIsTheWedgeOfTwoPointsAndInfinity(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Point a = draw.point(3);
    Point b = draw.point(3);
    Multivector line = Line.through(a, b).toMultivector();
    Near.proportional(line, a.toMultivector().wedge(b.toMultivector()).wedge(MODEL.n()));
    assertThat(line.square()).isCloseTo(1, within(1e-12));
    double[] d = MODEL.direction(line);
    Near.equal(new Vec3(d[0], d[1], d[2]), b.minus(a).unit());
  }

  @Property(seed = "2")
  void aLineMeetsASphereInTheDensePair(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Sphere sphere = draw.sphere();
    Point start = draw.point(3);
    Line line = Line.along(start, draw.direction());
    Multivector dense = MODEL.meet(line.toMultivector(), sphere.toMultivector());
    for (PointPair pair : List.of(sphere.meet(line), sphere.meet(start, line.direction()))) {
      Near.equal(pair.toMultivector(), dense);
      assertThat(pair.square()).isCloseTo(dense.square(), within(1e-9));
      if (pair.square() > 1e-3) {
        Near.equal(pair.entry(), Point.of(MODEL.entry(dense)));
        Near.equal(pair.exit(), Point.of(MODEL.exit(dense)));
        double entry = pair.middleFrom(start) - Math.sqrt(pair.square());
        Near.equal(start.plus(line.direction().times(entry)), pair.entry());
      }
    }
  }

  @Property(seed = "3")
  void aLineMeetsAPlaneInTheDenseFlatPoint(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Plane plane = draw.plane();
    Point start = draw.point(3);
    Line line = Line.along(start, draw.direction());
    Multivector dense = MODEL.meet(line.toMultivector(), plane.toMultivector());
    Near.equal(plane.meet(line).toMultivector(), dense);
    double[] x = MODEL.flatCoordinates(dense);
    Point point = new Point(x[0], x[1], x[2]);
    Near.equal(plane.meet(line).point(), point);
    Near.equal(start.plus(line.direction().times(plane.meetFrom(start, line.direction()))), point);
  }

  @Test
  void aParallelLineMeetsAPlaneInAPairOfZeroSquare() {
    FlatPoint meet = new Plane(0, 1, 0, 0).meet(Line.along(new Point(0, 1, 0), new Vec3(1, 0, 0)));
    assertThat(meet.weight()).isZero();
    assertThat(meet.toMultivector().square()).isZero();
    assertThat(meet.toMultivector().coefficientNorm()).isPositive();
  }

  @Property(seed = "4")
  void theTangentPlaneIsTheDenseOne(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Sphere sphere = draw.sphere();
    Point x = sphere.center().plus(draw.direction().times(sphere.radius()));
    Near.proportional(
        sphere.tangentPlaneAt(x).toMultivector(),
        MODEL.tangentPlane(x.toMultivector(), sphere.toMultivector()));
  }

  @Property(seed = "5")
  void reflectionIsTheDenseSandwich(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Plane plane = draw.plane();
    Line line = draw.line();
    Near.equal(
        plane.reflect(line).toMultivector(),
        MODEL.reflect(plane.toMultivector(), line.toMultivector()));
  }

  @Property(seed = "6")
  void refractionIsTheDenseSumAndObeysSnell(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Point x = draw.point(3);
    Plane plane = Plane.at(x, draw.direction());
    Line line = Line.along(x, draw.direction());
    double eta = draw.between(0.4, 2.5);
    double sine = eta * line.direction().cross(plane.normal()).length();
    Optional<Multivector> dense =
        MODEL.refract(plane.toMultivector(), line.toMultivector(), x.toMultivector(), eta);
    assertThat(plane.transmits(line, eta)).isEqualTo(sine <= 1).isEqualTo(dense.isPresent());
    if (dense.isPresent()) {
      Line bent = plane.refract(line, x, eta);
      Near.equal(bent.toMultivector(), dense.get());
      Near.equal(
          bent.direction().cross(plane.normal()),
          line.direction().cross(plane.normal()).times(eta));
      assertThat(bent.direction().dot(plane.normal()) * line.direction().dot(plane.normal()))
          .isPositive();
      assertThat(bent.direction().length()).isCloseTo(1, within(1e-12));
    }
  }

  @Property(seed = "7")
  void aPairIsTheWedgeOfItsPoints(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Point a = draw.point(3);
    Point b = draw.point(3);
    PointPair pair = PointPair.of(a, b);
    Near.equal(pair.entry(), a);
    Near.equal(pair.exit(), b);
    Near.proportional(pair.toMultivector(), b.toMultivector().wedge(a.toMultivector()));
  }

  @Property(seed = "8", tries = 100)
  void fourPointsOfASphereGiveItBackAnywhereAndAtAnyScale(@ForAll long seed) {
    Draw draw = new Draw(seed);
    double radius = Math.pow(10, draw.between(-6, 6));
    Point center = draw.point(1e4 * radius);
    Point[] p = new Point[4];
    Arrays.setAll(p, i -> center.plus(draw.direction().times(radius)));
    Sphere sphere = (Sphere) Surface.through(p[0], p[1], p[2], p[3]);
    assertThat(sphere.center().minus(center).length()).isLessThan(1e-7 * radius);
    assertThat(sphere.radius()).isCloseTo(radius, withinPercentage(1e-5));
  }

  @Test
  void fourPointsOfACircleOrWithThreeInLineGiveTheirPlane() {
    Point a = new Point(0, 2, 0);
    Point b = new Point(1, 2, 0);
    for (Point c : List.of(new Point(1, 2, 1), new Point(2, 2, 0))) {
      Plane plane = (Plane) Surface.through(a, b, c, new Point(0, 2, 1));
      Near.equal(plane.normal().times(plane.offset()), new Vec3(0, 2, 0));
    }
  }

  @Property(seed = "9", tries = 100)
  void threePointsRunAnticlockwiseRoundTheirPlanesNormal(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Point a = draw.point(3);
    Point b = draw.point(3);
    Point c = draw.point(3);
    Near.equal(Plane.through(a, b, c).normal(), b.minus(a).cross(c.minus(a)).unit());
  }

  @Test
  void theMeetIsExactForARayFromAHundredMillionRadiiAway() {
    Sphere sphere = new Sphere(1e4, -1e4, 1e4, 0.01);
    PointPair pair = sphere.meet(new Point(1e4 + 0.006, -1e4, 1e4 + 1e6), new Vec3(0, 0, -1));
    assertThat(pair.entry().minus(sphere.center()).minus(new Vec3(0.006, 0, 0.008)).length())
        .isLessThan(5e-9 * sphere.radius());
  }

  @Test
  void theSameFormulasBounceALineOffACircleInThePlane() {
    ConformalModel model = ConformalModel.PLANE;
    Multivector circle = model.undual(model.point(1, 1).minus(model.n().times(25)));
    Multivector line = model.point(-9, 4).wedge(model.point(0, 4)).wedge(model.n());
    Multivector pair = model.meet(line, circle);
    assertThat(
            List.of(
                model.coordinates(model.entry(pair))[0], model.coordinates(model.exit(pair))[0]))
        .containsExactlyInAnyOrder(-3.0, 5.0);
    Multivector tangent = model.tangentPlane(model.point(-3, 4), circle);
    double[] direction = model.direction(model.reflect(tangent, line));
    assertThat(direction[1] / direction[0]).isCloseTo(0.96 / -0.28, within(1e-12));
  }
}
