package nullcone.conformal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import nullcone.algebra.Multivector;
import nullcone.testing.Draw;
import nullcone.testing.Near;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScrewTest {
  private static final Vec3 Z = new Vec3(0, 0, 1);

  private static Versor similarity(Draw draw) {
    return Versor.rotation(draw.direction(), draw.between(-4, 4), draw.point(2))
        .then(Versor.dilation(draw.below(2) == 0 ? 1 : draw.between(0.3, 3), draw.point(2)))
        .then(Versor.translation(draw.point(2).minus(Point.ORIGIN)));
  }

  @Test
  void theMotionIsTheDenseExponentialOfItsLogarithmAndEndsAtTheOtherVersor() {
    Draw draw = new Draw(7);
    for (int round = 0; round < 200; round++) {
      Versor from = similarity(draw);
      Versor to = similarity(draw);
      Screw screw = Screw.between(from, to);
      Point point = draw.point(3);
      double time = draw.between(0, 1);
      Multivector rotor = screw.logarithm().times(-time / 2).exp();
      Near.equal(
          screw.at(time).apply(point),
          Point.of(rotor.times(from.apply(point).toMultivector()).times(rotor.reverse())));
      Near.equal(screw.at(0).apply(point), from.apply(point));
      Near.equal(screw.at(1).apply(point), to.apply(point));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1, Math.PI, -Math.PI, 2 * Math.PI, 7, -20})
  void aMoveWithATurnFollowsAHelix(double angle) {
    Point center = new Point(5, -2, 0);
    Versor end = Versor.rotation(Z, angle, center).then(Versor.translation(Z.times(3)));
    Screw screw = Screw.between(Versor.IDENTITY, end, Z.times(angle), center);
    Near.equal(
        screw.at(0.3).apply(new Point(7, -2, 0)),
        new Point(5 + 2 * Math.cos(0.3 * angle), -2 + 2 * Math.sin(0.3 * angle), 0.9));
  }

  @Test
  void noMotionLeadsToAMirrorImage() {
    assertThatThrownBy(() -> Screw.between(Versor.IDENTITY, Versor.reflection(Point.ORIGIN, Z)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
