package nullcone.format.atoms.reader;

/** A residue's number and its insertion code, which is "" if it has none. */
record ResidueNumber(int number, String insertionCode) {
  private static final int MOST_DIGITS = 9;

  /** Reads "52", "-3" or "52A", and the hybrid-36 numbers from "A000" on, which follow 9999. */
  static ResidueNumber parse(String text) {
    if (text.length() >= 4 && Character.isLetter(text.charAt(0))) {
      return new ResidueNumber(hybrid36(text.substring(0, 4)), text.substring(4));
    }
    int start = text.startsWith("-") ? 1 : 0;
    int end = start;
    while (end < Math.min(text.length(), MOST_DIGITS) && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end == start
        ? new ResidueNumber(0, text)
        : new ResidueNumber(Integer.parseInt(text, 0, end, 10), text.substring(end).strip());
  }

  /**
   * A number of four or five characters that is too large for its field in decimal. Base 36 in
   * capitals goes on from the last decimal number, and then in small letters. Returns 0 if the text
   * is not such a number.
   */
  static int hybrid36(String text) {
    int value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), 36);
      if (digit < 0) {
        return 0;
      }
      value = 36 * value + digit;
    }
    int leading = (int) Math.pow(36, text.length() - 1);
    int skipped = Character.isLowerCase(text.charAt(0)) ? 26 * leading : 0;
    return value - 10 * leading + skipped + (int) Math.pow(10, text.length());
  }
}
