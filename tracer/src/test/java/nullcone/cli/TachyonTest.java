package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.render.Engine;
import nullcone.scene.Scene;
import nullcone.testing.Samples;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stand-in, beside the real Tachyon where that is installed. */
class TachyonTest {
  private static final Path EXAMPLES = Path.of("/usr/share/doc/tachyon/examples/scenes");

  @TempDir Path folder;

  private Path sample(String old, String replacement) throws IOException {
    assertThat(Samples.TACHYON).contains(old);
    return Files.writeString(folder.resolve("a.dat"), Samples.TACHYON.replace(old, replacement));
  }

  private double likeness(Path scene, String flags) throws Exception {
    assumeTrue(Files.exists(scene), "Tachyon's examples are not installed");
    if (scene.startsWith(EXAMPLES)) {
      Files.createSymbolicLink(folder.resolve("imaps"), EXAMPLES.resolve("imaps"));
      Files.createSymbolicLink(folder.resolve("tpoly"), EXAMPLES.resolve("tpoly"));
    }
    Path ours = folder.resolve("ours.ppm");
    assertThat(TachyonComparison.ours(scene, flags, ours)).isEmpty();
    return TachyonComparison.psnrAgainstTachyon(scene, flags, ours);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "balls",
        "dna",
        "lattice",
        "teapot",
        "transtest",
        "attenuation",
        "clipplanes",
        "fisheye",
        "fog",
        "polycyl",
        "spotlight",
        "umrfrustum"
      })
  void itsExamplesLookTheSame(String name) throws Exception {
    assertThat(likeness(EXAMPLES.resolve(name + ".dat"), "-res 400 400")).isGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tpolytest", "space"})
  void itsPolygonFilesLookTheSame(String name) throws Exception {
    assertThat(likeness(EXAMPLES.resolve(name + ".dat"), "-res 128 128")).isGreaterThan(42);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solids", "surface", "tachyon_class"})
  void sagesScenesLookTheSame(String name) throws Exception {
    assertThat(likeness(Scenes.corpus("sage/sage_" + name + ".dat"), "-res 400 400"))
        .isGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-fullshade",
        "-mediumshade",
        "-lowshade",
        "-lowestshade",
        "-shade_phong",
        "-shade_blinn_fast",
        "-shade_nullphong",
        "-trans_vmd",
        "-trans_raster3d",
        "-trans_max_surfaces 1",
        "-shadow_filter_off",
        "-rescale_lights 0.5",
        "-normalize",
        "-gamma 2.2",
        "-gamma 2.2 -clamp",
        "-gamma 2.2 -normalize",
        "-auto_skylight 0",
        "-fog_normal",
        "-nobounding -boundthresh 4 -V",
        "-cropoutput 50 30 40 20",
        "-cropoutput 50 30 -9 60 -normalize",
        "-cropoutputauto",
        "-raydepth 0",
        "-raydepth 1",
        "-raydepth 2"
      })
  void eachFlagDoesWhatTachyonsDoes(String flag) throws Exception {
    assertThat(likeness(sample("", ""), "-res 120 80 " + flag)).isGreaterThan(42);
  }

  @ParameterizedTest
  @CsvSource({
    "Zoom 1, Projection Orthographic Zoom 0.2",
    "Shader_Mode Full, Shader_Mode Medium Trans_VMD Fog_VMD",
    "Opacity 0.4, Opacity 0.4 TransMode R3D Outline 2 Outline_Width 0.6",
    "0.3 0.2 TexFunc 0, 0.3 0.2 TexFunc 1 Center -0.8 0 0 Rotate 0 0 0 Scale 1 1 1",
    "0.3 0.2 TexFunc 0, 0.3 0.2 TexFunc 6 Center -0.8 0 0 Rotate 0 0 0 Scale 1 1 1",
    "End_Scene, Fog Exp2 Start 2 End 12 Density 0.15 Color 1 1 1 End_Scene",
    "End_Scene, Background_Gradient Sky_Sphere UpDir 0 1 0 TopVal 0.3 BottomVal -0.1 TopColor 0 0 1 BottomColor 1 1 0 End_Scene"
  })
  void eachKeywordDoesWhatTachyonsDoes(String old, String replacement) throws Exception {
    assertThat(likeness(sample(old, replacement), "-res 120 80")).isGreaterThan(42);
  }

  @Test
  void thePictureIsNotMirrored() throws Exception {
    Picture picture = Scenes.render(Scenes.read("a.dat", Samples.TACHYON), 60, Engine.SCALAR);
    assertThat(picture.get(18, 32).r())
        .as("the red ball, at negative x, is on the left")
        .isGreaterThan(2 * picture.get(18, 32).g());
  }

  @ParameterizedTest
  @CsvSource({"TARGA, tga, 99", "BMP, bmp, 99", "PPM, ppm, 99", "PPM48, ppm, 55", "JPEG, jpg, 25"})
  void everyFormatHoldsThePicture(String format, String extension, double least)
      throws IOException {
    Path png = folder.resolve("a.png");
    Path other = folder.resolve("a." + extension);
    Run.of("tachyon", sample("", ""), "-format", "PNG", "-o", png);
    Run.of("tachyon", "-format", format, sample("", ""), "-o", other);
    assertThat(TachyonComparison.psnr(png, other)).isGreaterThan(least);
  }

  @Test
  void sageFindsAVersionAndMayWriteNowhere() throws IOException {
    assertThat(Run.of("tachyon").out().lines().findFirst().orElseThrow())
        .containsPattern("Version \\d+\\.\\d+");
    assertThat(
            Run.of("tachyon", sample("", ""), "-format", "PNG", "-o", "/dev/null", "+V").status())
        .isZero();
    assertThat(Files.isRegularFile(Path.of("/dev/null"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-res 0 0",
        "-aasamples -1",
        "-numthreads 0",
        "-raydepth deep",
        "-normalfixup yes",
        "-rescale_lights 2"
      })
  void aValueThatCannotBeUsedIsIgnoredWithAWarning(String flag) throws Exception {
    Path plain = folder.resolve("plain.ppm");
    Path ours = folder.resolve("ours.ppm");
    TachyonComparison.ours(sample("", ""), "", plain);
    assertThat(TachyonComparison.ours(sample("", ""), flag, ours))
        .hasLineCount(1)
        .contains("warning: " + flag.split(" ")[0]);
    assertThat(ours).hasSameBinaryContentAs(plain);
    assertThat(TachyonComparison.psnrAgainstTachyon(sample("", ""), flag, ours)).isGreaterThan(42);
  }

  @ParameterizedTest
  @CsvSource({"TARGA, 18, 18", "GIF, 18, 18", "RGB, 24, 512", "PSD48, 40, 40"})
  void aFileHasTachyonsHeaderAndOrderOfSamples(String format, int fields, int start)
      throws Exception {
    Path ours = folder.resolve("ours");
    Path theirs = folder.resolve("theirs");
    String flags = "-res 50 37 -format " + format;
    assertThat(TachyonComparison.ours(sample("", ""), flags, ours).isEmpty())
        .isEqualTo(!format.equals("GIF"));
    TachyonComparison.theirs(sample("", ""), flags, theirs);
    byte[] actual = Files.readAllBytes(ours);
    byte[] expected = Files.readAllBytes(theirs);
    assertThat(actual).hasSameSizeAs(expected).startsWith(Arrays.copyOf(expected, fields));
    for (int i = start; i < actual.length; i += format.equals("PSD48") ? 2 : 1) {
      assertThat(actual[i] & 255).as("byte %d", i).isCloseTo(expected[i] & 255, within(2));
    }
  }

  @Test
  void targaStartsWithTheTopRow() throws IOException {
    Path file = folder.resolve("a.tga");
    Run.of("tachyon", sample("", ""), "-o", file);
    byte[] bytes = Files.readAllBytes(file);
    assertThat(bytes[17]).as("the flag for top-down rows").isEqualTo((byte) 0x20);
    assertThat(bytes[18]).as("the blue of the sky, 0.4").isEqualTo((byte) 102);
  }

  @Test
  void aCameraFileGivesANumberedPictureForEachLine() throws Exception {
    Path cameras =
        Files.writeString(
            folder.resolve("a.cam"), "0 0 1 0 1 0 0 0.1 -6\n-1 -0.2 1 0.2 1 0 4 1 -4\n");
    String flags = "-camfile " + cameras;
    assertThat(TachyonComparison.ours(sample("", ""), flags, folder.resolve("ours%03d.ppm")))
        .isEmpty();
    assertThat(TachyonComparison.psnr(folder.resolve("ours000.ppm"), folder.resolve("ours001.ppm")))
        .isLessThan(25);
    assertThat(folder.resolve("ours002.ppm")).doesNotExist();
    TachyonComparison.theirs(sample("", ""), flags, folder.resolve("theirs%03d.ppm"));
    assertThat(
            TachyonComparison.psnr(folder.resolve("ours001.ppm"), folder.resolve("theirs001.ppm")))
        .isGreaterThan(42);
  }

  @Test
  void severalScenesAreNumberedAndABadOneDoesNotStopTheRest() throws IOException {
    Run run =
        Run.of(
            "tachyon",
            folder.resolve("missing.dat"),
            sample("", ""),
            "-o",
            folder.resolve("%s-%d.tga"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("missing.dat");
    assertThat(folder.resolve("%s-1.tga")).hasSize(18 + 3 * 60 * 60);
  }

  @Test
  void vmdsApertureIsAnFNumber() throws SceneException {
    Scene scene =
        Scenes.read(
            "a.dat",
            Samples.TACHYON.replace(
                "Zoom", "Projection Perspective_DoF FocalDist 4 Aperture 64 Zoom"));
    assertThat(scene.camera().aperture()).isEqualTo(4.0 / 64);
  }

  /** The diameters are those with which VMD 1.9.3's own Tachyon blurs a small sphere. */
  @ParameterizedTest
  @CsvSource({"2, 5, 1, 0.4", "2, 5, 0.5, 0.4", "2, 10, 2, 0.2", "4, 0.8, 0.3, 5"})
  void vmdsApertureIsAnFNumberAtAnyZoom(double focus, double number, double zoom, double diameter)
      throws SceneException {
    String camera =
        "Projection Perspective_DoF FocalDist " + focus + " Aperture " + number + " Zoom " + zoom;
    Scene scene = Scenes.read("a.dat", Samples.TACHYON.replaceFirst("Zoom \\S+", camera));
    assertThat(scene.camera().aperture()).isEqualTo(diameter);
  }
}
