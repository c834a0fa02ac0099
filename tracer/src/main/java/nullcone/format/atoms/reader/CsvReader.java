package nullcone.format.atoms.reader;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nullcone.format.SceneException;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.ReadRequest;
import nullcone.format.atoms.Trajectory;
import nullcone.format.builder.ImportedModel;
import nullcone.format.table.Columns;
import nullcone.format.table.Role;
import nullcone.format.table.TableStart;
import nullcone.format.text.LineReader;
import nullcone.format.text.SourceFile;

/** Reads a table of points, as spreadsheets and scientific programs save it. */
public final class CsvReader {
  private static final Pattern HEX_COLOR = Pattern.compile("#\\p{XDigit}{6}");

  /** What spreadsheets put in the first cell of a row that sums up the others. */
  private static final List<String> SUMMARIES = List.of("total", "sum", "mean", "average");

  private final SourceFile source;
  private final LineReader lines;
  private final TableStart.Layout layout;
  private final Atoms atoms;
  private final AtomColumns rows;

  private CsvReader(SourceFile source, LineReader lines, ReadRequest request)
      throws IOException, SceneException {
    this.source = source;
    this.lines = lines;
    layout = TableStart.find(source, lines);
    atoms = new Atoms(source, request);
    rows = new AtomColumns(source, layout.place(), layout.columns(), atoms);
  }

  public static ImportedModel read(SourceFile file) throws IOException, SceneException {
    return atoms(file, ReadRequest.of(List.of(file.options()))).finish(true);
  }

  /** Reads the points without drawing them. */
  public static Atoms atoms(SourceFile file, ReadRequest request)
      throws IOException, SceneException {
    SourceFile source = file.lenient();
    try (LineReader lines = new LineReader(source)) {
      return new CsvReader(source, lines, request).table();
    }
  }

  private Atoms table() throws IOException, SceneException {
    // Where gzip is cut short, the last number of an unfinished line may have lost digits.
    while (lines.next() && (lines.isTerminated() || !source.isTruncated())) {
      row();
    }
    Trajectory.warnIfTruncated(source, lines);
    String rejected = rows.finish(false);
    atoms.settle();
    Columns columns = layout.columns();
    boolean stated =
        source.options().columns() != null
            && !columns.isGuessed(Role.RADIUS)
            && !columns.isGuessed(Role.RED);
    if (!columns.hasHeader() && (!rejected.isEmpty() || (columns.size() > 3 && !stated))) {
      String used =
          atoms.columnsUsed().entrySet().stream()
              .map(entry -> entry.getKey() + "=" + entry.getValue().replace("column ", ""))
              .filter(item -> !item.startsWith("colorBy"))
              .collect(Collectors.joining(","));
      source.warnOnce(
          layout.place(),
          "the table has no header, so it is read as with --columns "
              + used
              + (rejected.isEmpty() ? "" : "; " + rejected));
    }
    return atoms;
  }

  private void row() throws IOException, SceneException {
    char separator = layout.separator();
    if (!lines.startsWith(0, "#")) {
      lines.completeCells(separator);
    }
    lines.split(separator);
    if (separator != ',') {
      lines.commasAsPoints();
    }
    Columns columns = layout.columns();
    int filled = TableStart.filled(lines);
    if (lines.startsWith(0, "#") && !HEX_COLOR.matcher(lines.word(0)).matches()) {
      if (lines.isNumber(columns.of(Role.Y))) {
        source.warn(lines, "a row that starts with '#' is taken as a comment, and left out");
      }
    } else if (isMisaligned(filled, separator)) {
      atoms
          .flaws()
          .add(
              AtomFlaws.Remedy.LEFT_OUT,
              lines,
              () ->
                  "this row has "
                      + filled
                      + " cells and the table "
                      + columns.size()
                      + " columns"
                      + (separator == ',' ? "; decimals take a point" : ""));
    } else if (isSummary()) {
      source.warn(lines, "a row that is labelled as a total or a mean is left out");
    } else if (filled > 0) {
      rows.add(lines);
    }
  }

  private boolean isSummary() {
    for (int i = 0; i < SUMMARIES.size(); i++) {
      if (lines.startsWith(0, SUMMARIES.get(i))
          && lines.lower(0).matches(SUMMARIES.get(i) + "s?:?")) {
        return true;
      }
    }
    return false;
  }

  /** Between spaces an empty cell leaves no trace, so the cells after it move to the left. */
  private boolean isMisaligned(int filled, char separator) {
    int expected = layout.columns().size();
    return separator == ' '
        ? filled < expected || (filled > expected && !lines.startsWith(expected, "#"))
        : filled > expected;
  }
}
