package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramesTest {
  private static final Path SCENE = Scenes.root().resolve("scenes/carousel.yaml");

  @TempDir Path folder;

  private Run render(String output, Object... flags) {
    Stream<Object> usual =
        Stream.of("render", SCENE, "--size", "40x30", "--samples", 2, "-o", folder.resolve(output));
    return Run.of(Stream.concat(usual, Stream.of(flags)).toArray());
  }

  @Test
  void framesAreNumberedAndEachIsTheSameAsWhenRenderedAlone() throws IOException {
    Run run =
        render(
            "a.png", "--frames", "9..11", "--contact-sheet", "--stats", folder.resolve("s.json"));
    assertThat(run.out()).contains("a_%04d.png: frames 9 to 11");
    assertThat(folder.toFile().list())
        .containsOnly("a_0009.png", "a_0010.png", "a_0011.png", "a.sheet.png", "s.json");
    assertThat(Run.json(folder.resolve("s.json")).getAsJsonObject("rays").get("primary").getAsInt())
        .isEqualTo(3 * 40 * 30 * 2);
    render("alone.png", "--frame", 11);
    assertThat(folder.resolve("alone.png")).hasSameBinaryContentAs(folder.resolve("a_0011.png"));
    assertThat(Files.mismatch(folder.resolve("a_0009.png"), folder.resolve("a_0011.png")))
        .isPositive();

    BufferedImage sheet = ImageIO.read(folder.resolve("a.sheet.png").toFile());
    BufferedImage second = ImageIO.read(folder.resolve("a_0010.png").toFile());
    assertThat(sheet.getRGB(8 + 48, 8, 40, 30, null, 0, 40))
        .isEqualTo(second.getRGB(0, 0, 40, 30, null, 0, 40));
  }

  @Test
  void skipExistingRendersOnlyWhatIsMissingOrCutShort() throws IOException {
    render("f%02d.png", "--turntable", 4);
    byte[] third = Files.readAllBytes(folder.resolve("f03.png"));
    Files.delete(folder.resolve("f02.png"));
    Files.write(folder.resolve("f03.png"), Arrays.copyOf(third, 100));
    assertThat(render("f%02d.png", "--turntable", 4, "--skip-existing").out())
        .contains("f02.png", "f03.png")
        .doesNotContain("f01.png", "f04.png");
    assertThat(folder.resolve("f03.png")).hasBinaryContent(third);
  }

  @ParameterizedTest
  @CsvSource({
    "--frames=0..3, counts upwards from 1",
    "--frames=5..2, counts upwards from 1",
    "--frames=90..97, the film has 96",
    "--frames=1-3, such as 1..48",
    "--frame=97, no frame 97",
    "--turntable=0, whole number",
    "--skip-existing, needs --frames",
    "--checkpoint-every=5, needs --checkpoint",
    "--spark-ui, needs --master"
  })
  void aSlipIsNamedAndNothingIsWritten(String flag, String complaint) {
    Run run = render("a.png", flag);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(complaint);
    assertThat(folder).isEmptyDirectory();
  }
}
