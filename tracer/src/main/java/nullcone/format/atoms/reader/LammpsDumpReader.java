package nullcone.format.atoms.reader;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.BrokenFrameException;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.table.Columns;
import nullcone.format.table.Role;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads the text dumps of LAMMPS, with their columns in any order. */
public final class LammpsDumpReader implements TrajectoryReader {
  private static final List<Role> AXES = List.of(Role.X, Role.Y, Role.Z);

  /** The kinds of coordinate, best first: wrapped, scaled, unwrapped, and scaled and unwrapped. */
  private static final List<String> KINDS = List.of("", "s", "u", "su");

  private final SourceFile source;
  private final LineReader lines;
  private final LastRow lastRow = new LastRow();
  private int count = -1;

  /** The box's corner and its three edges. */
  private Point origin = Point.ORIGIN;

  private List<Vec3> edges = List.of();

  private List<String> latestNames = List.of();
  private @Nullable Columns latestColumns;
  private int framesRead;
  private boolean started;

  /** Whether the lines up to the next frame are the rest of a broken one. */
  private boolean broken;

  public LammpsDumpReader(SourceFile source, LineReader lines) {
    this.source = source;
    this.lines = lines;
  }

  @Override
  public int next(@Nullable Atoms atoms) throws IOException, SceneException, BrokenFrameException {
    boolean inHeader = false;
    // The number of lines that the current item may still have.
    int values = 0;
    while (lines.next()) {
      if (!isItem()) {
        if (isUnfinishedItem()) {
          inHeader = true;
        } else if (values-- <= 0 && !broken) {
          stray();
        }
      } else if (!broken || lines.startsWith(1, "time") || lines.startsWith(1, "number")) {
        started = true;
        inHeader = true;
        broken = true;
        if (lines.lower(1).equals("atoms")) {
          atoms(atoms);
          setCell(atoms);
          broken = false;
          framesRead++;
          return count;
        }
        values = item();
        broken = false;
      }
    }
    if (!started) {
      throw source.error(new Location.At(1, 1), "a LAMMPS dump starts with 'ITEM:'");
    }
    if (inHeader) {
      throw BrokenFrameException.cutShort(lines, "before its 'ITEM: ATOMS'");
    }
    return END;
  }

  private void setCell(@Nullable Atoms atoms) {
    if (atoms != null) {
      atoms.topology().setCell(new UnitCell(origin, edges.get(0), edges.get(1), edges.get(2)));
    }
  }

  private boolean isItem() {
    return lines.startsWith(0, "item:");
  }

  private boolean isUnfinishedItem() {
    return !lines.isTerminated() && "item:".startsWith(lines.lower(0));
  }

  private void stray() {
    source.warnPerLine(lines, "a line that is not part of a LAMMPS dump is left out");
  }

  /** Reads an item of a frame's header, and returns how many lines of it may be left to skip. */
  private int item() throws IOException, SceneException, BrokenFrameException {
    switch (lines.lower(1)) {
      case "number" -> {
        double number = values(1, "the number of atoms")[0];
        if (number < 0 || number > Integer.MAX_VALUE || number != Math.rint(number)) {
          throw new BrokenFrameException(
              lines, "the number of atoms must be a whole number from 0 to 2147483647");
        }
        count = (int) number;
        return 0;
      }
      case "box" -> {
        box();
        return 0;
      }
      case "timestep", "time", "units" -> {
        return 1;
      }
      default -> {
        return Integer.MAX_VALUE;
      }
    }
  }

  /** The numbers at the start of the next line, in an array of four. */
  private double[] values(int wanted, String what)
      throws IOException, SceneException, BrokenFrameException {
    boolean found = lines.next();
    for (; found && lines.startsWith(0, "#"); found = lines.next()) {
      stray();
    }
    if (!found || !lines.isTerminated()) {
      throw BrokenFrameException.cutShort(lines, "before its 'ITEM: ATOMS'");
    }
    double[] values = new double[4];
    for (int i = 0; i < wanted; i++) {
      values[i] = lines.numberOrNaN(i);
      if (Double.isNaN(values[i])) {
        lines.unread(lines.save());
        throw new BrokenFrameException(lines, lines.complaint(i, what));
      }
    }
    return values;
  }

  private void box() throws IOException, SceneException, BrokenFrameException {
    boolean general = lines.lower(3).equals("abc");
    boolean tilted = general || lines.lower(3).equals("xy");
    double[][] rows = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      rows[axis] = values(general ? 4 : tilted ? 3 : 2, "a bound of the box");
    }
    if (general) {
      origin = new Point(rows[0][3], rows[1][3], rows[2][3]);
      edges = Stream.of(rows).map(row -> new Vec3(row[0], row[1], row[2])).toList();
      return;
    }
    // The bounds given for a tilted box are those of the upright box around it.
    double xy = rows[0][2];
    double xz = rows[1][2];
    double yz = rows[2][2];
    origin =
        new Point(
            rows[0][0] - Math.min(0, xy) - Math.min(0, xz),
            rows[1][0] - Math.min(0, yz),
            rows[2][0]);
    edges =
        List.of(
            new Vec3(rows[0][1] - rows[0][0] - Math.abs(xy) - Math.abs(xz), 0, 0),
            new Vec3(xy, rows[1][1] - rows[1][0] - Math.abs(yz), 0),
            new Vec3(xz, yz, rows[2][1] - rows[2][0]));
  }

  private void atoms(@Nullable Atoms atoms)
      throws IOException, SceneException, BrokenFrameException {
    if (count < 0 || edges.isEmpty()) {
      throw new BrokenFrameException(
          lines, "'ITEM: NUMBER OF ATOMS' and 'ITEM: BOX BOUNDS' must come before the atoms");
    }
    if (!lines.isTerminated() && count > 0) {
      throw BrokenFrameException.cutShort(lines, "after 0 of its " + count + " atoms");
    }
    List<String> names = IntStream.range(2, lines.size()).mapToObj(lines::word).toList();
    if (count == 0) {
      rows(Math.max(1, names.size()), null, () -> {});
      return;
    }
    Columns columns = columns(names);
    if (atoms == null) {
      rows(names.size(), null, () -> {});
      return;
    }
    boolean[] scaled = new boolean[3];
    for (int axis = 0; axis < 3; axis++) {
      int column = columns.of(AXES.get(axis));
      scaled[axis] = column != Columns.ABSENT && names.get(column).matches("(?i)[xyz]su?");
    }
    int type = columns.of(Role.TYPE);
    Set<String> types = new HashSet<>();
    AtomColumns particles = new AtomColumns(source, lines, columns, atoms);
    rows(
        names.size(),
        atoms,
        () -> {
          Point given = particles.position(lines);
          if (given != null) {
            particles.add(lines, unscale(given, scaled));
            if (type != Columns.ABSENT && types.size() < 2) {
              types.add(lines.word(type));
            }
          }
        });
    particles.finish(true);
    if (types.size() > 1
        && particles.labels().equals(List.of("C"))
        && source.options().colorBy() == null) {
      source.warnOnce(
          new Location.At(1, 1),
          "every type has the element C, which LAMMPS writes unless 'dump_modify element' names them; --color-by type tells them apart");
    }
  }

  private Columns columns(List<String> names) throws SceneException, BrokenFrameException {
    if (latestColumns != null && names.equals(latestNames)) {
      return latestColumns;
    }
    Columns columns = Columns.named(names);
    for (Role axis : AXES) {
      KINDS.stream()
          .mapToInt(kind -> columns.find(axis.key() + kind))
          .filter(column -> column != Columns.ABSENT)
          .findFirst()
          .ifPresent(column -> columns.assign(axis, column));
    }
    if (source.options().columns() == null && !columns.hasPosition()) {
      throw new BrokenFrameException(lines, columns.positionComplaint());
    }
    latestNames = names;
    latestColumns = columns.resolve(source, lines);
    return columns;
  }

  /** Reads the lines up to the next item, and runs an action on each that is a whole row. */
  private void rows(int width, @Nullable Atoms atoms, Runnable action)
      throws IOException, SceneException, BrokenFrameException {
    long whole = 0;
    long faulty = 0;
    boolean more = lines.next();
    for (; more && !isItem() && !isUnfinishedItem(); more = lines.next()) {
      if (isStray(width, whole)) {
        stray();
      } else if (isCut(width, count - whole - faulty)) {
        throw BrokenFrameException.cutShort(
            lines, "after " + whole + " of its " + count + " atoms");
      } else if (lines.size() == width) {
        whole++;
        action.run();
      } else {
        faulty++;
        if (atoms != null) {
          atoms
              .flaws()
              .add(
                  AtomFlaws.Remedy.LEFT_OUT,
                  lines,
                  () -> "an atom must have " + width + " columns, not " + lines.size());
        }
      }
    }
    endRows(more, whole, whole + faulty);
  }

  private boolean isStray(int width, long whole) {
    if (lines.startsWith(0, "#")) {
      return true;
    }
    boolean unfinishedRow = !lines.isTerminated() && whole < count;
    return (lines.size() != width || whole >= count)
        && !unfinishedRow
        && !lines.isNumber(0)
        && !lines.isNumber(width - 1);
  }

  private boolean isCut(int width, long expected) {
    return lastRow.isCut(source, lines, (int) expected - 1, framesRead > 0)
        || (!lines.isTerminated() && lines.size() < width);
  }

  private void endRows(boolean more, long whole, long all) throws BrokenFrameException {
    if (more) {
      lines.unread(lines.save());
    }
    if (whole > count) {
      throw new BrokenFrameException(lines, "there are more atoms than 'NUMBER OF ATOMS' says");
    }
    if (all < count) {
      String after = "after " + all + " of its " + count + " atoms";
      throw more
          ? new BrokenFrameException(lines, "a frame ends " + after)
          : BrokenFrameException.cutShort(lines, after);
    }
  }

  private Point unscale(Point given, boolean[] scaled) {
    if (!scaled[0] && !scaled[1] && !scaled[2]) {
      return given;
    }
    double x = given.x();
    double y = given.y();
    double z = given.z();
    // Where kinds are mixed, a tilt needs the later axes as fractions of their edges.
    double c = scaled[2] ? z : fraction(z - origin.z(), edges.get(2).z());
    double b = scaled[1] ? y : fraction(y - origin.y() - c * edges.get(2).y(), edges.get(1).y());
    Point unscaled =
        origin
            .plus(edges.get(0).times(scaled[0] ? x : 0))
            .plus(edges.get(1).times(b))
            .plus(edges.get(2).times(c));
    return new Point(
        scaled[0] ? unscaled.x() : x, scaled[1] ? unscaled.y() : y, scaled[2] ? unscaled.z() : z);
  }

  private static double fraction(double length, double edge) {
    return edge == 0 ? 0 : length / edge;
  }
}
