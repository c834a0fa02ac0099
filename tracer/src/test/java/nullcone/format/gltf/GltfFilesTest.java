package nullcone.format.gltf;

import static nullcone.format.gltf.GltfFolder.ONE_SQUARE;
import static nullcone.format.gltf.GltfFolder.assertBounds;
import static nullcone.testing.GltfBuilder.FLOAT;
import static nullcone.testing.GltfBuilder.UNSIGNED_BYTE;
import static nullcone.testing.GltfBuilder.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.scene.Scene;
import nullcone.testing.GltfBuilder;
import nullcone.testing.Samples;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfFilesTest {
  private GltfFolder folder;

  @BeforeEach
  void makeFolder(@TempDir Path path) {
    folder = new GltfFolder(path);
  }

  private Scene readText(String text) throws Exception {
    return folder.read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gltf", "A.GLB", "download", "a.gltf.gz"})
  void bothFormsAreReadUnderAnyName(String name) throws Exception {
    byte[] text = square().embedded(ONE_SQUARE).getBytes(StandardCharsets.UTF_16);
    for (byte[] bytes : List.of(text, square().glb(ONE_SQUARE))) {
      Scene scene =
          Scenes.read(name, name.endsWith("gz") ? Samples.gzip(bytes) : bytes, warning -> {});
      assertBounds(scene, 0, 0, 0, 1, 1, 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "my%20data+1.bin, my data+1.bin",
    "my data.bin, my data.bin",
    "100%.bin, 100%.bin",
    "a%41.bin, a%41.bin"
  })
  void aBufferBesideTheFileIsReadAndReported(String uri, String name) throws Exception {
    Path buffer = Files.write(folder.file.resolveSibling(name), square().buffer());
    Files.writeString(folder.file, square().json(ONE_SQUARE, uri));
    List<Path> used = new ArrayList<>();
    assertBounds(
        SceneFiles.read(folder.file, ImportOptions.DEFAULT, warning -> {}, used::add),
        0,
        0,
        0,
        1,
        1,
        0);
    assertThat(used).contains(buffer);
  }

  @Test
  void aBufferThatHappensToStartLikeGzipIsNotUnpacked() throws Exception {
    byte[] buffer = square().buffer();
    buffer[0] = 0x1f;
    buffer[1] = (byte) 0x8b;
    Files.write(folder.file.resolveSibling("a.bin"), buffer);
    assertBounds(readText(square().json(ONE_SQUARE, "a.bin")), 0, 0, 0, 1, 1, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"http://", "HTTPS://", "ftp://", "jar:http://", "file://", "//", "%2f%2f"})
  void anAddressIsNeverOpened(String scheme) throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String address = scheme + "127.0.0.1:" + server.getLocalPort() + "/a";
      assertThatThrownBy(() -> readText(square().json(ONE_SQUARE, address)))
          .hasMessageContainingAll("buffers[0].uri", "only local files");
      folder.read(
          square(),
          ONE_SQUARE.replace("'indices'", "'material': 0, 'indices'")
              + ", 'materials': [{'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}}}],"
              + " 'textures': [{'source': 0}], 'images': [{'uri': '"
              + address
              + "'}]");
      folder.assertOneWarning("images[0].uri", "only local files", "the texture is left out");
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void aRequiredExtensionIsRefusedByNameAndAnOptionalOneIsAWarning() throws Exception {
    assertThatThrownBy(
            () ->
                folder.read(
                    square(),
                    ONE_SQUARE
                        + ", 'extensionsRequired': ['KHR_texture_transform', 'KHR_draco_mesh_compression']"))
        .hasMessageContainingAll("'KHR_draco_mesh_compression'", "without compression")
        .hasMessageNotContaining("transform");
    folder.read(
        square(), ONE_SQUARE + ", 'extensionsUsed': ['KHR_materials_sheen', 'KHR_materials_ior']");
    folder.assertOneWarning("the extension 'KHR_materials_sheen'");
  }

  @Test
  void aFlawInSomethingUnusedDoesNotMatter() throws Exception {
    folder.read(
        square().accessor("VEC3", 77, ", 'byteOffset': 'x'", 1, 2, 3),
        ONE_SQUARE.replace("{'mesh': 0}", "{'mesh': 0, 'name': 42, 'children': [], 'extras': NaN}")
            + ", 'materials': [7], 'images': [{'uri': 'gone.png'}]");
    assertThat(folder.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'attributes': {'POSITION': 9}                 | 2 | POSITION refers to accessors[9], which does not exist
      'attributes': {'POSITION': 2}                 | 2 | POSITION needs an accessor of type VEC3
      'attributes': {'POSITION': 0}, 'indices': 3   | 3 | has the index 4, but 4 vertices
      'attributes': {'POSITION': 4}                 | 2 | vertex 1 of meshes[0].primitives[1].attributes is not a finite point
      'attributes': {'POSITION': 0}, 'mode': 'fan'  | 2 | meshes[0].primitives[1].mode has a value of the wrong type
      'attributes': {'POSITION': 0, 'NORMAL': 4}, 'mode': 6 | 4 | NORMAL has fewer values than there are vertices
      """)
  void aFlawedPrimitiveIsNamedAndTheRestIsDrawn(String primitive, int triangles, String cause)
      throws Exception {
    GltfBuilder file =
        square()
            .accessor("SCALAR", UNSIGNED_BYTE, "", 0, 1, 4, 0, 1, 2)
            .accessor("VEC3", FLOAT, "", 0, 0, 0, 1, Double.NaN, 0, 0, 1, 0);
    Scene scene = folder.read(file, ONE_SQUARE.replace("1}]}]", "1}, {" + primitive + "}]}]"));
    assertThat(scene.contents().triangles()).isEqualTo(triangles);
    folder.assertOneWarning(cause);
  }

  @Test
  void aNodeThatIsItsOwnDescendantIsDrawnOnce() throws Exception {
    Scene scene =
        folder.read(
            square(),
            "'scenes': [{'nodes': [0]}], "
                + ONE_SQUARE.replace("{'mesh': 0}", "{'mesh': 0, 'children': [0]}"));
    assertThat(scene.contents().triangles()).isEqualTo(2);
    folder.assertOneWarning("nodes[0] is its own descendant");
  }

  @Test
  void aFileThatIsCutShortDrawsWhatIsWhole() throws Exception {
    byte[] whole =
        square()
            .accessor("VEC3", FLOAT, "", 0, 0, 0, 5, 0, 0, 0, 5, 0)
            .glb(ONE_SQUARE.replace("1}]}]", "1}, {'attributes': {'POSITION': 3}}]}]"));
    assertBounds(folder.read(Arrays.copyOf(whole, whole.length - 4)), 0, 0, 0, 1, 1, 0);
    folder.assertOneWarning("bufferViews[3]", "cut short");
    assertThatThrownBy(() -> folder.read(Arrays.copyOf(whole, 50)))
        .hasMessageContaining("cut short in its JSON");
  }

  @Test
  void whatCannotBeDrawnIsRefusedWithItsCause() {
    assertThatThrownBy(() -> readText("{\n\"nodes\": [1 2]}"))
        .hasMessageContaining("a.glb:2:")
        .hasMessageContaining("JSON");
    assertThatThrownBy(() -> readText("{\"meshes\": {}}")).hasMessageContaining("version '1'");
    assertThatThrownBy(() -> readText(square().json(ONE_SQUARE, "gone.bin")))
        .hasMessageContaining("'gone.bin', which is not beside");
  }

  @Test
  void optionsForAtomsAreRefused() throws Exception {
    folder.read(square(), ONE_SQUARE);
    ImportOptions boxed = ImportOptions.DEFAULT.with(Representation.DEFAULT.withBox());
    assertThatThrownBy(() -> SceneFiles.read(folder.file, boxed, warning -> {}, used -> {}))
        .isInstanceOf(SceneException.class)
        .hasMessageContaining("apply only to atoms");
  }
}
