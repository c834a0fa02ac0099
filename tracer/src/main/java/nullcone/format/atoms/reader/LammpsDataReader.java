package nullcone.format.atoms.reader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nullcone.format.SceneException;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.atoms.lammps.AtomStyleColumns;
import nullcone.format.atoms.lammps.AtomTypes;
import nullcone.format.atoms.lammps.DataHeader;
import nullcone.format.table.Columns;
import nullcone.format.table.Role;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads a LAMMPS data file: its box, atoms, masses and bonds. It is always one frame. */
public final class LammpsDataReader implements TrajectoryReader {
  /** The atom style is settled from this many rows. */
  private static final int SAMPLE = 2000;

  /** The usual sections. Any other is known by the blank line that follows its name. */
  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)atoms|masses|bonds|velocities|angles|dihedrals|impropers|.* (coeffs|labels)");

  private static final Set<String> SHAPES = Set.of("ellipsoids", "lines", "triangles", "bodies");

  private final SourceFile source;
  private final LineReader lines;
  private final DataHeader header = new DataHeader();
  private final AtomTypes types = new AtomTypes();

  /** The index of each atom by its ID, if the file has bonds. */
  private final Map<Double, Integer> indices = new HashMap<>();

  private final List<Bond> bonds = new ArrayList<>();
  private @Nullable AtomColumns particles;
  private boolean statesElements;
  private int rows;
  private boolean done;

  private record Bond(int line, double one, double other) {}

  public LammpsDataReader(SourceFile source, LineReader lines) {
    this.source = source;
    this.lines = lines;
  }

  @Override
  public int next(@Nullable Atoms frame) throws IOException, SceneException {
    if (done) {
      return END;
    }
    done = true;
    Atoms atoms = frame == null ? new Atoms(source) : frame;
    // The first line is a title, whatever it holds.
    lines.nextEvenIfBlank();
    while (nextRow()) {
      header.read(lines, source);
    }
    while (lines.next()) {
      section(atoms);
    }
    if (particles == null) {
      throw source.error(lines, "the file ends without any atoms in an 'Atoms' section");
    }
    finish(atoms, particles);
    return rows;
  }

  /** The number of fields before any comment. */
  private int width() {
    int width = 0;
    while (width < lines.size() && !lines.startsWith(width, "#")) {
      width++;
    }
    return width;
  }

  private String sectionName() {
    return lines.text().split("#", 2)[0].strip().replaceAll("\\s+", " ");
  }

  /** Moves to the next row of this section, or stays before the next section and returns false. */
  private boolean nextRow() throws IOException, SceneException {
    while (lines.next()) {
      if (hasNumber()) {
        return true;
      }
      if (width() > 0) {
        LineReader.Line words = lines.save();
        if (SECTION.matcher(sectionName()).matches() || isFollowedByBlank()) {
          lines.unread(words);
          return false;
        }
        source.warnPerLine(words, "a line that is not part of a LAMMPS data file is left out");
      }
    }
    return false;
  }

  /** Every row holds a number, and no section's name does. */
  private boolean hasNumber() {
    return lines.isNumber(0) || IntStream.range(1, width()).anyMatch(lines::isNumber);
  }

  private boolean isFollowedByBlank() throws IOException, SceneException {
    if (lines.nextEvenIfBlank()) {
      lines.unread(lines.save());
    }
    return lines.size() == 0;
  }

  private void section(Atoms atoms) throws IOException, SceneException {
    String name = sectionName().toLowerCase(Locale.ROOT);
    if (name.equals("atoms") && particles == null) {
      atoms(atoms);
      return;
    }
    if (SHAPES.contains(name)) {
      source.warnOnce(lines, "the shapes of the " + name + " are left out, and spheres are drawn");
    } else if (name.equals("atoms")) {
      source.warnOnce(lines, "a second 'Atoms' section is left out");
    }
    while (nextRow()) {
      switch (name) {
        case "masses" -> types.addMass(lines);
        case "atom type labels" -> types.addLabel(lines);
        case "bonds" ->
            bonds.add(new Bond(lines.line(), lines.numberOrNaN(2), lines.numberOrNaN(3)));
        // A stray line of words in the header looks like the name of a section.
        default -> {
          if (particles == null) {
            header.read(lines, source);
          }
        }
      }
    }
  }

  private void atoms(Atoms atoms) throws IOException, SceneException {
    Location start = new Location.At(lines.line(), 1);
    String[] parts = lines.text().split("#", 2);
    String hint = parts.length < 2 ? "" : parts[1].strip().split("[\\s,]|/kk", 2)[0];
    List<List<String>> sample = peek();
    if (sample.isEmpty()) {
      return;
    }
    List<String> names = names(new AtomStyleColumns(sample, header), hint, start);
    Columns columns = Columns.named(names).resolve(source, start);
    statesElements = columns.isStated(Role.ELEMENT) || columns.isStated(Role.ATOMIC_NUMBER);
    int needed = Math.max(columns.of(Role.Z), Math.max(columns.of(Role.X), columns.of(Role.Y))) + 1;
    AtomColumns reader = new AtomColumns(source, start, columns, atoms);
    particles = reader;
    for (; nextRow(); rows++) {
      int index = atoms.size();
      int width = width();
      // Image flags may be missing from single rows.
      if (width >= needed && (width == names.size() || width == names.size() - 3)) {
        reader.add(lines);
      } else {
        atoms
            .flaws()
            .add(
                AtomFlaws.Remedy.LEFT_OUT,
                lines,
                () -> "an atom must have " + names.size() + " columns, not " + width);
      }
      if (header.bonds() != 0 && atoms.size() > index) {
        indices.put(lines.numberOrNaN(0), index);
      }
    }
  }

  /** The fields of the next rows, which are left to be read again. */
  private List<List<String>> peek() throws IOException, SceneException {
    List<LineReader.Line> saved = new ArrayList<>();
    List<List<String>> sample = new ArrayList<>();
    while (saved.size() < SAMPLE && nextRow()) {
      saved.add(lines.save());
      sample.add(IntStream.range(0, width()).mapToObj(lines::word).toList());
    }
    for (int i = saved.size() - 1; i >= 0; i--) {
      lines.unread(saved.get(i));
    }
    return sample;
  }

  private List<String> names(AtomStyleColumns styles, String hint, Location start)
      throws SceneException {
    List<String> stated = styles.names(hint.toLowerCase(Locale.ROOT));
    if (stated != null) {
      if (hint.equalsIgnoreCase("hybrid") && source.options().columns() == null) {
        source.warnOnce(
            start,
            "the style 'hybrid' does not name the columns after z; if one is a size, say so, as in --columns diameter=6");
      }
      return stated;
    }
    String guess = styles.guess(types.hasMasses());
    List<String> guessed = styles.names(guess);
    if (source.options().columns() != null) {
      return IntStream.range(0, styles.width()).mapToObj(column -> "").toList();
    }
    String advice = "name the style, as in 'Atoms # full', or give --columns";
    if (guessed == null) {
      throw source.error(
          start, "cannot tell the atom style of " + styles.width() + " columns; " + advice);
    }
    if (styles.width() > 5 || !hint.isEmpty()) {
      source.warnOnce(
          start,
          (hint.isEmpty() ? "" : "the columns do not fit " + Messages.quote(hint) + ", so ")
              + "the atom style is taken to be '"
              + guess
              + "' ("
              + String.join(" ", guessed)
              + "); if it is not, "
              + advice);
    }
    return guessed;
  }

  private void finish(Atoms atoms, AtomColumns reader) {
    checkCount(header.atoms(), rows, "atoms");
    checkCount(header.bonds(), bonds.size(), "bonds");
    int added = atoms.size();
    reader.finish(true);
    if (!statesElements) {
      atoms.identify(types.elements(reader.labels(), source), reader.labels());
    }
    atoms.topology().setCell(header.cell());
    if (!bonds.isEmpty()) {
      addBonds(atoms, atoms.size() == added);
    }
  }

  private void checkCount(long stated, long found, String what) {
    if (stated != DataHeader.UNKNOWN && stated != found) {
      source.warnOnce(
          lines,
          "the file has "
              + found
              + " "
              + what
              + ", although its header says "
              + stated
              + (found < stated ? "; it may be cut short" : ""));
    }
  }

  private void addBonds(Atoms atoms, boolean indicesHold) {
    for (Bond bond : bonds) {
      Integer one = indices.get(bond.one);
      Integer other = indices.get(bond.other);
      if (one != null && other != null && indicesHold) {
        atoms.topology().bonds().add(one, other, 1);
      } else {
        source.warnPerLine(
            new Location.At(bond.line, 1),
            indicesHold
                ? "a bond that does not join two of the atoms is left out"
                : "the bonds are left out, because some particles have no radius");
      }
    }
    atoms.topology().bonds().setComplete();
    atoms.topology().bonds().setPeriodic();
  }
}
