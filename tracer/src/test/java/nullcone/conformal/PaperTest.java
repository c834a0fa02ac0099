package nullcone.conformal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nullcone.algebra.Algebra;
import nullcone.algebra.Multivector;
import nullcone.testing.Draw;
import nullcone.testing.Near;
import org.junit.jupiter.api.Test;

/** The paper's formulas, against Euclidean geometry. */
class PaperTest {
  private static final ConformalModel SPACE = ConformalModel.SPACE;
  private static final ConformalModel PLANE = ConformalModel.PLANE;

  @Test
  void stereographicProjectionLandsOnTheUnitSphere() {
    Near.equal(SPACE.stereographic(0, 2, 0), SPACE.algebra().vector(0, 0.8, 0, 0.6));
    Near.equal(PLANE.stereographic(0, 0), PLANE.algebra().vector(0, 0, -1));
  }

  @Test
  void distanceAndNormalisingIgnoreScale() {
    assertThat(SPACE.distance(SPACE.point(1, 2, 3).times(-7), SPACE.point(3, 5, 9).times(0.1)))
        .isCloseTo(7, within(1e-12));
    Near.equal(SPACE.normalize(SPACE.point(1, 2, 3).times(-7)), SPACE.point(1, 2, 3));
  }

  @Property(seed = "1")
  void aCircleThroughThreePointsHasTheirCentreAndRadius(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Point center = draw.point(3);
    Vec3 normal = draw.direction();
    double radius = draw.between(0.5, 3);
    Point first = center.plus(normal.perpendicular().times(radius));
    Point second = Versor.rotation(normal, draw.between(1, 2), center).apply(first);
    Point third = Versor.rotation(normal, draw.between(3, 5), center).apply(first);
    Multivector wedge =
        first.toMultivector().wedge(second.toMultivector()).wedge(third.toMultivector());
    Near.equal(Point.of(SPACE.center(wedge)), center);
    assertThat(SPACE.radiusSquared(wedge)).isCloseTo(radius * radius, within(1e-9));
    Circle circle = Circle.through(first, second, third);
    Near.equal(circle.normal().times(circle.radius()), normal.times(radius));
    Near.proportional(circle.toMultivector(), wedge);
  }

  @Test
  void theAngleBetweenLinesSurvivesTheirInversionIntoCircles() {
    Point corner = new Point(1, 2, 3);
    Multivector one = Line.along(corner, new Vec3(1, 0, 0)).toMultivector();
    Multivector other = Line.along(corner, new Vec3(0.5, Math.sqrt(0.75), 0)).toMultivector();
    Versor inversion = Versor.inversion(new Sphere(0, 0, 0, 2));
    assertThat(SPACE.angle(one, other)).isCloseTo(Math.PI / 3, within(1e-12));
    assertThat(SPACE.angle(inversion.apply(one), inversion.apply(other)))
        .isCloseTo(Math.PI / 3, within(1e-12));
  }

  @Test
  void theFlatnessTestsBoundTheSquaredCurvature() {
    // These lie on a circle, and a sphere, of radius 5.
    Multivector a = SPACE.point(5, 0, 0);
    Multivector b = SPACE.point(4, 3, 0);
    Multivector c = SPACE.point(3, 4, 0);
    assertThat(List.of(SPACE.collinear(a, b, c, 0.041), SPACE.collinear(a, b, c, 0.039)))
        .containsExactly(true, false);
    Multivector d = SPACE.point(4, 0, 3);
    assertThat(List.of(SPACE.coplanar(a, b, c, d, 0.041), SPACE.coplanar(a, b, c, d, 0.039)))
        .containsExactly(true, false);
    assertThat(SPACE.collinear(a, b, SPACE.point(3, 6, 0), 0)).isTrue();
    assertThat(SPACE.coplanar(a, b, c, SPACE.point(0, 5, 0), 0)).isTrue();
  }

  @Test
  void spheresMeetInACircleAndPlanesInALine() {
    Sphere sphere = new Sphere(0, 0, 0, 5);
    Circle circle = (Circle) sphere.intersect(new Sphere(8, 0, 0, 5)).orElseThrow();
    Near.equal(circle.center().plus(new Vec3(0, circle.radius(), 0)), new Point(4, 3, 0));
    assertThat(sphere.intersect(new Sphere(11, 0, 0, 5))).isEmpty();
    Near.equal((Point) sphere.intersect(new Sphere(10, 0, 0, 5)).orElseThrow(), new Point(5, 0, 0));
    Line line = (Line) new Plane(1, 0, 0, 2).intersect(new Plane(0, 1, 0, 3)).orElseThrow();
    Near.equal(line.direction().cross(line.moment()), new Vec3(2, 3, 0));
    assertThat(new Plane(1, 0, 0, 2).intersect(new Plane(1, 0, 0, 3))).isEmpty();
  }

  @Test
  void aCircleMeetsASphereInAPair() {
    Circle circle = new Circle(Point.ORIGIN, new Vec3(0, 0, 1), 5);
    PointPair pair = (PointPair) circle.intersect(new Sphere(8, 0, 0, 5)).orElseThrow();
    assertThat(List.of(pair.entry(), pair.exit()))
        .allSatisfy(
            point ->
                Near.equal(
                    new Point(point.x(), Math.abs(point.y()), point.z()), new Point(4, 3, 0)));
    assertThat(pair.entry().y() * pair.exit().y()).isNegative();
  }

  @Test
  void aPlaneReflectsACircle() {
    Circle circle = new Circle(new Point(3, 1, 0), new Vec3(0.6, 0.8, 0), 2);
    Circle image =
        (Circle)
            Blade.of(SPACE.reflect(new Plane(1, 0, 0, 1).toMultivector(), circle.toMultivector()));
    Near.equal(image.center(), new Point(-1, 1, 0));
    Near.equal(image.normal().times(image.radius()), new Vec3(1.2, -1.6, 0));
  }

  @Test
  void linesAndCirclesMeetInThePlane() {
    Multivector across = PLANE.point(0, 3).wedge(PLANE.point(1, 3)).wedge(PLANE.n());
    Multivector slanted = PLANE.point(0, 0).wedge(PLANE.point(2, 1)).wedge(PLANE.n());
    assertThat(PLANE.flatCoordinates(PLANE.meet(across, slanted)))
        .containsExactly(new double[] {6, 3}, within(1e-12));
    Multivector circle = PLANE.point(5, 0).wedge(PLANE.point(0, 5)).wedge(PLANE.point(-5, 0));
    Multivector other = PLANE.point(5, 6).wedge(PLANE.point(0, 11)).wedge(PLANE.point(-5, 6));
    assertThat(PLANE.radiusSquared(circle)).isCloseTo(25, within(1e-12));
    for (Multivector pair : List.of(PLANE.meet(across, circle), PLANE.meet(other, circle))) {
      assertThat(PLANE.coordinates(PLANE.center(pair)))
          .containsExactly(new double[] {0, 3}, within(1e-12));
      assertThat(PLANE.distance(PLANE.entry(pair), PLANE.exit(pair))).isCloseTo(8, within(1e-12));
    }
  }

  @Property(seed = "2")
  void everyBladeIsRecognisedAtAnyScaleAndSign(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Point point = draw.point(3);
    for (Blade blade :
        List.of(
            point,
            PointPair.of(point, draw.point(3)),
            new FlatPoint(point.x(), point.y(), point.z(), 1),
            draw.line(),
            new Circle(point, draw.direction(), draw.between(0.1, 3)),
            draw.plane(),
            draw.sphere())) {
      double scale = Math.pow(10, draw.between(-200, 200));
      Blade found = Blade.of(blade.toMultivector().times(scale));
      assertThat(found)
          .hasSameClassAs(blade)
          .hasSameClassAs(Blade.of(blade.toMultivector().times(-scale)));
      Near.proportional(found.toMultivector(), blade.toMultivector());
    }
  }

  @Test
  void whatIsNotABladeOrIsImaginaryIsRefusedAsSuch() {
    Algebra algebra = SPACE.algebra();
    Multivector screw =
        algebra
            .vector(1)
            .wedge(algebra.vector(0, 1))
            .plus(algebra.vector(0, 0, 1).wedge(SPACE.n()));
    assertThatThrownBy(() -> Blade.of(screw)).hasMessageContaining("not a blade");
    assertThatThrownBy(() -> Blade.of(screw.plus(algebra.scalar(1))))
        .hasMessageContaining("grades [0, 2]");
    assertThatThrownBy(() -> Blade.of(SPACE.undual(SPACE.point(1, 0, 0).plus(SPACE.n()))))
        .hasMessageContaining("imaginary sphere");
    assertThatThrownBy(() -> Blade.of(SPACE.n())).hasMessageContaining("infinity");
    assertThatThrownBy(() -> Blade.of(algebra.scalar(0))).hasMessageContaining("zero");
  }
}
