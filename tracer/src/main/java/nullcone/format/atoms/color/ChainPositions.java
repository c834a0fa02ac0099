package nullcone.format.atoms.color;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.format.atoms.structure.AtomProperties;
import nullcone.format.atoms.structure.AtomTable;
import nullcone.format.atoms.structure.Polymers;
import nullcone.format.atoms.structure.Structure;
import nullcone.image.legend.Legend;

/**
 * How far along its chain each atom is, from 0 at the first selected residue to 1 at the last. A
 * file without residues goes by its atoms' ids within each molecule, or else by their order.
 */
final class ChainPositions {
  private final IntToDoubleFunction chain;
  private final IntToDoubleFunction order;
  private final IntPredicate inChain;
  private final boolean protein;
  private final boolean nucleic;

  /** For each chain, the least and the greatest order of its selected atoms. */
  private final Map<Double, double[]> spans = new HashMap<>();

  ChainPositions(Structure atoms) {
    AtomTable table = atoms.table();
    Polymers polymers = new Polymers(table);
    protein = IntStream.range(0, atoms.size()).anyMatch(i -> polymers.isProtein(atoms.residue(i)));
    nucleic = IntStream.range(0, atoms.size()).anyMatch(i -> polymers.isNucleic(atoms.residue(i)));
    inChain = atom -> !(protein || nucleic) || polymers.isPolymer(table.topology().residue(atom));
    AtomColumn chains = AtomProperties.find(table, "chain");
    chain = chains == null ? atom -> 0 : chains.values();
    AtomColumn ids =
        table.topology().residues().size() > 1
            ? AtomProperties.derived(table, "residue")
            : table.column("id");
    order = ids == null ? atom -> atom : ids.values();
    for (int i = 0; i < atoms.size(); i++) {
      int atom = atoms.wholeIndex(i);
      double place = order.applyAsDouble(atom);
      if (inChain.test(atom) && !Double.isNaN(place)) {
        double[] span =
            spans.computeIfAbsent(chain.applyAsDouble(atom), unused -> new double[] {place, place});
        span[0] = Math.min(span[0], place);
        span[1] = Math.max(span[1], place);
      }
    }
  }

  /** The position of an atom of the whole frame, or NaN if it is in no chain, as a ligand is. */
  double of(int atom) {
    double[] span = spans.get(chain.applyAsDouble(atom));
    if (span == null || !inChain.test(atom)) {
      return Double.NaN;
    }
    return span[1] > span[0] ? (order.applyAsDouble(atom) - span[0]) / (span[1] - span[0]) : 0.5;
  }

  /** What the two ends of the chains are called. */
  List<Legend.Tick> ends() {
    return List.of(
        new Legend.Tick(0, name("N", "5′", "first")), new Legend.Tick(1, name("C", "3′", "last")));
  }

  private String name(String ofProtein, String ofNucleicAcid, String otherwise) {
    if (protein) {
      return nucleic ? ofProtein + ", " + ofNucleicAcid : ofProtein;
    }
    return nucleic ? ofNucleicAcid : otherwise;
  }
}
