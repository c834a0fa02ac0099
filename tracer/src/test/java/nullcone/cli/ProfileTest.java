package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
  @TempDir Path folder;
  private Path scene;
  private Path picture;

  @BeforeEach
  void writeAScene() throws IOException {
    picture = folder.resolve("a \"quoted\\ name.png");
    scene =
        Files.writeString(
            folder.resolve("scene.yaml"),
            """
            image: {width: 64, height: 48, samples: 1}
            camera: {from: [0, 0, 0], at: [0, 0, -1]}
            lights: [{type: point, position: [0, 0, 0]}]
            objects:
              - {type: plane, point: [0, 0, -9], normal: [0, 0, 1]}
            """);
  }

  @Test
  void theCountsAreThoseOfAPlaneThatFillsThePicture() {
    JsonObject json =
        Run.of("profile", scene, "-o", picture, "--json", "--repeat", 3, "--threads", 2).json();
    assertThat(json.get("rays"))
        .isEqualTo(
            JsonParser.parseString(
                "{primary: 3072, primaryHits: 3072, reflection: 0, refraction: 0, shadow: 3072}"));
    // A shadow ray is not met with the plane that it leaves.
    assertThat(json.get("meetsPerRay").getAsDouble()).isEqualTo(0.5);
    assertThat(json.get("boxesPerRay").getAsDouble()).isZero();
    assertThat(json.getAsJsonArray("runs")).hasSize(3);
    assertThat(json.getAsJsonArray("workers")).hasSize(2);
    assertThat(json.get("peakMemoryBytes").getAsLong()).isGreaterThan(1 << 20);
    assertThat(json.get("picture").getAsString()).isEqualTo(picture.toString());
  }

  @Test
  void thePictureIsTheRenderedOneAndTheHeatMapIsHotterOnAMirror() throws IOException {
    Files.writeString(
        scene,
        "  - {type: sphere, center: [0, 0, -5], radius: 1, material: {type: mirror}}",
        StandardOpenOption.APPEND);
    Path rendered = folder.resolve("rendered.png");
    Run.of("render", scene, "-o", rendered);
    assertThat(Run.of("profile", scene, "-o", picture, "--repeat", 2).out())
        .contains("cold", "warm", "shadow", "1 shapes", "Peak memory");
    assertThat(picture).hasSameBinaryContentAs(rendered);
    BufferedImage heat = ImageIO.read(folder.resolve("a \"quoted\\ name.heat.png").toFile());
    assertThat(heat.getRGB(32, 24) & 0xffffff).isGreaterThan(heat.getRGB(0, 0) & 0xffffff);
    assertThat(heat.getHeight()).isGreaterThan(48);
  }

  @Test
  void aFlightRecordingCanBeReadAndNamesOurMethods() throws IOException {
    Path jfr = folder.resolve("a.jfr");
    JsonObject json =
        Run.of(
                "profile",
                scene,
                "-o",
                picture,
                "--json",
                "--jfr",
                jfr,
                "--engine",
                "reference",
                "--samples",
                64)
            .json();
    assertThat(jdk.jfr.consumer.RecordingFile.readAllEvents(jfr)).isNotEmpty();
    assertThat(json.get("hotMethods").toString()).contains("nullcone.algebra.Multivector");
  }
}
