package nullcone.conformal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nullcone.algebra.Algebra;
import nullcone.algebra.Multivector;
import nullcone.testing.Draw;
import nullcone.testing.Near;
import org.junit.jupiter.api.Test;

class VersorTest {
  private static final ConformalModel MODEL = ConformalModel.SPACE;

  private static Versor step(Draw draw) {
    return switch (draw.below(5)) {
      case 0 -> Versor.translation(draw.direction());
      case 1 -> Versor.rotation(draw.direction(), draw.between(-4, 4), draw.point(1));
      case 2 -> Versor.dilation(draw.between(0.5, 2), draw.point(1));
      case 3 -> Versor.reflection(draw.point(1), draw.direction());
      default -> Versor.inversion(new Sphere(draw.point(1), draw.between(1, 2)));
    };
  }

  @Test
  void eachKindMovesAPointAsItsNameSays() {
    Point p = new Point(3, 1, 0);
    Point about = new Point(1, 1, 0);
    Near.equal(Versor.translation(new Vec3(1, 2, 3)).apply(p), new Point(4, 3, 3));
    Near.equal(Versor.rotation(new Vec3(0, 0, 2), Math.PI / 2, about).apply(p), new Point(1, 3, 0));
    Near.equal(Versor.dilation(3, about).apply(p), new Point(7, 1, 0));
    Near.equal(Versor.reflection(about, new Vec3(5, 0, 0)).apply(p), new Point(-1, 1, 0));
    Near.equal(Versor.inversion(new Sphere(about, 1)).apply(p), new Point(1.5, 1, 0));
  }

  @Property(seed = "1")
  void aChainIsItsStepsInOrderAndIsTheDenseSandwich(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Point start = draw.point(2);
    Point moved = start;
    Versor chain = Versor.IDENTITY;
    Multivector product = MODEL.algebra().scalar(1);
    for (int i = 0; i < 3; i++) {
      Versor step = step(draw);
      moved = step.apply(moved);
      chain = chain.then(step);
      product = step.toMultivector().times(product);
    }
    Near.equal(chain.apply(start), moved);
    Near.equal(chain.inverse().apply(moved), start);
    Near.equal(Point.of(product.times(start.toMultivector()).times(product.reverse())), moved);
    Near.equal(Point.of(chain.apply(start.toMultivector())), moved);
    Near.equal(Versor.of(product).apply(start), moved);
  }

  @Property(seed = "2")
  void aVersorKeepsOuterProductsAndSoActsOnEveryBlade(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Versor versor = step(draw).then(step(draw));
    Multivector blade = MODEL.algebra().scalar(1);
    Multivector image = blade;
    for (int grade = 1; grade <= 4; grade++) {
      Multivector point = draw.point(2).toMultivector();
      blade = blade.wedge(point);
      image = image.wedge(versor.apply(point));
      Near.proportional(versor.apply(blade), image);
    }
  }

  @Property(seed = "3")
  void theImageOfASphereOrPlaneIsTheDenseOneAndKnowsItsInside(@ForAll long seed) {
    Draw draw = new Draw(seed);
    Versor versor = step(draw).then(step(draw));
    Surface surface = draw.below(2) == 0 ? draw.sphere() : draw.plane();
    Versor.Image image =
        surface instanceof Plane plane
            ? versor.image(plane.nearestToOrigin(), plane.normal())
            : versor.image((Sphere) surface);
    Multivector dense = versor.apply(surface.toMultivector());
    Multivector typed = image.surface().toMultivector();
    Near.proportional(typed.times(Math.signum(typed.dot(dense).scalar() * dense.square())), dense);
    Point point = draw.point(3);
    assertThat(isInside(versor.apply(point), image.surface()))
        .isEqualTo(isInside(point, surface) != image.everted());
  }

  private static boolean isInside(Point point, Surface surface) {
    return point.toMultivector().dot(MODEL.dual(surface.toMultivector())).scalar() > 0;
  }

  @Test
  void aBivectorGeneratesItsRotor() {
    Algebra algebra = MODEL.algebra();
    Multivector e1 = algebra.vector(1);
    Multivector turn = e1.wedge(algebra.vector(0, 1)).times(Math.PI / 2);
    Multivector slide = algebra.vector(0, 0, 5).wedge(MODEL.n());
    Near.equal(Versor.rotor(turn.plus(slide)).apply(new Point(1, 0, 0)), new Point(0, 1, 5));
    Near.equal(
        Versor.translation(new Vec3(1, 0, 0)).toMultivector(),
        algebra.scalar(1).plus(MODEL.n().times(e1).times(0.5)));
    assertThatThrownBy(() -> Versor.of(algebra.scalar(2).plus(e1)))
        .hasMessageContaining("not a versor");
  }

  @Test
  void inversionTurnsALineIntoACircleAndASphereThroughItsCentreIntoAPlane() {
    Versor inversion = Versor.inversion(new Sphere(0, 0, 0, 2));
    Circle circle = (Circle) inversion.apply(Line.through(new Point(1, 0, 0), new Point(1, 1, 0)));
    Near.equal(circle.center(), new Point(2, 0, 0));
    assertThat(circle.radius()).isCloseTo(2, within(1e-12));
    Near.equal(
        ((Plane) inversion.apply(new Sphere(0, 1, 0, 1))).nearestToOrigin(), new Point(0, 2, 0));
  }
}
