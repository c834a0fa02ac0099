package nullcone.format.atoms.polymer;

import java.util.Arrays;
import java.util.List;
import nullcone.format.atoms.structure.Structure;

/** The three states of a residue of a protein. */
public enum SecondaryStructure {
  HELIX,
  STRAND,
  COIL,

  /** The state of a residue that is not part of a protein's chain. */
  NONE;

  /** The state of each residue of the whole frame, by its index. */
  public static List<SecondaryStructure> of(Structure atoms) {
    SecondaryStructure[] states = new SecondaryStructure[atoms.topology().residues().size()];
    Arrays.fill(states, NONE);
    List<PolymerSegment> segments = PolymerSegment.find(atoms);
    List<List<Motif>> motifs = MotifFinder.find(segments, atoms.topology().secondaryStructure());
    for (int i = 0; i < segments.size(); i++) {
      List<Monomer> monomers = segments.get(i).monomers();
      if (!segments.get(i).isNucleic()) {
        monomers.forEach(monomer -> states[monomer.residue().index()] = COIL);
      }
      for (Motif motif : motifs.get(i)) {
        for (Monomer monomer : monomers.subList(motif.first(), motif.last() + 1)) {
          states[monomer.residue().index()] = motif.isHelix() ? HELIX : STRAND;
        }
      }
    }
    return List.of(states);
  }
}
