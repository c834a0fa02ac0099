package nullcone.format.atoms.reader;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.rcsb.cif.model.Block;
import org.rcsb.cif.model.Column;

/** One category of a CIF block, with its items in lower case. A missing category has no rows. */
final class CifTable {
  private final Map<String, Column<?>> items = new HashMap<>();

  CifTable(Block block, String name) {
    block
        .getCategories()
        .forEach(
            (key, category) -> {
              if (key.equalsIgnoreCase(name)) {
                category
                    .getColumns()
                    .forEach((item, column) -> items.put(item.toLowerCase(Locale.ROOT), column));
              }
            });
  }

  boolean has(String item) {
    return items.containsKey(item);
  }

  int rows() {
    return items.values().stream().mapToInt(Column::getRowCount).min().orElse(0);
  }

  /** The value of the first of some items that has one in a row, or "". */
  String text(int row, String... names) {
    for (String name : names) {
      Column<?> column = items.get(name);
      String value = column == null ? "" : CifValues.text(column, row);
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  double number(int row, String name) {
    return CifValues.number(text(row, name));
  }
}
