package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nullcone.testing.Samples;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and the jar, as users run them. */
class LauncherIT {
  private static final Path JAR = Scenes.root().resolve("tracer/target/nullcone.jar");
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  @TempDir Path folder;
  private Path launcher;

  /** A checkout under a path with spaces, reached through a relative link. */
  @BeforeEach
  void install() throws IOException {
    Path home = folder.resolve("my tools");
    Files.createDirectories(home.resolve("tracer/src/main"));
    Files.createFile(home.resolve("pom.xml"));
    for (String file : List.of("config/jvm.options", "config/launch.sh", "scenes/nocturne.yaml")) {
      Files.createDirectories(home.resolve(file).getParent());
      Files.copy(Scenes.root().resolve(file), home.resolve(file));
    }
    Files.createFile(home.resolve("tracer/pom.xml"));
    Files.copy(
        Scenes.root().resolve("nullcone"),
        home.resolve("nullcone"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(JAR, Files.createDirectories(home.resolve("tracer/target")).resolve("nullcone.jar"));
    launcher = Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/nullcone"));
    Files.writeString(
        folder.resolve("a ball.yaml"),
        "image: {width: 40, height: 30}\nobjects: [{type: sphere, center: [0, 0, 0], radius: 1.5}]");
  }

  private Run render(String javaOptions, Object... flags) throws IOException, InterruptedException {
    Object[] words =
        Stream.concat(Stream.of(launcher, "render", "a ball.yaml"), Stream.of(flags)).toArray();
    return Run.process(folder, Map.of("JAVA_OPTS", javaOptions), words);
  }

  @Test
  void itRendersOnTheVectorPathWithNoWarningIntoOutput() throws Exception {
    assertThat(render("", "--quiet", "--engine", "vector", "--stats", "stats.json"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(folder.resolve("output/a ball.png")).isNotEmptyFile();
    assertThat(Run.json(folder.resolve("stats.json")).get("engine").getAsString())
        .isEqualTo("vector");
  }

  @Test
  void aShortJobUsesTheScalarEngineAndGivesTheSameBytes() throws Exception {
    assertThat(render("", "-q", "-o", "scalar.png", "--stats", "stats.json").status()).isZero();
    assertThat(Run.json(folder.resolve("stats.json")).get("engine").getAsString())
        .isEqualTo("scalar");
    assertThat(render("", "-q", "-o", "vector.png", "--engine", "vector").status()).isZero();
    assertThat(folder.resolve("scalar.png")).hasSameBinaryContentAs(folder.resolve("vector.png"));
  }

  @ParameterizedTest
  @CsvSource({
    "true, --version",
    "true, tachyon a.dat -format PNG -o a.png",
    "true, tachyon -aasamples 12 a.dat -res 100 100",
    "true, render b.nff --samples 1",
    "true, render b.nff --size 64x64",
    "true, render c.pdb --style cartoon --legend",
    "true, render c.pdb --style surface --size 1200x900",
    "false, render c.pdb",
    "false, render c.pdb --style surface --size 4000x3000",
    "false, render c.pdb --style surface --assembly 1",
    "false, render c.pdb --style cartoon --samples 64",
    "false, render large.pdb --style cartoon",
    "false, render b.nff",
    "false, render b.nff --size 4096x4096 --samples 1",
    "false, render b.nff --size 64x64 --shading path",
    "false, render a.dat b.nff --size 64x64",
    "false, render missing.dat",
    "false, render table.dat --size 64x64",
    "false, tachyon a.dat -aasamples 12 -res 1024 1024",
    "false, tachyon a.dat -auto_skylight 0.8",
    "false, tachyon a.dat -res 100",
    "false, tachyon included.dat",
    "false, tachyon large.dat"
  })
  void onlyAShortJobGoesWithoutTheOptimisingCompiler(boolean isShort, String command)
      throws Exception {
    Files.writeString(folder.resolve("a.dat"), Samples.TACHYON);
    Files.writeString(folder.resolve("included.dat"), Samples.TACHYON + "\nINCLUDE more.dat");
    Files.writeString(folder.resolve("large.dat"), Samples.TACHYON + "# padding\n".repeat(99_999));
    Files.writeString(folder.resolve("c.pdb"), "END\n");
    Files.writeString(folder.resolve("large.pdb"), "REMARK padding\n".repeat(99_999));
    Files.writeString(folder.resolve("table.dat"), "0 0 0\n1 0 0\n");
    Files.writeString(folder.resolve("b.nff"), "v\nresolution 512 512\nl 1 2 3\ns 0 0 0 1\n");
    Path java = Files.createDirectories(folder.resolve("echo/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Object[] words = Stream.concat(Stream.of(launcher), Stream.of(command.split(" "))).toArray();
    Run run = Run.process(folder, Map.of("JAVA_HOME", folder + "/echo"), words);
    assertThat(run.out()).endsWith(command + "\n");
    assertThat(run.out().contains("-XX:TieredStopAtLevel=1")).isEqualTo(isShort);
  }

  @Test
  void theBareJarFallsBackToScalar() throws Exception {
    Run run =
        Run.process(
            folder, Map.of(), JAVA, "-jar", JAR, "render", "a ball.yaml", "--stats", "stats.json");
    assertThat(run.err()).isEmpty();
    assertThat(Run.json(folder.resolve("stats.json")).get("engine").getAsString())
        .isEqualTo("scalar");
  }

  @Test
  void scalarIsChosenWhereVectorsWouldBeEmulated() throws Exception {
    for (String option : List.of("-XX:MaxVectorSize=16", "-XX:TieredStopAtLevel=1")) {
      assertThat(render(option, "--stats", "stats.json").err()).isEmpty();
      assertThat(Run.json(folder.resolve("stats.json")).get("engine").getAsString())
          .isEqualTo("scalar");
    }
  }

  @Test
  void aGermanLocaleChangesNothing() throws Exception {
    render("", "-o", "plain.png");
    Run run = render("-Duser.language=de -Duser.country=DE", "-o", "german.png");
    assertThat(run.out()).containsPattern("in \\d+(\\.\\d+)? s");
    assertThat(folder.resolve("german.png")).hasSameBinaryContentAs(folder.resolve("plain.png"));
  }

  @Test
  void javasOwnMessagesAndABadJavaHomeAreShown() throws Exception {
    assertThat(render("-XX:+NoSuchOption").err()).contains("NoSuchOption");
    Run run = Run.process(folder, Map.of("JAVA_HOME", folder.toString()), launcher, "--version");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("JAVA_HOME");
  }

  @Test
  void runningOutOfMemorySaysHowToGiveItMore() throws Exception {
    Files.writeString(folder.resolve("many.nff"), "s 0 0 0 1\n".repeat(1_000_000));
    Run run = Run.process(folder, Map.of("JAVA_OPTS", "-Xmx24m"), launcher, "render", "many.nff");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("out of memory", "JAVA_OPTS=-Xmx");
  }

  @Test
  void aLinkNamedTachyonTakesTachyonsArguments() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("tachyon"), launcher);
    Files.writeString(folder.resolve("a.dat"), Samples.TACHYON);
    assertThat(
            Run.process(
                folder,
                Map.of(),
                link,
                "-aasamples",
                12,
                "a.dat",
                "-format",
                "TARGA",
                "-o",
                "a.tga"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(folder.resolve("a.tga")).hasSize(18 + 3 * 60 * 60);
  }

  @Test
  void aCollectorNamedInAnyVariableIsUsed() throws Exception {
    for (String variable :
        List.of("_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "JAVA_OPTS")) {
      Run run =
          Run.process(
              folder, Map.of(variable, "-XX:+UseParallelGC -Xlog:gc"), launcher, "--version");
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.out()).contains("Using Parallel");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
  void namesBeyondAsciiWorkInAnyLocale(String locale) throws Exception {
    NonAsciiNames.assertUsable(folder, "my tools", "nullcone", locale);
  }
}
