package nullcone.format.atoms.select;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import nullcone.format.text.Messages;

/** Matches names against a regular expression, or against the wildcards * and ?. */
final class NamePatterns {
  /** Names are a few characters long. The limit keeps a pattern's recursion within the stack. */
  private static final int LONGEST = 200;

  private static final int MAX_STEPS = 100_000;

  private NamePatterns() {}

  /** The indices of the labels that a pattern matches in full. */
  static BitSet matches(String text, boolean isRegex, List<String> labels)
      throws SelectionException {
    if (text.length() > LONGEST) {
      throw new SelectionException(
          "the pattern " + Messages.quote(text) + " is longer than " + LONGEST + " characters");
    }
    try {
      Pattern pattern =
          Pattern.compile(
              isRegex
                  ? text
                  : Pattern.quote(text).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"));
      return ValueMatch.where(
          labels,
          label -> label.length() <= LONGEST && pattern.matcher(new CountedText(label)).matches());
    } catch (PatternSyntaxException e) {
      throw new SelectionException(
          Messages.quote(text)
              + " is not a regular expression ("
              + Messages.printable(e.getDescription())
              + "); put plain text in single quotes");
    } catch (IllegalStateException e) {
      throw new SelectionException("the pattern " + Messages.quote(text) + " takes too long");
    }
  }

  /** Text that stops a pattern which backtracks without end. */
  private static final class CountedText implements CharSequence {
    private final String text;
    private int steps;

    CountedText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MAX_STEPS) {
        throw new IllegalStateException("too many steps");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
