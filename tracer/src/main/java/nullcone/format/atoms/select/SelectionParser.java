package nullcone.format.atoms.select;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.format.atoms.structure.AtomProperties;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.text.Messages;

/**
 * Parses a selection by recursive descent.
 *
 * <pre>
 * selection = all { "or" all }
 * all       = term { ["and"] term }
 * term      = "not" term | "(" selection ")" | keyword | comparison | property value...
 *           | ("within" | "exwithin" | "pbwithin") number "of" selection
 *           | "same" property "as" selection
 * </pre>
 *
 * As in VMD, "within" and "same" take everything up to the end or to a closing bracket.
 */
final class SelectionParser {
  private static final int MAX_LENGTH = 100_000;
  private static final Pattern BARE_VALUE = Pattern.compile("[^\\s(),&|<>=!]+");

  /** The properties whose values may be joined as in PyMOL's "resi 10+20". "Na+" is one name. */
  private static final Set<String> LISTS_WITH_PLUS =
      Set.of("chain", "segname", "resname", "resid", "name", "element", "index", "serial");

  private static final Pattern PLUS = Pattern.compile("(?<=[^+])\\+(?=[^+])");

  private final String text;
  private final SelectionScanner scanner;
  private final Set<String> properties = new LinkedHashSet<>();
  private final ComparisonParser comparisons;

  SelectionParser(String text) {
    this.text = text;
    scanner = new SelectionScanner(text);
    comparisons = new ComparisonParser(scanner, properties);
  }

  Set<String> properties() {
    return properties;
  }

  Condition parse() throws SelectionException {
    if (text.length() > MAX_LENGTH) {
      throw new SelectionException("it is longer than " + MAX_LENGTH + " characters");
    }
    Condition condition = selection();
    if (!scanner.atEnd()) {
      throw scanner.expected("'and', 'or' or the end");
    }
    return condition;
  }

  private Condition selection() throws SelectionException {
    List<Condition> choices = new ArrayList<>(List.of(all()));
    while (scanner.acceptWord("or") || scanner.accept("||") || scanner.accept("|")) {
      choices.add(all());
    }
    return combine(choices, true);
  }

  private Condition all() throws SelectionException {
    List<Condition> terms = new ArrayList<>(List.of(term()));
    while (scanner.acceptWord("and")
        || scanner.accept("&&")
        || scanner.accept("&")
        || Keywords.startsTerm(scanner.peekWord().toLowerCase(Locale.ROOT))) {
      terms.add(term());
    }
    return combine(terms, false);
  }

  /** Joins conditions in a loop, since a long chain of nested calls could exhaust the stack. */
  private static Condition combine(List<Condition> parts, boolean any) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return scope -> {
      IntPredicate[] tests = new IntPredicate[parts.size()];
      for (int i = 0; i < tests.length; i++) {
        tests[i] = parts.get(i).bind(scope);
      }
      return atom -> {
        for (IntPredicate test : tests) {
          if (test.test(atom) == any) {
            return any;
          }
        }
        return !any;
      };
    };
  }

  private Condition term() throws SelectionException {
    scanner.descend();
    Condition term = operator();
    scanner.ascend();
    return term;
  }

  private Condition operator() throws SelectionException {
    if (scanner.acceptWord("not") || scanner.accept("!")) {
      Condition opposite = term();
      return scope -> opposite.bind(scope).negate();
    }
    for (String word : List.of("within", "exwithin", "pbwithin")) {
      if (scanner.acceptWord(word)) {
        return within(word);
      }
    }
    if (scanner.acceptWord("same")) {
      return same();
    }
    Condition comparison = comparisons.tryParse();
    if (comparison != null) {
      return comparison;
    }
    if (scanner.accept("(")) {
      Condition inner = selection();
      if (!scanner.accept(")")) {
        throw scanner.expected("')'");
      }
      return inner;
    }
    return keywordOrValues();
  }

  private Condition within(String word) throws SelectionException {
    double distance = AtomColumn.parse(scanner.peek(BARE_VALUE));
    if (!(distance >= 0) || Double.isInfinite(distance)) {
      throw scanner.expected("a distance, as in 'within 5 of protein',");
    }
    scanner.take(BARE_VALUE);
    if (!scanner.acceptWord("of")) {
      throw scanner.expected("'of'");
    }
    Condition centres = selection();
    return scope -> {
      IntPredicate isCentre = centres.bind(scope);
      UnitCell cell = word.equals("pbwithin") ? scope.cell() : null;
      IntPredicate near =
          new Proximity(scope.atoms().subset(isCentre), distance, cell).of(scope.atoms());
      return word.equals("exwithin") ? isCentre.negate().and(near) : near;
    };
  }

  private Condition same() throws SelectionException {
    String property = scanner.peekWord().equalsIgnoreCase("as") ? null : scanner.takeProperty();
    if (property == null || !scanner.acceptWord("as")) {
      throw scanner.expected("a property and 'as', as in 'same residue as',");
    }
    properties.add(property);
    return new SameAs(property, selection());
  }

  private Condition keywordOrValues() throws SelectionException {
    String word = scanner.peekWord().toLowerCase(Locale.ROOT);
    Condition keyword = Keywords.find(word);
    if (keyword != null) {
      scanner.acceptWord(word);
      return keyword;
    }
    String property = Keywords.isConnective(word) ? null : scanner.takeProperty();
    if (property == null) {
      throw scanner.expected("a keyword such as 'protein', 'chain' or 'z'");
    }
    properties.add(property);
    List<ValueMatch.Value> values =
        values(LISTS_WITH_PLUS.contains(AtomProperties.canonical(property)));
    if (values.isEmpty()) {
      Condition macro = Macros.find(property, properties);
      if (macro != null) {
        return macro;
      }
      String hint = Messages.suggest(property, Keywords.allWords());
      if (!Keywords.startsTerm(word) && (hint.endsWith("?") || scanner.atEnd())) {
        throw new SelectionException(
            Messages.quote(property)
                + " is not a keyword; "
                + (hint.endsWith("?") ? hint : "a column needs a value or a comparison after it"));
      }
      throw scanner.expected("a value or a comparison for " + Messages.quote(property));
    }
    return new ValueMatch(property, values);
  }

  private List<ValueMatch.Value> values(boolean splitsAtPlus) throws SelectionException {
    List<ValueMatch.Value> values = new ArrayList<>();
    while (true) {
      String quoted = scanner.takeQuoted();
      String word = quoted.isEmpty() ? scanner.peek(BARE_VALUE) : quoted;
      if (!quoted.isEmpty()) {
        values.add(ValueMatch.Value.quoted(quoted));
      } else if (word.isEmpty() || endsValues(word, values.isEmpty())) {
        return values;
      } else {
        scanner.take(BARE_VALUE);
        if (scanner.acceptWord("to")) {
          values.add(range(word));
        } else {
          Stream<String> words = splitsAtPlus ? PLUS.splitAsStream(word) : Stream.of(word);
          words.map(ValueMatch.Value::bare).forEach(values::add);
        }
      }
      scanner.accept(",");
    }
  }

  /** A name in capitals, such as the residue ION or the chain X, is not taken for a keyword. */
  private static boolean endsValues(String word, boolean first) {
    return Keywords.isConnective(word.toLowerCase(Locale.ROOT))
        || (!first && word.length() > 1 && Keywords.startsTerm(word));
  }

  private ValueMatch.Value range(String first) throws SelectionException {
    String last = scanner.peek(BARE_VALUE);
    if (last.isEmpty() || endsValues(last, true)) {
      throw scanner.expected("the end of the range");
    }
    scanner.take(BARE_VALUE);
    return new ValueMatch.Value(first, last, ValueMatch.Quotes.NONE);
  }
}
