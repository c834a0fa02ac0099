package nullcone.format.gltf;

import static nullcone.format.gltf.GltfFolder.BACKGROUND;
import static nullcone.testing.GltfBuilder.FLOAT;
import static nullcone.testing.GltfBuilder.SQUARE;
import static nullcone.testing.GltfBuilder.UNSIGNED_BYTE;
import static nullcone.testing.GltfBuilder.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nullcone.image.Rgb;
import nullcone.render.Engine;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.testing.GltfBuilder;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files with the structures that molecular viewers write. */
class GltfExportersTest {
  private static final String MOLSTAR = "Mol* 5.11.0";
  private static final String CHIMERAX = "UCSF ChimeraX 1.8";
  private static final String COLORED = "'attributes': {'POSITION': 0, 'COLOR_0': 3}, 'indices': 1";
  private static final String WHITE = "'pbrMetallicRoughness': {'metallicFactor': 0}";
  private static final String VEIL =
      "'alphaMode': 'BLEND', 'pbrMetallicRoughness': {'metallicFactor': 0, 'baseColorFactor': [0, 0, 0, 0.25]}";
  private static final String TURNED =
      "{'mesh': 0, 'rotation': [0, 1, 0, 0], 'translation': [1, 0, -1]}";
  private static final Rgb RED = new Rgb(1, 0, 0);

  private GltfFolder folder;

  @BeforeEach
  void makeFolder(@TempDir Path path) {
    folder = new GltfFolder(path);
  }

  private static GltfBuilder redSquare(String generator, int alpha) {
    double[] rgba = new double[16];
    for (int at = 0; at < rgba.length; at += 4) {
      rgba[at] = 255;
      rgba[at + 3] = alpha;
    }
    return square()
        .generator(generator)
        .accessor("VEC4", UNSIGNED_BYTE, ", 'normalized': true", rgba);
  }

  private static String body(String nodes, String primitive, String material) {
    return "'nodes': [%s], 'meshes': [{'primitives': [{%s, 'material': 0}]}], 'materials': [{%s}]"
        .formatted(nodes, primitive, material);
  }

  @Test
  void molstarsVertexAlphaCountsInAMaterialThatItMarksOpaque() throws Exception {
    String body = body("{'mesh': 0}", COLORED, WHITE + ", 'alphaMode': 'OPAQUE'");
    folder.read(redSquare(MOLSTAR, 102), body);
    folder.assertColor(0.2, 0.9, RED.times(0.4).plus(BACKGROUND.times(0.6)));
    folder.read(redSquare("another program", 102), body);
    folder.assertColor(0.2, 0.9, RED);
  }

  @Test
  void chimeraxsVertexAlphaCountsWithoutAMaterial() throws Exception {
    folder.read(
        redSquare(CHIMERAX, 102),
        "'nodes': [{'mesh': 0}], 'meshes': [{'primitives': [{" + COLORED + "}]}]");
    folder.assertColor(0.2, 0.9, RED.times(0.4).plus(BACKGROUND.times(0.6)));
  }

  @Test
  void molstarsEmissionHasTheColourOfTheVertices() throws Exception {
    String body = body("{'mesh': 0}", COLORED, WHITE + ", 'emissiveFactor': [0.5, 0.5, 0.5]");
    folder.read(redSquare(MOLSTAR, 255), body);
    folder.assertColor(0.2, 0.9, new Rgb(1.5, 0, 0));
    folder.read(redSquare("another program", 255), body);
    folder.assertColor(0.2, 0.9, new Rgb(1.5, 0.5, 0.5));
  }

  @Test
  void theBackOfASeeThroughFaceIsDrawnOnlyIfItIsDoubleSided() throws Exception {
    folder.read(square(), body("{'mesh': 0}, " + TURNED, SQUARE, VEIL));
    folder.assertColor(0.2, 0.9, BACKGROUND.times(0.75));
    folder.read(square(), body("{'mesh': 0}, " + TURNED, SQUARE, VEIL + ", 'doubleSided': true"));
    folder.assertColor(0.2, 0.9, BACKGROUND.times(0.75 * 0.75));
    folder.read(square(), body(TURNED, SQUARE, WHITE));
    folder.assertColor(0.2, 0.9, Rgb.WHITE);
  }

  /** A mesh of 2 triangles is copied, and one of 32 is instanced. */
  @ParameterizedTest
  @ValueSource(ints = {1, 16})
  void aMirroredNodeKeepsItsFront(int strips) throws Exception {
    double[] corners = new double[6 * (strips + 1)];
    for (int vertex = 0; vertex < corners.length / 3; vertex++) {
      corners[3 * vertex] = (vertex >> 1) / (double) strips;
      corners[3 * vertex + 1] = 1 - vertex % 2;
    }
    folder.read(
        new GltfBuilder().accessor("VEC3", FLOAT, "", corners),
        body(
            "{'mesh': 0, 'scale': [-1, 1, 1]}, {'mesh': 0, 'scale': [1, 1, -1]}",
            "'attributes': {'POSITION': 0}, 'mode': 5",
            VEIL));
    folder.assertColor(-0.2, 0.9, BACKGROUND.times(0.75));
    folder.assertColor(0.2, 0.9, BACKGROUND);
  }

  @Test
  void theBackgroundShowsThroughManyLayers() throws Exception {
    String layers =
        IntStream.range(0, 12)
            .mapToObj(i -> "{'mesh': 0, 'translation': [0, 0, %s]}".formatted(i / 64.0))
            .collect(Collectors.joining(", "));
    String unlit = VEIL + ", 'extensions': {'KHR_materials_unlit': {}}";
    Scene scene = folder.read(square().generator(MOLSTAR), body(layers, SQUARE, unlit));
    Rgb middle = Scenes.render(scene, 9, Engine.SCALAR).get(4, 4);
    assertThat(middle.g()).isCloseTo(Math.pow(0.75, 12), within(1e-4));
  }

  @Test
  void aSeeThroughMetalKeepsItsColourAndSendsNoMirrorRays() throws Exception {
    String metal =
        "'alphaMode': 'BLEND', 'pbrMetallicRoughness': {'roughnessFactor': 0, 'baseColorFactor': [1, 0, 0, 0.5]}";
    folder.read(square(), body("{'mesh': 0}", SQUARE, metal));
    folder.assertColor(0.2, 0.9, RED.plus(BACKGROUND).times(0.5));
  }

  @Test
  void seeThroughFacesAndWiresAreDrawnWithoutAmbientOcclusion() throws Exception {
    assertThat(shading(SQUARE, WHITE)).isEqualTo(Shading.AO);
    assertThat(shading(SQUARE, VEIL)).isEqualTo(Shading.CLASSIC);
    assertThat(shading(SQUARE + ", 'mode': 1", WHITE)).isEqualTo(Shading.CLASSIC);
    assertThat(shading(SQUARE + ", 'mode': 0", WHITE)).isEqualTo(Shading.CLASSIC);
  }

  private Shading shading(String primitive, String material) throws Exception {
    return folder.read(square(), body("{'mesh': 0}", primitive, material)).image().shading();
  }

  @ParameterizedTest
  @ValueSource(strings = {MOLSTAR, CHIMERAX})
  void aMolecularViewersFileIsSeenAlongItsZAxis(String generator) throws Exception {
    Scene scene = folder.read(square().generator(generator), GltfFolder.ONE_SQUARE);
    assertThat(scene.camera().forward().z()).isCloseTo(-1, within(1e-12));
  }

  @Test
  void eachGpuInstanceHasItsOwnColour() throws Exception {
    GltfBuilder file =
        square()
            .accessor("VEC3", FLOAT, "", 0, 0, 0, 2, 0, 0)
            .accessor("VEC3", FLOAT, "", 1, 0, 0, 0, 0.5, 1);
    String node =
        "{'mesh': 0, 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': 3, '_COLOR_0': 4}}}}";
    folder.read(file, body(node, SQUARE, WHITE));
    assertThat(folder.warnings).isEmpty();
    folder.assertColor(0.2, 0.9, RED);
    folder.assertColor(2.2, 0.9, new Rgb(0, 0.5, 1));
  }

  @Test
  void theLinesOfADenseMeshAreThinner() throws Exception {
    String outline = "'attributes': {'POSITION': 0}, 'mode': 2";
    double few = halfThickness(body("{'mesh': 0}", outline, WHITE));
    double many = halfThickness(body("{'mesh': 0}, ".repeat(499) + "{'mesh': 0}", outline, WHITE));
    assertThat(many).isPositive().isLessThan(few / 2);
  }

  @Test
  void pointsAmongLinesAreLittleWiderThanTheLines() throws Exception {
    String outline = "'attributes': {'POSITION': 0}, 'mode': 2";
    double lines = halfThickness(body("{'mesh': 0}", outline, WHITE));
    double points =
        halfThickness(
            body("{'mesh': 0}", outline + "}, {'attributes': {'POSITION': 0}, 'mode': 0", WHITE));
    assertThat(points).isCloseTo(2 * lines, within(1e-6));
  }

  private double halfThickness(String body) throws Exception {
    return folder.read(square(), body).geometry().bounds().max().z();
  }
}
