package nullcone.format.atoms.cartoon;

/**
 * How finely ribbons are cut into triangles.
 *
 * @param steps the rings of vertices for each residue
 * @param edgesPerCorner the edges in each quarter of a ring
 */
record Tessellation(int steps, int edgesPerCorner) {
  /** The more residues a picture holds, the fewer pixels each has, and the fewer triangles. */
  static Tessellation forResidues(int count) {
    if (count <= 300) {
      return new Tessellation(12, 4);
    }
    if (count <= 1500) {
      return new Tessellation(8, 2);
    }
    if (count <= 10_000) {
      return new Tessellation(6, 2);
    }
    return count <= 40_000 ? new Tessellation(4, 2) : new Tessellation(2, 1);
  }

  /** The approximate number of triangles for one residue. */
  int triangles() {
    return 8 * steps * edgesPerCorner;
  }
}
