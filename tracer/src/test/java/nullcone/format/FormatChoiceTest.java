package nullcone.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import nullcone.scene.Scene;
import nullcone.testing.Samples;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The extension chooses the reader, then the prefix "dump.", and then the content. */
class FormatChoiceTest {
  private static final Map<String, String> TEXTS = new HashMap<>(Samples.TEXTS);

  static {
    TEXTS.put("yaml", OrdinaryFilesTest.YAML);
    TEXTS.put(
        "json", "{\"objects\": [{\"type\": \"sphere\", \"center\": [0, 0, 0], \"radius\": 1}]}");
  }

  static Set<String> kinds() {
    return TEXTS.keySet();
  }

  private static void assertSame(Scene found, Scene expected) {
    assertThat(found.contents()).isEqualTo(expected.contents());
    assertThat(found.geometry().bounds()).isEqualTo(expected.geometry().bounds());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void theExtensionComesFirstAndTheContentLast(String kind) throws Exception {
    String text = TEXTS.get(kind);
    Scene expected = Scenes.read("a." + kind, text);
    assertSame(Scenes.read("dump.5." + kind, text), expected);
    assertSame(Scenes.read("download", text), expected);
    byte[] packed = Samples.gzip(text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    assertSame(Scenes.read("a.txt.gz", packed, warning -> {}), expected);
  }

  @Test
  void binaryMeshesAreRecognised() throws SceneException {
    for (byte[] mesh :
        new byte[][] {Samples.binaryStl(), Samples.binaryPly(ByteOrder.BIG_ENDIAN)}) {
      assertThat(Scenes.read("a.bin", mesh, warning -> {}).contents().triangles()).isEqualTo(2);
    }
  }

  @Test
  void extensionsThatProgramsShareAreSettledByContent() throws SceneException {
    assertSame(Scenes.read("a.tachyon", Samples.TACHYON), Scenes.read("a.dat", Samples.TACHYON));
    assertSame(Scenes.read("dump.melt", Samples.XYZ), Scenes.read("a.xyz", Samples.XYZ));
    for (String name : new String[] {"a.dat", "a.xyz"}) {
      assertThat(Scenes.read(name, "# x y z\n1 2 3\n4 5 6\n").contents().atoms()).isEqualTo(2);
      assertSame(Scenes.read(name, Samples.LAMMPS), Scenes.read("a.dump", Samples.LAMMPS));
    }
  }

  /** These are OFF and VASP files, one that only resembles GRO, and prose. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n",
        "Si bulk crystal\n1.0\n5 0 0\n0 5 0\n0 0 5\nSi\n1\nDirect\n0 0 0\n",
        "Some water here\n2\n1SOL OW 1 0.1 0.2 0.3\n1SOL HW1 2 0.2 0.2 0.3\n1.0 1.0 1.0\n",
        "Dear reader,\nthis is no scene.\n"
      })
  void otherFormatsDoNotPassForTables(String text) {
    assertThatThrownBy(() -> Scenes.read("a.other", text))
        .hasMessageContainingAll("no known format", ".tachyon");
  }
}
