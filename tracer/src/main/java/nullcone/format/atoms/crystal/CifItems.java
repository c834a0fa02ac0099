package nullcone.format.atoms.crystal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import nullcone.format.atoms.reader.CifValues;
import org.rcsb.cif.model.Block;
import org.rcsb.cif.model.Column;

/**
 * The data items of a CIF block by their whole names, in lower case and without the leading
 * underscore. The old spelling {@code _cell_length_a} and the new {@code _cell.length_a} are one.
 */
final class CifItems {
  private final Map<String, Column<?>> items = new HashMap<>();

  CifItems(Block block) {
    block
        .getCategories()
        .forEach(
            (category, table) ->
                table
                    .getColumns()
                    .forEach(
                        (item, column) ->
                            items.put(
                                (item.isEmpty() ? category : category + "_" + item)
                                    .toLowerCase(Locale.ROOT),
                                column)));
  }

  /** The number of values that an item has; 0 if it is missing. */
  int rows(String name) {
    Column<?> column = items.get(name);
    return column == null ? 0 : column.getRowCount();
  }

  /** The value of the first of some items that has one in a row, or "". */
  String text(int row, String... names) {
    for (String name : names) {
      Column<?> column = items.get(name);
      String value =
          column == null || row >= column.getRowCount() ? "" : CifValues.text(column, row).strip();
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  /** A number without its uncertainty, or NaN. */
  double number(int row, String name) {
    return CifValues.number(text(row, name));
  }

  /** Whether the items whose names match a pattern differ in their numbers of values. */
  boolean isRagged(String pattern) {
    return items.keySet().stream()
            .filter(name -> name.matches(pattern))
            .mapToInt(this::rows)
            .distinct()
            .count()
        > 1;
  }
}
