package nullcone.format.atoms.chemistry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bonds between the heavy atoms of the standard amino acids and nucleotides. */
public final class ResidueTemplates {
  /** Two bonded atoms, by their names in the PDB's dictionary of chemical components. */
  public record Bond(String one, String other) {}

  /**
   * The bonds of one kind of residue.
   *
   * @param link the bond from an atom of this residue to one of the next
   */
  public record Template(List<Bond> bonds, Bond link) {}

  /** The longest peptide or phosphodiester bond, in Å, with room for poor models. */
  public static final double LONGEST_LINK = 2.5;

  private static final Template PEPTIDE = new Template(paths("N-CA-C-O C-OXT"), new Bond("C", "N"));
  private static final Template SUGAR_PHOSPHATE =
      new Template(
          paths("OP1-P-OP2 OP3-P-O5'-C5'-C4'-C3'-C2'-C1'-O4'-C4' C3'-O3' C2'-O2'"),
          new Bond("O3'", "P"));
  private static final String PURINE = "C1'-N9-C8-N7-C5-C6-N1-C2-N3-C4-N9 C4-C5";
  private static final String PYRIMIDINE = "C1'-N1-C2-N3-C4-C5-C6-N1 C2-O2";
  private static final String PHENYL = "CA-CB-CG-CD1-CE1-CZ-CE2-CD2-CG";

  private static final Map<String, Template> TEMPLATES = new HashMap<>();

  static {
    define("GLY", PEPTIDE);
    define("ALA", PEPTIDE, "CA-CB");
    define("ARG", PEPTIDE, "CA-CB-CG-CD-NE-CZ-NH1 CZ-NH2");
    define("ASN", PEPTIDE, "CA-CB-CG-OD1 CG-ND2");
    define("ASP", PEPTIDE, "CA-CB-CG-OD1 CG-OD2");
    define("CYS", PEPTIDE, "CA-CB-SG");
    define("GLN", PEPTIDE, "CA-CB-CG-CD-OE1 CD-NE2");
    define("GLU", PEPTIDE, "CA-CB-CG-CD-OE1 CD-OE2");
    define("HIS", PEPTIDE, "CA-CB-CG-ND1-CE1-NE2-CD2-CG");
    define("ILE", PEPTIDE, "CA-CB-CG1-CD1 CB-CG2");
    define("LEU", PEPTIDE, "CA-CB-CG-CD1 CG-CD2");
    define("LYS", PEPTIDE, "CA-CB-CG-CD-CE-NZ");
    define("MET", PEPTIDE, "CA-CB-CG-SD-CE");
    define("PHE", PEPTIDE, PHENYL);
    define("PRO", PEPTIDE, "CA-CB-CG-CD-N");
    define("SER", PEPTIDE, "CA-CB-OG");
    define("THR", PEPTIDE, "CA-CB-OG1 CB-CG2");
    define("TRP", PEPTIDE, "CA-CB-CG-CD1-NE1-CE2-CD2-CG CD2-CE3-CZ3-CH2-CZ2-CE2");
    define("TYR", PEPTIDE, PHENYL, "CZ-OH");
    define("VAL", PEPTIDE, "CA-CB-CG1 CB-CG2");
    define("A DA", SUGAR_PHOSPHATE, PURINE, "C6-N6");
    define("G DG", SUGAR_PHOSPHATE, PURINE, "C6-O6 C2-N2");
    define("C DC", SUGAR_PHOSPHATE, PYRIMIDINE, "C4-N4");
    define("U DU T DT", SUGAR_PHOSPHATE, PYRIMIDINE, "C4-O4 C5-C7");
  }

  private ResidueTemplates() {}

  private static void define(String residues, Template backbone, String... sideChain) {
    List<Bond> bonds = new ArrayList<>(backbone.bonds);
    for (String part : sideChain) {
      bonds.addAll(paths(part));
    }
    Template template = new Template(List.copyOf(bonds), backbone.link);
    Residues.words(residues).forEach(residue -> TEMPLATES.put(residue, template));
  }

  /** Each word of the text is a path along bonds. */
  private static List<Bond> paths(String text) {
    List<Bond> bonds = new ArrayList<>();
    for (String path : text.split(" ", -1)) {
      String[] names = path.split("-", -1);
      for (int i = 1; i < names.length; i++) {
        bonds.add(new Bond(names[i - 1], names[i]));
      }
    }
    return bonds;
  }

  /** The template of a residue, or null if it is not a standard one. */
  public static @Nullable Template of(String residue) {
    return TEMPLATES.get(residue);
  }
}
