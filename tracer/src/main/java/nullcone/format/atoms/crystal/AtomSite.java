package nullcone.format.atoms.crystal;

import nullcone.conformal.Vec3;

/**
 * An atom of a crystal, as the file lists it or as symmetry repeats it.
 *
 * @param row its row in the file's table of sites
 * @param position its fractional coordinates
 */
record AtomSite(int row, int element, double occupancy, Vec3 position) {
  AtomSite at(Vec3 other) {
    return new AtomSite(row, element, occupancy, other);
  }
}
