package nullcone.conformal.mobius;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a complex number as it is printed, such as 1.91 + 0.05i, (1 − i)/2 or i√2. */
public final class ComplexParser {
  /** This also limits how deep the parser recurses. */
  private static final int LONGEST = 400;

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Complex PI = new Complex(Math.PI, 0);
  private static final Map<String, Complex> CONSTANTS =
      Map.of("i", Complex.I, "j", Complex.I, "I", Complex.I, "pi", PI, "π", PI);
  private static final Map<String, UnaryOperator<Complex>> FUNCTIONS =
      Map.of(
          "sqrt", Complex::sqrt,
          "√", Complex::sqrt,
          "exp", Complex::exp,
          "sin", Complex::sin,
          "cos", Complex::cos);

  private final String text;
  private int at;

  private ComplexParser(String text) {
    this.text = text;
  }

  /**
   * The value of a formula.
   *
   * @throws IllegalArgumentException with the reason, if it is not one or has no finite value
   */
  public static Complex parse(String formula) {
    if (formula.length() > LONGEST) {
      throw new IllegalArgumentException("it is longer than " + LONGEST + " characters");
    }
    ComplexParser parser = new ComplexParser(formula.replace('−', '-').replace('–', '-'));
    Complex value = parser.sum();
    if (parser.skipSpaces() < formula.length()) {
      throw parser.unexpected();
    }
    if (!Double.isFinite(value.abs())) {
      throw new IllegalArgumentException("its value is not finite");
    }
    return value;
  }

  private Complex sum() {
    Complex value = product();
    while (true) {
      if (take("+")) {
        value = value.plus(product());
      } else if (take("-")) {
        value = value.minus(product());
      } else {
        return value;
      }
    }
  }

  private Complex product() {
    Complex value = factor();
    boolean divided = false;
    while (true) {
      if (take("*")) {
        value = value.times(factor());
        divided = false;
      } else if (take("/")) {
        value = value.over(factor());
        divided = true;
      } else if (skipSpaces() == text.length() || "+-).0123456789".indexOf(text.charAt(at)) >= 0) {
        return value;
      } else if (divided) {
        throw new IllegalArgumentException(
            "a product after '/' can be read in two ways; write i/2 or 1/(2i), not 1/2i");
      } else {
        value = value.times(factor());
      }
    }
  }

  private Complex factor() {
    if (take("-")) {
      return Complex.ZERO.minus(factor());
    }
    if (take("+")) {
      return factor();
    }
    if (take("(")) {
      Complex value = sum();
      if (!take(")")) {
        throw unexpected();
      }
      return value;
    }
    for (Map.Entry<String, UnaryOperator<Complex>> function : FUNCTIONS.entrySet()) {
      if (take(function.getKey())) {
        if (!function.getKey().equals("√") && !text.startsWith("(", skipSpaces())) {
          throw new IllegalArgumentException(function.getKey() + " needs parentheses");
        }
        return function.getValue().apply(factor());
      }
    }
    return literal();
  }

  private Complex literal() {
    for (Map.Entry<String, Complex> constant : CONSTANTS.entrySet()) {
      if (take(constant.getKey())) {
        return constant.getValue();
      }
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (!number.lookingAt()) {
      throw unexpected();
    }
    at = number.end();
    return new Complex(Double.parseDouble(number.group()), 0);
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, skipSpaces());
    at += found ? token.length() : 0;
    return found;
  }

  private int skipSpaces() {
    while (at < text.length() && Character.isSpaceChar(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private IllegalArgumentException unexpected() {
    return new IllegalArgumentException(
        at == text.length() ? "it ends too soon" : "character " + (at + 1) + " is not expected");
  }
}
