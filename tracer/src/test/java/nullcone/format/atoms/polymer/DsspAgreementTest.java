package nullcone.format.atoms.polymer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nullcone.conformal.Point;
import nullcone.format.atoms.structure.Residue;
import nullcone.format.atoms.structure.Structure;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the computed secondary structure of real proteins with that of the program mkdssp. */
class DsspAgreementTest {
  private static final Path MKDSSP = Path.of("/usr/bin/mkdssp");

  /** The records without which mkdssp refuses a PDB file. */
  private static final String HEADER =
      """
      HEADER    PROTEIN                                 01-JAN-00   1ABC
      CRYST1    1.000    1.000    1.000  90.00  90.00  90.00 P 1           1
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"4hhb.pdb", "1LCD.pdb"})
  void agreesOnTheCorpus(String name) throws IOException, InterruptedException {
    compare(Scenes.corpus("molecules/" + name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"demo/1tii.pdb", "demo/il2.pdb", "tut/1hpv.pdb"})
  void agreesOnPymolsExamples(String name) throws IOException, InterruptedException {
    compare(Path.of("/usr/share/pymol/data", name));
  }

  private void compare(Path file) throws IOException, InterruptedException {
    assumeTrue(Files.exists(MKDSSP), "dssp is not installed");
    assumeTrue(Files.exists(file), file + " is not installed");
    TestMolecule backbone = backbone(file);
    Map<String, SecondaryStructure> expected = mkdssp(backbone);
    Structure atoms = backbone.structure();
    List<SecondaryStructure> states = SecondaryStructure.of(atoms);
    List<Residue> residues = atoms.topology().residues();
    long same =
        residues.stream()
            .filter(one -> states.get(one.index()) == expected.get(one.chain() + one.number()))
            .count();
    assertThat(expected).containsValues(SecondaryStructure.HELIX, SecondaryStructure.COIL);
    assertThat((double) same / residues.size()).isGreaterThan(0.99);
  }

  /** The backbone of the first model, without the file's own helices and sheets. */
  private static TestMolecule backbone(Path file) throws IOException {
    return new TestMolecule(
        Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
            .takeWhile(line -> !line.startsWith("ENDMDL"))
            .filter(line -> line.matches("ATOM.{9}(N  |CA |C  |O  )[ A].*"))
            .map(
                line ->
                    new TestMolecule.Atom(
                        line.substring(13, 16).strip(),
                        line.substring(17, 20),
                        line.substring(21, 22).replace(' ', 'A'),
                        Integer.parseInt(line.substring(22, 26).strip()),
                        new Point(
                            Double.parseDouble(line.substring(30, 38)),
                            Double.parseDouble(line.substring(38, 46)),
                            Double.parseDouble(line.substring(46, 54)))))
            .toList());
  }

  /** The state of each residue, by its chain and number. H, G and I are helix, and E is strand. */
  private Map<String, SecondaryStructure> mkdssp(TestMolecule molecule)
      throws IOException, InterruptedException {
    Path in = Files.writeString(folder.resolve("in.pdb"), HEADER + molecule.pdb() + "END\n");
    Path out = folder.resolve("out.dssp");
    Path log = folder.resolve("log.txt");
    int status =
        new ProcessBuilder(
                MKDSSP.toString(), "--output-format", "dssp", in.toString(), out.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    assertThat(status).as(Files.readString(log)).isZero();
    Map<String, SecondaryStructure> states = new HashMap<>();
    Files.readAllLines(out).stream()
        .dropWhile(line -> !line.startsWith("  #  RESIDUE"))
        .skip(1)
        .forEach(
            line ->
                states.put(
                    line.charAt(11) + line.substring(5, 10).strip(),
                    switch (line.charAt(16)) {
                      case 'H', 'G', 'I' -> SecondaryStructure.HELIX;
                      case 'E' -> SecondaryStructure.STRAND;
                      default -> SecondaryStructure.COIL;
                    }));
    return states;
  }
}
