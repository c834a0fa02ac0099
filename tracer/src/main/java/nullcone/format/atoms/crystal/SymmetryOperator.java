package nullcone.format.atoms.crystal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.conformal.Vec3;
import org.jspecify.annotations.Nullable;

/** An operator of a space group, which maps fractional coordinates by the rows of a matrix. */
record SymmetryOperator(Vec3 rowX, Vec3 rowY, Vec3 rowZ, Vec3 shift) {
  static final SymmetryOperator IDENTITY =
      new SymmetryOperator(
          new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1), new Vec3(0, 0, 0));

  /** A sign, a number or a fraction, and an axis, of which some may be missing. */
  private static final Pattern TERM =
      Pattern.compile("([-+]?)(\\d{1,9}(?:\\.\\d*+)?|\\.\\d++)?(?:/([1-9]\\d{0,8}))?\\*?([xyz])?");

  /** The operator that some text such as "-y, x-y, 1/3+z" stands for, or null if it is none. */
  static @Nullable SymmetryOperator parse(String text) {
    String[] parts = text.toLowerCase(Locale.ROOT).replaceAll("[\\s'\"]", "").split(",", -1);
    if (parts.length != 3) {
      return null;
    }
    double[][] rows = new double[3][4];
    for (int i = 0; i < 3; i++) {
      if (!parseRow(parts[i], rows[i])) {
        return null;
      }
    }
    SymmetryOperator operator =
        new SymmetryOperator(
            linear(rows[0]),
            linear(rows[1]),
            linear(rows[2]),
            new Vec3(rows[0][3], rows[1][3], rows[2][3]));
    double determinant = operator.rowX.dot(operator.rowY.cross(operator.rowZ));
    return Math.abs(Math.abs(determinant) - 1) < 1e-6 ? operator : null;
  }

  private static Vec3 linear(double[] row) {
    return new Vec3(row[0], row[1], row[2]);
  }

  /** Adds up the coefficients of x, y and z and the constant, and returns whether that worked. */
  private static boolean parseRow(String text, double[] row) {
    Matcher term = TERM.matcher(text);
    for (int at = 0; at < text.length(); at = term.end()) {
      if (!term.region(at, text.length()).lookingAt()
          || (term.group(2) == null && term.group(4) == null)
          || (at > 0 && term.group(1).isEmpty())) {
        return false;
      }
      double value = numberOrOne(term.group(2)) / numberOrOne(term.group(3));
      row[term.group(4) == null ? 3 : term.group(4).charAt(0) - 'x'] +=
          term.group(1).equals("-") ? -value : value;
    }
    return true;
  }

  private static double numberOrOne(@Nullable String digits) {
    return digits == null ? 1 : Double.parseDouble(digits);
  }

  Vec3 apply(Vec3 fractional) {
    return new Vec3(rowX.dot(fractional), rowY.dot(fractional), rowZ.dot(fractional)).plus(shift);
  }
}
