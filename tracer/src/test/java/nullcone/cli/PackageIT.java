package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nullcone.job.Release;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageIT {
  @Test
  void unpackedAnywhereAndReadOnlyItRendersAndHoldsWhatItShould(@TempDir Path folder)
      throws Exception {
    String name = Release.name().replace(' ', '-');
    Path place = Files.createDirectory(folder.resolve("my tools"));
    Run.process(
        folder,
        Map.of(),
        "tar",
        "-xzf",
        Path.of("target", name + ".tar.gz").toAbsolutePath(),
        "-C",
        place);
    assertThat(place.toFile().list()).containsExactly(name);
    Path home = place.resolve(name);
    List<Path> files = list(home);
    Run.process(folder, Map.of(), "chmod", "-R", "a-w", home);
    Path link = Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/nullcone"));
    Run run =
        Run.process(
            folder,
            Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString()),
            link,
            "render",
            home.resolve("scenes/wada.yaml"),
            "--size",
            "32x32",
            "--quiet");
    String page = viewersPage(link, home.resolve("scenes/wada.yaml"), folder.resolve("cache"));
    Run.process(folder, Map.of(), "chmod", "-R", "u+w", home);
    assertThat(page)
        .isEqualTo(Files.readString(Path.of("src/main/resources/nullcone/view/viewer.js")));
    assertThat(run).isEqualTo(new Run(0, "", ""));
    assertThat(folder.resolve("output/wada.png")).isNotEmptyFile();
    assertThat(list(home)).isEqualTo(files);

    assertThat(home.resolve("bin/nullcone.cmd")).content().contains("nullcone.jar", "\r\n");
    assertThat(home.resolve("share/man/man1/nullcone-render.1")).content().contains("turntable");
    assertThat(home.resolve("share/bash-completion/completions/nullcone"))
        .content()
        .contains("--turntable");
    assertThat(home.resolve("schema/scene.schema.json")).isNotEmptyFile();
    try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", name + ".zip"))) {
      assertThat(list(zip.getPath(name))).hasSameSizeAs(files);
    }
    NonAsciiNames.assertUsable(folder, "my tools/" + name, "bin/nullcone", "LC_ALL=C");
  }

  /** Starts the viewer, which reads all its assets at once, and fetches its main script. */
  private static String viewersPage(Path launcher, Path scene, Path cache) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(launcher.toString(), "view", scene.toString(), "--no-open");
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    Process viewer = builder.start();
    try {
      String address = viewer.inputReader(StandardCharsets.UTF_8).readLine();
      try (InputStream in = URI.create(address.replace("/?", "/viewer.js?")).toURL().openStream()) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
      }
    } finally {
      viewer.destroy();
      viewer.waitFor();
    }
  }

  private static List<Path> list(Path top) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      return files.sorted().toList();
    }
  }
}
