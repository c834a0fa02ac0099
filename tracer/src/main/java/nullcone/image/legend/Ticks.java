package nullcone.image.legend;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Chooses round numbers to mark on a scale, and writes them as a typesetter would. */
final class Ticks {
  /** The step between ticks is the smallest round number that gives at most this many steps. */
  private static final int MOST_STEPS = 7;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Ticks() {}

  /** Ticks at the multiples of 1, 2 or 5 times a power of ten. The ends may be in either order. */
  static List<Legend.Tick> linear(double low, double high) {
    if (!Double.isFinite(low) || !Double.isFinite(high)) {
      return List.of();
    }
    BigDecimal start = BigDecimal.valueOf(low);
    BigDecimal end = BigDecimal.valueOf(high);
    if (low == high) {
      return List.of(new Legend.Tick(0.5, label(start.round(new MathContext(6)), false)));
    }
    BigDecimal span = end.subtract(start);
    BigDecimal step = roundStep(span.abs());
    boolean scientific = Math.max(Math.abs(low), Math.abs(high)) >= 1e6 || step.scale() > 4;
    List<Legend.Tick> ticks = new ArrayList<>();
    for (BigDecimal value = start.min(end).divide(step, 0, RoundingMode.CEILING).multiply(step);
        value.compareTo(start.max(end)) <= 0;
        value = value.add(step)) {
      double position = value.subtract(start).divide(span, MathContext.DECIMAL64).doubleValue();
      ticks.add(new Legend.Tick(position, label(value, scientific)));
    }
    return ticks;
  }

  private static BigDecimal roundStep(BigDecimal span) {
    for (int power = span.precision() - span.scale() - 2; ; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal step = BigDecimal.valueOf(digit, -power);
        if (step.multiply(BigDecimal.valueOf(MOST_STEPS)).compareTo(span) >= 0) {
          return step;
        }
      }
    }
  }

  /** Numbers near 1 are always written plainly, and extreme ones always with a power of ten. */
  private static String label(BigDecimal value, boolean scientific) {
    int exponent = value.precision() - value.scale() - 1;
    String text = value.toPlainString();
    if (value.signum() == 0 && scientific) {
      text = "0";
    } else if (Math.abs(exponent) > 2 && (scientific || Math.abs(exponent) > 6)) {
      StringBuilder power = new StringBuilder(exponent < 0 ? "×10⁻" : "×10");
      for (char digit : Integer.toString(Math.abs(exponent)).toCharArray()) {
        power.append(SUPERSCRIPTS.charAt(digit - '0'));
      }
      text = value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + power;
    }
    return text.replace('-', '−');
  }
}
