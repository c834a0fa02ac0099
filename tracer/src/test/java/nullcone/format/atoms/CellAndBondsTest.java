package nullcone.format.atoms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.shape.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellAndBondsTest {
  private static final ImportOptions BOX =
      ImportOptions.DEFAULT.with(Representation.DEFAULT.withBox());
  private static final ImportOptions STICKS = new ImportOptions(true, null, 1, 1, true, null);

  @TempDir Path folder;

  /**
   * Every file has the cell with the edges (10, 0, 0), (3, 4, 0) and (−2, 3, 6). Their lengths are
   * 10, 5 and 7, and the cosines of the angles are 6/35, −2/7 and 3/5.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          a.pdb; 0; CRYST1   10.000    5.000    7.000  80.13 106.60  53.13 P 1|ATOM      1  C   UNK A   1       0.000   0.000   0.000
          b.pdb; 0; CRYST1 10 5 7 80.13 106.60 53.13|ATOM      1  C   UNK A   1       0.000   0.000   0.000
          c.cif; 0; data_c|_cell.length_a 10.0(1)|_cell.length_b 5|_cell.length_c 7|_cell.angle_alpha 80.13|_cell.angle_beta 106.60|_cell.angle_gamma 53.13|loop_|_atom_site.type_symbol|_atom_site.Cartn_x|_atom_site.Cartn_y|_atom_site.Cartn_z|C 0 0 0
          d.xyz; 0; 1|pbc="T T T" Lattice="10 0 0 3 4 0 -2 3 6" energy=1|C 0 0 0
          e.xyz; 1; 1|lattice=[[10, 0, 0], [3, 4, 0], [-2, 3, 6]] energy=2 Origin="1 1 1"|C 0 0 0
          f.xyz; 0; 1||C 0 0 0|VEC1 10 0 0|VEC2 3 4 0|VEC3 -2 3 6
          g.dump; 1; ITEM: NUMBER OF ATOMS|1|ITEM: BOX BOUNDS xy xz yz pp pp pp|-1 14 3|1 8 -2|1 7 3|ITEM: ATOMS x y z|0 0 0
          h.dump; 1; ITEM: NUMBER OF ATOMS|1|ITEM: BOX BOUNDS abc origin pp pp pp|10 0 0 1|3 4 0 1|-2 3 6 1|ITEM: ATOMS x y z|0 0 0
          """)
  void aTriclinicBoxHasItsEightCornersAndTwelveEdges(String name, double origin, String text)
      throws Exception {
    Path file = Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
    Geometry geometry = Loaded.of(file, BOX).scene().geometry();
    assertEquals(1 + 8 + 12, geometry.size());
    List<Point> corners =
        IntStream.range(1, geometry.size())
            .mapToObj(geometry::ball)
            .filter(Objects::nonNull)
            .map(ball -> ball.center())
            .toList();
    for (int i = 0; i < 8; i++) {
      int a = i % 2;
      int b = i / 2 % 2;
      int c = i / 4;
      Point corner =
          new Point(origin + 10 * a + 3 * b - 2 * c, origin + 4 * b + 3 * c, origin + 6 * c);
      assertTrue(corners.stream().anyMatch(p -> p.minus(corner).length() < 2e-3), "" + corner);
    }
  }

  @Test
  void theUnitCubeOfAnNmrStructureIsNoCell() throws Exception {
    Path file =
        new PdbText()
            .line("CRYST1    1.000    1.000    1.000  90.00  90.00  90.00 P 1           1")
            .residue("UNK", "A", "1")
            .atom("C", "C", 0, 0, 0)
            .write(folder);
    String error = assertThrows(SceneException.class, () -> Loaded.of(file, BOX)).getMessage();
    assertTrue(error.contains("no periodic cell"), error);
  }

  /** Atoms 1 and 2 are close enough for a bond, and atom 3 is far from both. */
  private static PdbText three(PdbText pdb) {
    return pdb.atom("C1", "C", 0, 0, 0).atom("C2", "C", 1.5, 0, 0).atom("C3", "C", 0, 4, 0);
  }

  private int cylinders(PdbText pdb) throws Exception {
    return (Loaded.of(pdb.write(folder), STICKS).scene().geometry().size() - 3) / 2;
  }

  private static PdbText ligand() {
    return three(new PdbText().hetero("LIG", "A", "1"));
  }

  @Test
  void conectAddsToTheBondsThatDistancesGiveAndRepeatsNone() throws Exception {
    assertEquals(1, cylinders(ligand()));
    assertEquals(2, cylinders(ligand().line("CONECT    1    3").line("CONECT    3    1")));
    assertEquals(2, cylinders(ligand().line("CONECT 1 3")));
    assertEquals(1, cylinders(ligand().line("CONECT    1    2").line("CONECT    2    1")));
    assertEquals(1, cylinders(ligand().line("CONECT    1   99")));
  }

  @Test
  void partialConectRecordsRemoveNoBond() throws Exception {
    String records = "CONECT    1    3\nCONECT    2    3";
    assertEquals(3, cylinders(ligand().line(records)));
    assertEquals(3, cylinders(three(new PdbText().residue("ALA", "A", "1")).line(records)));
  }

  @Test
  void aMetalKeepsTheBondsThatConectLeavesOut() throws Exception {
    PdbText pdb = new PdbText().hetero("LIG", "A", "1").atom("ZN", "ZN", 0, 0, 0);
    pdb.atom("O1", "O", 1.9, 0, 0).atom("O2", "O", 0, 4, 0);
    assertEquals(3, cylinders(pdb.line("CONECT    1    3\nCONECT    2    3")));
  }

  @Test
  void aPartnerThatIsListedTwiceIsADoubleBond() throws Exception {
    assertEquals(2, cylinders(ligand().line("CONECT    1    2    2")));
  }

  @Test
  void conectAfterTheLastModelHoldsForTheFirst() throws Exception {
    String model = Files.readString(ligand().write(folder));
    String text = "MODEL 1\n" + model + "ENDMDL\nMODEL 2\n" + model + "ENDMDL\nCONECT    1    3";
    assertEquals(2, cylinders(new PdbText().line(text)));
  }

  @Test
  void serialNumbersMayFillTheirColumnsOrBeInHybrid36() throws Exception {
    String model =
        Files.readString(ligand().write(folder))
            .replace("HETATM    1", "HETATM99999")
            .replace("HETATM    3", "HETATMA0000");
    assertEquals(2, cylinders(new PdbText().line(model + "CONECT99999A0000")));
  }

  @Test
  void aRepeatedRecordDoesNotDoubleItsBonds() throws Exception {
    assertEquals(1, cylinders(ligand().line("CONECT    1    2").line("CONECT    1    2")));
  }

  @Test
  void aBondAcrossTheStructureIsLeftOutOfAMoleculeButKeptInATrace() throws Exception {
    PdbText molecule = new PdbText().hetero("LIG", "A", "1").atom("C1", "C", 0, 0, 0);
    molecule.atom("C2", "C", 1.5, 0, 0).atom("C3", "C", 0, 30, 0).line("CONECT    1    3");
    assertEquals(1, cylinders(molecule));
    assertTrue(Loaded.of(molecule.write(folder), STICKS).warnings().get(0).contains("longer than"));
    PdbText network = new PdbText().hetero("LIG", "A", "1").atom("C1", "C", 0, 0, 0);
    network.atom("C2", "C", 4, 0, 0).atom("C3", "C", 0, 9, 0).line("CONECT    1    2    3");
    assertEquals(2, cylinders(network));
  }

  /** The three atoms are too far apart for any bond to be guessed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    1; LINK         SG  CYS A  10A               ZN    ZN B 200     1555   1555  3.30
    1; LINK         SG  CYS A  10A               ZN    ZN B 200
    0; LINK         SG  CYS A  10A               ZN    ZN B 200     1555   3655  3.30
    0; LINK         SG  CYS A  10                ZN    ZN B 200     1555   1555  3.30
    1; SSBOND   1 CYS A   10A   CYS A   11                          1555   1555  3.00
    0; SSBOND   1 CYS A   10A   CYS A   11                          1555   2555  3.00
    """)
  void linksAreBondsUnlessTheyLeadToASymmetryMate(int bonds, String record) throws Exception {
    PdbText pdb = new PdbText().line(record).residue("CYS", "A", "10A").atom("SG", "S", 0, 0, 0);
    pdb.residue("CYS", "A", "11").atom("SG", "S", 3, 0, 0);
    assertEquals(bonds, cylinders(pdb.hetero("ZN", "B", "200").atom("ZN", "ZN", 0, 3.3, 0)));
  }

  @ParameterizedTest
  @CsvSource({
    "2, metalc, A, 1_555",
    "2, covale, ?, 1_555",
    "1, hydrog, A, 1_555",
    "1, metalc, B, 1_555",
    "1, metalc, A, 3_655"
  })
  void mmcifGivesTheBondsOfLinksAndOfLigands(
      int bonds, String type, String alternate, String symmetry) throws Exception {
    String text =
        """
      data_test
      _struct_conn.conn_type_id TYPE
      _struct_conn.ptnr1_auth_asym_id A
      _struct_conn.ptnr1_label_comp_id CYS
      _struct_conn.ptnr1_auth_seq_id 10
      _struct_conn.ptnr1_label_atom_id SG
      _struct_conn.pdbx_ptnr1_label_alt_id ALTERNATE
      _struct_conn.ptnr1_symmetry 1_555
      _struct_conn.ptnr2_auth_asym_id A
      _struct_conn.ptnr2_label_comp_id LIG
      _struct_conn.ptnr2_auth_seq_id 200
      _struct_conn.ptnr2_label_atom_id ZN
      _struct_conn.ptnr2_symmetry SYMMETRY
      _chem_comp_bond.comp_id LIG
      _chem_comp_bond.atom_id_1 ZN
      _chem_comp_bond.atom_id_2 O1
      loop_
      _atom_site.group_PDB
      _atom_site.type_symbol
      _atom_site.label_atom_id
      _atom_site.label_alt_id
      _atom_site.label_comp_id
      _atom_site.auth_asym_id
      _atom_site.auth_seq_id
      _atom_site.Cartn_x
      _atom_site.Cartn_y
      _atom_site.Cartn_z
      ATOM S SG A CYS A 10 0 0 0
      ATOM S SG B CYS A 10 1 0 0
      HETATM ZN ZN . LIG A 200 3.3 0 0
      HETATM O O1 . LIG A 200 3.3 3 0
      """
            .replace("TYPE", type)
            .replace("ALTERNATE", alternate)
            .replace("SYMMETRY", symmetry);
    Path file = Files.writeString(folder.resolve("test.cif"), text);
    assertEquals(3 + 2 * bonds, Loaded.of(file, STICKS).scene().geometry().size());
  }

  @Test
  void theEndsOfAListedAngleAreNotBondedButARingIsStillClosed() throws Exception {
    PdbText squeezed = new PdbText().hetero("LIG", "A", "1").atom("C", "C", 0, 0, 0);
    squeezed.atom("O1", "O", 1.2, 0.77, 0).atom("O2", "O", 1.2, -0.77, 0);
    assertEquals(3, cylinders(squeezed));
    assertEquals(2, cylinders(squeezed.line("CONECT    1    2    3")));
    PdbText square = new PdbText().hetero("LIG", "A", "1").atom("C1", "C", 0, 0, 0);
    square.atom("C2", "C", 1.5, 0, 0).atom("C3", "C", 1.5, 1.5, 0).atom("C4", "C", 0, 1.5, 0);
    square.line("CONECT    2    1    3").line("CONECT    3    2    4");
    assertEquals(4 + 2 * 4, Loaded.of(square.write(folder), STICKS).scene().geometry().size());
  }

  @Test
  void conectAfterTheLastModelDoesNotHoldForAModelWithOtherAtoms() throws Exception {
    String first = Files.readString(ligand().atom("C4", "C", 9, 9, 9).write(folder));
    String second = Files.readString(ligand().write(folder));
    Path file =
        new PdbText()
            .line("MODEL 1\n" + first + "ENDMDL\nMODEL 2\n" + second + "ENDMDL\nCONECT    1    3")
            .write(folder);
    assertEquals(3 + 2, Loaded.of(file, STICKS.withFrame(2)).scene().geometry().size());
  }
}
