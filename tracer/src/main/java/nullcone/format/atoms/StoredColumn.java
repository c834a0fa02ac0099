package nullcone.format.atoms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.format.builder.DoubleList;
import nullcone.format.text.Location;

/** A column that a reader fills with one value for each atom: all numbers, or all labels. */
public final class StoredColumn {
  private final String title;
  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final AtomFlaws flaws = new AtomFlaws();
  private DoubleList values = new DoubleList();

  /** An empty column, with the name that a legend gives it. */
  public StoredColumn(String title) {
    this.title = title;
  }

  public void add(double number) {
    values.add(number);
  }

  public void addLabel(String label) {
    if (labels.isEmpty() && values.size() > 0) {
      // The values so far were missing, which could not show that the column holds labels.
      long missing = values.size();
      values = new DoubleList();
      for (long i = 0; i < missing; i++) {
        values.add(id(""));
      }
      flaws.forget(AtomFlaws.Remedy.GREY);
    }
    values.add(id(label));
  }

  private int id(String label) {
    Integer id = ids.get(label);
    if (id == null) {
      id = labels.size();
      ids.put(label, id);
      labels.add(label);
    }
    return id;
  }

  /** Adds a number that cannot be read. It is reported if the atoms are coloured by this column. */
  public void addMissing(Location place, Supplier<String> reason) {
    flaws.add(AtomFlaws.Remedy.GREY, place, reason);
    values.add(Double.NaN);
  }

  AtomFlaws flaws() {
    return flaws;
  }

  void keepOnly(IntPredicate kept) {
    values = filter(values, kept);
  }

  /** The values of the atoms that pass a test. */
  static DoubleList filter(DoubleList all, IntPredicate kept) {
    DoubleList remaining = new DoubleList();
    for (int atom = 0; atom < all.size(); atom++) {
      if (kept.test(atom)) {
        remaining.add(all.get(atom));
      }
    }
    return remaining;
  }

  AtomColumn view() {
    return new AtomColumn(title, values::get, labels.isEmpty() ? null : labels);
  }
}
