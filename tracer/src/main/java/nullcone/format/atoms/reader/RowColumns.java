package nullcone.format.atoms.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.format.SceneException;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.StoredColumn;
import nullcone.format.atoms.color.Coloring;
import nullcone.format.table.Columns;
import nullcone.format.table.Role;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;

/** Keeps those cells of each row by which the atoms are to be selected or coloured. */
final class RowColumns {
  private static final List<String> CATEGORIES = List.of("type", "typelabel", "chain", "mol");
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-+]?(?:nan|inf)|n/?a|null|none|#.*");

  private final Columns columns;
  private final int label;
  private final List<Kept> kept = new ArrayList<>();
  private int colorBy = Columns.ABSENT;

  /** One column of the file, and where its values go. */
  private static final class Kept {
    private final int index;
    private final StoredColumn store;
    private boolean categorical;
    private boolean undecided = true;

    Kept(int index, StoredColumn store, boolean categorical) {
      this.index = index;
      this.store = store;
      this.categorical = categorical;
    }

    void add(LineReader row) {
      double value = categorical ? 0 : row.numberOrNaN(index);
      if (undecided && (!Double.isNaN(value) || !MISSING.matcher(row.word(index)).matches())) {
        // The first value that is there shows whether the column holds names or amounts.
        categorical |= Double.isNaN(value);
        undecided = false;
      }
      if (categorical) {
        store.addLabel(row.word(index));
      } else if (Double.isNaN(value)) {
        store.addMissing(row, () -> row.complaint(index, "the value to colour by"));
      } else {
        store.add(value);
      }
    }
  }

  RowColumns(SourceFile source, Location header, Columns columns, int label, Atoms atoms)
      throws SceneException {
    this.columns = columns;
    this.label = label;
    atoms.setColumnHints(columns::suggest);
    for (String word : atoms.request().columns()) {
      int index = find(word);
      if (index != Columns.ABSENT && !word.equalsIgnoreCase("element")) {
        boolean categorical =
            CATEGORIES.contains(word.toLowerCase(Locale.ROOT))
                || index == label
                || index == columns.of(Role.TYPE);
        String title =
            columns.hasHeader() || Character.isDigit(word.charAt(0)) ? columns.name(index) : word;
        Kept column = new Kept(index, new StoredColumn(title), categorical);
        kept.add(column);
        atoms.addColumn(word, column.store);
        colorBy = word.equals(source.options().colorBy()) ? index : colorBy;
      }
    }
    String asked = source.options().colorBy();
    if (asked != null && find(asked) == Columns.ABSENT && !Coloring.needsNoColumn(asked)) {
      throw source.error(
          header,
          "there is no column "
              + Messages.quote(asked)
              + " to colour by; "
              + columns.suggest(asked.toLowerCase(Locale.ROOT)));
    }
  }

  private int find(String word) {
    String key = word.toLowerCase(Locale.ROOT);
    int type = columns.of(Role.TYPE);
    if (key.equals("type")) {
      return type != Columns.ABSENT ? type : label;
    }
    if (key.equals("element")) {
      return label;
    }
    int column =
        word.startsWith("#") && Coloring.needsNoColumn(word) ? Columns.ABSENT : columns.find(word);
    if (column != Columns.ABSENT) {
      return column;
    }
    return key.equals("chain")
        ? Math.max(columns.find("mol"), columns.find("molecule identifier"))
        : Stream.of(Role.values())
            .filter(role -> role.key().equals(key))
            .mapToInt(columns::of)
            .findFirst()
            .orElse(Columns.ABSENT);
  }

  void add(LineReader row) {
    for (int i = 0; i < kept.size(); i++) {
      kept.get(i).add(row);
    }
  }

  /** Adds the column to colour by to the report of the columns used. */
  void report(Map<String, String> used) {
    if (colorBy != Columns.ABSENT) {
      used.put("colorBy", columns.name(colorBy));
    }
  }
}
