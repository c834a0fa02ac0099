package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import nullcone.format.atoms.chemistry.Elements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Legends and the print resolution, in the files that the command line writes. */
class FigureFlagsTest {
  private static final int SIDE = 160;

  /** The rows that are certainly in the strip of a key with one row. */
  private static final int STRIP = 22;

  private static final int OXYGEN = 0xff000000 | Elements.color(8);

  @TempDir Path folder;
  private Path scene;

  @BeforeEach
  void writeMolecule() throws IOException {
    scene = Files.writeString(folder.resolve("a.xyz"), "2\n\nO 0 0 0\nN 0.3 0 0\n");
  }

  private Run run(String output, String flags) {
    Stream<String> usual =
        Stream.of("render", scene.toString(), "-o", folder.resolve(output).toString());
    String more = "--size 160x160 --samples 1 --no-denoise " + flags;
    return Run.of(Stream.concat(usual, Stream.of(more.split(" "))).toArray());
  }

  private BufferedImage render(String flags) throws IOException {
    Run run = run("a.png", flags);
    assertThat(run.status()).as(run.err()).isZero();
    return ImageIO.read(folder.resolve("a.png").toFile());
  }

  private static int[] strip(BufferedImage picture) {
    return picture.getRGB(0, SIDE - STRIP, SIDE, STRIP, null, 0, SIDE);
  }

  private static long covered(int[] pixels) {
    return IntStream.of(pixels).filter(argb -> argb >>> 24 != 0).count();
  }

  @Test
  void aKeyShowsTheAtomsColoursOnThePagesBackground() throws IOException {
    BufferedImage picture = render("--legend");
    assertThat(picture.getHeight()).isEqualTo(SIDE);
    assertThat(strip(picture))
        .contains(OXYGEN, 0xff000000 | Elements.color(7), 0xff1a1a1a, 0xffffffff);
  }

  @Test
  void theSubjectMakesRoomForTheLegend() throws IOException {
    assertThat(covered(strip(render("--shading normals --transparent")))).isGreaterThan(100);
    assertThat(covered(strip(render("--shading normals --transparent --legend")))).isZero();
  }

  @Test
  void exposureAndToneMappingLeaveTheSwatchesAlone() throws IOException {
    assertThat(strip(render("--legend --exposure 2.5 --tonemap filmic")))
        .contains(OXYGEN, 0xff1a1a1a);
  }

  @Test
  void textIsLightOnADarkBackground() throws IOException {
    assertThat(strip(render("--legend --exposure -20"))).contains(OXYGEN, 0xffffffff, 0xff000000);
  }

  @Test
  void onATransparentPictureOnlyTheInkIsOpaque() throws IOException {
    int[] pixels = strip(render("--legend --transparent"));
    assertThat(pixels).contains(OXYGEN, 0);
    assertThat(
            IntStream.of(pixels)
                .filter(argb -> argb >>> 24 != 0 && argb >>> 24 != 255)
                .map(argb -> argb & 0xff))
        .isNotEmpty()
        .as("the edges of the letters have no pale fringe")
        .allMatch(blue -> blue < 0x40);
  }

  @Test
  void aCropHasItsPartOfTheLegend() throws IOException {
    int[] whole = render("--legend").getRGB(51, 131, 70, 25, null, 0, 70);
    assertThat(Arrays.stream(whole).distinct().count()).isGreaterThan(20);
    assertThat(render("--legend --crop 51,131,70x25").getRGB(0, 0, 70, 25, null, 0, 70))
        .isEqualTo(whole);
  }

  @Test
  void dpiIsRecordedInPixelsPerMetreAndChangesNoPixel() throws IOException {
    int[] plain = strip(render("--seed 0"));
    assertThat(resolution()).isNull();
    assertThat(strip(render("--dpi 300"))).isEqualTo(plain);
    assertThat(
            Stream.of("pixelsPerUnitXAxis", "pixelsPerUnitYAxis", "unitSpecifier")
                .map(resolution()::getAttribute))
        .containsExactly("11811", "11811", "meter");
  }

  private IIOMetadataNode resolution() throws IOException {
    try (ImageInputStream in = ImageIO.createImageInputStream(folder.resolve("a.png").toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      IIOMetadataNode tree =
          (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
      return (IIOMetadataNode) tree.getElementsByTagName("pHYs").item(0);
    }
  }

  @Test
  void dpiIsRefusedWhereItCannotBeRecorded() {
    assertThat(run("a.exr", "--dpi 300").err()).contains("--dpi needs an output that ends in .png");
    assertThat(run("a.png", "--dpi 0").err()).contains("--dpi must be");
  }

  @Test
  void aLegendThatDoesNotFitIsReported() {
    Path picture = folder.resolve("a.png");
    for (String size : new String[] {"160x6", "160x30"}) {
      assertThat(
              Run.of("render", scene, "-o", picture, "--size", size, "--samples", 1, "--legend")
                  .err())
          .contains(
              size
                  + " is too small for its legend, which "
                  + (size.endsWith("x6") ? "is left out" : "cannot be read"));
    }
    assertThat(run("a.png", "--legend").err()).doesNotContain("legend");
  }

  @Test
  void aColourOrAColourMapMayBeGivenByName() throws IOException {
    assertThat(strip(render("--color-by SkyBlue")))
        .isEqualTo(strip(render("--color-by #87ceeb")))
        .isNotEqualTo(strip(render("--color-by red")));
    for (String map : new String[] {"blue,white,red", "blue_white_red"}) {
      assertThat(strip(render("--legend --color-by x --color-map " + map)))
          .isEqualTo(strip(render("--legend --color-by x --color-map bwr")));
    }
  }

  private String bytesOfPicture(String flags) throws IOException {
    render(flags);
    return Files.readString(folder.resolve("a.png"), StandardCharsets.ISO_8859_1);
  }

  @Test
  void aSceneMayGiveTheDpiAndTheFlagOverridesIt() throws IOException {
    scene =
        Files.writeString(
            folder.resolve("a.yaml"), "image: {dpi: 254}\nobjects: [{type: file, path: a.xyz}]\n");
    // The chunk holds 10,000 pixels per metre, which is 0x2710.
    assertThat(bytesOfPicture("--seed 1")).contains("pHYs\0\0\047\020");
    assertThat(bytesOfPicture("--dpi 508")).contains("pHYs\0\0\116\040");
    assertThat(run("a.ppm", "--seed 1").status()).isZero();
  }

  /** A checkpoint holds the same text as the picture's comment. */
  @Test
  void spaceFillingIsRecordedOnlyWhereItIsNotTheDefault() throws IOException {
    String flag = "--style space-filling";
    assertThat(bytesOfPicture(flag)).doesNotContain(flag);
    scene =
        Files.writeString(
            folder.resolve("a.mol"),
            "\n\n\n  1  0  0  0  0  0  0  0  0  0999 V2000\n    1.0000    0.0000    1.0000 O   0  0\nM  END\n");
    assertThat(bytesOfPicture(flag)).contains(flag);
    scene =
        Files.writeString(
            folder.resolve("a.cif"),
            "data_a _cell_length_a 4 _cell_length_b 4 _cell_length_c 4\n_atom_site_label Po _atom_site_fract_x 0 _atom_site_fract_y 0 _atom_site_fract_z 0\n");
    assertThat(bytesOfPicture(flag)).contains(flag);
  }
}
