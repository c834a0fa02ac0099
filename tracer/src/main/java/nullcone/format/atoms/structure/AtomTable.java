package nullcone.format.atoms.structure;

import nullcone.conformal.Point;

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
  Topology topology();
}
