package nullcone.format.atoms.molfile;

import java.io.IOException;
import java.util.regex.Pattern;
import nullcone.conformal.Point;
import nullcone.format.SceneException;
import nullcone.format.atoms.BrokenFrameException;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;

/** Parses the atom and bond blocks that follow a molfile's counts line. */
final class ConnectionTable {
  /** Two or three numbers in three columns each, which touch once they reach 100. */
  private static final Pattern ALIGNED = Pattern.compile("(?:  \\d| \\d\\d|\\d{3}){2}(?:[ \\d]|$)");

  /** A V3000 atom's type may be a quoted text or a negated list, and so may hold spaces. */
  private static final Pattern SPACED_TYPE = Pattern.compile("(?i)\"[^\"]*\"|NOT +\\[[^]]*]");

  private static final int LONGEST_STATEMENT = 1 << 20;

  private final LineReader lines;
  private final Molecule molecule = new Molecule();

  private ConnectionTable(LineReader lines) {
    this.lines = lines;
  }

  /** Reads the table whose counts line is the current line. */
  static Molecule read(LineReader lines) throws IOException, SceneException, BrokenFrameException {
    ConnectionTable table = new ConnectionTable(lines);
    if (lines.lower(lines.size() - 1).endsWith("v3000")) {
      table.extended();
    } else {
      table.fixed();
    }
    return table.molecule;
  }

  static boolean endsRecord(LineReader lines) {
    return lines.startsWith(0, "$$$$");
  }

  private boolean endsTable() {
    return endsRecord(lines) || (lines.lower(0).equals("m") && lines.lower(1).equals("end"));
  }

  private int whole(int field) {
    double value = lines.numberOrNaN(field);
    return value >= 0 && value == Math.rint(value) ? (int) value : -1;
  }

  private Point point(int field) {
    return new Point(
        lines.numberOrNaN(field), lines.numberOrNaN(field + 1), lines.numberOrNaN(field + 2));
  }

  private void splitNumbers() {
    if (ALIGNED.matcher(lines.text()).lookingAt()) {
      lines.columns(1, 3, 4, 6, 7, 9);
    }
  }

  /** V2000. */
  private void fixed() throws IOException, SceneException, BrokenFrameException {
    splitNumbers();
    int atoms = whole(0);
    int bonds = whole(1);
    if (atoms < 0 || bonds < 0) {
      throw new BrokenFrameException(
          lines, "the counts line must start with the numbers of atoms and bonds");
    }
    for (int atom = 1; atom <= atoms; atom++) {
      requireLine(atom - 1, atoms, "atoms");
      if (isBond()) {
        throw new BrokenFrameException(lines, "there are fewer atoms than the counts line says");
      }
      if (!hasSeparateFields()) {
        lines.columns(1, 10, 11, 20, 21, 30, 32, 34);
      }
      molecule.addAtom(lines, atom, lines.word(3), point(0));
    }
    for (int bond = 0; bond < bonds; bond++) {
      requireLine(bond, bonds, "bonds");
      if (hasSeparateFields()) {
        throw new BrokenFrameException(lines, "there are more atoms than the counts line says");
      }
      addBond();
    }
    if (lines.next()) {
      if (hasSeparateFields() || isBond()) {
        throw new BrokenFrameException(
            lines, "there are more atoms or bonds than the counts line says");
      }
      lines.unread(lines.save());
    }
  }

  private void addBond() {
    splitNumbers();
    molecule.addBond(lines, whole(0), whole(1), whole(2));
  }

  private boolean isBond() {
    return lines.size() >= 2
        && lines.text().chars().allMatch(c -> c <= ' ' || Character.isDigit(c));
  }

  /** Whether the line starts with three numbers and a symbol, with spaces between them. */
  private boolean hasSeparateFields() {
    return lines.size() > 3
        && lines.isNumber(0)
        && lines.isNumber(1)
        && lines.isNumber(2)
        && !lines.isNumber(3);
  }

  private void requireLine(int done, int count, String what)
      throws IOException, SceneException, BrokenFrameException {
    String after = "after " + done + " of its " + count + " " + what;
    if (!lines.next() || (!lines.isTerminated() && !endsTable() && lines.length() < 9)) {
      throw BrokenFrameException.cutShort(lines, after);
    }
    if (endsTable()) {
      lines.unread(lines.save());
      throw new BrokenFrameException(lines, "a molecule ends " + after);
    }
  }

  /** V3000. Only the first table is the molecule; any others define its R-groups. */
  private void extended() throws IOException, SceneException, BrokenFrameException {
    String block = "";
    while (true) {
      Location place = nextStatement();
      String keyword = lines.lower(0);
      if (keyword.equals("end") && lines.lower(1).equals("ctab")) {
        return;
      }
      if (keyword.equals("begin") || keyword.equals("end")) {
        block = keyword.equals("begin") ? lines.lower(1) : "";
      } else if (block.equals("atom")) {
        molecule.addAtom(place, whole(0), lines.word(1), point(2));
      } else if (block.equals("bond")) {
        molecule.addBond(place, whole(2), whole(3), whole(1));
      }
    }
  }

  /** Makes the next V3000 statement the current line, joined up and without its prefix. */
  private Location nextStatement() throws IOException, SceneException, BrokenFrameException {
    StringBuilder statement = new StringBuilder();
    for (boolean continued = true; continued && statement.length() < LONGEST_STATEMENT; ) {
      if (!lines.next()) {
        throw BrokenFrameException.cutShort(lines, "before its 'END CTAB'");
      }
      if (endsTable()) {
        lines.unread(lines.save());
        throw new BrokenFrameException(lines, "a molecule ends before its 'END CTAB'");
      }
      String text = lines.text().replaceFirst("(?i)^\\s*M\\s+V30 ?", "").stripTrailing();
      continued = text.endsWith("-");
      statement.append(text, 0, text.length() - (continued ? 1 : 0));
    }
    String text = SPACED_TYPE.matcher(statement).replaceAll(type -> "*");
    LineReader.Line line = new LineReader.Line(text, lines.line(), true);
    lines.unread(line);
    lines.nextEvenIfBlank();
    return line;
  }
}
