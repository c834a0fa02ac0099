package nullcone.format.atoms.color;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.image.legend.Legend;

/** Sorts the entries of a key: numbers first, and then names, with A2 before A10. */
public final class KeyOrder {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

  private KeyOrder() {}

  /** The same key with its entries in order. */
  public static Legend.Key sorted(Legend.Key key) {
    Map<String, String> padded = new HashMap<>();
    Comparator<Legend.Entry> order =
        Comparator.<Legend.Entry>comparingDouble(entry -> AtomColumn.parse(entry.label()))
            .thenComparing(
                entry -> padded.computeIfAbsent(entry.label(), KeyOrder::withPaddedNumbers));
    return new Legend.Key(key.title(), key.entries().stream().sorted(order).toList());
  }

  private static String withPaddedNumbers(String label) {
    return DIGITS
        .matcher(label)
        .replaceAll(run -> "0".repeat(9 - run.group().length()) + run.group());
  }
}
