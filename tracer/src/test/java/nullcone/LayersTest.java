package nullcone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          "algebra",
          "conformal",
          "shape",
          "accel",
          "image",
          "scene",
          "shading",
          "render",
          "format",
          "cli");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() throws IOException {
    Path root = Path.of("src/main/java/nullcone");
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        int layer = LAYERS.indexOf(root.relativize(file).getName(0).toString());
        List<String> used =
            Pattern.compile("\\bnullcone\\.([a-z]+)\\.[A-Z]")
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(layer).as("the layer of %s", file).isNotNegative();
        assertThat(used).as("what %s uses", file).isSubsetOf(LAYERS.subList(0, layer + 1));
      }
    }
  }
}
