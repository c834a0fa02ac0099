package nullcone.format.atoms.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The properties of atoms that follow from their bonds. */
public final class BondProperties {
  /** Their names, which are VMD's. */
  public static final Set<String> NAMES = Set.of("fragment", "numbonds");

  private BondProperties() {}

  /** The number of each atom's bonds, whatever their orders. */
  public static AtomColumn counts(Structure atoms) {
    int[] counts = new int[atoms.size()];
    atoms.forEachBond(
        (one, other, order) -> {
          counts[one]++;
          counts[other]++;
        });
    return AtomColumn.ofNumbers("Bonds", atom -> counts[atom]);
  }

  /** The molecules that bonds hold together, labelled from 0 in the file's order. */
  public static AtomColumn fragments(Structure atoms) {
    int[] parents = IntStream.range(0, atoms.size()).toArray();
    atoms.forEachBond((one, other, order) -> parents[root(parents, one)] = root(parents, other));
    int[] numbers = new int[atoms.size()];
    Arrays.fill(numbers, -1);
    List<String> labels = new ArrayList<>();
    for (int atom = 0; atom < numbers.length; atom++) {
      int root = root(parents, atom);
      if (numbers[root] < 0) {
        numbers[root] = labels.size();
        labels.add(String.valueOf(labels.size()));
      }
      numbers[atom] = numbers[root];
    }
    return new AtomColumn("Fragment", atom -> numbers[atom], labels);
  }

  /** The representative of an atom's set, in a union-find structure. */
  private static int root(int[] parents, int atom) {
    int node = atom;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }
}
