package nullcone.format.atoms.reader;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.color.AtomColors;
import nullcone.format.atoms.color.ChannelScale;
import nullcone.format.table.Columns;
import nullcone.format.table.Role;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;

/** Reads the colour that each row gives its particle. */
final class RowColors {
  private static final List<Role> CHANNELS = List.of(Role.RED, Role.GREEN, Role.BLUE);
  private static final Pattern HEX =
      Pattern.compile("(?:#|0x)?(\\p{XDigit}{6})(?:\\p{XDigit}{2})?|#(\\p{XDigit}{3})");

  private final SourceFile source;
  private final Location header;
  private final Columns columns;
  private final Atoms atoms;
  private final int[] channels;
  private final int hex;
  private final boolean hasChannels;

  RowColors(SourceFile source, Location header, Columns columns, Atoms atoms) {
    this.source = source;
    this.header = new Location.At(header.line(), 1);
    this.columns = columns;
    this.atoms = atoms;
    boolean wanted = atoms.request().fileColors();
    channels = CHANNELS.stream().mapToInt(columns::of).toArray();
    hasChannels = wanted && CHANNELS.stream().allMatch(role -> columns.of(role) != Columns.ABSENT);
    hex = wanted && !hasChannels ? columns.of(Role.COLOR) : Columns.ABSENT;
  }

  /** The row's paint, in the sense of {@link AtomColors}. */
  double paint(LineReader row) {
    if (hasChannels) {
      return channels(row);
    }
    return hex == Columns.ABSENT ? AtomColors.DEFAULT : hex(row);
  }

  private double channels(LineReader row) {
    double red = row.numberOrNaN(channels[0]);
    double green = row.numberOrNaN(channels[1]);
    double blue = row.numberOrNaN(channels[2]);
    if (Math.min(red, Math.min(green, blue)) >= 0
        && Math.max(red, Math.max(green, blue)) <= ChannelScale.LARGEST) {
      return atoms.colors().channels(red, green, blue);
    }
    atoms
        .flaws()
        .add(
            AtomFlaws.Remedy.GREY,
            row,
            () -> "red, green and blue must be numbers from 0 to 1, or from 0 to 255");
    return AtomColors.UNKNOWN;
  }

  private double hex(LineReader row) {
    Matcher digits = HEX.matcher(row.word(hex));
    if (digits.matches()) {
      return Integer.parseInt(
          digits.group(1) != null ? digits.group(1) : digits.group(2).replaceAll("\\w", "$0$0"),
          16);
    }
    atoms
        .flaws()
        .add(
            AtomFlaws.Remedy.GREY,
            row,
            () -> "a colour must be written as #rrggbb, not " + Messages.quote(row.word(hex)));
    return AtomColors.UNKNOWN;
  }

  /**
   * Updates the report of the columns used.
   *
   * @return the reason why the columns guessed to be colours were not used, or ""
   */
  String finish(Map<String, String> used) {
    boolean rejected =
        hasChannels
            && columns.isGuessed(Role.RED)
            && 10 * atoms.flaws().count(AtomFlaws.Remedy.GREY) > atoms.size();
    if (!hasChannels || rejected) {
      CHANNELS.forEach(role -> used.remove(role.key()));
    } else if (atoms.colors().scale() == ChannelScale.WORD) {
      source.warnOnce(
          header, "red, green and blue go beyond 255, so they are read on a scale from 0 to 65535");
    }
    if (hex == Columns.ABSENT) {
      used.remove(Role.COLOR.key());
    }
    if (!rejected) {
      return "";
    }
    atoms.colors().ignore();
    atoms.flaws().forget(AtomFlaws.Remedy.GREY);
    return columns.name(channels[0])
        + " and the next two are not used as a colour, since their values are out of range";
  }
}
