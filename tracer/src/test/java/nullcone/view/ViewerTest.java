package nullcone.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import nullcone.cli.InProcess;
import nullcone.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the server without a browser. */
@Timeout(120)
class ViewerTest {
  private static final String OBJECTS =
      """
      objects:
        - {type: sphere, center: [0, 0, 0], radius: 1, material: {type: glass}}
        - {type: sphere, center: [1.5, 0.5, 0], radius: 0.5}
      """;

  private static final String VIEWPORT = "{\"width\": 36, \"height\": 48, \"fill\": true}";
  private static final String MOVE =
      "{\"orbit\": [0.7, 0.3], \"pan\": [0.05, 0], \"zoom\": 0.2, \"roll\": 0.1}";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void assertTheCommandMakesThePicture(Client client) throws Exception {
    byte[] shown = client.converged();
    String command = client.status().get("command").getAsString();
    assertThat(Client.render(command, folder.resolve("copied.png"))).as(command).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pdb | --legend | {"style": "ball-and-stick", "color-by": "chain"}
          xyz | --transparent | {"exposure": -0.5}
          obj | --no-denoise | {"shading": "path", "samples": 4}
          nff | --fov=50 | {"shading": "depth"}
          dat | --size=30x20 | {}
          """)
  void theCopiedCommandWritesTheSameFile(String format, String flag, String settings)
      throws Exception {
    String text = format.equals("dat") ? Samples.TACHYON : Samples.TEXTS.get(format);
    try (Client client = new Client(write("it's a $scene." + format, text), flag)) {
      client.post("/viewport", VIEWPORT);
      byte[] first = client.converged();
      assertTheCommandMakesThePicture(client);
      client.post("/move", MOVE);
      client.post("/settings", settings);
      assertTheCommandMakesThePicture(client);
      assertThat(client.converged()).isNotEqualTo(first);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{type: orthographic}",
        "{type: stereographic, fov: 100}",
        "{type: equirectangular, from: [0, 0, 3]}",
        "{from: [0, 1, 6], at: [0, 0, 0], aperture: 0.4, focus: 5}"
      })
  void theCopiedCameraGivesTheSameView(String camera) throws Exception {
    try (Client client = new Client(write("a.yaml", "camera: " + camera + "\n" + OBJECTS))) {
      client.post("/viewport", VIEWPORT);
      client.post("/move", MOVE);
      BufferedImage shown = client.picture();
      Path pasted = write("b.yaml", client.status().get("camera").getAsString() + "\n" + OBJECTS);
      byte[] png =
          Client.render(
              "nullcone render --size 36x48 --denoise " + pasted, folder.resolve("b.png"));
      assertThat(pixels(ImageIO.read(new ByteArrayInputStream(png)))).isEqualTo(pixels(shown));
    }
  }

  @Test
  void aSceneThatIsBrokenAtTheStartAppearsOnceItIsMended() throws Exception {
    String good = "camera: {type: orthographic}\n" + OBJECTS;
    Path scene = write("a.yaml", good.replace("radius: 0.5", "radius: big"));
    try (Client client = new Client(scene, "--size=24x24", "--ortho-height=5")) {
      JsonObject problem = client.status().getAsJsonObject("problem");
      assertThat(problem.get("line").getAsInt()).isEqualTo(4);
      assertThat(problem.get("excerpt").getAsString()).contains("radius: big");
      client.post("/move", MOVE);
      client.converged();
      write("a.yaml", good);
      client.await(status -> !(status.get("problem") instanceof JsonObject));
      String command = "nullcone render --size 24x24 --ortho-height 5 --denoise " + scene;
      assertThat(client.converged()).isEqualTo(Client.render(command, folder.resolve("b.png")));
      assertThat(client.command.err()).contains("a.yaml:4:");
    }
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @Test
  void aPixelsBouncesAreThoseOfTrace() throws Exception {
    Path scene = write("a.yaml", "camera: {from: [0, 0, 6], at: [0, 0, 0]}\n" + OBJECTS);
    try (Client client = new Client(scene, "--size=40x40");
        InProcess trace = new InProcess("trace", scene, "--size=40x40", "--pixel=22,18")) {
      JsonObject answer = client.post("/trace", "{\"place\": [0.56, 0.46]}");
      assertThat(trace.status()).isZero();
      List<String> texts = new ArrayList<>();
      for (JsonElement bounce : answer.getAsJsonArray("bounces")) {
        for (JsonElement row : bounce.getAsJsonObject().getAsJsonArray("rows")) {
          row.getAsJsonObject().asMap().values().stream()
              .filter(JsonElement::isJsonPrimitive)
              .forEach(text -> texts.add(text.getAsString()));
        }
      }
      assertThat(texts).hasSizeGreaterThan(40);
      assertThat(trace.out()).containsSubsequence(texts);
    }
  }

  @Test
  void eachFrameOfATrajectoryIsShownThroughOneCamera() throws Exception {
    Path film = write("a.xyz", Samples.XYZ + "2\n\nO 0 0 0\nO 0 2 1\n");
    try (Client client = new Client(film, "--size=24x24")) {
      assertThat(client.status().getAsJsonObject("scene").get("frames").getAsInt()).isEqualTo(2);
      byte[] first = client.converged();
      client.post("/settings", "{\"frame\": 2}");
      client.await(status -> status.getAsJsonObject("scene").get("atoms").getAsInt() == 2);
      assertTheCommandMakesThePicture(client);
      assertThat(client.converged()).isNotEqualTo(first);
      assertThat(client.status().get("command").getAsString()).contains("--frame 2", "--from");
    }
  }

  @Test
  void aSettingThatTheFileCannotHaveIsUndoneAndExplained() throws Exception {
    try (Client client = new Client(write("a.xyz", Samples.XYZ), "--size=24x24")) {
      client.post("/settings", "{\"color-by\": \"charge\"}");
      JsonObject status = client.await(now -> now.get("problem").isJsonObject());
      assertThat(status.get("problem").toString()).contains("charge");
      assertThat(status.get("command").getAsString()).doesNotContain("charge");
      assertTheCommandMakesThePicture(client);
    }
  }

  @Test
  void savingAFileThatTheSceneUsesReloadsIt() throws Exception {
    write("atoms.xyz", Samples.XYZ);
    Path scene = write("a.yaml", "objects: [{type: file, path: atoms.xyz}]");
    try (Client client = new Client(scene, "--size=24x24")) {
      client.converged();
      write("atoms.xyz", "1\n\nO 0 0 0\n");
      client.await(status -> status.getAsJsonObject("scene").get("atoms").getAsInt() == 1);
      assertTheCommandMakesThePicture(client);
    }
  }

  @Test
  void renderingStopsWhenThePageGoesAndGoesOnWhenItReturns() throws Exception {
    String[] flags = {"--size=64x64", "--shading=path", "--samples=1000000"};
    try (Client client = new Client(write("a.yaml", OBJECTS), flags)) {
      assertThat(client.get("/picture.png").status()).isEqualTo(404);
      client.await(status -> samples(status) >= 16);
      client.closeStream();
      for (int quiet = 0; quiet < 10; quiet = isRendering() ? 0 : quiet + 1) {
        Thread.sleep(20);
      }
      int kept = samples(client.status());
      assertThat(kept).isGreaterThanOrEqualTo(16);
      assertThat(samples(client.await(status -> samples(status) != kept))).isGreaterThan(kept);
    }
  }

  private static int samples(JsonObject status) {
    return status.get("snapshot") instanceof JsonObject snapshot
        ? snapshot.get("samples").getAsInt()
        : 0;
  }

  private static boolean isRendering() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("render"));
  }
}
