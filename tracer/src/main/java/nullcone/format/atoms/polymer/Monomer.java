package nullcone.format.atoms.polymer;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.chemistry.ResidueTemplates;
import nullcone.format.atoms.chemistry.Residues;
import nullcone.format.atoms.structure.Residue;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.structure.UnitCell;
import org.jspecify.annotations.Nullable;

/**
 * A residue that may be part of a chain. It is recognised by the names of its atoms, so modified
 * amino acids and nucleotides need no table.
 *
 * @param atoms the whole frame
 * @param from the residue's first atom
 * @param to the atom after its last
 * @param guide the atom through which a cartoon passes
 */
public record Monomer(Structure atoms, int from, int to, int guide, boolean isNucleotide) {
  /** The number of an atom that the residue does not have. */
  public static final int MISSING = -1;

  private static final int CALCIUM = Elements.ofSymbol("Ca");

  private static final double LONGEST_BOND = ResidueTemplates.LONGEST_LINK;

  /** Neighbouring α-carbons are 3.8 Å apart, and those around a missing residue over 5 Å. */
  private static final double LONGEST_PROTEIN_STEP = 4.5;

  private static final double LONGEST_NUCLEIC_STEP = 8;

  /** Guide atoms nearer than this are copies of one atom, in Å. */
  private static final double SHORTEST_STEP = 1;

  /** The residues of the whole frame that have a guide atom, in the file's order. */
  public static List<Monomer> find(Structure atoms) {
    Structure whole = atoms.whole();
    List<Monomer> monomers = new ArrayList<>();
    int size = whole.topology().residues().isEmpty() ? 0 : whole.size();
    for (int from = 0, to = 0; from < size; from = to) {
      while (to < size && whole.residue(to).index() == whole.residue(from).index()) {
        to++;
      }
      Monomer monomer = of(whole, from, to);
      if (monomer != null) {
        monomers.add(monomer);
      }
    }
    return monomers;
  }

  /** The monomer that a residue's atoms make, or null if they have no guide atom. */
  private static @Nullable Monomer of(Structure atoms, int from, int to) {
    Monomer residue = new Monomer(atoms, from, to, MISSING, false);
    String name = atoms.residue(from).name();
    boolean known = Residues.isAminoAcid(name) || name.equals("UNK");
    // BB is the backbone bead of the coarse-grained force field Martini.
    int guide = known ? residue.atom("CA", "BB") : residue.atom("CA");
    if (guide != MISSING && (known || atoms.element(guide) != CALCIUM)) {
      return new Monomer(atoms, from, to, guide, false);
    }
    guide = residue.atom("C3'", "C4'");
    if (guide == MISSING && Residues.isNucleotide(name)) {
      guide = residue.atom("P", "C1'", "BB1");
    }
    return guide == MISSING ? null : new Monomer(atoms, from, to, guide, true);
  }

  public Residue residue() {
    return atoms.residue(from);
  }

  public Point guidePosition() {
    return atoms.position(guide);
  }

  /** The atom with the first of these names that the residue has, or {@link #MISSING}. */
  public int atom(String... names) {
    for (String name : names) {
      for (int atom = from; atom < to; atom++) {
        if (hasName(atom, name)) {
          return atom;
        }
      }
    }
    return MISSING;
  }

  /** Older files have an asterisk in place of the prime. */
  private boolean hasName(int atom, String name) {
    String own = atoms.name(atom);
    return own.length() == name.length() && own.replace('*', '\'').equalsIgnoreCase(name);
  }

  /** The positions of these atoms, or an empty list unless the residue has them all. */
  public List<Point> positions(String... names) {
    Point[] found = new Point[names.length];
    for (int i = 0; i < names.length; i++) {
      int atom = atom(names[i]);
      if (atom == MISSING) {
        return List.of();
      }
      found[i] = atoms.position(atom);
    }
    return List.of(found);
  }

  /** The backbone's oxygen, which has other names at the end of a chain, or {@link #MISSING}. */
  int oxygen() {
    return atom("O", "OT1", "OC1", "O1", "OXT");
  }

  /** The vector from the backbone's C to its O, which is zero unless they are bonded. */
  public Vec3 carbonyl() {
    int carbon = atom("C");
    int oxygen = oxygen();
    Vec3 none = new Vec3(0, 0, 0);
    Vec3 bond =
        carbon == MISSING || oxygen == MISSING
            ? none
            : atoms.position(oxygen).minus(atoms.position(carbon));
    return bond.length() < LONGEST_BOND ? bond : none;
  }

  /** Whether the chain goes on from this residue to another. Their numbers do not matter. */
  boolean isLinkedTo(Monomer next) {
    double step = next.guidePosition().minus(guidePosition()).length();
    if (isNucleotide != next.isNucleotide
        || !residue().chainOrSegment().equals(next.residue().chainOrSegment())
        || step < SHORTEST_STEP) {
      return false;
    }
    int tail = atom(isNucleotide ? "O3'" : "C");
    int head = next.atom(isNucleotide ? "P" : "N");
    if (tail != MISSING && head != MISSING) {
      // A simulation's box may have wrapped one guide atom away from the rest of its residue.
      return atoms.position(head).minus(atoms.position(tail)).length() < LONGEST_BOND
          && step < LONGEST_BOND + (isNucleotide ? LONGEST_NUCLEIC_STEP : LONGEST_PROTEIN_STEP);
    }
    // Sugars and other ligands may have the names of a nucleotide's carbons.
    return isNucleotide
        ? step < LONGEST_NUCLEIC_STEP && hasNucleotideName() && next.hasNucleotideName()
        : step < LONGEST_PROTEIN_STEP;
  }

  /** Whether the chain would go on to another residue if that were in another periodic image. */
  boolean isSplitFrom(Monomer next, UnitCell cell) {
    Vec3 step = next.guidePosition().minus(guidePosition());
    double longest = isNucleotide ? LONGEST_NUCLEIC_STEP : LONGEST_PROTEIN_STEP;
    return next.residue().number() == residue().number() + 1
        && step.length() > 2 * longest
        && cell.minimumImage(step).length() < longest;
  }

  private boolean hasNucleotideName() {
    return Residues.isNucleotide(residue().name());
  }
}
