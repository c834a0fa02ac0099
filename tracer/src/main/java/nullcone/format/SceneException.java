package nullcone.format;

/** A scene that cannot be read. The message is {@code file:line:column: what is wrong}. */
public final class SceneException extends Exception {
  private static final long serialVersionUID = 1;

  /** Internal: an error with a finished message. */
  public SceneException(String message) {
    super(message);
  }
}
