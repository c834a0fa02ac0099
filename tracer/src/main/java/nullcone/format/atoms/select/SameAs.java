package nullcone.format.atoms.select;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The atoms that share a property's value with some selected atom, as in {@code same residue as}.
 */
record SameAs(String property, Condition examples) implements Condition {
  @Override
  public IntPredicate bind(Scope scope) throws SelectionException {
    IntToDoubleFunction values = scope.property(property).values();
    double[] wanted =
        IntStream.range(0, scope.atoms().size())
            .filter(examples.bind(scope))
            .mapToDouble(values)
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    return atom -> Arrays.binarySearch(wanted, values.applyAsDouble(atom)) >= 0;
  }
}
