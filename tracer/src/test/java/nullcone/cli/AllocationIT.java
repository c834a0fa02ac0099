package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a process of its own, since what the compiler removes depends on what else has run. */
class AllocationIT {
  @ParameterizedTest
  @ValueSource(strings = {"VECTOR", "SCALAR"})
  void theFastEnginesAllocateNothingForARay(String engine, @TempDir Path folder) throws Exception {
    Path scene =
        Files.writeString(folder.resolve("scene.yaml"), Scenes.placed(Scenes.EVERY_SHAPE, 1, 0));
    Run run =
        Run.process(
            folder,
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "@" + Scenes.root().resolve("config/jvm.options"),
            "--add-modules=jdk.incubator.vector",
            "-cp",
            System.getProperty("java.class.path"),
            AllocationProbe.class.getName(),
            scene,
            engine);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Double.parseDouble(run.out())).isLessThanOrEqualTo(0.1);
  }
}
