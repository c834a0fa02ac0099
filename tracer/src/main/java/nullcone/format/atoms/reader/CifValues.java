package nullcone.format.atoms.reader;

import org.rcsb.cif.model.Column;
import org.rcsb.cif.model.ValueKind;
import org.rcsb.cif.model.binary.BinaryFloatColumn;

/** Reads single values from the columns of mmCIF and BinaryCIF alike. */
final class CifValues {
  private CifValues() {}

  /** A value as text, which is "" if it is unknown or does not apply. */
  static String text(Column<?> column, int row) {
    if (column.getValueKind(row) != ValueKind.PRESENT) {
      return "";
    }
    // The library would round a binary number to six decimals.
    String value =
        column instanceof BinaryFloatColumn numbers
            ? Double.toString(numbers.get(row))
            : column.getStringData(row);
    return value == null || value.equals(".") || value.equals("?") ? "" : value;
  }
}
