package nullcone.format.atoms.select;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.format.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A position in the text of a selection. There is no fixed list of tokens, because the same
 * characters are a name in {@code name C1*} and a product in {@code c1*2 > 3}.
 */
final class SelectionScanner {
  /** A keyword or a column's name, such as c_pe, c_stress[1], forces.3 or Points:0. */
  private static final Pattern IDENTIFIER =
      Pattern.compile("[\\p{L}_][\\p{L}\\d_.:]*+(?:\\[\\d+])?(?:\\[\\d+])?");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'");
  private static final int MAX_DEPTH = 100;

  private final String text;
  private int position;
  private int depth;

  /** A place to go back to. */
  record Mark(int position, int depth) {}

  SelectionScanner(String text) {
    this.text = text;
  }

  Mark mark() {
    return new Mark(position, depth);
  }

  void reset(Mark mark) {
    position = mark.position;
    depth = mark.depth;
  }

  /** Enters a nested part. The limit keeps the parser's recursion within the stack. */
  void descend() throws SelectionException {
    if (++depth > MAX_DEPTH) {
      throw new SelectionException("it is nested more than " + MAX_DEPTH + " deep");
    }
  }

  void ascend() {
    depth--;
  }

  boolean atEnd() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position == text.length();
  }

  /** The text that a pattern matches next, which is not consumed; or "". */
  String peek(Pattern pattern) {
    if (atEnd()) {
      return "";
    }
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    return matcher.lookingAt() ? matcher.group() : "";
  }

  /** Consumes the text that a pattern matches next, or returns "". */
  String take(Pattern pattern) {
    String found = peek(pattern);
    position += found.length();
    return found;
  }

  boolean sees(String symbol) {
    return !atEnd() && text.startsWith(symbol, position);
  }

  /** Consumes a symbol if it comes next. */
  boolean accept(String symbol) {
    boolean found = sees(symbol);
    position += found ? symbol.length() : 0;
    return found;
  }

  String peekWord() {
    return peek(IDENTIFIER);
  }

  /** Consumes a keyword, in any case, if it comes next. */
  boolean acceptWord(String word) {
    boolean found = peekWord().equalsIgnoreCase(word);
    position += found ? word.length() : 0;
    return found;
  }

  /** Consumes text in single or double quotes, and returns it with them; or returns "". */
  String takeQuoted() throws SelectionException {
    String quoted = take(QUOTED);
    if (quoted.isEmpty() && (sees("\"") || sees("'"))) {
      throw new SelectionException("the quote at character " + (position + 1) + " is not closed");
    }
    return quoted;
  }

  /** Consumes the name of a property, which needs quotes if it has spaces; or returns null. */
  @Nullable String takeProperty() throws SelectionException {
    String quoted = takeQuoted();
    String name = quoted.isEmpty() ? take(IDENTIFIER) : quoted.substring(1, quoted.length() - 1);
    return name.isEmpty() ? null : name;
  }

  /** The error for finding something else here. */
  SelectionException expected(String what) {
    return new SelectionException(
        atEnd()
            ? "it ends where " + what + " should follow"
            : "expected "
                + what
                + " at character "
                + (position + 1)
                + ", not "
                + Messages.quote(text.substring(position)));
  }
}
