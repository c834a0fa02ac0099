package nullcone.format.atoms.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.conformal.Point;
import nullcone.format.SceneException;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.chemistry.SpeciesLabels;
import nullcone.format.atoms.chemistry.SpeciesLabels.Meaning;
import nullcone.format.table.Columns;
import nullcone.format.table.Role;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads particles from the rows of a table, an XYZ frame or a LAMMPS frame. */
final class AtomColumns {
  /** A column that is only guessed to be a radius is none if it spans this many neighbours. */
  private static final double LARGEST_OVERLAP = 10;

  private final SourceFile source;
  private final Location header;
  private final Columns columns;
  private final Atoms atoms;
  private final RowColors colors;
  private final RowColumns kept;
  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final int[] axes;
  private final Role sizeRole;
  private final Role labelRole;
  private final int size;
  private final int label;
  private boolean negativeSize;

  AtomColumns(SourceFile source, Location header, Columns columns, Atoms atoms)
      throws SceneException {
    this.source = source;
    this.header = new Location.At(header.line(), 1);
    this.columns = columns;
    this.atoms = atoms;
    axes = new int[] {columns.of(Role.X), columns.of(Role.Y), columns.of(Role.Z)};
    sizeRole =
        columns.isGuessed(Role.RADIUS)
            ? best(Role.DIAMETER, Role.RADIUS)
            : best(Role.RADIUS, Role.DIAMETER);
    labelRole = best(Role.ELEMENT, Role.ATOMIC_NUMBER, Role.TYPE);
    size = columns.of(sizeRole);
    label = columns.of(labelRole);
    colors = new RowColors(source, header, columns, atoms);
    kept = new RowColumns(source, header, columns, label, atoms);
  }

  /** The first of some roles that has a column. One that the user stated comes before the rest. */
  private Role best(Role... roles) {
    List<Role> present =
        Stream.of(roles).filter(role -> columns.of(role) != Columns.ABSENT).toList();
    return Stream.concat(
            present.stream().filter(role -> role != Role.TYPE && columns.isStated(role)),
            present.stream())
        .findFirst()
        .orElse(roles[0]);
  }

  /** The coordinates in a row, or null if they cannot be read, which is counted as a flaw. */
  @Nullable Point position(LineReader row) {
    double x = row.numberOrNaN(axes[0]);
    double y = row.numberOrNaN(axes[1]);
    double z = axes[2] == Columns.ABSENT ? 0 : row.numberOrNaN(axes[2]);
    if (!Double.isNaN(x + y + z)) {
      return new Point(x, y, z);
    }
    int axis = Double.isNaN(x) ? 0 : Double.isNaN(y) ? 1 : 2;
    atoms
        .flaws()
        .add(
            AtomFlaws.Remedy.LEFT_OUT,
            row,
            () -> row.complaint(axes[axis], "xyz".substring(axis, axis + 1)));
    return null;
  }

  void add(LineReader row) {
    Point place = position(row);
    if (place != null) {
      add(row, place);
    }
  }

  void add(LineReader row, Point place) {
    String name = label == Columns.ABSENT ? "" : row.word(label);
    Integer id = ids.get(name);
    if (id == null) {
      id = labels.size();
      ids.put(name, id);
      labels.add(name);
    }
    atoms.addSpecies(place, id, size == Columns.ABSENT ? 0 : radius(row), colors.paint(row));
    kept.add(row);
  }

  /** The different labels in the rows so far. */
  List<String> labels() {
    return labels;
  }

  private double radius(LineReader row) {
    double value = row.numberOrNaN(size);
    if (value >= SourceFile.SMALLEST_LENGTH) {
      return sizeRole == Role.DIAMETER ? value / 2 : value;
    }
    negativeSize |= value < 0;
    atoms
        .flaws()
        .add(
            AtomFlaws.Remedy.NO_RADIUS,
            row,
            () ->
                "a "
                    + sizeRole.key()
                    + " must be a positive number, not "
                    + Messages.quote(row.word(size)));
    return Atoms.NO_RADIUS;
  }

  /**
   * Settles what depends on all the rows, once they have been added.
   *
   * @param numbersAreTypes whether the program that wrote the file gives species as type numbers
   * @return the reason why a guessed column was not used, or ""
   */
  String finish(boolean numbersAreTypes) {
    Map<String, String> used = columns.describe();
    used.remove((sizeRole == Role.RADIUS ? Role.DIAMETER : Role.RADIUS).key());
    String doubt = atoms.size() > 0 && size != Columns.ABSENT ? settleRadii(used) : "";
    String rejected =
        Stream.of(doubt, colors.finish(used))
            .filter(reason -> !reason.isEmpty())
            .collect(Collectors.joining("; "));
    kept.report(used);
    Meaning meaning =
        switch (labelRole) {
          case TYPE -> Meaning.TYPE;
          case ATOMIC_NUMBER -> Meaning.ATOMIC_NUMBER;
          default -> numbersAreTypes ? Meaning.ELEMENT_OR_TYPE : Meaning.ELEMENT;
        };
    boolean plainTypes = meaning == Meaning.TYPE && columns.isStated(Role.TYPE);
    int[] elements =
        plainTypes
            ? new int[labels.size()]
            : new SpeciesLabels(atoms.scales().labels(labels), meaning)
                .elements(labels, source, header);
    if (labelRole == Role.ELEMENT
        && label != Columns.ABSENT
        && !labels.isEmpty()
        && Arrays.stream(elements).allMatch(element -> element == Elements.NONE)) {
      used.putIfAbsent(Role.TYPE.key(), used.remove(Role.ELEMENT.key()));
    }
    atoms.identify(elements, labels);
    atoms.setColumns(used);
    if (columns.hasHeader() && !rejected.isEmpty()) {
      source.warnOnce(header, rejected + "; --columns can say otherwise");
    }
    return rejected;
  }

  private String settleRadii(Map<String, String> used) {
    long missing = atoms.flaws().count(AtomFlaws.Remedy.NO_RADIUS);
    String name = Messages.printable(columns.name(size));
    String doubt = "";
    if (missing == atoms.size()) {
      doubt = name + " has no positive value, so particles get the default radius";
    } else if (columns.isGuessed(sizeRole) && negativeSize) {
      doubt = name + " is not used as a radius, since it has negative values";
    } else if (columns.isGuessed(sizeRole)
        && atoms.typicalRadius() > LARGEST_OVERLAP * atoms.neighbourDistance()) {
      doubt =
          name
              + " is not used as a radius, since it is far larger than the distance between points";
    }
    if (!doubt.isEmpty()) {
      atoms.ignoreRadii();
      atoms.flaws().forget(AtomFlaws.Remedy.NO_RADIUS);
      used.remove(sizeRole.key());
    } else if (missing > 0) {
      atoms.removeWithoutRadius();
    }
    return doubt;
  }
}
