package nullcone.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import nullcone.render.Engine;
import nullcone.testing.GltfSample;
import nullcone.testing.MoleculeSamples;
import nullcone.testing.Samples;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, it ends in a scene or in one clear error. */
@Timeout(300)
class FuzzTest {
  private static final List<String> WORDS =
      List.of(
          "0",
          "-1",
          "2147483647",
          "99999999999",
          "1e30",
          "1e-320",
          "1e999",
          "nan",
          "",
          "\n",
          "#",
          "\"",
          "x",
          "0.5",
          "\0",
          "/");

  @TempDir Path folder;

  static Stream<Arguments> files() throws IOException {
    List<Arguments> files = new ArrayList<>();
    Samples.TEXTS.forEach(
        (kind, text) ->
            files.add(Arguments.of("a." + kind, text.getBytes(StandardCharsets.UTF_8))));
    Map.of(
            "frames.dump", Samples.LAMMPS.repeat(2),
            "frames.pdb", Samples.PDB.repeat(2),
            "frames.extxyz",
                "1\nProperties=species:S:1:pos:R:3:color:R:3\nC 0 0 0 1 0 1\n".repeat(2),
            "table.txt", "0 0 0 1 255 0 0\n1 0 0 1 0 9 0\n")
        .forEach(
            (name, text) -> files.add(Arguments.of(name, text.getBytes(StandardCharsets.UTF_8))));
    MoleculeSamples.TEXTS.forEach(
        (name, text) -> files.add(Arguments.of(name, text.getBytes(StandardCharsets.UTF_8))));
    files.add(
        Arguments.of("frames.gro", MoleculeSamples.GRO.repeat(2).getBytes(StandardCharsets.UTF_8)));
    files.add(Arguments.of("a.bcif", MoleculeSamples.binaryCif(Samples.CIF)));
    files.add(
        Arguments.of(
            "a.gltf",
            GltfSample.builder().embedded(GltfSample.BODY).getBytes(StandardCharsets.UTF_8)));
    files.add(Arguments.of("a.glb", GltfSample.builder().glb(GltfSample.BODY)));
    files.add(Arguments.of("binary.ply", Samples.binaryPly(ByteOrder.BIG_ENDIAN)));
    files.add(Arguments.of("binary.stl", Samples.binaryStl()));
    files.add(Arguments.of("a.xyz.gz", Samples.gzip(Samples.XYZ.getBytes(StandardCharsets.UTF_8))));
    files.add(
        Arguments.of(
            "a.yaml", Scenes.placed(Scenes.EVERY_SHAPE, 1, 0).getBytes(StandardCharsets.UTF_8)));
    files.add(
        Arguments.of(
            "ganja.json",
            ("[255, \"a\", {data: [[0, 2, 0, 0, 0, 2" + ", 0".repeat(26) + "]]}]")
                .getBytes(StandardCharsets.UTF_8)));
    return files.stream();
  }

  private static String damaged(String text, Random random) {
    int at = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), at + random.nextInt(30));
    return switch (random.nextInt(8)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + text.substring(end);
      case 2 -> text.substring(0, end) + text.substring(at);
      case 3 ->
          text.substring(0, at)
              + (char) random.nextInt(256)
              + text.substring(Math.min(end, at + 1));
      default ->
          text.substring(0, at)
              + text.substring(at)
                  .replaceFirst("-?\\d[\\d.]*", WORDS.get(random.nextInt(WORDS.size())));
    };
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void aDamagedFileEndsInASceneOrOneClearError(String name, byte[] good) throws IOException {
    fuzz(name, good, ImportOptions.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cartoon", "surface", "ball-and-stick"})
  void aDamagedPeptideEndsInAFigureOrOneClearError(String style) throws IOException {
    ImportOptions options = ImportOptions.DEFAULT.with(Representation.DEFAULT.withStyles(style));
    fuzz("a.pdb", MoleculeSamples.PEPTIDE_PDB.getBytes(StandardCharsets.UTF_8), options);
    fuzz("a.cif", MoleculeSamples.PEPTIDE_CIF.getBytes(StandardCharsets.UTF_8), options);
  }

  private void fuzz(String name, byte[] good, ImportOptions options) throws IOException {
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 400); round++) {
      String text = new String(good, StandardCharsets.ISO_8859_1);
      for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
        text = damaged(text, random);
      }
      try {
        Path file = Files.writeString(folder.resolve(name), text, StandardCharsets.ISO_8859_1);
        Scenes.render(SceneFiles.inspect(file, options, warning -> {}).scene(), 1, Engine.SCALAR);
      } catch (SceneException e) {
        assertThat(e.getMessage())
            .as(text)
            .contains(name + ":")
            .hasLineCount(1)
            .doesNotContain("Exception", "null\n");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("on this file:\n" + text, e);
      }
    }
    assertThat(refused).isPositive();
  }
}
