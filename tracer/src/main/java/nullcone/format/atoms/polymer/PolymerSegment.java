package nullcone.format.atoms.polymer;

import java.util.ArrayList;
import java.util.List;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.structure.UnitCell;

/** A stretch of a protein or nucleic acid without a gap, which has at least two residues. */
public record PolymerSegment(List<Monomer> monomers) {
  /** The segments of the whole frame, in the file's order. */
  public static List<PolymerSegment> find(Structure atoms) {
    List<List<Monomer>> runs = new ArrayList<>();
    Monomer previous = null;
    for (Monomer monomer : Monomer.find(atoms)) {
      if (previous == null || !previous.isLinkedTo(monomer)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(monomer);
      previous = monomer;
    }
    return runs.stream().filter(run -> run.size() > 1).map(PolymerSegment::new).toList();
  }

  /** Warns if a simulation has wrapped a chain, at a residue that is selected. */
  public static void warnIfSplit(Structure atoms) {
    UnitCell cell = atoms.topology().cell();
    if (cell == null) {
      return;
    }
    List<Monomer> monomers = Monomer.find(atoms);
    for (int i = 1; i < monomers.size(); i++) {
      Monomer next = monomers.get(i);
      if (atoms.indexOf(next.guide()) >= 0 && monomers.get(i - 1).isSplitFrom(next, cell)) {
        atoms.warn(
            "the periodic box splits a chain, so it is drawn in pieces; make the molecules whole first, as with gmx trjconv -pbc mol");
        return;
      }
    }
  }

  public boolean isNucleic() {
    return monomers.get(0).isNucleotide();
  }

  /** Whether it is a protein whose residues mostly have no backbone but their α-carbons. */
  public boolean isTrace() {
    return !isNucleic()
        && 2 * monomers.stream().filter(one -> one.atom("C") != Monomer.MISSING).count()
            < monomers.size();
  }

  /** The name of the chain that it is a part of. */
  public String chain() {
    return monomers.get(0).residue().chainOrSegment();
  }
}
