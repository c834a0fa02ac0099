package nullcone.format.gltf;

import static nullcone.format.gltf.GltfFolder.BACKGROUND;
import static nullcone.format.gltf.GltfFolder.assertBounds;
import static nullcone.testing.GltfBuilder.BYTE;
import static nullcone.testing.GltfBuilder.FLOAT;
import static nullcone.testing.GltfBuilder.SQUARE;
import static nullcone.testing.GltfBuilder.UNSIGNED_BYTE;
import static nullcone.testing.GltfBuilder.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.ImportOptions;
import nullcone.format.SceneFiles;
import nullcone.image.Rgb;
import nullcone.scene.Light;
import nullcone.scene.Projection;
import nullcone.scene.Scene;
import nullcone.testing.GltfBuilder;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfGeometryTest {
  private GltfFolder folder;

  @BeforeEach
  void makeFolder(@TempDir Path path) {
    folder = new GltfFolder(path);
  }

  private static String mesh(String primitive) {
    return "'meshes': [{'primitives': [{" + primitive + "}]}]";
  }

  @Test
  void aNodeScalesThenRotatesThenMovesAndItsParentFollows() throws Exception {
    Scene scene =
        folder.read(
            square(),
            mesh(SQUARE)
                + ", 'scenes': [{'nodes': [0]}], 'nodes': ["
                + "{'children': [1], 'matrix': [1,0,0,0, 0,1,0,0, 0,0,1,0, 10,20,30,1]},"
                + "{'mesh': 0, 'scale': [2, 3, 1], 'rotation': [0, 0, 0.7071068, 0.7071068], 'translation': [1, 0, 0]},"
                + "{'mesh': 0}]");
    assertBounds(scene, 8, 20, 30, 11, 22, 30);
    assertThat(scene.contents().triangles()).isEqualTo(2);
    assertThat(folder.warnings).isEmpty();
  }

  @Test
  void aMirroredMeshKeepsItsOutside() throws Exception {
    Scene scene =
        folder.read(square(), mesh(SQUARE) + ", 'nodes': [{'mesh': 0, 'scale': [-1, 1, 1]}]");
    List<Point> p = scene.geometry().outline(0);
    assertThat(p.get(1).minus(p.get(0)).cross(p.get(2).minus(p.get(0))).z()).isPositive();
  }

  @Test
  void aScaleOfZeroFlattensAMeshAndIsNoError() throws Exception {
    Scene scene =
        folder.read(
            square(),
            mesh(SQUARE)
                + ", 'nodes': [{'mesh': 0, 'scale': [2, 1, 0]}, {'mesh': 0, 'scale': [0, 0, 0]}]");
    assertBounds(scene, 0, 0, 0, 2, 1, 0);
  }

  @ParameterizedTest
  @CsvSource({"4, 0 1 2 0 2 3", "5, 0 1 3 2", "6, 0 1 2 3"})
  void listsStripsAndFansAllFillTheSquareAnticlockwise(int mode, String indices) throws Exception {
    double[] values = Arrays.stream(indices.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Scene scene =
        folder.read(
            square().accessor("SCALAR", UNSIGNED_BYTE, "", values),
            "'nodes': [{'mesh': 0}], "
                + mesh("'attributes': {'POSITION': 0}, 'indices': 3, 'mode': " + mode));
    assertThat(scene.geometry().size()).isEqualTo(2);
    for (int face = 0; face < 2; face++) {
      List<Point> p = scene.geometry().outline(face);
      assertThat(p.get(1).minus(p.get(0)).cross(p.get(2).minus(p.get(0))).z()).isEqualTo(1);
    }
    for (double[] at : new double[][] {{0.1, 0.5}, {0.9, 0.5}, {0.5, 0.1}, {0.5, 0.9}}) {
      folder.assertColor(at[0], at[1], Rgb.grey(0.7));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "1, 2", "2, 4", "3, 3"})
  void pointsAndLinesBecomeBeadsAndTubes(int mode, int shapes) throws Exception {
    Scene scene =
        folder.read(
            square(),
            "'nodes': [{'mesh': 0}], " + mesh("'attributes': {'POSITION': 0}, 'mode': " + mode));
    assertThat(scene.geometry().size()).isEqualTo(shapes);
    assertThat(scene.geometry().spheres()).isEqualTo(mode == 0 ? 4 : 0);
    folder.assertColor(0.5, 0.5, BACKGROUND);
  }

  /** ChimeraX and OVITO write a mesh for each colour, and all of them use one sphere's data. */
  @Test
  void meshesThatShareAccessorsAreStoredOnceAndKeepTheirColours() throws Exception {
    double[] repeated =
        IntStream.range(0, 60).mapToDouble(i -> new int[] {0, 1, 2, 0, 2, 3}[i % 6]).toArray();
    String primitive =
        "{'primitives': [{'attributes': {'POSITION': 0}, 'indices': 3, 'material': %s}]}";
    String material = "{'pbrMetallicRoughness': {'baseColorFactor': [%s, 1], 'metallicFactor': 0}}";
    Scene scene =
        folder.read(
            square().accessor("SCALAR", UNSIGNED_BYTE, "", repeated),
            "'nodes': [{'mesh': 0}, {'mesh': 1, 'translation': [2, 0, 0], 'scale': [1, 3, 1]}], 'meshes': ["
                + primitive.formatted(0)
                + ", "
                + primitive.formatted(1)
                + "], 'materials': ["
                + material.formatted("1, 0, 0")
                + ", "
                + material.formatted("0, 1, 0")
                + "]");
    assertThat(scene.contents().triangles()).isEqualTo(40);
    assertThat(scene.geometry().size()).isEqualTo(2);
    assertThat(scene.geometry().instance(0).geometry())
        .isSameAs(scene.geometry().instance(1).geometry());
    folder.assertColor(0.5, 0.2, new Rgb(1, 0, 0));
    folder.assertColor(2.5, 2.8, new Rgb(0, 1, 0));
  }

  @Test
  void gpuInstancesArePlacedBeforeTheirNode() throws Exception {
    GltfBuilder file =
        square()
            .accessor("VEC3", FLOAT, "", 0, 0, 0, 5, 0, 0)
            .accessor("VEC4", BYTE, ", 'normalized': true", 0, 0, 0, 127, 0, 0, 127, 0);
    Scene scene =
        folder.read(
            file,
            mesh(SQUARE)
                + ", 'extensionsRequired': ['EXT_mesh_gpu_instancing'], 'nodes': [{'mesh': 0, 'scale': [2, 2, 2],"
                + " 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': 3, 'ROTATION': 4}}}}]");
    assertBounds(scene, 0, -2, 0, 10, 2, 0);
    assertThat(scene.contents().triangles()).isEqualTo(4);
  }

  @Test
  void quantisedSparseAndInterleavedPositionsAreDecoded() throws Exception {
    String body = "'nodes': [{'mesh': 0}], " + mesh("'attributes': {'POSITION': 3}");
    assertBounds(
        folder.read(
            square()
                .accessor("VEC3", BYTE, ", 'normalized': true", -128, 0, 0, 127, 0, 0, 0, 127, 0),
            body),
        -1,
        0,
        0,
        1,
        1,
        0);
    String sparse =
        ", 'sparse': {'count': 1, 'indices': {'bufferView': 4, 'componentType': 5121}, 'values': {'bufferView': 5}}";
    GltfBuilder changed =
        square()
            .accessor("VEC3", FLOAT, sparse, 0, 0, 0, 1, 0, 0, 0, 1, 0)
            .accessor("SCALAR", UNSIGNED_BYTE, "", 2)
            .accessor("VEC3", FLOAT, "", 0, 7, 1);
    assertBounds(folder.read(changed, body), 0, 0, 0, 1, 7, 1);
    String interleaved =
        square()
            .accessor("VEC3", FLOAT, ", 'byteOffset': 4", 9, 0, 0, 0, 9, 2, 0, 0, 9, 0, 3, 0)
            .embedded(body)
            .replace("\"count\": 4, \"byteOffset\": 4", "\"count\": 3, \"byteOffset\": 4")
            .replace("\"byteLength\": 48}]", "\"byteLength\": 48, \"byteStride\": 16}]");
    assertBounds(Scenes.read("a.gltf", interleaved), 0, 0, 0, 2, 3, 0);
  }

  @Test
  void morphTargetsTakeTheNodesWeightsBeforeTheMeshes() throws Exception {
    GltfBuilder file = square().accessor("VEC3", FLOAT, "", 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0);
    String meshes =
        "'meshes': [{'weights': [0.5], 'primitives': [{"
            + SQUARE
            + ", 'targets': [{'POSITION': 3}]}]}]";
    assertBounds(folder.read(file, meshes + ", 'nodes': [{'mesh': 0}]"), 0, 0, 0, 1, 1, 2);
    assertBounds(
        folder.read(file, meshes + ", 'nodes': [{'mesh': 0, 'weights': [0.25]}]"),
        0,
        0,
        0,
        1,
        1,
        1);
  }

  @Test
  void aSkinFollowsItsJointsAndNotItsOwnNode() throws Exception {
    GltfBuilder file =
        square()
            .accessor("VEC4", UNSIGNED_BYTE, "", 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0)
            .accessor("VEC4", FLOAT, "", 1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0, 1, 0, 0, 0)
            .accessor(
                "MAT4", FLOAT, "", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1,
                0, 0, 0, 0, 1, 0, 0, 0, -2, 1);
    Scene scene =
        folder.read(
            file,
            mesh("'attributes': {'POSITION': 0, 'JOINTS_0': 3, 'WEIGHTS_0': 4}, 'indices': 1")
                + ", 'skins': [{'joints': [1, 2], 'inverseBindMatrices': 5}],"
                + " 'nodes': [{'mesh': 0, 'skin': 0, 'translation': [50, 0, 0]}, {}, {'translation': [0, 0, 8]}]");
    assertBounds(scene, 0, 0, 0, 1, 1, 3);
  }

  @Test
  void aChainOfFiftyThousandNodesIsOrdinary() throws Exception {
    String chain =
        IntStream.rangeClosed(1, 50_000)
            .mapToObj(next -> "{'translation': [0, 0, 0.5], 'children': [" + next + "]}")
            .collect(Collectors.joining(", "));
    assertBounds(
        folder.read(square(), mesh(SQUARE) + ", 'nodes': [" + chain + ", {'mesh': 0}]"),
        0,
        0,
        25_000,
        1,
        1,
        25_000);
  }

  @Test
  void nodesThatDoubleAtEveryLevelAreRefused() {
    String chain =
        IntStream.rangeClosed(1, 80)
            .mapToObj(next -> "{'children': [" + next + ", " + next + "]}")
            .collect(Collectors.joining(", "));
    assertThatThrownBy(
            () -> folder.read(square(), mesh(SQUARE) + ", 'nodes': [" + chain + ", {'mesh': 0}]"))
        .hasMessageContaining("several parents");
  }

  @Test
  void theFilesCameraAndLightsAreUsedUnlessAViewIsAskedFor() throws Exception {
    Scene scene =
        folder.read(
            square(),
            mesh(SQUARE)
                + ", 'cameras': [{'type': 'perspective', 'perspective': {'yfov': 0.5, 'aspectRatio': 4, 'znear': 1}}],"
                + " 'extensions': {'KHR_lights_punctual': {'lights': [{'type': 'directional', 'intensity': 683, 'color': [1, 0.5, 0]}]}},"
                + " 'nodes': [{'mesh': 0}, {'camera': 0, 'translation': [9, 0, 0], 'rotation': [0, 0.7071068, 0, 0.7071068]},"
                + " {'extensions': {'KHR_lights_punctual': {'light': 0}}}]");
    assertThat(scene.camera().from()).isEqualTo(new Point(9, 0, 0));
    assertThat(scene.camera().forward().x()).isCloseTo(-1, within(1e-12));
    assertThat(scene.camera().field()).isEqualTo(Math.toDegrees(0.5));
    assertThat(scene.image().width()).isEqualTo(4 * scene.image().height());
    Light sun = scene.lighting().lights().get(0);
    assertThat(scene.lighting().lights()).hasSize(1);
    assertThat(((Light.Directional) sun).direction().z()).isEqualTo(-1);
    assertThat(sun.color().g()).isCloseTo(1.5, within(1e-12));
    ImportOptions above = new ImportOptions(false, null, 1, 1, true, new Vec3(0, 1, 0));
    assertThat(
            SceneFiles.read(folder.file, above, warning -> {}, used -> {}).camera().forward().y())
        .isEqualTo(-1);
  }

  @Test
  void anOrthographicCameraShowsTwiceItsMagnification() throws Exception {
    Scene scene =
        folder.read(
            square(),
            mesh(SQUARE)
                + ", 'cameras': [{'type': 'orthographic', 'orthographic': {'xmag': 3, 'ymag': 3}}],"
                + " 'nodes': [{'mesh': 0}, {'camera': 0, 'translation': [0, 0, 4]}]");
    assertThat(scene.camera().projection()).isEqualTo(Projection.ORTHOGRAPHIC);
    assertThat(scene.camera().field()).isEqualTo(6);
  }
}
