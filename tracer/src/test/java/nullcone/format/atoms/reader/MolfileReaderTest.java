package nullcone.format.atoms.reader;

import static nullcone.testing.MoleculeSamples.V2000;
import static nullcone.testing.MoleculeSamples.V3000;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import nullcone.conformal.Point;
import nullcone.format.atoms.structure.BondList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MolfileReaderTest {
  @TempDir Path folder;

  private FirstFrame read(String text) throws Exception {
    return FirstFrame.of(folder.resolve("a.sdf"), text);
  }

  @Test
  void onlyTheFilesBondsAreDrawnWithTheirOrders() throws Exception {
    for (String text : List.of(V2000, V3000)) {
      BondList bonds = read(text).atoms().topology().bonds();
      assertThat(bonds.all())
          .containsExactly(new BondList.Bond(0, 1, 2), new BondList.Bond(0, 2, 1));
      assertThat(bonds.isComplete()).isTrue();
    }
  }

  @Test
  void numbersTouchFromAHundredAtomsOn() throws Exception {
    StringBuilder text = new StringBuilder("chain\n\n\n120119  0  0  0  0  0  0  0  0999 V2000\n");
    for (int atom = 1; atom <= 120; atom++) {
      text.append(
          String.format(
              Locale.ROOT, "%10.4f%10.4f%10.4f Cl  0  0\n", 1.5 * atom, -1000.0, -1000.0));
    }
    for (int atom = 1; atom < 120; atom++) {
      text.append(String.format(Locale.ROOT, "%3d%3d  1  0\n", atom, atom + 1));
    }
    FirstFrame frame = read(text + "M  END\n");
    assertThat(frame.bonds()).hasSize(119).contains("98-99", "118-119");
    assertThat(frame.positions()).last().isEqualTo(new Point(180, -1000, -1000));
    assertThat(frame.warnings()).isEmpty();
  }

  @Test
  void theHeaderMayLoseItsBlankLinesOrItsVersion() throws Exception {
    assertThat(read(V3000.stripLeading()).symbols()).isEqualTo("C O N");
    assertThat(read(V2000.replace("\n\n", "\n")).symbols()).isEqualTo("C O N");
    assertThat(read(V2000.replace("  0999 V2000", "")).symbols()).isEqualTo("C O N");
  }

  @Test
  void eachMoleculeIsAFrameAndABrokenOneIsLeftOut() throws Exception {
    String whole = V2000 + "$$$$\n";
    for (String counts : List.of("  2  2  0", "  4  2  0", "  3  1  0", "  3  3  0")) {
      FirstFrame frame = read(whole + whole.replace("  3  2  0", counts) + V3000 + V2000 + V2000);
      assertThat(frame.frames()).as(counts).isEqualTo(4);
      assertThat(frame.warnings()).singleElement().asString().contains("this molecule is left out");
    }
  }

  @Test
  void aDrawingIsScaledToRealBondLengths() throws Exception {
    String drawing =
        V2000
            .replace("3D", "2D")
            .replace("1.2500    0.0000", "0.7500    0.0000")
            .replace("-0.7500    1.2500    0.5000", " 0.0000    0.7500    0.0000");
    FirstFrame frame = read(drawing);
    assertThat(frame.positions())
        .containsExactly(Point.ORIGIN, new Point(1.5, 0, 0), new Point(0, 1.5, 0));
    assertThat(frame.warnings()).singleElement().asString().contains("flat drawing");
    assertThat(read(drawing.replace("2D", "3D")).positions()).contains(new Point(0.75, 0, 0));
  }

  @Test
  void aMoleculeWithoutCoordinatesIsRefused() {
    assertThatThrownBy(() -> read(V2000.replaceAll("[- ]\\d\\.\\d{4}", " 0.0000")))
        .hasMessageContaining("no coordinates");
  }

  @Test
  void queryAtomsHaveNoElementAndDeuteriumIsHydrogen() throws Exception {
    FirstFrame frame = read(V3000.replace(" O ", " NOT [C,N] ").replace(" N ", " D "));
    assertThat(frame.symbols()).isEqualTo("C - H");
    assertThat(frame.warnings()).singleElement().asString().contains("no element");
  }

  @Test
  void bondsKeepTheirAtomsWhenAnAtomIsLeftOut() throws Exception {
    FirstFrame frame = read(V2000.replace("    1.2500    0.0000", "       nan    0.0000"));
    assertThat(frame.symbols()).isEqualTo("C N");
    assertThat(frame.bonds()).containsExactly("0-1");
    assertThat(frame.warnings()).hasSize(2);
  }
}
