package nullcone.job;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import nullcone.conformal.Point;

/** Writes numbers for people to read, the same in every locale. */
public final class NumberFormats {
  private NumberFormats() {}

  /** A number rounded to a count of significant digits. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    return text(new BigDecimal(value).round(new MathContext(digits)), value);
  }

  /** A short decimal that reads back as exactly the same number, which must be finite. */
  public static String exact(double value) {
    return text(BigDecimal.valueOf(value), value);
  }

  private static String text(BigDecimal decimal, double value) {
    BigDecimal stripped = decimal.stripTrailingZeros();
    boolean extreme = value != 0 && (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e15);
    return extreme ? stripped.toString().replace('E', 'e') : stripped.toPlainString();
  }

  public static String point(Point point) {
    return "["
        + rounded(point.x(), 9)
        + ", "
        + rounded(point.y(), 9)
        + ", "
        + rounded(point.z(), 9)
        + "]";
  }

  /** Such as {@code 12.3 million}. */
  static String large(double value) {
    return value >= 1e9
        ? rounded(value / 1e9, 3) + " billion"
        : value >= 1e6 ? rounded(value / 1e6, 3) + " million" : rounded(value, 3);
  }

  /** Such as {@code 0.42 s}, {@code 3 min 20 s} or {@code 2 h 5 min}. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return rounded(seconds, seconds < 1 ? 2 : 3) + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole / 60 % 60 + " min";
  }

  /** The name of a constant as the user writes it. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
