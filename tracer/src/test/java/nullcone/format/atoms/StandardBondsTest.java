package nullcone.format.atoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nullcone.format.ImportOptions;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.objects.ObjectFormats;
import nullcone.format.text.LineReader;
import nullcone.format.text.SourceFile;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Standard residues keep their bonds in models whose distances would give others. */
class StandardBondsTest {
  private static final ImportOptions STICKS = new ImportOptions(true, null, 1, 1, true, null);

  @TempDir Path folder;

  private static Structure read(Path file) throws Exception {
    SourceFile source = new SourceFile(file, STICKS, used -> {});
    Atoms atoms = new Atoms(source);
    try (LineReader lines = new LineReader(source)) {
      ObjectFormats.trajectory(source).open(source, lines).next(atoms);
    }
    return new Structure(source, atoms, atom -> 0);
  }

  /** Each bond by its atoms' names, in the file's order. */
  private static List<String> bonds(Structure atoms) {
    List<String> bonds = new ArrayList<>();
    atoms.forEachBond(
        (one, other, order) ->
            bonds.add(atoms.name(Math.min(one, other)) + "-" + atoms.name(Math.max(one, other))));
    return bonds;
  }

  private List<String> bonds(PdbText pdb) throws Exception {
    return bonds(read(pdb.write(folder)));
  }

  private static PdbText serine(String name, double oxygenX, double oxygenY) {
    PdbText pdb = new PdbText().residue(name, "A", "1");
    return pdb.atom("CA", "C", 0, 0, 0)
        .atom("CB", "C", 1.5, 0, 0)
        .atom("OG", "O", oxygenX, oxygenY, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "SER, 2, 2.5, CA-CB CB-OG",
    "LIG, 2, 2.5, CA-CB",
    "SER, 1, 1.3, CA-CB CB-OG",
    "LIG, 1, 1.3, CA-CB CB-OG CA-OG",
    "SER, 30, 1, CA-CB"
  })
  void aStretchedBondIsKeptAndASqueezedAngleIsNotBridged(
      String residue, double x, double y, String expected) throws Exception {
    assertThat(bonds(serine(residue, x, y))).containsExactlyInAnyOrder(expected.split(" ", -1));
  }

  @Test
  void aBondThatTheFileListsAcrossAnAngleIsKept() throws Exception {
    assertThat(bonds(serine("SER", 1, 1.3).line("CONECT    1    3"))).contains("CA-OG");
  }

  @ParameterizedTest
  @CsvSource({"A, 2.2, 1", "B, 2.2, 0", "A, 3.1, 0"})
  void aStretchedPeptideBondJoinsNeitherTwoChainsNorAGap(String chain, double length, int bonds)
      throws Exception {
    PdbText pdb = new PdbText().residue("GLY", "A", "1").atom("C", "C", 0, 0, 0);
    assertThat(bonds(pdb.residue("GLY", chain, "2").atom("N", "N", length, 0, 0))).hasSize(bonds);
  }

  @Test
  void aRingWithSwappedNamesGetsNoDiagonals() throws Exception {
    PdbText pdb = new PdbText().residue("PHE", "A", "1");
    List<String> names = List.of("CG", "CD1", "CE2", "CZ", "CE1", "CD2");
    for (int i = 0; i < names.size(); i++) {
      double angle = i * Math.PI / 3;
      pdb.atom(names.get(i), "C", 1.39 * Math.cos(angle), 1.39 * Math.sin(angle), 0);
    }
    assertThat(bonds(pdb)).hasSize(6).contains("CD1-CE2", "CE1-CD2");
  }

  @Test
  void theTemplatesAreTheBondsOfAWellRefinedProtein() throws Exception {
    Path file = Path.of("/usr/share/pymol/data/demo/1tii.pdb");
    assumeTrue(Files.exists(file), "pymol-data is not installed");
    compareWithDistances(file);
  }

  @Test
  void theTemplatesAreTheBondsOfWellRefinedDna() throws Exception {
    compareWithDistances(Scenes.corpus("molecules/1LCD.pdb"));
  }

  /** Enlarged by half, a model has bonds only by its templates; renamed, only by its distances. */
  private void compareWithDistances(Path file) throws Exception {
    StringBuilder enlarged = new StringBuilder();
    StringBuilder renamed = new StringBuilder();
    for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
      if (line.startsWith("ENDMDL")) {
        break;
      }
      if (line.startsWith("ATOM") && line.charAt(77) != 'H') {
        renamed.append(line, 0, 17).append("LIG").append(line.substring(20)).append('\n');
        enlarged.append(line, 0, 30);
        for (int from = 30; from < 54; from += 8) {
          double value = Double.parseDouble(line.substring(from, from + 8));
          enlarged.append(String.format(Locale.ROOT, "%8.3f", 1.5 * value));
        }
        enlarged.append(line.substring(54)).append('\n');
      }
    }
    List<String> expected = bonds(new PdbText().line(renamed.toString()));
    expected.removeIf("SG-SG"::equals);
    assertThat(bonds(new PdbText().line(enlarged.toString())).stream().sorted().toList())
        .hasSizeGreaterThan(900)
        .isEqualTo(expected.stream().sorted().toList());
  }

  /** A chain has one bond fewer than it has atoms, and one more for each ring. */
  @Test
  void theDistortedChainsOfHaemoglobinHaveAllTheirBondsAndNoOthers() throws Exception {
    Structure whole = read(Scenes.corpus("molecules/4hhb.pdb"));
    Structure protein = whole.subset(atom -> !whole.residue(atom).hetero());
    int rings =
        whole.topology().residues().stream()
            .mapToInt(
                residue ->
                    switch (residue.name()) {
                      case "TRP" -> 2;
                      case "HIS", "PHE", "PRO", "TYR" -> 1;
                      default -> 0;
                    })
            .sum();
    assertThat(bonds(protein)).hasSize(protein.size() - 4 + rings);
  }
}
