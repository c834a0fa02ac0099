package nullcone.format.atoms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import nullcone.conformal.Point;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these files each atom's x is its serial number, which shows what a selection kept. */
class SelectionTest {
  @TempDir Path folder;

  private Path complex() throws IOException {
    PdbText pdb = new PdbText();
    pdb.residue("ALA", "A", "-1").atom("N", "N", 1, 0, 0).atom("CA", "C", 2, 0, 0);
    pdb.atom("CB", "C", 3, 0, 0).atom("HA", "H", 4, 0, 0);
    pdb.residue("ASP", "A", "52").atom("CA", "C", 5, 0, 10);
    pdb.residue("PHE", "A", "52A").atom("CA", "C", 6, 0, 20);
    pdb.hetero("MLY", "A", "53").atom("N", "N", 7, 0, 30).atom("CA", "C", 8, 0, 30);
    pdb.atom("C", "C", 9, 0, 30);
    pdb.residue("DA", "B", "1").atom("O5'", "O", 10, 0, 40).atom("N9", "N", 11, 0, 40);
    pdb.hetero("HEM", "a", "200").atom("FE", "FE", 12, 0, 50).atom("NA", "N", 13, 0, 50);
    pdb.hetero("CA", "a", "201").atom("CA", "CA", 14, 0, 54);
    pdb.hetero("HOH", "W", "1").atom("O", "O", 15, 0, 60);
    return pdb.write(folder);
  }

  private Path dump() throws IOException {
    return Files.writeString(
        folder.resolve("test.dump"),
        """
        ITEM: NUMBER OF ATOMS
        4
        ITEM: BOX BOUNDS pp pp pp
        0 10
        0 10
        0 10
        ITEM: ATOMS id mol type xs ys zs c_pe c_s[1] phase radius
        9 1 1 0.1 0 0.1 -3.5 1 solid 1
        5 1 1 0.9 0 0.1 -9.5 1 solid 0
        8 1 2 0.2 0 0.3 -2.5 -3 liquid 2
        7 2 3 0.3 0 0.5 nan 2 solid 1
        """);
  }

  private static Loaded select(Path file, String selection) throws SceneException {
    return Loaded.of(
        file, ImportOptions.DEFAULT.with(Representation.DEFAULT.withSelection(selection)));
  }

  private static String serials(Loaded loaded) {
    return loaded.balls().stream()
        .map(ball -> String.valueOf(Math.round(ball.center().x())))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          protein; 1 2 3 4 5 6 7 8 9
          nucleic; 10 11
          dna; 10 11
          rna or water; 15
          metal; 12 14
          organic or water; 15
          mass > 30; 12 14
          b > 135; 14 15
          resi 52A+200-201; 6 12 13 14
          name CB+HA+O5'; 3 4 10
          polymer.nucleic; 10 11
          numbonds 2; 2 3 8
          fragment 1 2; 5 6
          hetero; 12 13 14 15
          hetatm and protein; 7 8 9
          water; 15
          ion; 14
          ligand; 12 13
          backbone; 1 2 5 6 7 8 9 10
          sidechain; 3
          acidic or aromatic; 5 6
          hydrogen; 4
          alpha; 2 5 6 8
          buried and not small; 6
          surface or at; 5 7 8 9 10 11
          medium or cyclic; 5 6
          (large and acyclic); 7 8 9
          protein and not bonded; 5 6
          atan(x) < 1 or tan(x) < -200; 1 11
          resname ALA and noh; 1 2 3
          chain B W; 10 11 15
          chain B,W; 10 11 15
          chain a; 12 13 14
          chain B to W; 10 11 15
          chain == B; 10 11
          chain != A and chain ne 'a'; 10 11 15
          resid -1; 1 2 3 4
          resid 52; 5 6
          resid 52A; 6
          resid -5 to 0 201; 1 2 3 4 14
          resid 200-201; 12 13 14
          resi 200:201; 12 13 14
          residue 1; 5
          index 0 14; 1 15
          serial 2 to 3; 2 3
          name CA and protein; 2 5 6 8
          protein name CB; 3
          name CA resid 52; 5 6
          name O5'; 10
          (name "O5'"); 10
          name "N.*"; 1 7 11 13
          name N?; 11 13
          name =~ "C[B-Z]"; 3
          element Ca; 14
          element FE; 12
          resname hem; 12 13
          type CB; 3
          z < 10; 1 2 3 4
          z<=10 AND x>4; 5
          10 < z < 30; 6
          -z < -55; 15
          (x - 14)^2 + sqr(z - 54) < 20; 13 14
          x*2-1 == 5; 3
          abs(x - z) == 5; 5
          beta > 130; 14 15
          bfactor 20 to 30; 2 3
          water or ion and chain a; 14 15
          (water or ion) and chain a; 14
          not protein and not nucleic and not chain a; 15
          not (protein or chain a B); 15
          !protein && z > 55 || name CB; 3 15
          within 4.2 of ion; 13 14
          exwithin 4.2 of ion; 13
          within 0 of ion; 14
          within 1 of chain a and element Fe; 12 13
          (within 1 of chain a) and element Fe; 12
          same residue as exwithin 4.2 of ion; 12 13
          same chain as name N9; 10 11
          same fragment as serial 7; 7 8 9
          """)
  void aStructureIsSelectedAsInVmd(String selection, String expected) throws Exception {
    Loaded loaded = select(complex(), selection);
    assertEquals(expected, serials(loaded));
    assertEquals(List.of(), loaded.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          type 1 3; 1 3
          type 2 to 3; 2 3
          ParticleType == 2 && Position.Z < 4; 2
          type >= 2; 2 3
          type == 2; 2
          id 7 8; 2 3
          mol 2; 3
          same mol as id 8; 1 2
          z < 4; 1 2
          c_pe < -3; 1
          c_pe != -2.5; 1
          c_s[1] < c_pe; 2
          c_s[1] == mol; 1 3
          phase liquid; 2
          phase == solid; 1 3
          radius > 1; 2
          """)
  void aTableIsSelectedByItsColumnsAndItsUnscaledCoordinates(String selection, String expected)
      throws Exception {
    assertEquals(expected, serials(select(dump(), selection)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          chain Z; matches none of the 15 atoms
          z > 1000; matches none of the 15 atoms
          protien; did you mean 'protein'?
          chian A; did you mean 'chain'?
          protein and; it ends where a keyword
          (protein; it ends where ')' should follow
          protein); at character 8
          chain; a value or a comparison for 'chain'
          z <; a number or a column
          resid ALA; 'resid' takes numbers, not 'ALA'
          resid 9 to 1; runs backwards
          name < 3; holds names, not numbers
          name "CA; the quote at character 6 is not closed
          name "C["; is not a regular expression
          within of protein; a distance
          within 5 protein; expected 'of'
          same as protein; a property and 'as'
          """)
  void aFaultySelectionNamesItsFault(String selection, String message) throws Exception {
    Path file = complex();
    String error = assertThrows(SceneException.class, () -> select(file, selection)).getMessage();
    assertTrue(error.contains(message), error);
  }

  @Test
  void whatAFileDoesNotHaveIsAnErrorEvenUnderNot() throws Exception {
    Path file = dump();
    for (String[] wrong :
        new String[][] {
          {"not water", "needs residues"},
          {"not resname HOH", "no 'resname'"},
          {"c_ke > 0", "did you mean 'c_pe'?"}
        }) {
      String error = assertThrows(SceneException.class, () -> select(file, wrong[0])).getMessage();
      assertTrue(error.contains(wrong[1]), error);
    }
  }

  @Test
  void aNameThatNoAtomHasGivesAWarning() throws Exception {
    Loaded loaded = select(complex(), "chain B Z");
    assertEquals("10 11", serials(loaded));
    assertTrue(loaded.warnings().get(0).endsWith("no atom has 'chain Z'"));
  }

  @Test
  void withinAgreesWithTestingEveryPair() throws Exception {
    Random random = new Random(1);
    List<Point> points = new ArrayList<>();
    StringBuilder table = new StringBuilder("x,y,z,radius\n");
    for (int i = 0; i < 500; i++) {
      Point p = new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      points.add(p);
      table.append(p.x() + "," + p.y() + "," + p.z() + ",1\n");
    }
    Path file = Files.writeString(folder.resolve("cloud.csv"), table);
    for (double distance : new double[] {0.05, 0.3, 1, 50}) {
      long expected =
          points.stream()
              .filter(p -> points.stream().limit(40).anyMatch(q -> p.minus(q).length() <= distance))
              .count();
      assertEquals(expected, select(file, "within " + distance + " of index < 40").balls().size());
    }
  }

  @Test
  void pbwithinReachesAcrossTheFacesOfATiltedCell() throws Exception {
    // The image of atom 5 one edge back is at (1, -1, 0), and that of atom 31 is at (1, 0, 1).
    Path file =
        Files.writeString(
            folder.resolve("cell.xyz"),
            "4\nLattice=\"10 0 0 4 10 0 0 0 10\"\nO 1 0 0\nC 5 9 0\nC 2 9 0\nC 31 0 1\n");
    assertEquals("1", serials(select(file, "within 1.5 of oxygen")));
    assertEquals("1 5 31", serials(select(file, "pbwithin 1.5 of oxygen")));
  }

  @Test
  void anyTextIsSelectedOrRefusedWithAMessage() throws Exception {
    String[] words =
        "( ) ( ) and or not within 5 of same as residue name CA \" ' z < == != =~ - + * ^ to resid , 1e999 sqr protein chain"
            .split(" ", -1);
    List<String> texts =
        new ArrayList<>(
            List.of("(".repeat(9000), "not ".repeat(9000) + "all", "-".repeat(9000) + "z < 1"));
    texts.add("all" + " and all".repeat(9000));
    texts.add("z" + "+1".repeat(9000) + " > 0");
    Random random = new Random(2);
    for (int i = 0; i < 1500; i++) {
      texts.add(
          random
              .ints(1 + random.nextInt(6), 0, words.length)
              .mapToObj(word -> words[word])
              .collect(Collectors.joining(i % 5 == 0 ? "" : " ")));
    }
    Path file = complex();
    for (String text : texts) {
      try {
        assertTrue(select(file, text).scene().contents().atoms() > 0, text);
      } catch (SceneException e) {
        assertTrue(e.getMessage().contains("the selection"), e.getMessage());
      }
    }
  }

  @Test
  void vmdsRarerWordsMayStillNameColumnsAndValues() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "x,y,z,alpha,site\n1,0,0,5,bulk\n2,0,0,6,surface\n3,0,0,7,air\n");
    assertEquals("2", serials(select(file, "alpha 6")));
    assertEquals("1 2", serials(select(file, "site bulk surface")));
    String error = assertThrows(SceneException.class, () -> select(file, "alpha")).getMessage();
    assertTrue(error.contains("the column 'alpha' needs a value"), error);
  }
}
