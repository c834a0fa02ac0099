package nullcone.format.gltf;

/** One part of a glTF file cannot be used. The caller decides what is left out because of it. */
final class InvalidEntryException extends Exception {
  private static final long serialVersionUID = 1;

  InvalidEntryException(String reason) {
    super(reason, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
