package nullcone.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nullcone.cli.Cluster;
import nullcone.render.Farm;
import nullcone.render.RenderException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkClusterTest {
  @TempDir Path folder;

  @Test
  void onceSparkHasStoppedEveryCallSaysThatTheMasterIsGone() throws Exception {
    Path archive = Files.createFile(folder.resolve("scene.zip"));
    Cluster.Order order =
        new Cluster.Order("local[3]", false, archive, "scene.yaml", List.of(), warning -> {});
    Farm farm;
    try (Cluster cluster = new SparkProvider().connect(order)) {
      farm = cluster.farm(1);
      assertThat(farm.slots()).isEqualTo(3);
    }
    String message =
        "nullcone: the render on local[3] failed:"
            + " the master does not answer, or has ended the application";
    assertThatThrownBy(farm::slots).isInstanceOf(RenderException.class).hasMessage(message);
    assertThatThrownBy(() -> farm.submit(List.of(new byte[1])))
        .isInstanceOf(RenderException.class)
        .hasMessage(message);
  }
}
