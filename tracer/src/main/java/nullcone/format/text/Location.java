package nullcone.format.text;

/** A position in a file, to which an error or a warning can point. */
public interface Location {
  /** The location of something that has no line, as in a binary file. */
  Location WHOLE_FILE = new At(0, 0);

  /** The line number, counted from 1. */
  int line();

  /** The column number, counted from 1. */
  int column();

  /** A plain line and column. */
  record At(int line, int column) implements Location {}
}
