package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import nullcone.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraFlagsTest {
  private static final String OBJECTS =
      """

      objects:
        - {type: sphere, center: [0, 0, 0], radius: 1}
        - {type: sphere, center: [1.5, 0.5, 0], radius: 0.5}
      """;

  @TempDir Path folder;

  private Path scene(String camera) throws IOException {
    return Files.writeString(folder.resolve("scene.yaml"), "camera: " + camera + OBJECTS);
  }

  private Run render(Path scene, String flags) {
    List<Object> words = new ArrayList<>(List.of("render", scene, "--size", "32x24"));
    words.addAll(List.of(("--samples 2 " + flags).split(" +")));
    words.addAll(List.of("-o", folder.resolve("a.png")));
    return Run.of(words.toArray());
  }

  private int[] pixels(Path scene, String flags, String picture) throws IOException {
    assertThat(render(scene, flags).status()).isZero();
    return ImageIO.read(folder.resolve(picture).toFile()).getRGB(0, 0, 32, 24, null, 0, 32);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {from: [0, 0, 8], at: [0, 0, 0]} | --from -3,2,-6 | {from: [-3, 2, -6], at: [0, 0, 0]}
          {from: [0, 0, 8], at: [0, 0, 0]} | --at [1,0,0] --up 1,1,0 | {from: [0, 0, 8], at: [1, 0, 0], up: [1, 1, 0]}
          {} | --from 0,0,8 --at 0,0,0 --fov 25 | {from: [0, 0, 8], at: [0, 0, 0], fov: 25}
          {from: [0, 0, 8], at: [0, 0, 0], aperture: 0.5} | --from 0,0,4 | {from: [0, 0, 4], at: [0, 0, 0], aperture: 0.5}
          {type: orthographic, from: [0, 0, 8]} | --ortho-height 3 | {type: orthographic, from: [0, 0, 8], height: 3}
          {type: fisheye, from: [0, 0, 3]} | --fov 220 | {type: fisheye, from: [0, 0, 3], fov: 220}
          """)
  void theFlagsGiveThePictureOfTheSameKeysInTheScene(String own, String flags, String expected)
      throws IOException {
    assertThat(pixels(scene(own), flags, "a.png"))
        .isEqualTo(pixels(scene(expected), "", "a.png"))
        .isNotEqualTo(pixels(scene(own), "", "a.png"));
  }

  @Test
  void theyApplyToEveryFrameAndToTheStartOfATurntable() throws IOException {
    Path scene = scene("{from: [0, 0, 8], at: [0, 0, 0]}");
    int[] still = pixels(scene, "--from 8,0,0", "a.png");
    assertThat(pixels(scene, "--from 8,0,0 --frames all", "a_0001.png")).isEqualTo(still);
    assertThat(pixels(scene, "--from 8,0,0 --turntable 2", "a_0001.png")).isEqualTo(still);
  }

  @Test
  void theyMoveTheCameraOfAMolecule() throws IOException {
    Path molecule = Files.writeString(folder.resolve("m.xyz"), Samples.XYZ);
    JsonArray point =
        Run.of(
                "trace", molecule, "--from", "20,0,0", "--at", "0,0,0", "--up", "0,0,1", "--size",
                "3x3", "--pixel", "1,1", "--json")
            .json()
            .getAsJsonArray("bounces")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("point");
    // The oxygen is at x = 1.25, and its van der Waals radius is 1.52.
    assertThat(point.get(0).getAsDouble()).isBetween(2.769, 2.771);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --from 1,2 | --from must be three numbers
          --at 1,2,x | each part of --at must be a number
          --up 0,0,0 | --up must be a direction
          --from 0,0,0 | --from and --at must differ
          --from 0,5,0 | give another with --up
          --fov 180 | --fov must be less than 180
          --ortho-height 2 | needs an orthographic camera
          --fov 30 --ortho-height 2 | --fov cannot go with --ortho-height
          """)
  void aCameraThatCannotBeIsRefused(String flags, String message) throws IOException {
    Run run = render(scene("{from: [0, 0, 8], at: [0, 0, 0]}"), flags);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
