package nullcone.format.atoms.polymer;

/**
 * One helix or strand. The residues of a segment that are in neither are coil.
 *
 * @param first the index of its first residue in the segment
 * @param last the index of its last residue
 */
public record Motif(boolean isHelix, int first, int last) {
  public int length() {
    return last - first + 1;
  }
}
