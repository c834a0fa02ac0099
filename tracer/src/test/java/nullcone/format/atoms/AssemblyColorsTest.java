package nullcone.format.atoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.atoms.color.KeyOrder;
import nullcone.image.Rgb;
import nullcone.image.legend.Legend;
import nullcone.scene.Material;
import nullcone.scene.Scene;
import nullcone.scene.Texture;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The colours of the chains in the copies of an assembly, and the cartoons that show them. */
class AssemblyColorsTest {
  private static final int COPIES = 6;

  @TempDir Path folder;

  /** Two chains of 20 α-carbons along x, at y = 0 and y = 5, copied every 20 Å along z. */
  private Path stack() throws IOException {
    PdbText pdb =
        new PdbText()
            .line("REMARK 350 BIOMOLECULE: 1")
            .line("REMARK 350 APPLY THE FOLLOWING TO CHAINS: A, B");
    for (int copy = 1; copy <= COPIES; copy++) {
      pdb.line("REMARK 350 BIOMT1 " + copy + " 1 0 0 0")
          .line("REMARK 350 BIOMT2 " + copy + " 0 1 0 0");
      pdb.line("REMARK 350 BIOMT3 " + copy + " 0 0 1 " + 20 * (copy - 1));
    }
    for (String chain : List.of("A", "B")) {
      double y = chain.equals("A") ? 0 : 5;
      for (int i = 0; i < 20; i++) {
        pdb.residue("ALA", chain, String.valueOf(i + 1))
            .atom("CA", "C", 3.8 * i, y, 0)
            .atom("CB", "C", 3.8 * i, y, -1.5);
      }
    }
    return pdb.write(folder);
  }

  private Scene scene(@Nullable String colorBy, Representation asked) throws Exception {
    ImportOptions options = new ImportOptions(false, colorBy, 1, 1, true, null);
    return Loaded.of(stack(), options.with(asked.withAssembly("1").withLegend())).scene();
  }

  private static List<Legend.Entry> key(Scene scene) {
    return ((Legend.Key) scene.contents().legends().get(0)).entries();
  }

  @ParameterizedTest
  @ValueSource(strings = {"space-filling", "sticks", "cartoon", "surface"})
  void everyChainOfEveryCopyIsAnInstanceInTheColourThatTheKeyGivesIt(String style)
      throws Exception {
    Scene scene = scene("chain", Representation.DEFAULT.withStyles(style));
    Geometry geometry = scene.geometry();
    assertThat(geometry.size()).isEqualTo(2 * COPIES);
    Map<String, Rgb> drawn = new HashMap<>();
    Set<Geometry> shared = new HashSet<>();
    for (int i = 0; i < geometry.size(); i++) {
      shared.add(Objects.requireNonNull(geometry.instance(i)).geometry());
      Bounds box = geometry.bounds(i);
      long copy = 1 + Math.round(box.max().z() / 20);
      Material.Phong material =
          (Material.Phong) scene.materialTable().materials().get(geometry.material(i));
      drawn.put(
          (box.min().y() < 0 ? "A" : "B") + (copy > 1 ? "-" + copy : ""),
          ((Texture.Plain) material.color()).color());
    }
    assertThat(shared).hasSize(2);
    assertThat(drawn.values()).hasSize(2 * COPIES).doesNotHaveDuplicates();
    assertThat(key(scene))
        .hasSize(2 * COPIES)
        .allMatch(entry -> Rgb.ofSrgb(entry.color()).equals(drawn.get(entry.label())));
  }

  @Test
  void aSliceChangesNoColourAndMayLeaveACopyOnlyItsSideChains() throws Exception {
    Representation cartoon = Representation.DEFAULT.withStyles("cartoon");
    List<Legend.Entry> sliced = key(scene(null, cartoon.withSelection("z > 30 and z < 99")));
    assertThat(sliced).isSubsetOf(key(scene(null, cartoon)));
    assertThat(sliced).extracting(Legend.Entry::label).contains("A-3", "B-5").doesNotContain("A-2");
  }

  @Test
  void chainIdIsTheSameInEveryCopy() throws Exception {
    Scene scene = scene("chain-id", Representation.DEFAULT);
    assertThat(key(scene)).extracting(Legend.Entry::label).containsExactly("A", "B");
    assertThat(scene.geometry().size()).isEqualTo(COPIES);
  }

  @Test
  void aCartoonReportsTheTrianglesOfAllItsCopies() throws Exception {
    Representation cartoon = Representation.DEFAULT.withStyles("cartoon");
    Scene single = Loaded.of(stack(), ImportOptions.DEFAULT.with(cartoon)).scene();
    long triangles = single.geometry().size() - single.geometry().spheres();
    assertThat(single.contents().triangles()).isPositive().isEqualTo(triangles);
    assertThat(scene(null, cartoon).contents().triangles()).isEqualTo(COPIES * triangles);
  }

  @Test
  void sticksOverACartoonDrawALigandOnceAndShowItsElements() throws Exception {
    PdbText pdb = new PdbText();
    for (int i = 0; i < 3; i++) {
      pdb.residue("ALA", "A", String.valueOf(i + 1)).atom("CA", "C", 3.8 * i, 0, 0);
    }
    pdb.hetero("LIG", "B", "1").atom("O1", "O", 0, 9, 0).atom("O2", "O", 1.2, 9, 0);
    Scene scene =
        Loaded.of(
                pdb.write(folder),
                ImportOptions.DEFAULT.with(Representation.DEFAULT.withStyles("cartoon", "sticks")))
            .scene();
    Geometry geometry = scene.geometry();
    List<Rgb> colors =
        IntStream.range(0, geometry.size())
            .filter(i -> geometry.bounds(i).min().y() > 8)
            .mapToObj(
                i -> (Material.Phong) scene.materialTable().materials().get(geometry.material(i)))
            .map(material -> ((Texture.Plain) material.color()).color())
            .toList();
    assertThat(colors).hasSize(4).containsOnly(Rgb.ofSrgb(0xff0d0d));
  }

  @Test
  void aKeyPutsTheSecondCopyBeforeTheTenth() {
    List<Legend.Entry> entries =
        Stream.of("B", "A-10", "A", "A-2").map(name -> new Legend.Entry(name, 0)).toList();
    assertThat(KeyOrder.sorted(new Legend.Key("", entries)).entries())
        .extracting(Legend.Entry::label)
        .containsExactly("A", "A-2", "A-10", "B");
  }

  @Test
  void aCartoonOfNothingButSideChainsIsAnError() {
    assertThatThrownBy(
            () ->
                scene(null, Representation.DEFAULT.withStyles("cartoon").withSelection("name CB")))
        .hasMessageContaining("leaves out water and side chains");
  }

  @Test
  void aCartoonsKeyLeavesOutAChainOfLigands() throws Exception {
    Path file = stack();
    Files.writeString(
        file,
        "HETATM  999 ZN    ZN Z   1      50.000  50.000  50.000\n",
        StandardOpenOption.APPEND);
    Scene scene =
        Loaded.of(
                file,
                ImportOptions.DEFAULT.with(
                    Representation.DEFAULT.withStyles("cartoon").withLegend()))
            .scene();
    assertThat(key(scene)).extracting(Legend.Entry::label).containsExactly("A", "B");
  }
}
