package nullcone.format.atoms.select;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import nullcone.format.atoms.structure.Structure;

/**
 * The atoms that share a property's value with some selected atom, as in {@code same residue as}.
 * The property {@code fragment} stands for the molecule that bonds hold together.
 */
record SameAs(String property, Condition examples) implements Condition {
  @Override
  public IntPredicate bind(Scope scope) throws SelectionException {
    IntToDoubleFunction values =
        property.equalsIgnoreCase("fragment") && scope.find(property) == null
            ? fragments(scope.atoms())
            : scope.property(property).values();
    double[] wanted =
        IntStream.range(0, scope.atoms().size())
            .filter(examples.bind(scope))
            .mapToDouble(values)
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    return atom -> Arrays.binarySearch(wanted, values.applyAsDouble(atom)) >= 0;
  }

  /** The connected components of the bonds, by union-find. */
  private static IntToDoubleFunction fragments(Structure atoms) {
    int[] parents = IntStream.range(0, atoms.size()).toArray();
    atoms.forEachBond((one, other, order) -> parents[root(parents, one)] = root(parents, other));
    return atom -> root(parents, atom);
  }

  private static int root(int[] parents, int atom) {
    int node = atom;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }
}
