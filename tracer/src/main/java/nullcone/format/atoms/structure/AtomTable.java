package nullcone.format.atoms.structure;

import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.text.Messages;
import org.jspecify.annotations.Nullable;

/** Every atom of a frame as it was read, numbered from 0, before any is selected or coloured. */
public interface AtomTable {
  /** The number of atoms. */
  int size();

  /** The centre of an atom. */
  Point position(int atom);

  /** The atomic number, or 0 for a particle that has no element. */
  int element(int atom);

  /** The atom's name, such as CA, or the label of its type; "" if it has neither. */
  String name(int atom);

  /** The radius that the file gives, or else the van der Waals radius, or else the spacing. */
  double radius(int atom);

  /** The radius of a particle that has neither an element nor a radius of its own. */
  double spacing();

  /** The residues, the bonds and the cell. */
  MolecularTopology topology();

  /** The distance between the centres of two atoms. */
  default double distance(int one, int other) {
    return position(one).minus(position(other)).length();
  }

  /** The distance below which two atoms that have elements are taken to be bonded. */
  default double bondReach(int one, int other) {
    return Elements.bondReach(element(one)) + Elements.bondReach(element(other));
  }

  /** The names of all the atoms. */
  default AtomColumn names() {
    return AtomColumn.ofGroups(
        "Type", IntStream.range(0, size()).mapToObj(this::name).toList(), atom -> atom);
  }

  /** The column that the reader kept for a word of a selection or of a colouring, or null. */
  default @Nullable AtomColumn column(String name) {
    return null;
  }

  /** What to tell a user who asks for a column that the file does not have. */
  default String suggestColumn(String name) {
    return Messages.suggest(name, AtomProperties.NAMES);
  }
}
