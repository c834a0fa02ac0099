package nullcone.format.atoms.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nullcone.format.atoms.chemistry.Bonds;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;

/**
 * The bonds that the records of a PDB or mmCIF file add to those that distances give. Such records
 * may be incomplete, so a bond is not removed merely because they do not list it.
 */
public final class StatedBonds {
  /** No chemical bond is this long, in Å. */
  private static final double LONGEST = 5;

  /** A bond in a poor model may be this much longer than any that would be guessed, in Å. */
  private static final double MOST_STRETCH = 1;

  /** No nonmetal has more bonds. */
  private static final int MOST_PARTNERS = 8;

  private final AtomTable atoms;
  private final List<BondList.Bond> tooLong = new ArrayList<>();

  /** Prepares to add bonds to atoms whose elements are settled. */
  public StatedBonds(AtomTable atoms) {
    this.atoms = atoms;
  }

  /** Adds a bond. A very long one waits for {@link #finish}. */
  public void add(int one, int other, int order) {
    if (atoms.distance(one, other) > LONGEST) {
      tooLong.add(new BondList.Bond(one, other, order));
    } else {
      atoms.topology().bonds().add(one, other, order);
    }
  }

  /**
   * Adds a single chemical bond, unless the atoms are much too far apart. A file names such bonds
   * once for all its models, in some of which they may be broken.
   */
  public void addIfPossible(int one, int other) {
    if (atoms.distance(one, other) < atoms.bondReach(one, other) + MOST_STRETCH) {
      atoms.topology().bonds().add(one, other, 1);
    }
  }

  /** Ends the adding of bonds. */
  public void finish(SourceFile source) {
    addLongBonds(source);
    excludeAngles();
  }

  /**
   * In a distorted ligand, the two ends of a bond angle can be near enough to seem bonded. The file
   * shows that they are not if it lists both sides of the angle and nothing across it.
   */
  private void excludeAngles() {
    BondList bonds = atoms.topology().bonds();
    Map<Integer, List<Integer>> partners = new HashMap<>();
    for (BondList.Bond bond : bonds.all()) {
      if (isInLigand(bond.one()) && isInLigand(bond.other())) {
        partners.computeIfAbsent(bond.one(), unused -> new ArrayList<>()).add(bond.other());
        partners.computeIfAbsent(bond.other(), unused -> new ArrayList<>()).add(bond.one());
      }
    }
    partners.forEach(
        (vertex, ends) -> {
          for (int i = 0; i < ends.size() && ends.size() <= MOST_PARTNERS; i++) {
            for (int j = 0; j < i; j++) {
              if (isNear(vertex, ends.get(i)) && isNear(vertex, ends.get(j))) {
                bonds.exclude(ends.get(i), ends.get(j));
              }
            }
          }
        });
  }

  private boolean isInLigand(int atom) {
    return atoms.topology().residue(atom).hetero()
        && atoms.element(atom) != Elements.NONE
        && !Elements.isMetal(atoms.element(atom));
  }

  private boolean isNear(int one, int other) {
    return atoms.distance(one, other) < atoms.bondReach(one, other);
  }

  /**
   * Between the beads of a trace or of an elastic network, long bonds are meant. On an atom that
   * has real bonds too, one would be a false rod across the picture.
   */
  private void addLongBonds(SourceFile source) {
    if (tooLong.isEmpty()) {
      return;
    }
    BitSet bonded = new BitSet();
    Bonds.find(
        atoms.size(),
        atoms::position,
        atom -> Elements.bondReach(atoms.element(atom)),
        (one, other) -> {
          if (atoms.element(one) != Elements.NONE && atoms.element(other) != Elements.NONE) {
            bonded.set(one);
            bonded.set(other);
          }
        });
    for (BondList.Bond bond : tooLong) {
      if (bonded.get(bond.one()) || bonded.get(bond.other())) {
        source.warnOnce(
            new Location.At(1, 1),
            "the file lists bonds that are longer than 5 Å, which are left out; they may lead to a symmetry mate or a periodic image, or the atoms may have been renumbered");
      } else {
        atoms.topology().bonds().add(bond.one(), bond.other(), bond.order());
      }
    }
  }
}
