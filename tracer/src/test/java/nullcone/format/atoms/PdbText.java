package nullcone.format.atoms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Writes small PDB files for tests, with serial numbers from 1. */
final class PdbText {
  private final StringBuilder text = new StringBuilder();
  private int serial;
  private String record = "ATOM";
  private String residue = "";

  PdbText line(String line) {
    text.append(line).append('\n');
    return this;
  }

  /** Starts a residue. Its number may end in an insertion code. */
  PdbText residue(String name, String chain, String number) {
    record = "ATOM";
    boolean inserted = Character.isLetter(number.charAt(number.length() - 1));
    residue =
        String.format(Locale.ROOT, "%3s %1s%5s", name, chain, inserted ? number : number + " ");
    return this;
  }

  PdbText hetero(String name, String chain, String number) {
    residue(name, chain, number);
    record = "HETATM";
    return this;
  }

  /** Adds an atom whose B-factor is ten times its serial number. */
  PdbText atom(String name, String element, double x, double y, double z) {
    serial++;
    return line(
        String.format(
            Locale.ROOT,
            "%-6s%5d %-4s %s   %8.3f%8.3f%8.3f  1.00%6.2f          %2s",
            record,
            serial,
            element.length() == 1 ? " " + name : name,
            residue,
            x,
            y,
            z,
            10.0 * serial,
            element));
  }

  Path write(Path folder) throws IOException {
    return Files.writeString(folder.resolve("test.pdb"), text);
  }
}
