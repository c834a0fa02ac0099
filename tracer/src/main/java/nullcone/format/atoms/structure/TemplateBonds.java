package nullcone.format.atoms.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nullcone.format.atoms.chemistry.Bonds;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.chemistry.ResidueTemplates;

/**
 * Corrects the bonds that distances suggest in one standard residue. In a poorly refined model some
 * bonds are too long to be found, and the ends of some angles are near enough to seem bonded. Only
 * those pairs are recorded, so a sound model costs no memory.
 */
public final class TemplateBonds {
  /** Atoms of one residue that are further apart, in Å, have been wrapped or misplaced. */
  private static final double LONGEST_BOND = 3.5;

  private static final int UNKNOWN = -1;

  private final AtomTable atoms;

  /** The atoms that the template names. There are fewer than 32. */
  private final int[] members = new int[Integer.SIZE];

  /** For each member, a bit for each member to which the template bonds it. */
  private final int[] partners = new int[Integer.SIZE];

  private int size;

  private TemplateBonds(AtomTable atoms) {
    this.atoms = atoms;
  }

  /** Corrects every residue of a frame whose elements are settled. */
  public static void correct(AtomTable atoms) {
    List<Residue> residues = atoms.topology().residues();
    Map<String, Integer> previous = Map.of();
    Map<String, Integer> own = Map.of();
    int atom = 0;
    // Each residue is corrected once the names of the next are known.
    for (int i = 0; i <= residues.size(); i++) {
      Map<String, Integer> next = new HashMap<>();
      for (; atom < atoms.size() && atoms.topology().residue(atom).index() == i; atom++) {
        if (atoms.element(atom) != Elements.NONE) {
          next.merge(atoms.name(atom).replace('*', '\''), atom, (one, other) -> UNKNOWN);
        }
      }
      ResidueTemplates.Template template =
          i > 0 ? ResidueTemplates.of(residues.get(i - 1).name()) : null;
      if (template != null) {
        new TemplateBonds(atoms).correct(template, previous, own, next);
      }
      previous = own;
      own = next;
    }
  }

  private void correct(
      ResidueTemplates.Template template,
      Map<String, Integer> previous,
      Map<String, Integer> own,
      Map<String, Integer> next) {
    for (ResidueTemplates.Bond bond : template.bonds()) {
      join(own, bond.one(), own, bond.other(), LONGEST_BOND);
    }
    ResidueTemplates.Bond link = template.link();
    join(previous, link.one(), own, link.other(), ResidueTemplates.LONGEST_LINK);
    join(own, link.one(), next, link.other(), ResidueTemplates.LONGEST_LINK);
    if (namesFit()) {
      record(atoms.topology().bonds());
    }
  }

  /** Notes a bond between two named atoms, if they exist, are in one chain and are near enough. */
  private void join(
      Map<String, Integer> first,
      String firstName,
      Map<String, Integer> second,
      String secondName,
      double longest) {
    int one = first.getOrDefault(firstName, UNKNOWN);
    int other = second.getOrDefault(secondName, UNKNOWN);
    if (one != UNKNOWN
        && other != UNKNOWN
        && chain(one).equals(chain(other))
        && atoms.distance(one, other) < longest) {
      int i = member(one);
      int j = member(other);
      partners[i] |= 1 << j;
      partners[j] |= 1 << i;
    }
  }

  private String chain(int atom) {
    return atoms.topology().residue(atom).chainOrSegment();
  }

  private int member(int atom) {
    for (int i = 0; i < size; i++) {
      if (members[i] == atom) {
        return i;
      }
    }
    members[size] = atom;
    return size++;
  }

  /** Atoms that touch, and are neither a bond nor an angle, show that some names are swapped. */
  private boolean namesFit() {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (!isBond(i, j) && !isAngle(i, j) && seemsBonded(i, j)) {
          return false;
        }
      }
    }
    return true;
  }

  private void record(BondList bonds) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (isBond(i, j) && !seemsBonded(i, j)) {
          bonds.add(members[j], members[i], 1);
        } else if (isAngle(i, j) && seemsBonded(i, j)) {
          bonds.exclude(members[j], members[i]);
        }
      }
    }
  }

  private boolean isBond(int i, int j) {
    return (partners[i] & 1 << j) != 0;
  }

  private boolean isAngle(int i, int j) {
    return (partners[i] & partners[j]) != 0;
  }

  private boolean seemsBonded(int i, int j) {
    return Bonds.suggestsBond(
        atoms.distance(members[i], members[j]), atoms.bondReach(members[i], members[j]));
  }
}
