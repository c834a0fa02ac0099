package nullcone.format.atoms.molfile;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.format.SceneException;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.BrokenFrameException;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads a molfile, or the molecules of an SD file as frames. */
public final class MolfileReader implements TrajectoryReader {
  private static final int HEADER_LINES = 3;

  /** A counts line is known by its version, so a header that has lost a blank line does no harm. */
  private static final Pattern VERSIONED = Pattern.compile("(?i)\\s*\\d[\\d\\s]*V[23]000\\s*");

  private static final Pattern UNVERSIONED = Pattern.compile("\\s*+\\d[\\d\\s]{2,}");

  /** The second line has the program's name and the date, and then the dimensions. */
  private static final Pattern DIMENSIONS = Pattern.compile("(?i)[\\d ]([23]D)(?![a-z])");

  private final SourceFile source;
  private final LineReader lines;
  private boolean started;
  private String dimensions = "";

  public MolfileReader(SourceFile source, LineReader lines) {
    this.source = source;
    this.lines = lines;
  }

  @Override
  public String frameName() {
    return "molecule";
  }

  @Override
  public int next(@Nullable Atoms atoms) throws IOException, SceneException, BrokenFrameException {
    if (started) {
      skipRecord();
    }
    started = true;
    if (!findCounts()) {
      return END;
    }
    Location header = new Location.At(lines.line(), 1);
    Molecule molecule = ConnectionTable.read(lines);
    if (molecule.lacksCoordinates()) {
      throw new BrokenFrameException(header, "the molecule has no coordinates: they are all 0");
    }
    if (atoms != null) {
      molecule.addTo(atoms, source, header, dimensions);
    }
    return molecule.records();
  }

  /** Skips the properties and data items, up to the separator or the next molecule. */
  private void skipRecord() throws IOException, SceneException {
    while (lines.next() && !ConnectionTable.endsRecord(lines)) {
      // Molfiles that were simply joined together have no separators.
      if (VERSIONED.matcher(lines.text()).matches()) {
        lines.unread(lines.save());
        return;
      }
    }
  }

  private boolean findCounts() throws IOException, SceneException, BrokenFrameException {
    dimensions = "";
    Location first = null;
    for (int index = 0; lines.nextEvenIfBlank(); index++) {
      String text = lines.text();
      if (VERSIONED.matcher(text).matches()
          || (index == HEADER_LINES && UNVERSIONED.matcher(text).matches())) {
        return true;
      }
      if (ConnectionTable.endsRecord(lines)) {
        if (first != null) {
          lines.unread(lines.save());
          throw missingCounts(first);
        }
        index = -1;
      } else if (first == null && lines.size() > 0) {
        first = new Location.At(lines.line(), 1);
      }
      Matcher code = DIMENSIONS.matcher(text);
      if (index < 2 && code.find()) {
        dimensions = code.group(1).toUpperCase(Locale.ROOT);
      }
    }
    if (first != null) {
      throw missingCounts(first);
    }
    return false;
  }

  private static BrokenFrameException missingCounts(Location record) {
    return new BrokenFrameException(
        record, "a molecule must have its numbers of atoms and bonds on its fourth line");
  }
}
