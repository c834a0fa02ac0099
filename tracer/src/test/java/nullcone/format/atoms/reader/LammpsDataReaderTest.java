package nullcone.format.atoms.reader;

import static nullcone.testing.MoleculeSamples.LAMMPS_DATA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.ImportOptions;
import nullcone.format.atoms.structure.BondList;
import nullcone.format.atoms.structure.UnitCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LammpsDataReaderTest {
  @TempDir Path folder;

  private FirstFrame read(String text) throws Exception {
    return FirstFrame.of(folder.resolve("a.data"), text);
  }

  private static final String HEADER =
      "title\n\n2 atoms\n2 atom types\n0 9 xlo xhi\n0 9 ylo yhi\n0 9 zlo zhi\n\n";

  @ParameterizedTest
  @CsvSource({
    "atomic, 1 1, 2 2, atomic",
    "charge, 1 1 -1, 2 2 1, charge",
    "bond, 1 7 1, 2 7 2, molecular",
    "full, 1 7 1 0.5, 2 7 2 -0.5, full",
    "sphere, 1 1 0.5 2.5, 2 2 0.5 2.5, sphere"
  })
  void aStyleIsTakenFromItsCommentOrGuessedWithAWarning(
      String style, String first, String second, String guess) throws Exception {
    List<Point> positions = List.of(new Point(1.5, 2, 3), new Point(4, 5, 6.5));
    for (String flags : List.of("", " 0 -1 2")) {
      String rows =
          "\n\n" + first + " 1.5 2 3" + flags + "\n" + second + " 4 5 6.5" + flags + " # a note\n";
      FirstFrame stated = read(HEADER + "Atoms # " + style + rows);
      assertThat(stated.positions()).isEqualTo(positions);
      assertThat(stated.warnings()).isEmpty();
      FirstFrame guessed = read(HEADER + "Atoms" + rows);
      assertThat(guessed.positions()).isEqualTo(positions);
      if (!(style + flags).equals("atomic")) {
        assertThat(guessed.warnings()).singleElement().asString().contains("'" + guess + "'");
      }
    }
  }

  @Test
  void aSphereHasHalfItsDiameter() throws Exception {
    assertThat(read(HEADER + "Atoms # sphere\n\n1 1 3 1 0 0 0\n2 1 3 1 5 0 0\n").atoms().radius(0))
        .isEqualTo(1.5);
  }

  @Test
  void anUnknownStyleNeedsItsColumnsNamed() throws Exception {
    String text = HEADER + "Atoms\n\n" + "1 1 0 0 0 0 0 0 0 0 0 1.5 2.5 3.5\n".repeat(2);
    assertThatThrownBy(() -> read(text))
        .hasMessageContainingAll(":9:1:", "14 columns", "--columns");
    FirstFrame frame =
        FirstFrame.of(
            folder.resolve("a.data"), ImportOptions.DEFAULT.withColumns("x=12,y=13,z=14"));
    assertThat(frame.positions()).containsOnly(new Point(1.5, 2.5, 3.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 63.546     | 2 26.98       | Cu Al | true
      1 16.0       | 2 1.0         | O H   | true
      1 12.011 # CA| 2 40.08 # Ca  | C Ca  | true
      1 14.027     | 2 14.007      | C N   | true
      1 3.024 # H  | 2 28.0855 # Si| H Si  | false
      1 1.0 # H    | 2 1.0 # B     | - -   | false
      1 72.0       | 2 36.0        | - -   | false
      1 56.0       | 2 72.0        | - -   | false
      """)
  void elementsComeFromLabelsThatAgreeWithMassesOrElseFromMasses(
      String one, String other, String symbols, boolean guessed) throws Exception {
    FirstFrame frame =
        read(
            HEADER
                + "Atoms # atomic\n\n1 1 0 0 0\n2 2 3 0 0\n\nMasses\n\n"
                + one
                + "\n"
                + other
                + "\n");
    assertThat(frame.symbols()).isEqualTo(symbols);
    assertThat(frame.warnings()).hasSize(guessed ? 1 : 0);
  }

  @Test
  void typesMayBeLabels() throws Exception {
    FirstFrame frame =
        read(
            HEADER
                + "Atom Type Labels\n\n1 ow\n2 Na\n\nMasses\n\now 15.9994\n2 22.99\n\nAtoms # atomic\n\n1 ow 0 0 0\n2 Na 3 0 0\n");
    assertThat(frame.symbols()).isEqualTo("O Na");
  }

  @Test
  void bothKindsOfTriclinicBoxAreRead() throws Exception {
    UnitCell cell =
        new UnitCell(
            new Point(-5, -5, -5), new Vec3(20, 0, 0), new Vec3(1, 30, 0), new Vec3(2, 3, 40));
    assertThat(
            read(LAMMPS_DATA.replace("zhi\n", "zhi\n1 2 3 xy xz yz\n")).atoms().topology().cell())
        .isEqualTo(cell);
    String general = "20 0 0 avec\n1 30 0 bvec\n2 3 40 cvec\n-5 -5 -5 abc origin";
    assertThat(read(LAMMPS_DATA.replaceFirst("(?s)-5 15.*zhi", general)).atoms().topology().cell())
        .isEqualTo(cell);
  }

  @Test
  void bondsMayCrossTheBoxAndNoOthersAreGuessed() throws Exception {
    BondList bonds = read(LAMMPS_DATA).atoms().topology().bonds();
    assertThat(bonds.isPeriodic()).isTrue();
    assertThat(bonds.isComplete()).isTrue();
  }

  @Test
  void anUnknownSectionIsSkippedAndAStrayLineIsAWarning() throws Exception {
    FirstFrame frame =
        read(
            LAMMPS_DATA
                    .replace("Velocities", "CS-Info")
                    .replace("20 1 2 -0.25", "oops\n20 1 2 -0.25")
                + "\nCS-Info\n\n1 1 20 7\n");
    assertThat(frame.symbols()).isEqualTo("C O N");
    assertThat(frame.bonds()).containsExactly("0-1", "0-2");
    assertThat(frame.warnings()).singleElement().asString().contains(":21:1:", "not part of");
  }

  @Test
  void aFileThatIsCutShortDrawsItsWholeAtoms() throws Exception {
    FirstFrame frame = read(LAMMPS_DATA.substring(0, LAMMPS_DATA.indexOf("1.25 0.5")));
    assertThat(frame.symbols()).isEqualTo("C O");
    assertThat(frame.warnings()).anyMatch(warning -> warning.contains("cut short"));
  }

  @Test
  void theUnnamedColumnsOfAHybridStyleGiveAWarningWhoseAdviceWorks() throws Exception {
    String rows = "Atoms # hybrid\n\n1 1 0 0 0 0.6 1 0 0 0\n2 2 3 0 0 0.8 1 0 0 0\n";
    assertThat(read(HEADER + rows).warnings()).singleElement().asString().contains("diameter=6");
    FirstFrame named =
        FirstFrame.of(folder.resolve("a.data"), ImportOptions.DEFAULT.withColumns("diameter=6"));
    assertThat(named.warnings()).isEmpty();
    assertThat(named.atoms().radius(1)).isEqualTo(0.4);
  }
}
