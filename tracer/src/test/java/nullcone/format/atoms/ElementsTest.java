package nullcone.format.atoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nullcone.conformal.Sphere;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.image.Rgb;
import nullcone.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Elements are settled from the whole context of a name. */
class ElementsTest {
  @TempDir Path folder;

  private Loaded read(String name, String text, ImportOptions options) throws Exception {
    return Loaded.of(Files.writeString(folder.resolve(name), text), options);
  }

  /** A PDB file of atoms given as RESIDUE:NAME or RESIDUE:NAME:ELEMENT, with _ for a space. */
  private static String pdb(String atoms) {
    StringBuilder text = new StringBuilder();
    int serial = 0;
    for (String atom : atoms.split(" ")) {
      String[] parts = (atom.replace('_', ' ') + "::").split(":", -1);
      text.append(
          String.format(
              Locale.ROOT,
              "ATOM  %5d %-4s %-4sA   1    %8.3f   0.000   0.000  1.00  0.00          %2s\n",
              ++serial,
              parts[1],
              parts[0],
              2.0 * serial,
              parts[2]));
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "left-names.pdb, C2 H2 N2 O1 S1",
    "ions.pdb, Br1 Ca1 Cl2 K1 Na2 Zn1",
    "elname.csv, C1",
    "altloc-b-only.pdb, C1 N1 O3",
    "assembly.pdb1, C4 N4",
    "dump.100.xyz, C1"
  })
  void filesOfRealProgramsHaveTheirFormulaAndNoWarning(String name, String formula)
      throws Exception {
    Loaded file = Loaded.of(Loaded.resource(folder, name));
    assertThat(file.formula()).isEqualTo(formula);
    assertThat(file.frames()).isOne();
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void martiniBeadsHaveNoElement() throws Exception {
    Loaded file = Loaded.of(Loaded.resource(folder, "martini.pdb"));
    assertThat(file.formula()).isEmpty();
    assertThat(file.balls()).hasSize(5).allMatch(ball -> ball.radius() == 4.5 / 2);
    assertThat(file.warnings()).singleElement().asString().contains("coarse-grained");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lammps-types.xyz", "ovito.xyz", "dump.label"})
  void twoTypesHaveTwoColoursAndNoElement(String name) throws Exception {
    for (ImportOptions options : List.of(ImportOptions.DEFAULT, Loaded.colorBy("type"))) {
      Loaded file = Loaded.of(Loaded.resource(folder, name), options);
      assertThat(file.formula()).isEmpty();
      assertThat(file.colors()).containsOnly(Rgb.ofSrgb(0x4a86c5), Rgb.ofSrgb(0xe8883a));
      assertThat(file.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NALA:CA NALA:HB1 HSD:NE2 HSD:CE1 HSD:HE1 TIP3:OH2, C2 H2 N1 O1, ",
    "MSE:SE MSE:_CE MSE:_CA, C2 Se1, ",
    "Na+:Na+ Cl-:Cl- K+:K+ ION:_MG ION:_CA CES:CES, Ca1 Cl1 Cs1 K1 Mg1 Na1, ",
    "LIG:_C1 LIG:CL1 LIG:BR2 LIG:_CAD LIG:_O1P, Br1 C2 Cl1 O1, ",
    "MOL:_Si1 MOL:_O1 MOL:_Ca, Ca1 O1 Si1, ",
    "HEM:_FE HEM:_NA HEM:_NB HEM:_NC HEM:_CHA, C1 Fe1 N3, '''NA'' in HEM as N'",
    "MOL:_NA MOL:_CL, Cl1 Na1, '''NA'' in MOL as Na'",
    "ALA:_CA MLY:_CA, C2, '''CA'' in MLY as C'",
    "SOL:_OW SOL:_HW1 SOL:_HW2 SOL:_MW, H2 O1, 'no element: ''MW'''",
    "ALA:_CA:CA ALA:_N:N CA:CA:CA, C1 Ca1 N1, '''CA'' in ALA as C'",
    "ALA:_BB:B ALA:_SC1:S W:_W:W, '', coarse-grained",
    "HOH:_O HOH:_Na+ HOH:_Cl- SER:_OG:OG MOL:_Og:OG, Cl1 Na1 O2 Og1, ",
    "NAD:AC5* NAD:_O3, C1 O1, '''AC5*'' in NAD as C'",
    "W:_W:W ALA:_CA:C, C1 W1, "
  })
  void anAtomsNameIsReadWithItsResidue(String atoms, String formula, String warning)
      throws Exception {
    check(read("a.pdb", pdb(atoms), ImportOptions.DEFAULT), formula, warning);
  }

  private static void check(Loaded file, String formula, String warning) {
    assertThat(file.formula()).isEqualTo(formula);
    if (warning == null) {
      assertThat(file.warnings()).isEmpty();
    } else {
      assertThat(file.warnings()).singleElement().asString().contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Carbon SILVER tin Sulphur Aluminum Neon, Ag1 Al1 C1 Ne1 S1 Sn1, ",
    "C12 Fe2+ O_w Ca1 13C CL Og, C2 Ca1 Cl1 Fe1 O1 Og1, ",
    "B N, B1 N1, ",
    "A B C, '', no element",
    "BB SC1 W, '', no element",
    "Core Shell Node, '', no element",
    "C H X, C1 H1, 'no element: ''X'''",
    "N CA CB HG SG C O H, C3 H2 N1 O1 S1, '''CA'' as C'",
    "OW HW NA CL Ca, Ca1 Cl1 H1 Na1 O1, '''OW'' as O'",
    "8 1 1 6, C1 H2 O1, taken as atomic numbers",
    "1 2 3, '', taken as particle types",
    "0 1, '', taken as particle types"
  })
  void aLabelIsReadWithTheOthersInItsFile(String labels, String formula, String warning)
      throws Exception {
    String[] words = labels.split(" ");
    String rows =
        IntStream.range(0, words.length)
            .mapToObj(i -> words[i] + " " + i + " 0 0\n")
            .collect(Collectors.joining());
    check(read("a.xyz", words.length + "\n\n" + rows, ImportOptions.DEFAULT), formula, warning);
    check(read("a.csv", "element x y z\n" + rows, ImportOptions.DEFAULT), formula, warning);
  }

  @Test
  void theUserCanSayWhatNumbersMean() throws Exception {
    String text = "2\n\n1 0 0 0\n2 1 0 0\n";
    check(
        read("a.xyz", text, ImportOptions.DEFAULT.withColumns("atomic_number=1")), "H1 He1", null);
    check(read("a.xyz", text, ImportOptions.DEFAULT.withColumns("type,x,y,z")), "", null);
    check(read("a.csv", "Z,x,y,z\n2,0,0,0\n", ImportOptions.DEFAULT), "He1", null);
  }

  @Test
  void everyChainHasItsOwnColour() throws Exception {
    assertThat(Loaded.of(Loaded.resource(folder, "chains.pdb"), Loaded.colorBy("chain")).colors())
        .hasSize(2)
        .doesNotHaveDuplicates();
    String chains =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abcdefghijklmnopqrstuvwxyz"
            .chars()
            .mapToObj(chain -> pdb("GLY:_CA").replace("GLY A", "GLY " + (char) chain))
            .collect(Collectors.joining());
    assertThat(read("a.pdb", chains, Loaded.colorBy("chain")).colors())
        .hasSize(62)
        .doesNotHaveDuplicates();
  }

  @Test
  void laterAlternateLocationsAreCounted() throws Exception {
    String text = Samples.PDB.replace("AGLY", "CGLY").replace("BGLY", "DGLY");
    Loaded file = read("a.pdb", text, ImportOptions.DEFAULT);
    assertThat(file.balls().get(1).x()).isEqualTo(1.25);
    check(file, "C1 N1 O1", "1 atom is left out");
  }

  @Test
  void aSerialNumberThatOverflowsMovesTheRecord() throws Exception {
    String record =
        "ATOM  100000  CA  GLY A   1      11.125-100.500   3.250  1.00 10.00           C\n";
    assertThat(read("a.pdb", record, ImportOptions.DEFAULT).balls())
        .containsExactly(new Sphere(11.125, -100.5, 3.25, 1.7));
  }

  @Test
  void autoDocksTypesAreNotSymbolsAndItsChargesAreNotSegments() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("docked.pdbqt"),
            """
            ROOT
            ATOM      1  C   UNL     1       0.000   0.000   0.000  1.00  0.00    +0.031 A
            ATOM      2  N   UNL     1       1.400   0.000   0.000  1.00  0.00    -0.247 NA
            ENDROOT
            BRANCH   1   3
            ATOM      3  O   UNL     1       0.000   1.400   0.000  1.00  0.00    -0.361 OS
            ATOM      4  H   UNL     1       0.000   2.400   0.000  1.00  0.00     0.217 HS
            ATOM      5 CL   UNL     1       0.000   0.000   1.700  1.00  0.00    -0.084 Cl
            ENDBRANCH   1   3
            TORSDOF 1
            """);
    Loaded loaded =
        Loaded.of(
            file, ImportOptions.DEFAULT.with(Representation.DEFAULT.withSelection("residue 0")));
    assertEquals("C1 Cl1 H1 N1 O1", loaded.formula());
    assertEquals(List.of(), loaded.warnings());
  }
}
