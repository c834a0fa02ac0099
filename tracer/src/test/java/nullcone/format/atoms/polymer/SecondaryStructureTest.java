package nullcone.format.atoms.polymer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.polymer.TestMolecule.Atom;
import nullcone.format.atoms.structure.SecondaryStructureRecord;
import nullcone.format.atoms.structure.SecondaryStructureRecord.Kind;
import nullcone.format.atoms.structure.Structure;
import org.junit.jupiter.api.Test;

class SecondaryStructureTest {
  private static String dssp(TestMolecule molecule) {
    return MotifFinder.dssp(PolymerSegment.find(molecule.structure()));
  }

  private static String states(Structure atoms) {
    return SecondaryStructure.of(atoms).stream()
        .map(state -> state.name().substring(0, 1))
        .collect(Collectors.joining());
  }

  private static SecondaryStructureRecord record(Kind kind, int first, int last) {
    return new SecondaryStructureRecord(kind, 0, "A", first, "", last, "");
  }

  private static List<Motif> motifs(TestMolecule molecule, SecondaryStructureRecord... records) {
    return MotifFinder.find(PolymerSegment.find(molecule.structure()), List.of(records)).get(0);
  }

  private static List<Integer> lengths(TestMolecule molecule) {
    return PolymerSegment.find(molecule.structure()).stream()
        .map(s -> s.monomers().size())
        .toList();
  }

  @Test
  void idealHelicesOfEachKindAreRecognised() {
    assertThat(dssp(TestMolecule.helix(10))).isEqualTo("-HHHHHHHH-");
    assertThat(dssp(TestMolecule.peptide(10, -49, -26))).isEqualTo("-GGGGGGGG-");
    assertThat(dssp(TestMolecule.peptide(10, -57, -70))).isEqualTo("-IIIIIIII-");
  }

  @Test
  void aStrandWithoutANeighbourIsCoil() {
    assertThat(dssp(TestMolecule.strand(8))).isEqualTo("--------");
  }

  @Test
  void aHairpinIsTwoStrands() {
    TestMolecule hairpin =
        TestMolecule.peptide(
            10, -135, 135, -135, 135, -135, 135, -135, 125, 60, -125, -90, 0, -125, 140, -135, 135,
            -135, 135, -135, 135);
    assertThat(dssp(hairpin)).matches("-.EE--EE.-");
  }

  @Test
  void prolineGivesNoHydrogenBond() {
    assertThat(
            dssp(
                TestMolecule.helix(10)
                    .map(a -> new Atom(a.name(), "PRO", "A", a.number(), a.at()))))
        .isEqualTo("----------");
  }

  @Test
  void theFileDecidesForTheChainsThatItLists() {
    TestMolecule helix = TestMolecule.helix(8);
    TestMolecule both =
        helix.plus(helix.map(a -> a.moved(new Vec3(40, 0, 0)).inChain("B")).atoms());
    assertThat(states(both.structure(record(Kind.STRAND, 2, 4))))
        .isEqualTo("CSSSCCCC" + "CHHHHHHC");
  }

  @Test
  void aRecordMayReachBeyondTheResiduesThatHaveAtoms() {
    assertThat(states(TestMolecule.strand(6).structure(record(Kind.HELIX, -3, 4))))
        .isEqualTo("HHHHCC");
  }

  @Test
  void aRecordThatRunsBackwardsIsIgnored() {
    assertThat(states(TestMolecule.helix(8).structure(record(Kind.STRAND, 6, 2))))
        .isEqualTo("CHHHHHHC");
  }

  @Test
  void aStrandThatIsListedInTwoSheetsIsOneArrow() {
    assertThat(
            motifs(
                TestMolecule.strand(12),
                record(Kind.STRAND, 4, 7),
                record(Kind.STRAND, 2, 5),
                record(Kind.STRAND, 8, 11)))
        .containsExactly(new Motif(false, 1, 6), new Motif(false, 7, 10));
  }

  @Test
  void helicesThatMeetAreOneOnlyIfTheChainWindsOn() {
    SecondaryStructureRecord[] records = {record(Kind.HELIX, 1, 6), record(Kind.HELIX, 7, 12)};
    assertThat(motifs(TestMolecule.helix(12), records)).containsExactly(new Motif(true, 0, 11));
    TestMolecule bent =
        TestMolecule.peptide(12, -57, -47, -57, -47, -57, -47, -57, -47, -57, -47, -120, 135);
    assertThat(motifs(bent, records))
        .containsExactly(new Motif(true, 0, 5), new Motif(true, 6, 11));
  }

  @Test
  void aChainBreaksAtAMissingResidueButNotAtAJumpInTheNumbers() {
    TestMolecule helix = TestMolecule.helix(10);
    TestMolecule gap = helix.only(a -> a.number() != 4);
    assertThat(lengths(gap)).containsExactly(3, 6);
    assertThat(lengths(gap.only(a -> a.name().equals("CA")))).containsExactly(3, 6);
    assertThat(lengths(helix.map(a -> new Atom(a.name(), "ALA", "A", 10 * a.number(), a.at()))))
        .containsExactly(10);
    assertThat(lengths(helix.map(a -> a.number() > 4 ? a.inChain("B") : a))).containsExactly(4, 6);
  }

  @Test
  void aModifiedResidueIsPartOfItsChainAndAFreeAminoAcidIsNot() {
    TestMolecule free =
        TestMolecule.helix(1)
            .map(a -> new Atom(a.name(), "GLU", "A", 7, a.at().plus(new Vec3(0, 20, 0))));
    TestMolecule molecule =
        TestMolecule.strand(6)
            .map(a -> a.number() == 3 ? new Atom(a.name(), "XYZ", "A", 3, a.at()) : a)
            .plus(free.atoms());
    assertThat(states(molecule.structure())).isEqualTo("CCCCCCN");
  }

  @Test
  void phosphorusAloneIsANucleicBackbone() {
    List<Atom> atoms =
        List.of(0, 1, 2, 4, 5).stream()
            .map(i -> new Atom("P", "U", "R", i, new Point(6 * i, 0, 0)))
            .toList();
    assertThat(lengths(new TestMolecule(atoms))).containsExactly(3, 2);
    assertThat(PolymerSegment.find(new TestMolecule(atoms).structure()))
        .allMatch(PolymerSegment::isNucleic);
  }
}
