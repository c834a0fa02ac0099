package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import nullcone.render.checkpoint.Checkpoint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointTest {
  private static final Path FIXTURE = Path.of("src/test/resources/checkpoint-v1");

  @TempDir Path folder;
  private Path saved;

  @BeforeEach
  void copyTheScene() throws IOException {
    Files.copy(FIXTURE.resolve("scene.yaml"), folder.resolve("scene.yaml"));
    Files.copy(FIXTURE.resolve("beads.csv"), folder.resolve("beads.csv"));
    saved = folder.resolve("saved");
  }

  private Run render(String output, String flags) {
    Stream<Object> usual =
        Stream.of(
            "render",
            folder.resolve("scene.yaml"),
            "-o",
            folder.resolve(output),
            "--stats",
            folder.resolve("s.json"));
    return Run.of(
        Stream.concat(
                usual, Stream.of(flags.split(" ")).map(flag -> flag.equals("SAVED") ? saved : flag))
            .toArray());
  }

  private long eyeRays() throws IOException {
    return Run.json(folder.resolve("s.json")).getAsJsonObject("rays").get("primary").getAsLong();
  }

  @ParameterizedTest
  @CsvSource({
    "--shading path, 5",
    "--shading classic, 5",
    "--shading path, 1",
    "--shading classic, 1",
    "--shading ao --noise 0.012, 20",
    "--shading classic --noise 0.01, 20",
    "--transparent --layers, 7"
  })
  void moreSamplesRefineItToTheBytesOfOneRender(String flags, int first) throws IOException {
    render("whole.exr", flags + " --samples 70");
    long all = eyeRays();
    render("a.exr", flags + " --checkpoint SAVED --samples " + first);
    long kept = first == 1 ? 0 : eyeRays();
    for (long wanted : new long[] {all - kept, 0}) {
      assertThat(render("a.exr", flags + " --checkpoint SAVED --samples 70").status()).isZero();
      assertThat(eyeRays()).isEqualTo(wanted);
      assertThat(folder.resolve("a.exr")).hasSameBinaryContentAs(folder.resolve("whole.exr"));
    }
  }

  @ParameterizedTest
  @CsvSource({"type: hyperbolic", "type: spherical", "'group: {coxeter: [4, 3, 5]}, range: 2'"})
  void aCurvedSceneHasTheSameBytesAfterResumingAndOnAnyThreads(String space) throws IOException {
    Files.writeString(
        folder.resolve("scene.yaml"),
        """
        space: {%s}
        image: {width: 36, height: 18, shading: path, depth: 4}
        camera: {from: [0.02, 0.03, 0.24], at: [0, 0, 0], fov: 70, aperture: 0.01}
        fog: {color: 0.2, distance: 3}
        objects:
          - {type: ball, radius: 0.2, material: {type: glass, roughness: 0.2}}
          - {type: ball, center: [0.2, 0, 0], radius: 0.08, material: {type: emissive, color: 9}}
          - {type: ball, center: [-0.12, -0.12, -0.12], radius: 0.15}
        """
            .formatted(space));
    assertThat(render("whole.exr", "--samples 5 --threads 1").err()).isEmpty();
    long all = eyeRays();
    render("a.exr", "--samples 2 --threads 2 --checkpoint SAVED");
    long kept = eyeRays();
    render("a.exr", "--samples 5 --threads 3 --checkpoint SAVED");
    assertThat(eyeRays()).isEqualTo(all - kept);
    assertThat(folder.resolve("a.exr")).hasSameBinaryContentAs(folder.resolve("whole.exr"));
  }

  @Test
  void theFirstFormatOpensWholeAndIsCarriedOn() throws IOException {
    Files.copy(FIXTURE.resolve("scene.checkpoint"), saved);
    assertThat(render("a.pfm", "--samples 8 --checkpoint SAVED").err()).isEmpty();
    assertThat(eyeRays()).isZero();
    assertThat(folder.resolve("a.pfm")).hasSameBinaryContentAs(FIXTURE.resolve("scene.pfm"));
    render("a.pfm", "--samples 10 --checkpoint SAVED");
    assertThat(eyeRays()).isEqualTo(2 * 40 * 12);
  }

  private void assertRefused(String flags, String reason) throws IOException {
    byte[] before = Files.readAllBytes(saved);
    Run run = render("a.png", flags + " --checkpoint SAVED");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).startsWith(saved.toString()).containsPattern(reason);
    assertThat(saved).hasBinaryContent(before);
    assertThat(folder.resolve("a.png")).doesNotExist();
  }

  @Test
  void anyChangedByteOrMissingEndIsRefused() throws IOException {
    byte[] good = Files.readAllBytes(FIXTURE.resolve("scene.checkpoint"));
    for (int at = 1; at < good.length; at += at < 170 ? 3 : 1601) {
      byte[] bad = good.clone();
      bad[at] ^= (byte) 0x81;
      Files.write(saved, bad);
      assertRefused("--samples 8", "damaged|not a Nullcone checkpoint|format version");
      Files.write(saved, Arrays.copyOf(good, at));
      assertRefused("--samples 8", "damaged|cut short");
    }
  }

  @Test
  void oneOfAnotherRenderIsRefusedWithTheReason() throws IOException {
    Files.copy(FIXTURE.resolve("scene.checkpoint"), saved);
    assertRefused("--seed 3", "--seed 0 where this render has --seed 3");
    assertRefused("--size 41x12", "--size 40x12");
    assertRefused("--samples 4", "already has 8 samples");
    Files.writeString(folder.resolve("beads.csv"), "x,y,z\n0,0,0\n");
    assertRefused("--samples 8", "one of its files has changed");
  }

  @Test
  void whatWasAddedAndNeverSavedIsPassedOver() throws IOException {
    Files.copy(FIXTURE.resolve("scene.checkpoint"), saved);
    Files.write(saved, new byte[20_000], StandardOpenOption.APPEND);
    render("a.pfm", "--samples 8 --checkpoint SAVED");
    assertThat(folder.resolve("a.pfm")).hasSameBinaryContentAs(FIXTURE.resolve("scene.pfm"));
  }

  @Test
  void aFilmGoesOnFromTheFrameThatItHadReached() {
    String flags = "--turntable 3 --samples 4 --checkpoint SAVED";
    render("a.png", flags);
    assertThat(render("a.png", flags).out()).contains("a_0003").doesNotContain("a_0001", "a_0002");
  }

  @Test
  void itIsNeverTheSceneOrThePicture() {
    for (String name : List.of("beads.csv", "a.png")) {
      assertThat(render("a.png", "--checkpoint " + folder.resolve(name)).err())
          .contains("would overwrite");
    }
  }

  @Test
  void ofTwoRendersThatWantANewCheckpointTheSecondIsToldWhy() throws IOException {
    try (Checkpoint first = new Checkpoint(saved, List.of("00".repeat(32)), "", 60)) {
      assertThat(first.reached(1)).isZero();
      Run second = render("a.png", "--checkpoint SAVED");
      assertThat(second.status()).isEqualTo(1);
      assertThat(second.err()).hasLineCount(1).contains("another render is using it");
    }
    assertThat(folder.toFile().list()).containsOnly("scene.yaml", "beads.csv");
  }
}
