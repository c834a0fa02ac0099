package nullcone.format.atoms.reader;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.BrokenFrameException;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.atoms.reader.AtomSiteFilter.Field;
import nullcone.format.atoms.structure.InferredChains;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads the frames of a GROMACS coordinate file: a title, a count, a line for each atom, and the
 * box. Lengths are converted from nanometres to ångströms.
 */
public final class GroReader implements TrajectoryReader, AtomSiteFilter.Site {
  private static final double ANGSTROMS = 10;

  /** The fields into which a line is split. */
  private static final List<Field> FIELDS =
      List.of(Field.SEQUENCE, Field.RESIDUE, Field.NAME, Field.X, Field.Y, Field.Z);

  /** The last column before the coordinates. */
  private static final int NAMES_END = 20;

  private static final int LONGEST_ROW = 300;

  /** An atom whose fields have left their columns, as when an editor has collapsed the spaces. */
  private static final Pattern LOOSE =
      Pattern.compile(
          "\\s*(-?\\d++)\\s*(\\S+)\\s+(?:(\\S+)\\s+\\d+|(\\S+)\\d{5})"
              + "\\s+(-?\\d*\\.\\d+)\\s*(-?\\d*\\.\\d+)\\s*(-?\\d*\\.\\d+)(?:[\\s-].*)?");

  private final SourceFile source;
  private final LineReader lines;
  private int framesRead;

  public GroReader(SourceFile source, LineReader lines) {
    this.source = source;
    this.lines = lines;
  }

  @Override
  public int next(@Nullable Atoms atoms) throws IOException, SceneException, BrokenFrameException {
    if (!findCount()) {
      return END;
    }
    Location header = new Location.At(lines.line(), 1);
    int count = (int) lines.numberOrNaN(0);
    AtomSiteFilter sites = atoms == null ? null : new AtomSiteFilter(source, atoms);
    int rows = rows(count, atoms, sites);
    if (rows != count) {
      source.warnPerLine(
          header, "the frame has " + rows + " atoms, although this line says " + count);
    }
    if (sites != null && atoms != null) {
      sites.finish(header);
      InferredChains.assign(atoms);
    }
    framesRead++;
    return rows;
  }

  /** Moves past the title, which may be blank, missing or a number itself, to the count. */
  private boolean findCount() throws IOException, SceneException, BrokenFrameException {
    int skipped = 0;
    for (; lines.next(); skipped++) {
      if (isCount()) {
        LineReader.Line count = lines.save();
        if (!lines.next()) {
          throw BrokenFrameException.cutShort(lines, "before the frame's atoms");
        }
        if (!isCount()) {
          lines.unread(lines.save());
          lines.unread(count);
          lines.next();
        }
        return true;
      }
      if (skipped > 0) {
        source.warnPerLine(lines, "a line that is not part of a GRO frame is left out");
      }
    }
    if (framesRead == 0 && skipped > 0) {
      throw source.error(
          new Location.At(2, 1), "the second line of a GRO file must be the number of atoms");
    }
    if (skipped > 0) {
      throw BrokenFrameException.cutShort(lines, "before the frame's atoms");
    }
    return false;
  }

  private boolean isCount() {
    return lines.size() == 1 && lines.word(0).matches("\\d{1,9}");
  }

  /** Reads the atoms and the box, and returns the number of atoms. */
  private int rows(int count, @Nullable Atoms atoms, @Nullable AtomSiteFilter sites)
      throws IOException, SceneException, BrokenFrameException {
    int rows = 0;
    while (lines.next()) {
      if (isBox()) {
        box(atoms);
        return rows;
      }
      boolean isAtom = split();
      if (!isAtom && rows >= count) {
        lines.unread(lines.save());
        return withoutBox(rows);
      }
      if (!isAtom && !lines.isTerminated()) {
        break;
      }
      rows++;
      if (isAtom && sites != null) {
        sites.add(this);
      } else if (atoms != null) {
        atoms
            .flaws()
            .add(
                AtomFlaws.Remedy.LEFT_OUT,
                lines,
                () -> "an atom must have a residue, a name, a number, and x, y and z");
      }
    }
    if (rows < count) {
      throw BrokenFrameException.cutShort(lines, "after " + rows + " of its " + count + " atoms");
    }
    return withoutBox(rows);
  }

  private int withoutBox(int rows) {
    source.warnPerLine(lines, "the frame has no box after its atoms");
    return rows;
  }

  private boolean isBox() {
    return lines.size() >= 3
        && lines.isNumber(0)
        && IntStream.range(1, lines.size()).allMatch(lines::isNumber);
  }

  /** The order is the diagonal, and then ay, az, bx, bz, cx and cy. */
  private void box(@Nullable Atoms atoms) {
    double[] v = new double[9];
    for (int i = 0; i < Math.min(v.length, lines.size()); i++) {
      v[i] = ANGSTROMS * lines.numberOrNaN(i);
    }
    Vec3 a = new Vec3(v[0], v[3], v[4]);
    Vec3 b = new Vec3(v[5], v[1], v[6]);
    Vec3 c = new Vec3(v[7], v[8], v[2]);
    if (lines.size() != 3 && lines.size() != v.length) {
      source.warnPerLine(lines, "a box must have 3 or 9 numbers, so this one is left out");
    } else if (atoms != null && a.dot(b.cross(c)) > 0) {
      atoms.topology().setCell(new UnitCell(Point.ORIGIN, a, b, c));
    }
  }

  /**
   * Splits an atom's line into {@link #FIELDS}, or returns false if it is not one. A file may have
   * any number of decimals: the distance between the points gives the width of a coordinate.
   */
  private boolean split() {
    int first = point(NAMES_END + 1);
    int width = point(first + 1) - first;
    int x = NAMES_END + 1;
    boolean aligned =
        width > 0
            && first < x + width
            && lines.charAt(first + 2 * width) == '.'
            && lines.length() >= NAMES_END + 3 * width
            && IntStream.of(NAMES_END, NAMES_END + width, NAMES_END + 2 * width)
                .allMatch(column -> lines.charAt(column) > ' ');
    if (!aligned) {
      return splitLoosely();
    }
    int y = x + width;
    int z = y + width;
    lines.columns(1, 5, 6, 10, 11, 15, x, y - 1, y, z - 1, z, z + width - 1);
    return true;
  }

  /** The column of the next decimal point, or one beyond the line if there is none. */
  private int point(int from) {
    int column = from;
    while (column <= lines.length() && lines.charAt(column) != '.') {
      column++;
    }
    return column;
  }

  private boolean splitLoosely() {
    if (lines.length() > LONGEST_ROW) {
      return false;
    }
    Matcher row = LOOSE.matcher(lines.text());
    // A last line without its end may have lost digits.
    if (!row.matches() || !lines.isTerminated()) {
      return false;
    }
    int[] groups = {1, 2, row.group(3) != null ? 3 : 4, 5, 6, 7};
    lines.columns(
        IntStream.of(groups)
            .flatMap(group -> IntStream.of(row.start(group) + 1, row.end(group)))
            .toArray());
    return true;
  }

  @Override
  public String text(Field field) {
    return FIELDS.contains(field) ? lines.word(FIELDS.indexOf(field)) : "";
  }

  @Override
  public double number(Field field) {
    boolean isLength = field == Field.X || field == Field.Y || field == Field.Z;
    return isLength ? ANGSTROMS * lines.numberOrNaN(FIELDS.indexOf(field)) : Double.NaN;
  }

  @Override
  public int nameColumn() {
    return 0;
  }

  @Override
  public int line() {
    return lines.line();
  }

  @Override
  public int column() {
    return 1;
  }
}
