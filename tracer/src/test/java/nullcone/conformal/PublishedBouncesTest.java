package nullcone.conformal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import nullcone.algebra.Multivector;
import nullcone.testing.Near;
import nullcone.testing.Published;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedBouncesTest {
  private static final ConformalModel MODEL = ConformalModel.SPACE;

  static List<Published> bounces() {
    return Published.all("bounces");
  }

  @ParameterizedTest
  @MethodSource("bounces")
  void denseFormulasEqualGanjas(Published known) {
    Point from = known.point("from");
    Multivector line =
        from.toMultivector()
            .wedge(from.plus(known.vector("direction")).toMultivector())
            .wedge(MODEL.n());
    Near.equal(line, known.multivector("line"));
    Multivector sphere = known.multivector("sphere");
    Multivector pair = MODEL.meet(line, sphere);
    Near.equal(pair, known.multivector("meet"));
    assertThat(pair.square()).isEqualTo(known.number("meetSquared"));
    if (pair.square() > 0) {
      Near.equal(Point.of(MODEL.entry(pair)), known.point("near"));
      Near.equal(Point.of(MODEL.exit(pair)), known.point("far"));
      Multivector plane = MODEL.tangentPlane(known.point("near").toMultivector(), sphere);
      Near.equal(plane, known.multivector("tangentPlane"));
      Near.equal(MODEL.reflect(plane, line), known.multivector("reflected"));
    }
  }

  @ParameterizedTest
  @MethodSource("bounces")
  void typedBladesEqualGanjas(Published known) {
    Line line = Line.along(known.point("from"), known.vector("direction").unit());
    Sphere sphere = new Sphere(known.point("center"), known.number("radius"));
    PointPair pair = sphere.meet(line);
    Near.proportional(line.toMultivector(), known.multivector("line"));
    Near.proportional(sphere.toMultivector(), known.multivector("sphere"));
    Near.proportional(pair.toMultivector(), known.multivector("meet"));
    double scale = 8 * known.vector("direction").length();
    assertThat(pair.square() * scale * scale).isCloseTo(known.number("meetSquared"), within(1e-9));
    if (pair.square() > 0) {
      Near.equal(pair.entry(), known.point("near"));
      Near.equal(pair.exit(), known.point("far"));
      Plane plane = sphere.tangentPlaneAt(pair.entry());
      Near.proportional(plane.toMultivector(), known.multivector("tangentPlane"));
      Near.proportional(plane.reflect(line).toMultivector(), known.multivector("reflected"));
      Near.equal(plane.reflect(line).direction(), known.vector("reflectedDirection"));
    }
  }
}
