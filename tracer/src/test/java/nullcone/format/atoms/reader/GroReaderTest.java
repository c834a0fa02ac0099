package nullcone.format.atoms.reader;

import static nullcone.testing.MoleculeSamples.GRO;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.structure.UnitCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroReaderTest {
  @TempDir Path folder;

  private FirstFrame read(String text) throws Exception {
    return FirstFrame.of(folder.resolve("a.gro"), text);
  }

  @Test
  void fieldsMayTouchAndHaveAnyNumberOfDecimals() throws Exception {
    FirstFrame frame =
        read(
            """
        42
        2
        99999ALA     CA99999-100.00000-200.00000-300.00000  0.100000  0.200000  0.300000
            0ALA   HB11    0   0.50000   0.25000   1.00000  0.100000  0.200000  0.300000
        1 1 1
        """);
    assertThat(frame.symbols()).isEqualTo("C H");
    assertThat(frame.positions())
        .containsExactly(new Point(-1000, -2000, -3000), new Point(5, 2.5, 10));
    assertThat(frame.warnings()).isEmpty();
  }

  @Test
  void aTriclinicBoxIsInGromacsOrder() throws Exception {
    FirstFrame frame = read(GRO.replace("4.00000", "4.0 0 0 0.5 0 0.25 1.5"));
    assertThat(frame.atoms().topology().cell())
        .isEqualTo(
            new UnitCell(
                Point.ORIGIN, new Vec3(20, 0, 0), new Vec3(5, 30, 0), new Vec3(2.5, 15, 40)));
  }

  @Test
  void ionsAndWaterAreKnownByTheirResidues() throws Exception {
    FirstFrame frame =
        read(
            """

        4
            1SOL     OW    1   0.000   0.000   0.000
            1SOL    HW1    2   0.100   0.000   0.000
            2NA      NA    3   1.000   0.000   0.000
            3CL      CL    4   2.000   0.000   0.000
           0.0 0.0 0.0
        """);
    assertThat(frame.symbols()).isEqualTo("O H Na Cl");
    assertThat(frame.atoms().topology().cell()).isNull();
  }

  @Test
  void aLastFrameCutAnywhereLeavesTheOthers() throws Exception {
    int wholeAtoms = GRO.indexOf("0.050") + 5;
    for (int length = 1; length < wholeAtoms; length++) {
      FirstFrame frame = read(GRO + GRO + GRO.substring(0, length));
      assertThat(frame.frames()).as("cut at %s", length).isEqualTo(2);
      assertThat(frame.warnings())
          .singleElement()
          .asString()
          .contains("the last frame is left out");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "4"})
  void aWrongCountIsAWarning(String count) throws Exception {
    FirstFrame frame = read(GRO.replace("    3\n", count + "\n") + GRO);
    assertThat(frame.symbols()).isEqualTo("C O N");
    assertThat(frame.frames()).isEqualTo(2);
    assertThat(frame.warnings()).singleElement().asString().contains(":2:1:", "has 3 atoms");
  }

  @Test
  void anAtomThatHasBlownUpIsLeftOut() throws Exception {
    FirstFrame frame = read(GRO.replace("   0.125   0.000", "     nan     nan"));
    assertThat(frame.symbols()).isEqualTo("C N");
    assertThat(frame.warnings())
        .singleElement()
        .asString()
        .contains(":4:1:", "1 record is left out");
  }

  @Test
  void framesWithoutBoxesAreStillApart() throws Exception {
    FirstFrame frame = read(GRO.replaceFirst(" +2.00000.*\n", "").repeat(3));
    assertThat(frame.frames()).isEqualTo(3);
    assertThat(frame.warnings()).singleElement().asString().contains("no box");
  }
}
