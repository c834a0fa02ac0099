package nullcone.format.atoms.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import nullcone.format.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * One property of every atom, to select or colour by. It holds either numbers or labels.
 *
 * @param title its name in a legend
 * @param values each atom's number, NaN if it is missing; or the index of its label
 * @param labels the different labels in the order in which they first occur; null for numbers
 */
public record AtomColumn(String title, IntToDoubleFunction values, @Nullable List<String> labels) {
  public static AtomColumn ofNumbers(String title, IntToDoubleFunction values) {
    return new AtomColumn(title, values, null);
  }

  /**
   * A column in which each atom takes the label of its group, such as its residue.
   *
   * @param groupLabels the label of each group, with repeats
   */
  public static AtomColumn ofGroups(
      String title, List<String> groupLabels, IntUnaryOperator groupOfAtom) {
    Map<String, Integer> ids = new HashMap<>();
    List<String> labels = new ArrayList<>();
    int[] groupIds = new int[groupLabels.size()];
    for (int group = 0; group < groupIds.length; group++) {
      Integer known = ids.putIfAbsent(groupLabels.get(group), labels.size());
      groupIds[group] = known == null ? labels.size() : known;
      if (known == null) {
        labels.add(groupLabels.get(group));
      }
    }
    return new AtomColumn(title, atom -> groupIds[groupOfAtom.applyAsInt(atom)], labels);
  }

  public double value(int atom) {
    return values.applyAsDouble(atom);
  }

  /** Each atom's number, or its label as a number, which is NaN if the label is a word. */
  public IntToDoubleFunction numbers() {
    if (labels == null) {
      return values;
    }
    double[] numbers = labels.stream().mapToDouble(AtomColumn::parse).toArray();
    return atom -> numbers[(int) value(atom)];
  }

  /** Whether there are labels, and none of them is a number. */
  public boolean holdsOnlyWords() {
    return labels != null && labels.stream().allMatch(label -> Double.isNaN(parse(label)));
  }

  /** A word as a number, or NaN. */
  public static double parse(String word) {
    return word.isEmpty() ? Double.NaN : Decimals.parse(word.toCharArray(), 0, word.length());
  }
}
