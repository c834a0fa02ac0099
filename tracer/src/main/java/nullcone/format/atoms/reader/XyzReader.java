package nullcone.format.atoms.reader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads XYZ and extended XYZ: for each frame a count, a comment, and a line for each atom. */
public final class XyzReader implements TrajectoryReader {
  private static final Pattern PROPERTIES =
      Pattern.compile("(?i)(?:^|\\s)Properties\\s*=\\s*\"?([^\\s\"]+)");
  private static final Pattern LAMMPS_COMMENT = Pattern.compile("(?i)\\s*Atoms\\. Timestep:");
  private static final int MOST_COLUMNS = 10_000;

  private final SourceFile source;
  private final LineReader lines;
  private final LastRow lastRow = new LastRow();
  private List<String> latestNames = List.of();
  private @Nullable Columns latestColumns;
  private int framesRead;
  private boolean started;

  /** Whether the lines up to the next count are the rest of a broken frame. */
  private boolean broken;

  public XyzReader(SourceFile source, LineReader lines) {
    this.source = source;
    this.lines = lines;
  }

  @Override
  public int next(@Nullable Atoms atoms) throws IOException, SceneException, BrokenFrameException {
    while (lines.next()) {
      if (isCount()) {
        started = true;
        broken = true;
        int count = (int) lines.numberOrNaN(0);
        frame(count, atoms);
        broken = false;
        framesRead++;
        return count;
      }
      if (!started && (isAtom() || lines.isNumber(0))) {
        started = true;
        broken = true;
        throw new BrokenFrameException(
            lines,
            "a frame must start with its number of atoms, not " + Messages.quote(lines.rest(0)));
      }
      if (!broken && !isCellVector()) {
        source.warnPerLine(lines, "a line that is not part of a frame is left out");
      }
    }
    return END;
  }

  private boolean hasNumber(int field) {
    return !Double.isNaN(lines.numberOrNaN(field));
  }

  private boolean isCount() {
    double count = lines.numberOrNaN(0);
    return count >= 0
        && count <= Integer.MAX_VALUE
        && count == Math.rint(count)
        && !(hasNumber(2) && (hasNumber(1) || hasNumber(3)));
  }

  private boolean isAtom() {
    return !lines.startsWith(0, "#")
        && !isCellVector()
        && hasNumber(1)
        && hasNumber(2)
        && (hasNumber(3) || hasNumber(0));
  }

  /** ASE can write the cell after the atoms, as VEC1, VEC2 and VEC3. */
  private boolean isCellVector() {
    return lines.startsWith(0, "vec");
  }

  /** Tinker's variant has no comment line, and numbers its atoms. */
  private boolean isFirstTinkerAtom() {
    return lines.word(0).equals("1")
        && !hasNumber(1)
        && hasNumber(2)
        && hasNumber(3)
        && hasNumber(4);
  }

  /** Reads the line after the count, and leaves the reader just before the first atom. */
  private LineReader.Line comment(int count)
      throws IOException, SceneException, BrokenFrameException {
    if (!lines.nextEvenIfBlank() && count > 0) {
      throw BrokenFrameException.cutShort(lines, "after 0 of its " + count + " atoms");
    }
    LineReader.Line comment = lines.save();
    if (isFirstTinkerAtom()) {
      lines.unread(comment);
    } else if (lines.size() == 0 && count > 0 && lines.next()) {
      // After a blank line comes either the first atom, or the comment of a double-spaced file.
      LineReader.Line next = lines.save();
      boolean mayBeComment = !isAtom() && !isFirstTinkerAtom();
      if (lines.nextEvenIfBlank()) {
        if (mayBeComment && lines.size() == 0) {
          return next;
        }
        lines.unread(lines.save());
      }
      lines.unread(next);
    }
    return comment;
  }

  private void frame(int count, @Nullable Atoms atoms)
      throws IOException, SceneException, BrokenFrameException {
    LineReader.Line comment = comment(count);
    AtomColumns particles = null;
    Columns columns = null;
    for (int i = 0; i < count; i++) {
      nextAtom(i, count);
      columns = columns == null ? columns(comment) : columns;
      if (!lines.isTerminated() && lines.size() <= columns.of(Role.Z)) {
        throw BrokenFrameException.cutShort(lines, "after " + i + " of its " + count + " atoms");
      }
      if (atoms != null) {
        particles =
            particles == null ? new AtomColumns(source, comment, columns, atoms) : particles;
        add(particles, columns, atoms);
      }
    }
    UnitCell vectors = cellVectors();
    if (atoms != null) {
      atoms.topology().setCell(vectors != null ? vectors : XyzLattice.of(comment.text()));
    }
    if (lines.next()) {
      lines.unread(lines.save());
      if (vectors == null && isAtom()) {
        throw new BrokenFrameException(
            lines, "there are more atoms than the count before them says");
      }
    }
    if (particles != null) {
      particles.finish(LAMMPS_COMMENT.matcher(comment.text()).lookingAt());
    }
  }

  /** Reads the lines VEC1 to VEC3 if they come next. A slab has only two, and a wire one. */
  private @Nullable UnitCell cellVectors() throws IOException, SceneException {
    List<Vec3> edges = new ArrayList<>();
    while (edges.size() < 3 && lines.next()) {
      if (!isCellVector() || !hasNumber(1) || !hasNumber(2) || !hasNumber(3)) {
        lines.unread(lines.save());
        break;
      }
      edges.add(new Vec3(lines.numberOrNaN(1), lines.numberOrNaN(2), lines.numberOrNaN(3)));
    }
    if (edges.isEmpty()) {
      return null;
    }
    edges.addAll(Collections.nCopies(2, new Vec3(0, 0, 0)));
    return new UnitCell(Point.ORIGIN, edges.get(0), edges.get(1), edges.get(2));
  }

  /** A row of extended XYZ that lacks a value would put the others into the wrong columns. */
  private void add(AtomColumns particles, Columns columns, Atoms atoms) {
    if (columns.hasHeader() && columns.of(Role.X) > 1 && lines.size() < columns.size()) {
      atoms
          .flaws()
          .add(
              AtomFlaws.Remedy.LEFT_OUT,
              lines,
              () -> "an atom must have " + columns.size() + " columns, not " + lines.size());
    } else {
      particles.add(lines);
    }
  }

  private void nextAtom(int index, int count)
      throws IOException, SceneException, BrokenFrameException {
    boolean found = lines.next();
    for (; found && lines.startsWith(0, "#"); found = lines.next()) {
      source.warnPerLine(lines, "a line that is not part of a frame is left out");
    }
    if (!found
        || lastRow.isCut(source, lines, count - index - 1, framesRead > 0)
        || (!lines.isTerminated() && lines.size() < 3)) {
      throw BrokenFrameException.cutShort(lines, "after " + index + " of its " + count + " atoms");
    }
    if (lines.size() == 1 && isCount()) {
      lines.unread(lines.save());
      throw new BrokenFrameException(
          lines, "a frame ends after " + index + " of its " + count + " atoms");
    }
  }

  /** The columns that the comment names, or else those that the first atom's line suggests. */
  private Columns columns(LineReader.Line comment) throws SceneException, BrokenFrameException {
    Matcher found = PROPERTIES.matcher(comment.text());
    boolean named = found.find();
    List<String> names = named ? names(found.group(1), comment) : usualNames();
    if (latestColumns != null && names.equals(latestNames)) {
      return latestColumns;
    }
    Columns columns = named ? Columns.named(names) : Columns.assumed(names, 0);
    if (source.options().columns() == null && !columns.hasPosition()) {
      throw new BrokenFrameException(
          comment, "'Properties' must include pos:R:3; " + columns.list());
    }
    latestNames = names;
    latestColumns = columns.resolve(source, comment);
    return columns;
  }

  private List<String> usualNames() {
    double first = lines.numberOrNaN(0);
    boolean bare =
        hasNumber(0)
            && (lines.size() == 3 ? lines.word(0).contains(".") : first != Math.rint(first));
    List<String> names = new ArrayList<>(List.of("x", "y", "z"));
    names.addAll(
        0, bare ? List.of() : isFirstTinkerAtom() ? List.of("", "species") : List.of("species"));
    names.addAll(Collections.nCopies(Math.max(0, lines.size() - names.size()), ""));
    return names;
  }

  /** A property with several columns has them as name.1, name.2 and so on. */
  private static List<String> names(String properties, Location comment)
      throws BrokenFrameException {
    String[] parts = properties.split(":", -1);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < parts.length; i += 3) {
      if (i + 2 >= parts.length
          || !parts[i + 2].matches("\\d{1,4}")
          || names.size() > MOST_COLUMNS) {
        throw new BrokenFrameException(
            comment, "'Properties' must be triples such as species:S:1:pos:R:3");
      }
      int width = Integer.parseInt(parts[i + 2]);
      for (int column = 1; column <= width; column++) {
        names.add(
            width > 1 ? parts[i] + "." + column : parts[i].equalsIgnoreCase("z") ? "Z" : parts[i]);
      }
    }
    return names;
  }
}
