package nullcone.format.atoms.structure;

/**
 * A helix or a strand as a file states it, from its first residue to its last.
 *
 * @param chain the author's chain, as in {@link Residue#chain}
 * @param helixClass the PDB's class of a helix: 1 for alpha, 3 for pi, 5 for 3-10; 0 if not given
 */
public record SecondaryStructureRecord(
    Kind kind,
    int helixClass,
    String chain,
    int firstNumber,
    String firstInsertionCode,
    int lastNumber,
    String lastInsertionCode) {
  /** The kinds of secondary structure that files list. */
  public enum Kind {
    HELIX,
    STRAND
  }
}
