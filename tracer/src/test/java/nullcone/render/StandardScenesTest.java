package nullcone.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.shading.RayCounts;
import nullcone.testing.Scenes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ray counts that Eric Haines published with his Standard Procedural Databases. */
class StandardScenesTest {
  @ParameterizedTest
  @CsvSource({
    "balls, 2",
    "mount, 2",
    "teapot, 2",
    "tetra, 2",
    "gears, 10",
    "rings, 10",
    "tree, 10"
  })
  void rayCountsAreThePublishedOnes(String name, int percent) throws IOException, SceneException {
    long[] published =
        Files.readAllLines(Scenes.corpus("spd/ray-counts.tsv")).stream()
            .filter(line -> line.startsWith(name))
            .flatMap(line -> Arrays.stream(line.split("\t")).skip(1))
            .mapToLong(Long::parseLong)
            .toArray();
    Scene scene = SceneFiles.read(Scenes.corpus("spd/" + name + ".nff"), warning -> {});
    ImageSettings image = scene.image().withSize(513, 513).withSamples(1).withDepth(5);
    RayCounts rays =
        new Renderer(scene, RenderOptions.of(image)).render(band -> {}, done -> {}).rays();
    assertThat(scene.contents().objects()).isEqualTo(published[0]);
    assertThat(rays.primary()).isEqualTo(513 * 513);
    assertThat(rays.primaryHits()).isCloseTo(published[1], withinPercentage(percent));
    assertThat(rays.reflection()).isCloseTo(published[2], withinPercentage(percent));
    assertThat(rays.refraction()).isCloseTo(published[3], withinPercentage(percent));
    assertThat(rays.shadow()).isCloseTo(published[4], withinPercentage(percent));
  }
}
