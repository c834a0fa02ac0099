package nullcone.format.atoms.structure;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import nullcone.format.atoms.chemistry.Residues;

/**
 * Which residues are amino acids and which are nucleotides. A modified one is known by its backbone
 * atoms, whatever its name.
 */
public final class Polymers {
  private static final int PEPTIDE = 0b000111;
  private static final int SUGAR_PHOSPHATE = 0b111000;

  private static final Map<String, Integer> BACKBONE_BITS =
      Map.of("N", 1, "CA", 2, "C", 4, "P", 8, "O3'", 16, "O3*", 16, "C1'", 32, "C1*", 32);

  private final BitSet protein = new BitSet();
  private final BitSet nucleic = new BitSet();

  public Polymers(AtomTable atoms) {
    List<Residue> residues = atoms.topology().residues();
    int[] found = new int[residues.size()];
    for (int atom = 0; !residues.isEmpty() && atom < atoms.size(); atom++) {
      found[atoms.topology().residue(atom).index()] |=
          BACKBONE_BITS.getOrDefault(atoms.name(atom), 0);
    }
    for (Residue residue : residues) {
      int i = residue.index();
      boolean peptide = (found[i] & PEPTIDE) == PEPTIDE;
      boolean sugar = (found[i] & SUGAR_PHOSPHATE) == SUGAR_PHOSPHATE;
      // A ligand such as SAM or AMP has those atoms too, but no numbered neighbour in a chain.
      boolean linked = isLinked(residues, found, i, -1) || isLinked(residues, found, i, 1);
      protein.set(
          i, Residues.isAminoAcid(residue.name()) || (peptide && (!residue.hetero() || linked)));
      nucleic.set(
          i, Residues.isNucleotide(residue.name()) || (sugar && (!residue.hetero() || linked)));
    }
  }

  private static boolean isLinked(List<Residue> residues, int[] found, int index, int step) {
    int other = index + step;
    return other >= 0
        && other < found.length
        && (found[other] & found[index]) != 0
        && residues.get(other).chain().equals(residues.get(index).chain())
        && residues.get(other).number() == residues.get(index).number() + step;
  }

  public boolean isProtein(Residue residue) {
    return residue.index() >= 0 && protein.get(residue.index());
  }

  public boolean isNucleic(Residue residue) {
    return residue.index() >= 0 && nucleic.get(residue.index());
  }

  public boolean isPolymer(Residue residue) {
    return isProtein(residue) || isNucleic(residue);
  }
}
