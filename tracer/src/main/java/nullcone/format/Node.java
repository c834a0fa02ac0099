package nullcone.format;

import java.util.List;

/** A part of a YAML document, with its place. Far lighter than the parser's own nodes. */
sealed interface Node extends Place {
  /** A scalar. It is {@code plain} if it has no quotes, and so may be a number. */
  record Text(int line, int column, String text, boolean plain) implements Node {}

  /** A sequence. */
  record Items(int line, int column, List<Node> items) implements Node {}

  /** A mapping, in the order written. */
  record Pairs(int line, int column, List<Text> keys, List<Node> values) implements Node {}
}
