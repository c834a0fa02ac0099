package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlankPictureTest {
  private static final String CAMERA = "camera: {from: [0, 0, 5], at: [0, 0, 0]}";
  private static final String BALL = "{type: sphere, center: [0, 0, 0], radius: 1}";
  private static final String LAMP =
      "{type: sphere, center: [1.5, 1, 1], radius: 0.3, material: {type: emissive, color: 40}}";

  @TempDir Path folder;

  /** Renders a scene whose lines are separated by semicolons. */
  private Run render(String lines, String flags) throws IOException {
    String text =
        lines
            .replace("; ", "\n")
            .replace("CAMERA", CAMERA)
            .replace("BALL", BALL)
            .replace("LAMP", LAMP);
    return render(Files.writeString(folder.resolve("scene.yaml"), text), flags);
  }

  private Run render(Path scene, String flags) {
    String output = flags.contains("--layers") ? "a.exr" : "a.png";
    Stream<Object> usual =
        Stream.of("render", scene, "--size", "32x24", "-o", folder.resolve(output));
    Run run = Run.of(Stream.concat(usual, Stream.of(flags.split(" "))).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  @Test
  void aSceneWithoutLightsIsBlackAndSaysWhy() throws IOException {
    Path scene = Path.of("src/test/resources/hard-cases/nolights.yaml");
    assertThat(render(scene, "--samples 1").err())
        .hasLineCount(1)
        .startsWith(scene + ": warning: the picture is black: the scene has no lights");
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getRGB(0, 0, 32, 24, null, 0, 32))
        .containsOnly(0xff000000);
    assertThat(render(scene, "-q").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          has no lights       | --shading path | lights: []; objects: [BALL]
          has no lights       | --seed 0       | background: 0; objects: [BALL]
          has no lights       | --layers       | lights: []; objects: [BALL]
          every frame         | --turntable 2  | lights: []; objects: [BALL]
          too faint           | --seed 0       | CAMERA; lights: [{type: point, position: [5, 5, 5]}]; objects: [BALL]
          too faint           | --shading path | CAMERA; lights: [{type: point, position: [9, 9, 9]}]; objects: [BALL]
          no light reaches    | --seed 0       | CAMERA; lights: [{type: point, position: [0, 0, 0], intensity: 99}]; objects: [BALL]
          no light reaches    | --seed 0       | CAMERA; lights: [{type: directional, direction: [0, 0, 1]}]; objects: [BALL]
          camera is inside    | --seed 0       | CAMERA; objects: [{type: sphere, center: [0, 0, 0], radius: 9}]
          camera is inside    | --shading path | CAMERA; objects: [{type: sphere, center: [0, 0, 0], radius: 9}]
          camera is inside    | --shading ao   | CAMERA; objects: [{type: box, min: [-9, -9, -9], max: [9, 9, 9]}]
          no object is in     | --seed 0       | camera: {from: [0, 0, 5], at: [0, 0, 9]}; objects: [BALL]
          no object is in     | --transparent  | camera: {from: [0, 0, 5], at: [0, 0, 9]}; objects: [BALL]
          no object is in     | --shading path | camera: {from: [0, 0, 5], at: [0, 0, 9]}; objects: [BALL]
          use --shading path  | --seed 0       | CAMERA; lights: []; objects: [BALL, LAMP]
          use --shading path  | --seed 0       | camera: {from: [0, 0, 2], at: [0, 0, 0]}; lights: []; objects: [BALL, LAMP]
          exposure is very lo | --exposure -20 | objects: [BALL]
          exposure is very hi | --exposure 20  | objects: [BALL]
          mirrors or glass    | --seed 0       | lights: [{type: point, position: [5, 5, 5]}]; objects: [{type: sphere, center: [0, 0, 0], radius: 1, material: {type: mirror}}]
          told from the back  | --seed 0       | background: 1; objects: [{type: sphere, center: [0, 0, 0], radius: 1, material: {type: diffuse, color: 1}}]
          fog hides           | --seed 0       | CAMERA; fog: {distance: 0.1}; objects: [BALL]
          fog hides           | --seed 0       | CAMERA; fog: {distance: 0.1, color: 0.5}; objects: [BALL]
          a longer 'range'    | --seed 0       | CAMERA; space: {range: 2}; objects: [BALL]
          on the 3-sphere     | --shading path | CAMERA; space: {type: spherical, radius: 9}; background: 1; objects: [BALL]
          never show the back | --seed 0       | space: {type: spherical}; objects: [{type: ball, radius: 0.4, material: {type: mirror}}]
          never show the back | --shading path | space: {type: spherical}; background: 1; objects: [{type: ball, radius: 0.4, material: {type: glass}}]
          never show the back | --shading ao   | space: {type: spherical}; objects: [{type: ball, radius: 0.4, material: {type: metal, roughness: 0}}]
          camera is inside    | --seed 0       | camera: {from: [0, 0, 0]}; space: {group: {coxeter: [4, 3, 5]}}; objects: [{type: ball, radius: 0.3}]
          fills the view      | --seed 0       | CAMERA; objects: [{type: plane, point: [0, 0, 0], normal: [0, 0, -1]}]
          """)
  void theLikelyCauseIsNamed(String cause, String flags, String scene) throws IOException {
    assertThat(render(scene, flags).err()).hasLineCount(1).contains("warning", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --crop 0,0,8,8    | CAMERA; background: 0.5; objects: [BALL]
          --shading normals | CAMERA; lights: []; objects: [{type: plane, point: [0, 0, 0], normal: [0, 0, 1]}]
          --shading depth   | lights: []; objects: [BALL]
          --transparent     | lights: []; objects: [BALL]
          --seed 0          | background: 0; objects: []
          --seed 0          | CAMERA; lights: [{type: directional, direction: [1, 0, 0], intensity: 0.08}]; objects: [BALL]
          --layers          | CAMERA; lights: [{type: point, position: [5, 5, 5]}]; objects: [BALL]
          --shading path    | CAMERA; lights: []; objects: [BALL, LAMP]
          --seed 0          | CAMERA; lights: []; objects: [LAMP]
          --seed 0          | CAMERA; lights: [{type: point, position: [0, 4, -4], intensity: 40}]; objects: [{type: sphere, center: [0, 0, 0], radius: 9}]
          --seed 0          | CAMERA; objects: [{type: sphere, center: [0, 0, 0], radius: 9, material: {type: glass}}]
          --shading path    | CAMERA; space: {type: spherical, radius: 9, range: 3}; background: 1; objects: [BALL]
          --seed 0          | space: {type: spherical, range: 3}; objects: [{type: ball, radius: 0.4, material: {type: mirror}}]
          --seed 0          | CAMERA; space: {type: spherical, radius: 9}; objects: [BALL, {type: sphere, center: [2, 0, 0], radius: 0.5, material: {type: mirror}}]
          --frames all      | CAMERA; objects: [{type: sphere, center: [0, 0, 0], radius: 1, transform: {keyframes: [{frame: 1, transform: {translate: [50, 0, 0]}}, {frame: 2}, {frame: 3, transform: {translate: [50, 0, 0]}}]}}]
          """)
  void aDeliberatePictureGetsNoWarning(String flags, String scene) throws IOException {
    assertThat(render(scene, flags).err()).isEmpty();
  }

  @Test
  void theSuggestedIntensityGivesAWellLitPicture() throws IOException {
    String scene =
        "CAMERA; lights: [{type: point, position: [0, 0, 21], intensity: %s}]; objects: [BALL]";
    String factor = render(scene.formatted(1), "--seed 0").err().replaceAll(".*about ", "").strip();
    assertThat(render(scene.formatted(factor), "--seed 0").err()).isEmpty();
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getRGB(16, 12) & 255)
        .isBetween(180, 250);
  }
}
