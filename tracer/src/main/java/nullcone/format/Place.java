package nullcone.format;

/** Somewhere in a file that an error or a warning can point to. */
interface Place {
  /** From 1. */
  int line();

  /** From 1. */
  int column();

  /** A place and nothing more. */
  record At(int line, int column) implements Place {}
}
