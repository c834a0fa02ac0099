package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.image.Rgb;
import nullcone.render.Engine;
import nullcone.testing.Near;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HardCasesTest {
  @TempDir Path folder;

  private static Path scene(String name) {
    return Path.of("src/test/resources/hard-cases", name + ".yaml");
  }

  private static String text(String name) throws IOException {
    return Files.readString(scene(name));
  }

  private Run render(String name) {
    return Run.of("render", scene(name), "--size", "8x8", "-o", folder.resolve("out.png"));
  }

  @Test
  void farFromTheOriginLooksAsAtIt() throws IOException, SceneException {
    String near = text("far-from-origin").replace("7000000", "0").replace("7000001.5", "1.5");
    assertThat(
            Scenes.agreement(
                Scenes.render(text("far-from-origin"), 200), Scenes.render(near, 200)::get))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aTelephotoShowsASmoothDisc(Engine engine) throws IOException, SceneException {
    Picture picture = Scenes.render(Scenes.yaml(text("telephoto")), 100, engine);
    assertThat(
            Scenes.agreement(
                picture, (x, y) -> Rgb.grey(Math.hypot(x - 49.5, y - 49.5) < 57.296 / 2 ? 1 : 0)))
        .isEqualTo(1);
  }

  @Test
  void lookingAlongUpWarnsOnceAndShowsTheSphereFromAbove() throws IOException, SceneException {
    Run run = render("looking-along-up");
    assertThat(run.status()).isZero();
    assertThat(run.err()).hasLineCount(1).contains(":1:9: warning:", "'up'");
    Near.equal(
        Scenes.center(text("looking-along-up") + "image: {shading: normals}", Engine.SCALAR),
        new Rgb(0.5, 1, 0.5));
  }

  @Test
  void nothingIsAPictureOfTheBackground() throws IOException {
    assertThat(render("nothing").err()).isEmpty();
    assertThat(ImageIO.read(folder.resolve("out.png").toFile()).getRGB(0, 0, 8, 8, null, 0, 8))
        .containsOnly(0xff336699);
  }

  @Test
  void aBentPolygonIsDrawnAsTrianglesWithOneWarning() throws IOException, SceneException {
    assertThat(render("bent-polygon").err())
        .hasLineCount(1)
        .contains(":2:5: warning:", "not in a plane");
    assertThat(Scenes.yaml(text("bent-polygon")).geometry().size()).isEqualTo(2);
  }

  @Test
  void decimalCommasAreExplained() {
    Run run = render("decimal-comma");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .hasLineCount(1)
        .contains(":2:", "'center' has 5 numbers", "decimals take a point");
  }

  @Test
  void aMisspeltKeyGetsASuggestion() {
    Run run = render("misspelt-key");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(":2:", "'raduis'", "did you mean 'radius'?");
  }

  @Test
  void aSphereThroughCoplanarPointsIsTheirPlane() throws IOException, SceneException {
    String plane =
        text("flat-sphere")
            .replaceAll("type: sphere.*", "type: plane, point: [0, 0, 0], normal: [0, 1, 0]}");
    assertThat(
            Scenes.agreement(Scenes.render(text("flat-sphere"), 50), Scenes.render(plane, 50)::get))
        .isEqualTo(1);
  }
}
