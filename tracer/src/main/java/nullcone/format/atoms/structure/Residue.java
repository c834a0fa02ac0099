package nullcone.format.atoms.structure;

/**
 * A run of consecutive atoms that a file gives the same residue name, number and chain.
 *
 * @param index its position among the residues of the frame, from 0
 * @param name in capitals
 * @param insertionCode "" if it has none
 * @param chain the author's chain; "" if it has none
 * @param segment the segment of a PDB file, or the {@code label_asym_id} of an mmCIF file
 * @param hetero whether its atoms are HETATM records
 */
public record Residue(
    int index,
    String name,
    int number,
    String insertionCode,
    String chain,
    String segment,
    boolean hetero) {
  /** The residue of every atom in a format that has no residues. */
  public static final Residue NONE = new Residue(-1, "", 0, "", "", "", false);

  /** The chain, or else the segment, since CHARMM and NAMD leave the chain blank. */
  public String chainOrSegment() {
    return chain.isEmpty() ? segment : chain;
  }
}
