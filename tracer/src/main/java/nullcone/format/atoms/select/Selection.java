package nullcone.format.atoms.select;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import nullcone.format.atoms.structure.AtomProperties;
import nullcone.format.atoms.structure.Structure;

/** A parsed selection, such as {@code protein and within 5 of resname HEM}. */
public final class Selection {
  private final Condition condition;
  private final Set<String> properties;

  private Selection(Condition condition, Set<String> properties) {
    this.condition = condition;
    this.properties = properties;
  }

  /** Parses a selection. The message of a failure says where in the text the fault is. */
  public static Selection parse(String text) throws SelectionException {
    SelectionParser parser = new SelectionParser(text);
    return new Selection(parser.parse(), parser.properties());
  }

  /** The words that may name columns, which a reader must therefore keep. */
  public Set<String> properties() {
    return properties;
  }

  /** Whether the result can change when all the atoms are moved together. */
  public boolean usesCoordinates() {
    return properties.stream()
        .map(AtomProperties::canonical)
        .anyMatch(AtomProperties::isCoordinate);
  }

  /**
   * The test of whether an atom is selected.
   *
   * @param atoms all the atoms of a frame
   * @param unmatched receives each name in the selection that no atom has, such as "chain Z"
   */
  public IntPredicate on(Structure atoms, Consumer<String> unmatched) throws SelectionException {
    return condition.bind(new Scope(atoms, unmatched));
  }
}
