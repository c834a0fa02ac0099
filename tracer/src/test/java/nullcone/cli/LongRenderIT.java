package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Renders that are stopped from outside. The time-out only keeps a fault from hanging the build.
 */
@Timeout(120)
class LongRenderIT {
  @TempDir Path folder;
  private Process process;

  private void start(String... flags) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-jar", Path.of("target/nullcone.jar").toAbsolutePath().toString()));
    command.addAll(List.of("render", "scene.yaml", "--size", "32x32"));
    command.addAll(List.of(flags));
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
  }

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  private void save(String background) throws IOException {
    // The plane is out of sight. Without it no ray is traced, and the samples run out in seconds.
    String objects = "objects: [{type: plane, point: [0, 0, 1], normal: [0, 0, 1]}]\n";
    String camera = "camera: {from: [0, 0, 0], at: [0, 0, -1]}\n";
    Files.writeString(folder.resolve("scene.yaml"), objects + camera + "background: " + background);
  }

  private void awaitLog(String text, int times) throws IOException, InterruptedException {
    while (Files.readString(folder.resolve("log")).split(text, -1).length <= times) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(50);
    }
  }

  @Test
  void watchingSurvivesABrokenSave() throws Exception {
    save("[1, 0, 0]");
    start("--watch", "-o", "a.png");
    awaitLog("rays/s", 1);
    save("[1, 0");
    awaitLog("not valid YAML", 1);
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getRGB(0, 0)).isEqualTo(0xffff0000);
    save("[0, 1, 0]");
    awaitLog("rays/s", 2);
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getRGB(0, 0)).isEqualTo(0xff00ff00);
  }

  /** Ctrl-C's own signal is ignored by whatever a background job starts; Java treats both alike. */
  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.exr", "a.ppm"})
  void aSignalKeepsWhatWasRenderedAndLeavesTheOldPicture(String name) throws Exception {
    save("[1, 0, 0]");
    Files.writeString(folder.resolve(name), "old");
    start("--time", "1h", "--threads", "1", "--shading", "path", "-o", name);
    while (process.info().totalCpuDuration().orElseThrow().toSeconds() < 4) {
      Thread.sleep(50);
    }
    process.toHandle().destroy();
    assertThat(process.waitFor()).isEqualTo(128 + 15);
    assertThat(ImageIO.read(folder.resolve("a.partial.png").toFile()).getRGB(31, 31))
        .isEqualTo(0xffff0000);
    assertThat(folder.resolve(name)).hasContent("old");
    assertThat(folder.toFile().list()).containsOnly("scene.yaml", "log", name, "a.partial.png");
  }

  private List<String> temporaries() {
    return Stream.of(folder.toFile().list()).filter(name -> name.endsWith(".tmp")).toList();
  }

  /** The header is written once the file is locked and the render has begun. */
  private void awaitRender() throws InterruptedException {
    while (temporaries().stream().noneMatch(name -> folder.resolve(name).toFile().length() > 0)) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(50);
    }
  }

  @Test
  void aKilledRendersTemporaryFileIsRemovedButNotALiveOnes() throws Exception {
    save("[1, 0, 0]");
    start("--time", "1h", "--threads", "1", "-o", "a.ppm");
    awaitRender();
    List<String> live = temporaries();
    Object[] quick = {
      "render", folder.resolve("scene.yaml"), "--size", "8x8", "-o", folder.resolve("a.ppm")
    };
    assertThat(Run.of(quick).status()).isZero();
    assertThat(temporaries()).hasSize(1).isEqualTo(live);
    process.destroyForcibly().waitFor();
    assertThat(Run.of(quick).status()).isZero();
    assertThat(temporaries()).isEmpty();
  }

  @Test
  void aSignalEndsTheWholeBatch() throws Exception {
    save("[1, 0, 0]");
    Files.copy(folder.resolve("scene.yaml"), folder.resolve("later.yaml"));
    start("later.yaml", "--time", "1h", "--threads", "1", "-o", "./");
    while (process.info().totalCpuDuration().orElseThrow().toSeconds() < 4) {
      Thread.sleep(50);
    }
    process.toHandle().destroy();
    assertThat(process.waitFor()).isEqualTo(128 + 15);
    assertThat(folder.toFile().list())
        .containsOnly("scene.yaml", "later.yaml", "log", "scene.partial.png");
    assertThat(folder.resolve("log")).content().hasLineCount(1);
  }
}
