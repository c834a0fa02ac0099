package nullcone.format.atoms.select;

/** A selection that is badly written, or that asks for something that a file does not have. */
public final class SelectionException extends Exception {
  private static final long serialVersionUID = 1;

  SelectionException(String message) {
    super(message);
  }
}
