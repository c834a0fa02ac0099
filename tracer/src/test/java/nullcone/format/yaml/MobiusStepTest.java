package nullcone.format.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Versor;
import nullcone.conformal.mobius.Complex;
import nullcone.conformal.mobius.ComplexParser;
import nullcone.conformal.mobius.GrandmasRecipe;
import nullcone.conformal.mobius.Mobius;
import nullcone.format.Film;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.testing.Draw;
import nullcone.testing.Near;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the step {@code mobius} against complex arithmetic. */
class MobiusStepTest {
  private static final String SPECK =
      "objects: [{type: sphere, center: [1, 1, 0], radius: 1e-7, transform: %s}]";

  private final Draw draw = new Draw(5);

  private Complex complex() {
    return new Complex(draw.between(-2, 2), draw.between(-2, 2));
  }

  private static void assertNear(Complex actual, double re, double im) {
    assertThat(actual.minus(new Complex(re, im)).abs()).as("%s", actual).isLessThan(1e-9);
  }

  /** Poincaré's extension is (aq + b)(cq + d)⁻¹ on the quaternion q = w + zj, written out here. */
  @Test
  void theVersorIsPoincaresExtension() {
    for (int i = 0; i < 200; i++) {
      Mobius m = new Mobius(complex(), complex(), i % 4 == 0 ? Complex.ZERO : complex(), complex());
      Complex w = complex();
      double z = i % 2 == 0 ? 0 : draw.between(-2, 2);
      Complex below = m.c().times(w).plus(m.d());
      double norm = Math.pow(below.abs(), 2) + Math.pow(m.c().abs() * z, 2);
      Complex above =
          m.a()
              .times(w)
              .plus(m.b())
              .times(new Complex(below.re(), -below.im()))
              .plus(m.a().times(new Complex(m.c().re(), -m.c().im())).times(z * z));
      double determinant = m.a().times(m.d()).minus(m.b().times(m.c())).abs();
      Versor versor = m.toVersor();
      Near.equal(
          versor.apply(new Point(w.re(), w.im(), z)),
          new Point(above.re() / norm, above.im() / norm, determinant * z / norm));
      assertThat(versor.isOdd()).isFalse();
    }
  }

  /** Each is applied to 1 + i. The last are Grandma's generators of the Apollonian gasket. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [0, 1, 1, 0]                      | 0.5 | -0.5
          [[0, 1], 2, 0, 1]                 | 1   | 1
          [[2, i], [0, "1 + i"]]            | 2.5 | 0.5
          [1, 0, -2i, 1]                    | 0.07692307692307693 | 0.38461538461538464
          {traces: [2, 2], word: a}         | 0.07692307692307693 | 0.38461538461538464
          [1-i, 1, 1, 1+i]                  | 0.75 | -0.75
          {traces: [2, 2, 2-2i], word: aAb} | 0.75 | -0.75
          """)
  void everySpellingIsRead(String step, double x, double y) throws SceneException {
    Sphere image = Scenes.yaml(SPECK.formatted("{mobius: " + step + "}")).geometry().ball(0);
    Near.equal(image.center(), new Point(x, y, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "1.91 + 0.05i, 1.91, 0.05",
    "−i, 0, -1",
    "1e-1-2E1j, 0.1, -20",
    "(1 - i)/2, 0.5, -0.5",
    "i√4 - 3*2, -6, 2",
    "sqrt(-4), 0, 2",
    "2exp(i pi/2), 0, 2",
    "1/sin(pi/6) + i cos(0), 2, 1",
    "1/(2i), 0, -0.5"
  })
  void formulasHaveTheirValues(String text, double re, double im) {
    assertNear(ComplexParser.parse(text), re, im);
  }

  @Test
  void grandmasRecipeHasItsTracesAndAParabolicCommutatorThatFixesOne() {
    for (int i = 0; i < 100; i++) {
      Complex ta = complex();
      Complex tb = complex();
      assertNear(trace(GrandmasRecipe.of(ta, tb, "a")), ta.re(), ta.im());
      assertNear(trace(GrandmasRecipe.of(ta, tb, "b")), tb.re(), tb.im());
      GrandmasRecipe ab = GrandmasRecipe.of(ta, tb, "ab");
      assertNear(trace(ab), ab.tab().re(), ab.tab().im());
      GrandmasRecipe commutator = GrandmasRecipe.of(ta, tb, "abAB");
      assertNear(trace(commutator), -2, 0);
      Near.equal(commutator.toVersor().apply(new Point(1, 0, 0)), new Point(1, 0, 0));
    }
  }

  /** With tb = 2 the discriminant is −16, where rounding could choose either square root. */
  @Test
  void roundingDoesNotChooseTheRoot() {
    for (int i = 0; i < 50; i++) {
      Complex ta = complex();
      assertNear(GrandmasRecipe.of(ta, new Complex(2, 0), "a").tab(), ta.re(), ta.im() - 2);
    }
  }

  private static Complex trace(GrandmasRecipe recipe) {
    return recipe.toMobius().a().plus(recipe.toMobius().d());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [] | {mobius: [4i, 0, 0, i]} | {mobius: [2, 0, 0, 1]}
          {mobius: [1, 0, 1, 1]} | {mobius: [-1, 0, -3, -1]} | {mobius: [1, 0, 2, 1]}
          {mobius: {traces: [3, 2], word: a}} | {mobius: {traces: [2+i, 2], word: a}} | {mobius: {traces: [2.5+0.5i, 2], word: a}}
          [] | {move: [2, 0, 0]} | {translate: [1, 0, 0]}
          """)
  void keyframesMoveSteadily(String first, String last, String halfway, @TempDir Path folder)
      throws IOException, SceneException {
    String keys = "{keyframes: [{frame: 1, transform: %s}, {frame: 3, transform: %s}]}";
    Path file =
        Files.writeString(folder.resolve("a.yaml"), SPECK.formatted(keys.formatted(first, last)));
    Sphere expected = Scenes.yaml(SPECK.formatted(halfway)).geometry().ball(0);
    try (Film film = SceneFiles.film(file, ImportOptions.DEFAULT, warning -> {}, used -> {})) {
      Sphere found = film.frame(2).geometry().ball(0);
      Near.equal(found.center(), expected.center());
      assertThat(found.radius() / expected.radius()).isCloseTo(1, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1, 2, 2, 4]                 | ad - bc must not be 0
          [1, 2, 3]                    | must have 4 entries
          [1, 2k, 0, 1]                | character 2 is not expected
          [1, 1 2, 0, 1]               | character 3 is not expected
          [1, 1/2i, 0, 1]              | can be read in two ways
          [1, 1/0, 0, 1]               | not finite
          [1, (1+i, 0, 1]              | ends too soon
          [1, [1, 2, 3], 0, 1]         | [re, im]
          {traces: [2, 2], word: c}    | the letters a, b, A and B
          {traces: [2, 0], word: a}    | divides by zero
          {traces: [2, 2, 5], word: a} | 2.0000+2.0000i
          """)
  void aBadStepIsRefusedWithItsCause(String step, String cause) {
    assertThatThrownBy(() -> Scenes.yaml(SPECK.formatted("{mobius: " + step + "}")))
        .isInstanceOf(SceneException.class)
        .hasMessageContaining(cause);
  }
}
