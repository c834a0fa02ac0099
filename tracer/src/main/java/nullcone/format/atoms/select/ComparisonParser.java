package nullcone.format.atoms.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import nullcone.format.atoms.structure.AtomColumn;
import org.jspecify.annotations.Nullable;

/** Parses comparisons, such as {@code 10 < z < 20} or {@code sqr(x - 5) + sqr(y) <= 100}. */
final class ComparisonParser {
  private static final Pattern RELATION = Pattern.compile("<=|>=|==|!=|=~|<|>|=|(?:eq|ne)\\b");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
  private static final Pattern SUM = Pattern.compile("[-+]");
  private static final Pattern PRODUCT = Pattern.compile("[*/%]");

  /** A name that is followed by the end of the comparison. */
  private static final Pattern LONE_NAME =
      Pattern.compile("(?i)[^\\s()&|<>=!]++(?=\\s*(?:$|[)&|]|and\\b|or\\b))");

  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("sqr", x -> x * x),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("floor", Math::floor),
          Map.entry("ceil", Math::ceil),
          Map.entry("sin", StrictMath::sin),
          Map.entry("cos", StrictMath::cos),
          Map.entry("tan", StrictMath::tan),
          Map.entry("asin", StrictMath::asin),
          Map.entry("acos", StrictMath::acos),
          Map.entry("atan", StrictMath::atan),
          Map.entry("sinh", StrictMath::sinh),
          Map.entry("cosh", StrictMath::cosh),
          Map.entry("tanh", StrictMath::tanh),
          Map.entry("exp", StrictMath::exp),
          Map.entry("log", StrictMath::log),
          Map.entry("log10", StrictMath::log10));

  /** A number for each atom. */
  private interface Quantity {
    IntToDoubleFunction bind(Scope scope) throws SelectionException;
  }

  private record Property(String name) implements Quantity {
    @Override
    public IntToDoubleFunction bind(Scope scope) throws SelectionException {
      return scope.numbers(name);
    }
  }

  private final SelectionScanner scanner;
  private final Set<String> properties;

  /** The properties of the comparison that is being tried. */
  private final List<String> named = new ArrayList<>();

  ComparisonParser(SelectionScanner scanner, Set<String> properties) {
    this.scanner = scanner;
    this.properties = properties;
  }

  /** Parses a comparison if one comes next. Otherwise it consumes nothing, and returns null. */
  @Nullable Condition tryParse() throws SelectionException {
    SelectionScanner.Mark start = scanner.mark();
    named.clear();
    Quantity left = sum();
    String relation = left == null ? "" : scanner.take(RELATION);
    if (left == null || relation.isEmpty()) {
      scanner.reset(start);
      return null;
    }
    Condition byName = left instanceof Property property ? byName(property.name, relation) : null;
    Condition comparison = byName != null ? byName : byNumber(left, relation);
    properties.addAll(named);
    return comparison;
  }

  private Condition byNumber(Quantity left, String relation) throws SelectionException {
    Quantity middle = required();
    Condition first = compare(left, relation, middle);
    String next = scanner.take(RELATION);
    if (next.isEmpty()) {
      return first;
    }
    Condition second = compare(middle, next, required());
    return scope -> first.bind(scope).and(second.bind(scope));
  }

  private Quantity required() throws SelectionException {
    Quantity quantity = sum();
    if (quantity == null) {
      throw scanner.expected("a number or a column");
    }
    return quantity;
  }

  /** Parses the rest of {@code chain == A}, or returns null if the right side is not one name. */
  private @Nullable Condition byName(String property, String relation) throws SelectionException {
    if (relation.startsWith("<") || relation.startsWith(">")) {
      return null;
    }
    boolean negated = relation.equals("!=") || relation.equals("ne");
    String quoted = scanner.takeQuoted();
    String word = quoted.isEmpty() ? scanner.peek(LONE_NAME) : quoted;
    if (word.isEmpty() || !Double.isNaN(AtomColumn.parse(word))) {
      return null;
    }
    // Only the file can tell whether "a == b" compares two columns, or a column with a name.
    SelectionScanner.Mark start = scanner.mark();
    Quantity number = quoted.isEmpty() ? sum() : null;
    if (quoted.isEmpty()) {
      SelectionScanner.Mark afterNumber = scanner.mark();
      scanner.reset(start);
      scanner.take(LONE_NAME);
      number = scanner.mark().position() <= afterNumber.position() ? number : null;
    }
    Quantity right = number;
    ValueMatch.Value value =
        quoted.isEmpty() ? ValueMatch.Value.bare(word) : ValueMatch.Value.quoted(quoted);
    return scope -> {
      if (right != null && scope.property(property).labels() == null) {
        return compare(new Property(property), relation, right).bind(scope);
      }
      IntPredicate match = new ValueMatch(property, List.of(value)).bind(scope);
      return negated ? match.negate() : match;
    };
  }

  /** A missing value is NaN, for which every comparison is false. */
  private static Condition compare(Quantity left, String relation, Quantity right) {
    return scope -> {
      IntToDoubleFunction a = left.bind(scope);
      IntToDoubleFunction b = right.bind(scope);
      return switch (relation) {
        case "<" -> atom -> a.applyAsDouble(atom) < b.applyAsDouble(atom);
        case "<=" -> atom -> a.applyAsDouble(atom) <= b.applyAsDouble(atom);
        case ">" -> atom -> a.applyAsDouble(atom) > b.applyAsDouble(atom);
        case ">=" -> atom -> a.applyAsDouble(atom) >= b.applyAsDouble(atom);
        case "!=", "ne" -> atom -> Math.abs(a.applyAsDouble(atom) - b.applyAsDouble(atom)) > 0;
        default -> atom -> a.applyAsDouble(atom) == b.applyAsDouble(atom);
      };
    };
  }

  private @Nullable Quantity sum() throws SelectionException {
    return series(SUM);
  }

  /** Terms joined by the operators of one precedence, from left to right; null if malformed. */
  private @Nullable Quantity series(Pattern operators) throws SelectionException {
    List<Quantity> operands = new ArrayList<>();
    List<DoubleBinaryOperator> steps = new ArrayList<>();
    while (true) {
      Quantity operand = operators.equals(SUM) ? series(PRODUCT) : signed();
      if (operand == null) {
        return null;
      }
      operands.add(operand);
      String symbol = scanner.take(operators);
      if (symbol.isEmpty()) {
        return steps.isEmpty() ? operand : fold(operands, steps);
      }
      steps.add(operator(symbol));
    }
  }

  private static DoubleBinaryOperator operator(String symbol) {
    return switch (symbol) {
      case "+" -> (a, b) -> a + b;
      case "-" -> (a, b) -> a - b;
      case "*" -> (a, b) -> a * b;
      case "/" -> (a, b) -> a / b;
      default -> (a, b) -> a % b;
    };
  }

  private static Quantity fold(List<Quantity> operands, List<DoubleBinaryOperator> steps) {
    return scope -> {
      IntToDoubleFunction[] values = new IntToDoubleFunction[operands.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = operands.get(i).bind(scope);
      }
      return atom -> {
        double result = values[0].applyAsDouble(atom);
        for (int i = 1; i < values.length; i++) {
          result = steps.get(i - 1).applyAsDouble(result, values[i].applyAsDouble(atom));
        }
        return result;
      };
    };
  }

  private @Nullable Quantity signed() throws SelectionException {
    scanner.descend();
    String sign = scanner.take(SUM);
    Quantity value = sign.isEmpty() ? power() : signed();
    scanner.ascend();
    return sign.equals("-") ? apply(x -> -x, value) : value;
  }

  private @Nullable Quantity power() throws SelectionException {
    Quantity base = operand();
    if (base == null || !(scanner.accept("**") || scanner.accept("^"))) {
      return base;
    }
    Quantity exponent = signed();
    return exponent == null ? null : fold(List.of(base, exponent), List.of(StrictMath::pow));
  }

  private @Nullable Quantity operand() throws SelectionException {
    String number = scanner.take(NUMBER);
    if (!number.isEmpty()) {
      double value = Double.parseDouble(number);
      return scope -> atom -> value;
    }
    if (scanner.sees("(")) {
      return bracketed();
    }
    String name = Keywords.isConnective(scanner.peekWord()) ? null : scanner.takeProperty();
    if (name == null) {
      return null;
    }
    String lower = name.toLowerCase(Locale.ROOT);
    if (FUNCTIONS.containsKey(lower) && scanner.sees("(")) {
      return apply(Objects.requireNonNull(FUNCTIONS.get(lower)), bracketed());
    }
    named.add(name);
    return new Property(name);
  }

  private @Nullable Quantity bracketed() throws SelectionException {
    scanner.accept("(");
    Quantity inner = sum();
    return inner != null && scanner.accept(")") ? inner : null;
  }

  private static @Nullable Quantity apply(
      DoubleUnaryOperator function, @Nullable Quantity argument) {
    if (argument == null) {
      return null;
    }
    return scope -> {
      IntToDoubleFunction values = argument.bind(scope);
      return atom -> function.applyAsDouble(values.applyAsDouble(atom));
    };
  }
}
