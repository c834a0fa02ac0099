package nullcone.format.atoms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.shape.Bounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssemblyTest {
  private static final double CARBON = 1.7;

  @TempDir Path folder;

  private static Loaded load(Path file, Representation representation) throws SceneException {
    return Loaded.of(file, ImportOptions.DEFAULT.with(representation));
  }

  private static Representation assembly(String id) {
    return Representation.DEFAULT.withAssembly(id);
  }

  /** Sixty copies about z of chain A, a column of 20 atoms at x = 100; chain B is copied once. */
  private Path ring() throws IOException {
    PdbText pdb = new PdbText().line("REMARK 350 THE COPIES ARE MADE BY THE BIOMT MATRICES BELOW");
    pdb.line("REMARK 350 BIOMOLECULE: 1").line("REMARK 350 TOTAL BURIED SURFACE AREA: 0");
    pdb.line("REMARK 350 APPLY THE FOLLOWING TO CHAINS: X, Y,").line("REMARK 350   AND CHAINS: A");
    String row = "REMARK 350   BIOMT%d%4d%10.6f%10.6f%10.6f%15.5f";
    for (int i = 0; i < 60; i++) {
      double cos = Math.cos(i * Math.PI / 30);
      double sin = Math.sin(i * Math.PI / 30);
      pdb.line(String.format(Locale.ROOT, row, 1, i + 1, cos, -sin, 0.0, 0.0));
      pdb.line(String.format(Locale.ROOT, row, 2, i + 1, sin, cos, 0.0, 0.0));
      pdb.line(String.format(Locale.ROOT, row, 3, i + 1, 0.0, 0.0, 1.0, 0.0));
    }
    pdb.line("REMARK 350 BIOMOLECULE: 2").line("REMARK 350 APPLY THE FOLLOWING TO CHAINS: B");
    pdb.line("REMARK 350   BIOMT1   1  0.000000 -1.000000  0.000000        5.00000");
    pdb.line("REMARK 350   BIOMT2   1  1.000000  0.000000  0.000000        0.00000");
    pdb.line("REMARK 350   BIOMT3   1  0.000000  0.000000  1.000000-10000000.00000");
    pdb.residue("UNK", "A", "1");
    IntStream.range(0, 20).forEach(i -> pdb.atom("C", "C", 100, 0, i));
    return pdb.residue("UNK", "B", "1").atom("C", "C", 1, 2, 3).write(folder);
  }

  @Test
  void sixtyCopiesAreSixtyInstancesOfOneGeometry() throws Exception {
    Loaded loaded = load(ring(), assembly("1"));
    assertEquals(60, loaded.scene().geometry().size());
    assertEquals("C1200", loaded.formula());
    Bounds bounds = loaded.scene().geometry().bounds();
    assertEquals(-100 - CARBON, bounds.min().x(), 1);
    assertEquals(100 + CARBON, bounds.max().y(), 1);
    assertTrue(
        loaded.scene().materialTable().materials().stream()
            .allMatch(Material.Phong.class::isInstance),
        "the copies keep the scene's material");
  }

  @Test
  void anOperatorRotatesAndThenTranslatesItsOwnChains() throws Exception {
    Loaded loaded = load(ring(), assembly("2"));
    assertEquals(1, loaded.scene().contents().atoms());
    assertEquals(0, loaded.balls().get(0).center().minus(new Point(3, 1, 3 - 1e7)).length(), 1e-6);
  }

  @Test
  void aSliceCutsTheAssemblyAndNotTheCopyInTheFile() throws Exception {
    Loaded loaded = load(ring(), assembly("1").withSelection("y > 1 and z < 15"));
    assertEquals(29 * 15, loaded.scene().contents().atoms());
    assertEquals(29, loaded.scene().geometry().size());
  }

  @Test
  void aChainThatTwoPartsPutInOnePlaceIsDrawnOnce() throws Exception {
    PdbText pdb = new PdbText().line("REMARK 350 BIOMOLECULE: 1");
    for (String chains : List.of("A", "A, B")) {
      pdb.line("REMARK 350 APPLY THE FOLLOWING TO CHAINS: " + chains);
      pdb.line("REMARK 350 BIOMT1 1 1 0 0 0").line("REMARK 350 BIOMT2 1 0 1 0 0");
      pdb.line("REMARK 350 BIOMT3 1 0 0 1 0");
    }
    pdb.residue("UNK", "A", "1").atom("C", "C", 0, 0, 0);
    pdb.residue("UNK", "B", "1").atom("N", "N", 3, 0, 0);
    assertEquals("C1 N1", load(pdb.write(folder), assembly("1")).formula());
  }

  @Test
  void damagedRecordsAreDrawnOrRefusedWithTheFilesName() throws Exception {
    Random random = new Random(3);
    String extra =
        "CRYST1   10.000    5.000    7.000  80.13 106.60  53.13\nCONECT    1    2    2\nHELIX    1   1 UNK A    1  UNK A    1  1\n";
    String cell =
        "_cell.length_a 9\n_cell.length_b 9\n_cell.length_c 9\n_cell.angle_alpha 90\n_cell.angle_beta 90\n_cell.angle_gamma 90\n";
    Path pdb = ring();
    Path cif = cif("(X0)(1,2-3)");
    List<String> texts =
        List.of(
            extra + Files.readString(pdb).replaceAll("(?m)^REMARK 350   BIOMT\\d  \\d\\d.*\n", ""),
            Files.readString(cif).replace("data_test\n", "data_test\n" + cell).replace("PAU", "1"));
    int drawn = 0;
    for (int i = 0; i < 400; i++) {
      char[] text = texts.get(i % 2).toCharArray();
      text[random.nextInt(i % 4 == 0 ? extra.length() : text.length)] =
          " \n0-9.,:(A?".charAt(random.nextInt(11));
      Path file = Files.writeString(i % 2 == 0 ? pdb : cif, new String(text));
      try {
        Loaded loaded = load(file, assembly("1").withBox().withStyles("ball-and-stick"));
        assertTrue(loaded.scene().geometry().bounds().isFinite());
        drawn++;
      } catch (SceneException e) {
        assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
      }
    }
    assertTrue(drawn > 100 && drawn < 400, "drawn: " + drawn);
  }

  private Path cif(String expression) throws IOException {
    StringBuilder text = new StringBuilder("data_test\nloop_\n_pdbx_struct_oper_list.id\n");
    for (int i = 1; i <= 3; i++) {
      for (int j = 1; j <= 3; j++) {
        text.append("_pdbx_struct_oper_list.matrix[" + i + "][" + j + "]\n");
      }
      text.append("_pdbx_struct_oper_list.vector[" + i + "]\n");
    }
    text.append(
        """
        1 1 0 0 0 0 1 0 0 0 0 1 0
        2 1 0 0 10 0 1 0 0 0 0 1 0
        3 1 0 0 20 0 1 0 0 0 0 1 0
        X0 0 -1 0 0 1 0 0 0 0 0 1 0
        _pdbx_struct_assembly_gen.assembly_id PAU
        _pdbx_struct_assembly_gen.oper_expression '%s'
        _pdbx_struct_assembly_gen.asym_id_list C,D
        loop_
        _atom_site.group_PDB
        _atom_site.type_symbol
        _atom_site.label_asym_id
        _atom_site.auth_asym_id
        _atom_site.Cartn_x
        _atom_site.Cartn_y
        _atom_site.Cartn_z
        ATOM C C A 1 0 0
        ATOM N A C 9 9 9
        """
            .replace("%s", expression));
    return Files.writeString(folder.resolve("test.cif"), text);
  }

  @Test
  void aProductOfListsAppliesItsRightmostOperatorFirstToTheLabelledChains() throws Exception {
    List<String> centres =
        load(cif("(X0)(1,2-3)"), assembly("pau")).balls().stream()
            .map(ball -> Math.round(ball.center().x()) + "," + Math.round(ball.center().y()))
            .toList();
    assertEquals(List.of("0,1", "0,11", "0,21"), centres);
  }

  /** The copies are at x = 11 and x = 21, and the atom in the file is at x = 1. */
  @Test
  void radialColoursGoByTheCopiesAndNotByThePlaceInTheFile() throws Exception {
    Representation grey = assembly("PAU").withColorMap("gray").withColorRange(0, 25);
    assertEquals(
        List.of(Rgb.ofSrgb(0x333333), Rgb.ofSrgb(0x333333)),
        Loaded.of(cif("2,3"), Loaded.colorBy("radial").with(grey)).colors());
  }

  @Test
  void aMissingOrFaultyAssemblyIsNamed() throws Exception {
    assertRefused(ring(), "3", "there is no assembly '3'; the file has 1, 2");
    assertRefused(cif("1-4"), "PAU", "the operator '4'");
    assertRefused(cif("(1-3)".repeat(30)), "PAU", "at most 100000 copies");
    PdbText plain = new PdbText().residue("UNK", "A", "1").atom("C", "C", 0, 0, 0);
    assertRefused(plain.write(folder), "1", "the file lists none");
    PdbText cut = new PdbText().line("REMARK 350   BIOMT1   1  1.0 0.0 0.0 0.0");
    assertRefused(
        cut.residue("UNK", "A", "1").atom("C", "C", 0, 0, 0).write(folder), "1", ":1:1: a matrix");
  }

  private static void assertRefused(Path file, String id, String message) {
    String error = assertThrows(SceneException.class, () -> load(file, assembly(id))).getMessage();
    assertTrue(error.contains(message), error);
  }
}
