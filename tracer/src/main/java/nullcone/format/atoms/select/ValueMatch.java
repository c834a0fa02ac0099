package nullcone.format.atoms.select;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.format.atoms.structure.AtomProperties;
import nullcone.format.atoms.structure.Residue;
import nullcone.format.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A property and the values that it may have, as in {@code resid 1 to 10 15} or {@code name CA}.
 */
record ValueMatch(String property, List<Value> values) implements Condition {
  /** A range written as 10-20 or 10:20. */
  private static final Pattern SHORT_RANGE = Pattern.compile("(-?[\\d.]+)[-:](-?[\\d.]+)");

  private static final Pattern WITH_INSERTION = Pattern.compile("(-?\\d{1,9})([A-Za-z])");

  /** As in VMD, double quotes hold a regular expression and single quotes hold plain text. */
  enum Quotes {
    NONE,
    SINGLE,
    DOUBLE
  }

  /** One value, or a range if it has a {@code last}. */
  record Value(String text, @Nullable String last, Quotes quotes) {
    static Value bare(String word) {
      Matcher range = SHORT_RANGE.matcher(word);
      return range.matches()
          ? new Value(range.group(1), range.group(2), Quotes.NONE)
          : new Value(word, null, Quotes.NONE);
    }

    /** A value that still has its quotes around it. */
    static Value quoted(String word) {
      Quotes quotes = word.startsWith("'") ? Quotes.SINGLE : Quotes.DOUBLE;
      return new Value(word.substring(1, word.length() - 1), null, quotes);
    }

    String shown() {
      return last == null ? text : text + " to " + last;
    }
  }

  @Override
  public IntPredicate bind(Scope scope) throws SelectionException {
    AtomColumn column = scope.property(property);
    List<String> labels = column.labels();
    if (labels == null) {
      return numbers(column, scope);
    }
    BitSet matched = new BitSet();
    for (Value value : values) {
      BitSet found = matches(value, labels);
      if (found.isEmpty()) {
        scope.noteUnmatched(property + " " + value.shown());
      }
      matched.or(found);
    }
    return atom -> matched.get((int) column.value(atom));
  }

  private IntPredicate numbers(AtomColumn column, Scope scope) throws SelectionException {
    List<IntPredicate> tests = new ArrayList<>();
    for (Value value : values) {
      Matcher inserted = WITH_INSERTION.matcher(value.shown());
      if (AtomProperties.canonical(property).equals("resid") && inserted.matches()) {
        int number = Integer.parseInt(inserted.group(1));
        String code = inserted.group(2);
        tests.add(
            atom -> {
              Residue residue = scope.atoms().residue(atom);
              return residue.number() == number && residue.insertionCode().equalsIgnoreCase(code);
            });
      } else {
        DoublePredicate range = range(value);
        tests.add(atom -> range.test(column.value(atom)));
      }
    }
    return atom -> {
      for (int i = 0; i < tests.size(); i++) {
        if (tests.get(i).test(atom)) {
          return true;
        }
      }
      return false;
    };
  }

  private DoublePredicate range(Value value) throws SelectionException {
    double first = AtomColumn.parse(value.text);
    double last = value.last == null ? first : AtomColumn.parse(value.last);
    if (Double.isNaN(first) || Double.isNaN(last)) {
      throw new SelectionException(
          Messages.quote(property) + " takes numbers, not " + Messages.quote(value.shown()));
    }
    if (first > last) {
      throw new SelectionException(
          "the range " + Messages.quote(value.shown()) + " runs backwards");
    }
    return number -> number >= first && number <= last;
  }

  /** The labels that a value matches exactly, or failing that, in the next looser way. */
  private BitSet matches(Value value, List<String> labels) throws SelectionException {
    String text = value.text;
    String last = value.last;
    if (!Double.isNaN(AtomColumn.parse(text)) && value.quotes == Quotes.NONE) {
      BitSet same = last == null ? where(labels, text::equals) : new BitSet();
      DoublePredicate range = range(value);
      return same.isEmpty() ? where(labels, label -> range.test(AtomColumn.parse(label))) : same;
    }
    if (last != null) {
      return where(labels, label -> isBetween(text, label, last));
    }
    BitSet found = where(labels, text::equals);
    if (found.isEmpty() && value.quotes != Quotes.SINGLE) {
      found = NamePatterns.matches(text, value.quotes == Quotes.DOUBLE, labels);
    }
    return found.isEmpty() ? where(labels, text::equalsIgnoreCase) : found;
  }

  /** Whether a label is in a range such as "chain A to D", which does not include chain AA. */
  private static boolean isBetween(String first, String label, String last) {
    return label.length() >= first.length()
        && label.length() <= last.length()
        && (label.length() > first.length() || label.compareTo(first) >= 0)
        && (label.length() < last.length() || label.compareTo(last) <= 0);
  }

  static BitSet where(List<String> labels, Predicate<String> test) {
    BitSet found = new BitSet();
    for (int i = 0; i < labels.size(); i++) {
      found.set(i, test.test(labels.get(i)));
    }
    return found;
  }
}
