package nullcone.format.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nullcone.conformal.Point;
import nullcone.format.Film;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.image.Picture;
import nullcone.testing.Near;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads and renders balls, tubes, horospheres, sweeps and moves in all three spaces. */
class TrueLengthScenesTest {
  private static final String LIT =
      """
      space: {type: %s}
      camera: {from: [0.1, 0.2, 0.75], at: [0, 0, 0], fov: 60}
      lights: [{type: point, position: [0.1, 0.2, 0.75], intensity: 9}]
      objects: [{%s}]
      """;

  private static Picture render(String space, String object) throws SceneException {
    return Scenes.render(LIT.formatted(space, object), 40);
  }

  /** With the lamp at the eye nothing is in shadow, so a hit that shadows itself shows too. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          euclidean  | type: ball, radius: 0.2, transform: {move: [0.1, 0, 0]} | type: sphere, center: [0.1, 0, 0], radius: 0.2
          hyperbolic | type: ball, radius: 0.6, transform: {move: {direction: [2, 0, 0], distance: 0.6}} | type: ball, center: [0.2913126124515909, 0, 0], radius: 0.6
          spherical  | type: ball, radius: 2.8, transform: {move: [0, 3.141592653589793, 0]} | type: sphere, center: [0, 0, 0], radius: 0.17247672583179993
          hyperbolic | type: horosphere, center: [0, -3, 0] | type: sphere, center: [0, -0.5, 0], radius: 0.5
          hyperbolic | type: horosphere, center: {ideal: [1, 0, 0]}, through: [0.2, 0, 0] | type: sphere, center: [0.6, 0, 0], radius: 0.4
          euclidean  | type: horosphere, center: [0, -1, 0], distance: 0.1 | type: plane, point: [0, -0.1, 0], normal: [0, 1, 0]
          euclidean  | type: tube, from: [0, 0, 0], to: {ideal: [1, 0, 0]}, radius: 0.1, open: true | type: cylinder, from: [0, 0, 0], to: [9, 0, 0], radius: 0.1, open: true
          hyperbolic | type: tube, from: {ideal: [-1, 0, 0]}, to: [1.0005, 0, 0], radius: 0.2 | type: sweep, center: [0, 0, 0], radius: 0.2, bivector: {e15: 1}, range: [-9, 9]
          spherical  | type: tube, from: [0, 0, 0], to: [1, 0, 0], whole: true, radius: 0.2 | type: sweep, center: [0, 0, 0], radius: 0.2, bivector: {e14: 1}
          spherical  | type: tube, from: [-0.2, 0, 0], to: [0.3, 0.1, 0], radius: 0.2 | type: sweep, radius: 0.2, spheres: [[-0.2, 0, 0], {center: [0.3, 0.1, 0]}]
          hyperbolic | type: tube, from: [-0.2, 0, 0], to: [0.3, 0.1, 0], radius: 0.2 | type: sweep, spheres: [[-0.2, 0, 0, 0.2], [0.3, 0.1, 0, 0.2]]
          euclidean  | type: sweep, center: [0.3, 0, 0], radius: 0.1, bivector: {e12: 1} | type: torus, center: [0, 0, 0], axis: [0, 0, 1], major: 0.3, minor: 0.1
          """)
  void twoDescriptionsOfOneSurfaceGiveOnePicture(String space, String one, String other)
      throws SceneException {
    Picture picture = render(space, one);
    assertThat(Scenes.share(picture, color -> color.max() > 0)).isGreaterThan(0.02);
    assertThat(Scenes.agreement(picture, render(space, other)::get)).isEqualTo(1);
  }

  @Test
  void aKeyframedMoveRunsAlongItsGeodesicAtASteadyTrueSpeed(@TempDir Path folder)
      throws IOException, SceneException {
    String ball =
        "type: ball, radius: 1e-6, transform: {keyframes: [{frame: 1}, "
            + "{frame: 5, transform: {move: [0, 4, 0]}}]}";
    Path file = Files.writeString(folder.resolve("a.yaml"), LIT.formatted("hyperbolic", ball));
    try (Film film = SceneFiles.film(file, ImportOptions.DEFAULT, warning -> {}, used -> {})) {
      for (int frame = 1; frame <= 5; frame++) {
        Near.equal(
            film.frame(frame).geometry().bounds().center(),
            new Point(0, Math.tanh((frame - 1) / 2.0), 0));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hyperbolic | type: ball, center: [1, 0, 0], radius: 1 | 'center' is not in hyperbolic space
          spherical  | type: ball, radius: 4 | between 0 and pi
          spherical  | type: horosphere, center: [1, 0, 0] | no horospheres
          spherical  | type: tube, from: [0, 0, 0], to: {ideal: [1, 0, 0]}, radius: 0.1 | no ideal points
          spherical  | type: tube, from: [-1, 0, 0], to: [1, 0, 0], radius: 0.1 | antipodal
          spherical  | type: tube, from: [0, 0, 0], to: [1, 0, 0], radius: 2 | between 0 and pi/2
          hyperbolic | type: tube, from: [0, 0, 0], to: [1, 1, 1], radius: 0.1 | {ideal: [x, y, z]}
          hyperbolic | type: tube, from: [1, 0, 0], to: {ideal: [2, 0, 0]}, radius: 0.1 | different points
          euclidean  | type: tube, from: {ideal: [0, 1, 0]}, to: {ideal: [1, 0, 0]}, radius: 1 | only one end
          hyperbolic | type: ball, radius: 1, transform: {move: [40, 0, 0]} | at most 30
          euclidean  | type: sweep, radius: 1 | needs 'spheres'
          euclidean  | type: sweep, center: [1, 0, 0], radius: 0.1, bivector: {e12: 0} | must not be zero
          euclidean  | type: sweep, center: [1, 0, 0], radius: 0.1, bivector: {e21: 1} | unknown key 'e21'
          euclidean  | type: sweep, center: [1, 0, 0], radius: 0.1, bivector: {e12: 1}, range: [1, 0] | must increase
          euclidean  | type: sweep, center: [1, 0, 0], radius: 0.1, bivector: {e35: 1}, range: [0, 99] | too small or too large
          euclidean  | type: sweep, center: [1, 0, 0], radius: 0.1, bivector: {e45: 1}, range: [0, 999] | too small or too large
          euclidean  | type: sweep, spheres: [[0, 0, 0], [1, 0, 0]] | needs the key 'radius'
          euclidean  | type: sweep, radius: 1, spheres: [[0, 0, 0], [1, 0, 0], [1, 0, 0]] | spheres 2 and 3 have equal centres
          euclidean  | type: sweep, radius: 1, closed: true, spheres: [[0, 0, 0], [1, 0, 0]] | 3 to be closed
          euclidean  | type: sweep, open: true, spheres: [[0, 0, 0, 1], [1, 0, 0, 3]] | no envelope
          """)
  void aBadObjectIsRefusedWithItsPlaceAndCause(String space, String object, String cause) {
    assertThatThrownBy(() -> Scenes.yaml(LIT.formatted(space, object)))
        .isInstanceOf(SceneException.class)
        .hasMessageContainingAll("scene.yaml:4:", cause);
  }
}
