package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nullcone.algebra.Multivector;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Point;
import nullcone.testing.Near;
import nullcone.testing.Published;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
  private static final ConformalModel MODEL = ConformalModel.SPACE;

  @TempDir Path folder;
  private Path scene;

  @BeforeEach
  void writeAScene() throws IOException {
    scene =
        Files.writeString(
            folder.resolve("scene.yaml"),
            """
            image: {width: 11, height: 11}
            camera: {from: [0, 0.6, 5], at: [0, 0.6, 0]}
            objects:
              - {type: sphere, center: [0, 0, 0], radius: 1, material: {type: mirror}}
              - {type: plane, point: [0, 3, 0], normal: [0, 1, 0]}
            """);
  }

  @Test
  void theBladesObeyThePapersFormulasAndChainTogether() {
    List<Published> bounces =
        Run.of("trace", scene, "--pixel", "5,5", "--json")
            .json()
            .getAsJsonArray("bounces")
            .asList()
            .stream()
            .map(bounce -> new Published(bounce.getAsJsonObject()))
            .toList();
    assertThat(bounces).hasSize(2);
    Near.equal(bounces.get(0).point("point"), new Point(0, 0.6, 0.8));
    Near.equal(bounces.get(1).point("point"), new Point(0, 3, 1.5));
    Near.equal(bounces.get(1).multivector("line"), bounces.get(0).multivector("reflected"));
    for (Published bounce : bounces) {
      Multivector line = bounce.multivector("line");
      Multivector surface = bounce.multivector("surface");
      Near.equal(bounce.multivector("pointPair"), MODEL.meet(line, surface));
      assertThat(bounce.number("pointPairSquared"))
          .isCloseTo(MODEL.meet(line, surface).square(), within(1e-9));
      Near.proportional(
          bounce.multivector("tangentPlane"),
          MODEL.tangentPlane(bounce.point("point").toMultivector(), surface));
      Near.equal(
          bounce.multivector("reflected"), MODEL.reflect(bounce.multivector("tangentPlane"), line));
    }
  }

  /** A circle about (0, 1.25, 0) of radius 0.75 meets the unit sphere at right angles. */
  @Test
  void inHyperbolicSpaceTheWordsAndBladesAreThoseOfTheCircle() throws IOException {
    Files.writeString(
        scene,
        """
        space: {type: hyperbolic}
        image: {width: 11, height: 11}
        camera: {from: [0, 0.5, 0], at: [0.6, 0.8, 0]}
        objects: [{type: plane, point: [0.45, 0, 0], normal: [-1, 0, 0]}]
        """);
    String text = Run.of("trace", scene, "--pixel", "5,5").out();
    assertThat(text)
        .containsPattern("circle L .* on the circle of radius 0.75 about \\[\\S+, 1.25, 0]")
        .contains("[0.45, 0.65, 0]")
        .contains("(X.S)^e  the sphere of radius 0.416666667 about [0.866666667, 0.65, 0]");
    // Every term of A∧B∧e has the factor e, which is e4.
    String blade = text.lines().skip(2).findFirst().orElseThrow();
    assertThat(blade).contains("e124", "e145").doesNotContain("e125");
  }

  @Test
  void itSaysTheSameInWordsAndRefusesAPixelOutsideThePicture() {
    assertThat(Run.of("trace", scene, "--pixel", "5,5").out())
        .contains(
            "the sphere of radius 1 about",
            "B^2 = 0.64 > 0: two points",
            "along [0, 0.96, 0.28]",
            "- 1 e345");
    assertThat(Run.of("trace", scene, "--pixel", "0,10").out()).contains("meets nothing");
    assertThat(Run.of("trace", scene, "--pixel", "11,0").err()).contains("from 0,0 to 10,10");
  }
}
