package nullcone.format.gltf;

import static nullcone.format.gltf.GltfFolder.BACKGROUND;
import static nullcone.testing.GltfBuilder.FLOAT;
import static nullcone.testing.GltfBuilder.SQUARE;
import static nullcone.testing.GltfBuilder.UNSIGNED_BYTE;
import static nullcone.testing.GltfBuilder.square;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Scene;
import nullcone.scene.Texture;
import nullcone.testing.GltfBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfMaterialsTest {
  private GltfFolder folder;

  @BeforeEach
  void makeFolder(@TempDir Path path) {
    folder = new GltfFolder(path);
  }

  private static final Rgb RED = new Rgb(1, 0, 0);
  private static final Rgb GREEN = new Rgb(0, 1, 0);
  private static final Rgb BLUE = new Rgb(0, 0, 1);
  private static final String COLORED =
      "'attributes': {'POSITION': 0, 'TEXCOORD_0': 2, 'COLOR_0': 3}, 'indices': 1";
  private static final String TEXTURED =
      "'pbrMetallicRoughness': {'metallicFactor': 0, 'baseColorTexture': {'index': 0%s}}";

  private static String body(String primitive, String material, String sampler) {
    return ("'nodes': [{'mesh': 0}], 'meshes': [{'primitives': [{%s, 'material': 0}]}], 'materials': [{%s}],"
            + " 'textures': [{'source': 0, 'sampler': 0}], 'samplers': [{'magFilter': 9728%s}]")
        .formatted(primitive, material, sampler);
  }

  private Material material(String json) throws Exception {
    Scene scene = folder.read(square(), body(SQUARE, json, ""));
    return scene.materialTable().materials().get(scene.geometry().material(0));
  }

  /** Red and green above, and blue and mid grey below. */
  private static GltfBuilder quadrants(GltfBuilder file) {
    return file.image(2, 0xffff0000, 0xff00ff00, 0xff0000ff, 0xff808080);
  }

  @Test
  void metalAndRoughnessChooseTheMaterial() throws Exception {
    String pbr =
        "'pbrMetallicRoughness': {'baseColorFactor': [1, 0, 0, 1], 'roughnessFactor': 0.25, 'metallicFactor': %s}";
    assertThat(material(pbr.formatted(1))).isEqualTo(new Material.Metal(RED, 0.25));
    assertThat(material(pbr.formatted(0)))
        .isEqualTo(new Material.Plastic(new Texture.Plain(RED), 0.25, 1.5));
    assertThat(material(pbr.formatted(0.5)).finish().reflection()).isEqualTo(RED.times(0.5 * 0.75));
    assertThat(material("")).isEqualTo(new Material.Metal(Rgb.WHITE, 1));
  }

  @Test
  void extensionsGiveGlassEmissionAndFlatColour() throws Exception {
    String pbr =
        "'pbrMetallicRoughness': {'baseColorFactor': [0, 1, 0, 1], 'roughnessFactor': 0, 'metallicFactor': 0}, ";
    assertThat(
            material(
                pbr
                    + "'extensions': {'KHR_materials_transmission': {'transmissionFactor': 1}, 'KHR_materials_ior': {'ior': 1.33},"
                    + " 'KHR_materials_volume': {'attenuationDistance': 2, 'attenuationColor': [0.5, 1, 1]}}"))
        .isEqualTo(new Material.Glass(1.33, GREEN, 0, new Rgb(Math.log(2) / 2, 0, 0)));
    assertThat(material(pbr + "'extensions': {'KHR_materials_unlit': {}}"))
        .isEqualTo(new Material.Emissive(GREEN));
    assertThat(
            material(
                    pbr
                        + "'emissiveFactor': [1, 0, 0], 'extensions': {'KHR_materials_emissive_strength': {'emissiveStrength': 5}}")
                .finish()
                .emission())
        .isEqualTo(RED.times(5));
  }

  @Test
  void aTextureIsUprightAndSrgb() throws Exception {
    folder.read(quadrants(square()), body(SQUARE, TEXTURED.formatted(""), ""));
    assertThat(folder.warnings).isEmpty();
    folder.assertColor(0.45, 0.9, RED);
    folder.assertColor(0.9, 0.55, GREEN);
    folder.assertColor(0.1, 0.45, BLUE);
    folder.assertColor(0.8, 0.2, Rgb.grey(0.21586));
  }

  @ParameterizedTest
  @CsvSource({"10497, 1, 0", "33071, 0, 0", "33648, 0, 1"})
  void aTextureRepeatsClampsOrMirrorsAlongOneAxis(int wrap, int redFirst, int redSecond)
      throws Exception {
    String shifted = ", 'extensions': {'KHR_texture_transform': {'offset': [1, 0]}}";
    folder.read(
        quadrants(square()), body(SQUARE, TEXTURED.formatted(shifted), ", 'wrapS': " + wrap));
    folder.assertColor(0.2, 0.9, redFirst == 1 ? RED : GREEN);
    folder.assertColor(0.8, 0.9, redSecond == 1 ? RED : GREEN);
  }

  /** The specification's own example: this transform shows the picture's lower left quarter. */
  @Test
  void aTextureTransformScalesThenRotatesThenShifts() throws Exception {
    String turned =
        ", 'extensions': {'KHR_texture_transform': {'offset': [0, 1], 'rotation': 1.5707963, 'scale': [0.5, 0.5]}}";
    folder.read(
        quadrants(square()),
        body(SQUARE, TEXTURED.formatted(turned), ", 'wrapS': 33071, 'wrapT': 33071"));
    folder.assertColor(0.1, 0.2, BLUE);
    folder.assertColor(0.9, 0.8, BLUE);
  }

  @Test
  void vertexColoursAreLinearInterpolatedAndTimesTheFactor() throws Exception {
    GltfBuilder file = square().accessor("VEC3", FLOAT, "", 0, 0, 1, 1, 0, 1, 1, 0, 1, 0, 0, 1);
    folder.read(
        file,
        body(
            COLORED,
            "'pbrMetallicRoughness': {'metallicFactor': 0, 'baseColorFactor': [1, 1, 0.5, 1]}",
            ""));
    folder.assertColor(0.3, 0.6, new Rgb(0.3, 0, 0.5));
  }

  @Test
  void vertexColoursTintATextureAndAMetal() throws Exception {
    GltfBuilder file =
        square().accessor("VEC3", FLOAT, "", 0.5, 1, 1, 0.5, 1, 1, 0.5, 1, 1, 0.5, 1, 1);
    folder.read(quadrants(file), body(COLORED, TEXTURED.formatted(""), ""));
    folder.assertColor(0.2, 0.9, RED.times(0.5));
    Scene metal =
        folder.read(file, body(COLORED, "'pbrMetallicRoughness': {'roughnessFactor': 0}", ""));
    assertThat(metal.materialTable().materials())
        .contains(new Material.Metal(new Rgb(0.5, 1, 1), 0));
  }

  /** Mol* writes a see-through surface like this. */
  @ParameterizedTest
  @CsvSource({"BLEND, 0.2", "OPAQUE, 1", "MASK, 0"})
  void theAlphaOfVertexColoursFollowsTheAlphaMode(String mode, double opacity) throws Exception {
    GltfBuilder file =
        square()
            .accessor(
                "VEC4",
                UNSIGNED_BYTE,
                ", 'normalized': true",
                255,
                0,
                0,
                51,
                255,
                0,
                0,
                51,
                255,
                0,
                0,
                51,
                255,
                0,
                0,
                51);
    String second =
        body(
                COLORED,
                "'alphaMode': '" + mode + "', 'pbrMetallicRoughness': {'metallicFactor': 0}",
                "")
            .replace("[{'mesh': 0}]", "[{'mesh': 0}, {'mesh': 1, 'translation': [3, 0, 0]}]")
            .replace("'material': 0}]}]", "'material': 0}]}, {'primitives': [{" + SQUARE + "}]}]");
    folder.read(file, second);
    folder.assertColor(0.3, 0.6, RED.times(opacity).plus(BACKGROUND.times(1 - opacity)));
  }

  @ParameterizedTest
  @CsvSource({
    "OPAQUE, 0.5, true, true",
    "MASK, 0.5, false, true",
    "MASK, 0.2, true, true",
    "MASK, 0.9, false, false"
  })
  void theAlphaOfATextureCutsAtTheCutoff(String mode, double cutoff, boolean left, boolean right)
      throws Exception {
    String material =
        TEXTURED.formatted("") + ", 'alphaMode': '" + mode + "', 'alphaCutoff': " + cutoff;
    folder.read(square().image(2, 0x40ff0000, 0xc000ff00), body(SQUARE, material, ""));
    folder.assertColor(0.2, 0.5, left ? RED : BACKGROUND);
    folder.assertColor(0.8, 0.5, right ? GREEN : BACKGROUND);
  }

  @Test
  void aTranslucentTextureIsNotCutAway() throws Exception {
    folder.read(
        square().image(1, 0x33ff0000),
        body(SQUARE, TEXTURED.formatted("") + ", 'alphaMode': 'BLEND'", ""));
    folder.assertOneWarning("translucent");
    folder.assertColor(0.2, 0.5, RED.times(0.2).plus(BACKGROUND.times(0.8)));
  }

  @Test
  void aMetallicRoughnessTextureCanMakeTheDefaultMetalAPlastic() throws Exception {
    Scene scene =
        folder.read(
            square().image(1, 0xffffff00),
            body(
                SQUARE,
                "'pbrMetallicRoughness': {'roughnessFactor': 0.5, 'metallicRoughnessTexture': {'index': 0}}",
                ""));
    assertThat(scene.materialTable().materials())
        .contains(new Material.Plastic(new Texture.Plain(Rgb.WHITE), 0.5, 1.5));
    assertThat(folder.warnings).isEmpty();
  }

  @Test
  void aBlackMaterialShowsItsEmissiveTexture() throws Exception {
    folder.read(
        quadrants(square()),
        body(
            SQUARE,
            "'pbrMetallicRoughness': {'baseColorFactor': [0, 0, 0, 1]}, 'emissiveFactor': [1, 1, 1], 'emissiveTexture': {'index': 0}",
            ""));
    folder.assertColor(0.2, 0.9, RED);
    folder.assertColor(0.2, 0.1, BLUE);
  }

  @Test
  void coloursFromChimeraxAreSrgb() throws Exception {
    folder.read(
        square().generator("UCSF ChimeraX 1.8"),
        body(
            SQUARE,
            "'pbrMetallicRoughness': {'metallicFactor': 0, 'baseColorFactor': [0.5, 0.5, 0.5, 1]}",
            ""));
    folder.assertOneWarning("ChimeraX", "sRGB");
    folder.assertColor(0.2, 0.9, Rgb.grey(0.21404));
  }

  @Test
  void aMapThatIsNotDrawnIsNamed() throws Exception {
    material("'normalTexture': {'index': 0}");
    folder.assertOneWarning("materials[0].normalTexture", "left out");
  }
}
