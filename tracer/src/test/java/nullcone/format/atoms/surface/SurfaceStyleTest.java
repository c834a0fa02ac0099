package nullcone.format.atoms.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.image.Picture;
import nullcone.image.Rgb;
import nullcone.render.Engine;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures of surfaces, under a light that shows each point in its own colour. */
class SurfaceStyleTest {
  private static final String PAIR = "2\n\nO -2 0 0\nS 2 0 0\n";
  private static final Rgb OXYGEN = Rgb.ofSrgb(Elements.color(8));
  private static final Rgb SULFUR = Rgb.ofSrgb(Elements.color(16));

  @TempDir Path folder;

  private Scene scene(String name, String text, String keys) throws IOException, SceneException {
    Files.writeString(folder.resolve(name), text);
    String yaml =
        """
        camera: {from: [0, 0, 30], at: [0, 0, 0], type: orthographic, height: 10}
        background: 1
        ambient: 1
        lights: []
        objects: [{type: file, path: %s, %s}]
        """;
    return SceneFiles.read(
        Files.writeString(folder.resolve("a.yaml"), yaml.formatted(name, keys)), warning -> {});
  }

  /** Ten pixels are one ångström, and the middle of pixel 50 is at the origin, nearly. */
  private Picture pair(String keys) throws IOException, SceneException {
    return Scenes.render(scene("a.xyz", PAIR, keys), 100, Engine.SCALAR);
  }

  private static void assertColor(Rgb actual, Rgb expected) {
    assertThat(new double[] {actual.r(), actual.g(), actual.b()})
        .containsExactly(new double[] {expected.r(), expected.g(), expected.b()}, within(1e-5));
  }

  /**
   * The gaps to the two spheres are equal at x = −0.15, nearer the smaller atom than the middle.
   */
  @ParameterizedTest
  @ValueSource(strings = {"diffuse", "phong", "mirror"})
  void theNeckHasTheColourOfTheNearerSphere(String material) throws Exception {
    Picture picture = pair("style: surface, material: {type: " + material + "}");
    assertColor(picture.get(30, 50), OXYGEN);
    assertColor(picture.get(47, 50), OXYGEN);
    assertColor(picture.get(49, 50), SULFUR);
    assertColor(picture.get(70, 50), SULFUR);
    assertColor(picture.get(50, 30), Rgb.WHITE);
  }

  @Test
  void coloursMoveWithTheSurface() throws Exception {
    Picture picture =
        pair("style: surface, transform: {mirror: {point: [0, 0, 0], normal: [1, 0, 0]}}");
    assertColor(picture.get(52, 50), OXYGEN);
    assertColor(picture.get(50, 50), SULFUR);
  }

  @Test
  void aSeeThroughSurfaceIsOneLayerOverWhatIsBehindIt() throws Exception {
    Picture picture = pair("style: surface, opacity: 0.25, material: {type: diffuse}");
    assertColor(picture.get(30, 50), OXYGEN.times(0.25).plus(Rgb.grey(0.75)));
    assertColor(picture.get(47, 50), OXYGEN.times(0.25).plus(Rgb.grey(0.75)));
    assertColor(picture.get(49, 50), SULFUR.times(0.25).plus(Rgb.grey(0.75)));
  }

  /** The surface encloses the atoms and fills the gaps between them, in any geometry. */
  @ParameterizedTest
  @ValueSource(strings = {"hyperbolic", "spherical"})
  void curvedRaysFindNoHoles(String space) throws Exception {
    Files.writeString(folder.resolve("a.xyz"), "3\n\nO -2 -1 0\nO 2 -1 0\nO 0 2.4 0.5\n");
    String yaml =
        """
        space: {type: %s}
        camera: {from: [0.3, 0.1, 0.6], at: [0.3, 0, 0], fov: 90}
        background: 1
        ambient: 1
        lights: []
        objects: [{type: file, path: a.xyz, style: %s, transform: [{scale: 0.08}, {translate: [0.3, 0, 0]}]}]
        """;
    Picture[] pictures = new Picture[2];
    for (int i = 0; i < 2; i++) {
      Path file =
          Files.writeString(
              folder.resolve("a.yaml"),
              yaml.formatted(space, i == 0 ? "space-filling" : "surface"));
      pictures[i] = Scenes.render(SceneFiles.read(file, warning -> {}), 80, Engine.SCALAR);
    }
    assertThat(
            Scenes.agreement(
                pictures[1], (x, y) -> pictures[pictures[0].get(x, y).g() < 0.5 ? 0 : 1].get(x, y)))
        .isEqualTo(1);
    assertThat(Scenes.share(pictures[1], color -> color.g() < 0.5))
        .isGreaterThan(1.1 * Scenes.share(pictures[0], color -> color.g() < 0.5));
  }

  private Scene alone(String atoms, String... styles) throws IOException, SceneException {
    ImportOptions options = ImportOptions.DEFAULT.with(Representation.DEFAULT.withStyles(styles));
    Path file = Files.writeString(folder.resolve("a.xyz"), atoms);
    return SceneFiles.inspect(file, options, warning -> {}).scene();
  }

  @Test
  void aSurfaceOverAnotherStyleTakesFewSamplesOnlyWhileItIsDenoised() throws Exception {
    ImageSettings image = alone(PAIR, "sticks", "surface").image();
    assertThat(image.samples()).isEqualTo(4);
    assertThat(image.samplesWithoutDenoising()).isEqualTo(32);
    assertThat(image.withShading(Shading.PATH).samples()).isEqualTo(64);
  }

  @Test
  void onlyTheOpaqueSurfaceOfASmallMoleculeIsShadedFromAGrid() throws Exception {
    Scene small = alone(PAIR, "surface");
    assertThat(small.image().shading()).isEqualTo(Shading.CLASSIC);
    assertThat(small.lighting().illustration().grid().spacing()).isEqualTo(1.4);
    for (Scene other :
        List.of(alone(PAIR, "sticks", "surface"), alone("2\n\nO 0 0 0\nS 300 0 0\n", "surface"))) {
      assertThat(other.image().shading()).isEqualTo(Shading.AO);
      assertThat(other.lighting().illustration().grid()).isNull();
    }
  }

  @Test
  void waterIsLeftOutUnlessItIsSelectedOrAlone() throws Exception {
    String water =
        "HETATM    2  O   HOH A   2      10.000   0.000   0.000  1.00  0.00           O\n";
    String both =
        "ATOM      1  CA  GLY A   1       0.000   0.000   0.000  1.00  0.00           C\n" + water;
    assertThat(scene("a.pdb", both, "style: surface").geometry().size()).isEqualTo(1);
    assertThat(scene("a.pdb", both, "style: surface, select: protein or water").geometry().size())
        .isEqualTo(2);
    assertThat(scene("a.pdb", water, "style: surface").geometry().size()).isEqualTo(1);
  }

  @Test
  void coordinatesInTheWrongUnitsAreRefused() {
    String metres =
        IntStream.range(0, 2500)
            .mapToObj(i -> String.format(Locale.ROOT, "C %de-10 %de-10 0%n", i % 50, i / 50))
            .collect(Collectors.joining("", "2500\n\n", ""));
    assertThatThrownBy(() -> scene("a.xyz", metres, "style: surface"))
        .hasMessageContaining("a.xyz")
        .hasMessageContaining("must be in ångströms");
  }
}
