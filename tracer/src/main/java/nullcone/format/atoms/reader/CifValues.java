package nullcone.format.atoms.reader;

import nullcone.format.text.Decimals;
import nullcone.format.text.SourceFile;
import org.rcsb.cif.model.Column;
import org.rcsb.cif.model.ValueKind;
import org.rcsb.cif.model.binary.BinaryFloatColumn;

/** Reads single values from the columns of mmCIF and BinaryCIF alike. */
public final class CifValues {
  private CifValues() {}

  /** A value as text, which is "" if it is unknown or does not apply. */
  public static String text(Column<?> column, int row) {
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

  /** A number, which may be followed by its uncertainty in brackets; NaN if it is unusable. */
  public static double number(String word) {
    int end = word.endsWith(")") ? Math.max(0, word.indexOf('(')) : word.length();
    double value = Decimals.parseScientific(word.toCharArray(), 0, end);
    return Math.abs(value) <= SourceFile.LARGEST_NUMBER ? value : Double.NaN;
  }
}
