package nullcone.format.atoms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.shape.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Proteins as simulations write them: without chains, and wrapped into a box. */
class SimulatedChainsTest {
  @TempDir Path folder;
  private final List<String> rows = new ArrayList<>();

  private void atom(int residue, String residueName, String name, double x) {
    rows.add(
        String.format(
            Locale.ROOT,
            "%5d%-5s%5s%5d%8.3f%8.3f%8.3f%n",
            residue,
            residueName,
            name,
            rows.size() + 1,
            x / 10,
            0.0,
            0.0));
  }

  private Loaded load(ImportOptions options) throws Exception {
    String text = "title\n" + rows.size() + "\n" + String.join("", rows) + "5 5 5\n";
    return Loaded.of(Files.writeString(folder.resolve("a.gro"), text), options);
  }

  private static ImportOptions selecting(String selection) {
    return ImportOptions.DEFAULT.with(Representation.DEFAULT.withSelection(selection));
  }

  @Test
  void aChainEndsAtATerminusOrWhereTheNumbersStartAgain() throws Exception {
    int[] numbers = {1, 2, 3, 4, 5, 1};
    for (int i = 0; i < numbers.length; i++) {
      atom(numbers[i], "ALA", "CA", i);
      if (i == 1) {
        atom(numbers[i], "ALA", "OC2", i);
      }
    }
    atom(2, "SOL", "OW", 9);
    assertThat(load(selecting("chain A")).formula()).isEqualTo("C2 O1");
    assertThat(load(selecting("chain B")).formula()).isEqualTo("C3");
    assertThat(load(selecting("chain C")).formula()).isEqualTo("C1");
  }

  @Test
  void colouringByChainsThatAreNotThereGivesAWarning() throws Exception {
    atom(1, "ALA", "CA", 0);
    assertThat(load(Loaded.colorBy("chain")).warnings())
        .singleElement()
        .asString()
        .contains("no 'chain'");
  }

  /** The face of the box passes between the N and the CA of the fourth residue. */
  @Test
  void aCartoonDoesNotCrossTheBoxToAWrappedAtom() throws Exception {
    for (int residue = 1; residue <= 7; residue++) {
      double x = 50.5 + 3.8 * (residue - 4);
      atom(residue, "ALA", "N", (x - 1.2) % 50);
      atom(residue, "ALA", "CA", x % 50);
      atom(residue, "ALA", "C", (x + 1.3) % 50);
    }
    Loaded loaded = load(ImportOptions.DEFAULT.with(Representation.DEFAULT.withStyles("cartoon")));
    Geometry geometry = loaded.scene().geometry();
    assertThat(IntStream.range(0, geometry.size()).mapToObj(geometry::bounds))
        .isNotEmpty()
        .allMatch(box -> box.max().x() < 14 || box.min().x() > 37);
    assertThat(loaded.warnings()).singleElement().asString().contains("splits a chain");
  }

  @Test
  void aSurfaceWarnsOfAWrappedChainOnlyIfItIsSelected() throws Exception {
    atom(1, "ALA", "CA", 48);
    atom(2, "ALA", "CA", 1.8);
    atom(3, "NA", "NA", 20);
    Representation surface = Representation.DEFAULT.withStyles("surface");
    assertThat(load(ImportOptions.DEFAULT.with(surface)).warnings())
        .singleElement()
        .asString()
        .contains("splits a chain");
    assertThat(load(ImportOptions.DEFAULT.with(surface.withSelection("ion"))).warnings()).isEmpty();
  }

  /** The residues are numbered straight through, as AMBER numbers them. */
  private static PdbText threeChains(PdbText pdb, String firstChain) {
    pdb.residue("ALA", firstChain, "1").atom("CA", "C", 0, 0, 0).atom("O2", "O", 0, 2, 0);
    pdb.residue("ALA", "", "2").atom("CA", "C", 9, 0, 0);
    pdb.residue("NME", "", "3").atom("N", "N", 11, 0, 0);
    return pdb.residue("CYS", "", "4").atom("SG", "S", 20, 0, 0);
  }

  @Test
  void aPdbFileWithBlankChainsGetsThemToo() throws Exception {
    Path file = threeChains(new PdbText(), "").write(folder);
    assertThat(Loaded.of(file, selecting("chain A")).formula()).isEqualTo("C1 O1");
    assertThat(Loaded.of(file, selecting("chain B")).formula()).isEqualTo("C1 N1");
    assertThat(Loaded.of(file, selecting("chain C")).formula()).isEqualTo("S1");
  }

  @Test
  void blankChainsStayBlankIfTheFileNamesAnyOrRefersToThem() throws Exception {
    String helix = "HELIX    1   1 ALA      1  ALA      2  1";
    for (PdbText pdb :
        List.of(threeChains(new PdbText(), "X"), threeChains(new PdbText().line(helix), ""))) {
      assertThat(Loaded.of(pdb.write(folder), selecting("chain ''")).formula())
          .contains("N1", "S1");
    }
  }
}
