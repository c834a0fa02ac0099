package nullcone.format.atoms.select;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import nullcone.format.atoms.polymer.SecondaryStructure;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.format.atoms.structure.AtomProperties;
import nullcone.format.atoms.structure.AtomTable;
import nullcone.format.atoms.structure.BondProperties;
import nullcone.format.atoms.structure.Polymers;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.text.Messages;
import org.jspecify.annotations.Nullable;

/** The frame to which a selection is applied, and what its words mean there. */
final class Scope {
  private final Structure atoms;
  private final Consumer<String> unmatched;
  private final Map<String, AtomColumn> computed = new HashMap<>();
  private @Nullable Polymers polymers;

  Scope(Structure atoms, Consumer<String> unmatched) {
    this.atoms = atoms;
    this.unmatched = unmatched;
  }

  Structure atoms() {
    return atoms;
  }

  void noteUnmatched(String term) {
    unmatched.accept(term);
  }

  UnitCell cell() throws SelectionException {
    UnitCell cell = atoms.topology().cell();
    if (cell == null) {
      throw new SelectionException(
          "'pbwithin' needs a periodic cell, which this file does not give");
    }
    return cell;
  }

  Polymers polymers() {
    if (polymers == null) {
      polymers = new Polymers(atoms.table());
    }
    return polymers;
  }

  /**
   * A property, or null. The coordinates and the element are as drawn, not as a column has them.
   */
  @Nullable AtomColumn find(String name) {
    AtomTable table = atoms.table();
    return AtomProperties.isCoordinate(name) || AtomProperties.canonical(name).equals("element")
        ? AtomProperties.derived(table, name)
        : ofFileOrMolecule(name);
  }

  private @Nullable AtomColumn ofFileOrMolecule(String name) {
    AtomColumn column = AtomProperties.find(atoms.table(), name);
    return column != null
        ? column
        : computed.computeIfAbsent(name.toLowerCase(Locale.ROOT), this::compute);
  }

  /** VMD's "structure" and PyMOL's "ss" have different letters for the three states. */
  private @Nullable AtomColumn compute(String name) {
    return switch (name) {
      case "fragment" -> BondProperties.fragments(atoms);
      case "numbonds" -> BondProperties.counts(atoms);
      case "structure" -> secondaryStructure(List.of("H", "E", "C", ""));
      case "ss" -> secondaryStructure(List.of("H", "S", "L", ""));
      default -> null;
    };
  }

  private @Nullable AtomColumn secondaryStructure(List<String> letters) {
    if (atoms.topology().residues().isEmpty()) {
      return null;
    }
    List<SecondaryStructure> states = SecondaryStructure.of(atoms);
    return new AtomColumn(
        "Secondary structure",
        atom ->
            switch (states.get(atoms.residue(atom).index())) {
              case HELIX -> 0;
              case STRAND -> 1;
              case COIL -> 2;
              case NONE -> 3;
            },
        letters);
  }

  AtomColumn property(String name) throws SelectionException {
    AtomColumn column = find(name);
    if (column != null) {
      return column;
    }
    if (AtomProperties.NAMES.contains(AtomProperties.canonical(name))) {
      throw new SelectionException("this file gives its atoms no " + Messages.quote(name));
    }
    String keyword = Messages.suggest(name, Keywords.allWords());
    throw new SelectionException(
        Messages.quote(name)
            + " is neither a keyword nor a column; "
            + (keyword.endsWith("?") ? keyword : atoms.table().suggestColumn(name)));
  }

  IntToDoubleFunction numbers(String name) throws SelectionException {
    AtomColumn column = property(name);
    if (column.holdsOnlyWords()) {
      throw new SelectionException(Messages.quote(name) + " holds names, not numbers");
    }
    return column.numbers();
  }
}
