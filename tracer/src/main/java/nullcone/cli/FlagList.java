package nullcone.cli;

import java.util.StringJoiner;

/** Flags, as they would be typed. */
final class FlagList {
  private final StringJoiner flags = new StringJoiner(" ");

  void add(String flag) {
    flags.add(flag);
  }

  void addIf(boolean given, String flag) {
    if (given) {
      add(flag);
    }
  }

  /** Zero and infinity both stand for a flag that is not given. */
  void addIfSet(String flag, double value) {
    addIf(value > 0 && Double.isFinite(value), flag + " " + Figures.rounded(value, 15));
  }

  @Override
  public String toString() {
    return flags.toString();
  }
}
