package nullcone.format.atoms.reader;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import nullcone.format.SceneException;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.BrokenFrameException;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.atoms.reader.AtomSiteFilter.Field;
import nullcone.format.atoms.structure.StatedBonds;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;
import org.rcsb.cif.model.Block;
import org.rcsb.cif.model.Category;
import org.rcsb.cif.model.Column;
import org.rcsb.cif.model.ValueKind;
import org.rcsb.cif.model.binary.BinaryFloatColumn;

/** Reads the atom sites of the models of an mmCIF or BinaryCIF file. */
final class CifReader implements TrajectoryReader, AtomSiteFilter.Site {

  private static final Pattern ATOM_ROW = Pattern.compile("(?i)\\s*(ATOM|HETATM)\\b");

  /** For each field of a site, the items that may hold it, best first. */
  private static final Map<Field, List<String>> ITEMS =
      Map.ofEntries(
          Map.entry(Field.X, List.of("cartn_x")),
          Map.entry(Field.Y, List.of("cartn_y")),
          Map.entry(Field.Z, List.of("cartn_z")),
          Map.entry(Field.ELEMENT, List.of("type_symbol")),
          Map.entry(Field.NAME, List.of("label_atom_id", "auth_atom_id")),
          Map.entry(Field.ALTERNATE, List.of("label_alt_id")),
          Map.entry(Field.RESIDUE, List.of("label_comp_id", "auth_comp_id")),
          Map.entry(Field.CHAIN, List.of("auth_asym_id", "label_asym_id")),
          Map.entry(Field.SEGMENT, List.of("label_asym_id")),
          Map.entry(Field.SEQUENCE, List.of("auth_seq_id", "label_seq_id")),
          Map.entry(Field.OCCUPANCY, List.of("occupancy")),
          Map.entry(Field.BFACTOR, List.of("b_iso_or_equiv")));

  private final SourceFile source;
  private final boolean binary;

  /** The whole text, or "" if the file is binary. */
  private final String text;

  private final Map<Field, Column<?>> columns = new EnumMap<>(Field.class);
  private final @Nullable Column<?> models;
  private final @Nullable Column<?> insertionCodes;
  private final @Nullable Column<?> groups;
  private final @Nullable Column<?> serials;
  private final CifAnnotations annotations;
  private final List<Column<?>> allColumns;
  private final int rows;

  /** Whether the table's last row is incomplete. */
  private final boolean ragged;

  private int row;
  private int previousCount;

  /**
   * Reads a block that has an atom_site table.
   *
   * @param text the whole file, or "" if it is binary
   */
  CifReader(SourceFile source, String text, Block block) throws SceneException {
    this.source = source;
    this.text = text;
    binary = text.isEmpty();
    annotations = new CifAnnotations(block);
    Category table = Objects.requireNonNull(atomSites(block));
    Map<String, Column<?>> items = new HashMap<>();
    table.getColumns().forEach((name, column) -> items.put(name.toLowerCase(Locale.ROOT), column));
    ITEMS.forEach(
        (fact, names) ->
            names.stream()
                .filter(items::containsKey)
                .findFirst()
                .ifPresent(name -> columns.put(fact, items.get(name))));
    if (!columns.keySet().containsAll(List.of(Field.X, Field.Y, Field.Z))) {
      throw source.error("_atom_site must have Cartn_x, Cartn_y and Cartn_z");
    }
    allColumns = List.copyOf(items.values());
    int[] lengths = items.values().stream().mapToInt(Column::getRowCount).sorted().toArray();
    models = items.get("pdbx_pdb_model_num");
    insertionCodes = items.get("pdbx_pdb_ins_code");
    groups = items.get("group_pdb");
    serials = items.get("id");
    rows = lengths[0];
    ragged = rows != lengths[lengths.length - 1];
    if (ragged && (rows == 0 || !endsInTable())) {
      // A value that is missing further up shifts all that follow it into the wrong columns.
      row = rows;
      throw source.error(place(), "_atom_site ends in the middle of a row");
    }
  }

  /** Whether the file's last line is a row of atoms, or the start of one. */
  private boolean endsInTable() {
    String trimmed = text.stripTrailing();
    String last = trimmed.substring(trimmed.lastIndexOf('\n') + 1).strip();
    if (!ragged) {
      return ATOM_ROW.matcher(last).lookingAt();
    }
    // The incomplete row must be that line alone, or else the fault lies elsewhere.
    int extra = (int) allColumns.stream().filter(column -> column.getRowCount() > rows).count();
    return !last.startsWith("#") && last.split("\\s+", -1).length == extra;
  }

  @Override
  public String frameName() {
    return "model";
  }

  @Override
  public int next(@Nullable Atoms atoms) throws SceneException, BrokenFrameException {
    if (row == rows) {
      return END;
    }
    AtomSiteFilter sites = atoms == null ? null : new AtomSiteFilter(source, atoms);
    int first = row;
    for (String model = text(models); row < rows && text(models).equals(model); row++) {
      if (sites != null) {
        sites.add(this);
      }
    }
    int count = row - first;
    if (row == rows) {
      checkEnd(count);
    }
    previousCount = count;
    if (sites != null && atoms != null) {
      sites.finish(binary ? Location.WHOLE_FILE : new Location.At(1, 1));
      annotations.addTo(atoms.topology());
      if (atoms.request().bonds()) {
        StatedBonds bonds = new StatedBonds(atoms);
        annotations.bonds().addTo(atoms, sites::alternate, bonds);
        bonds.finish(source);
      }
    }
    return count;
  }

  /** Nothing marks the end of a model, so only its size can show that the last is incomplete. */
  private void checkEnd(int count) throws BrokenFrameException {
    if (count < previousCount && endsInTable()) {
      String where = "inside a model, at atom " + count + " of about " + previousCount;
      if (ragged || source.isTruncated() || !text.endsWith("\n")) {
        throw BrokenFrameException.cutShort(place(), where);
      }
      source.warnOnce(
          place(), "the last model is smaller than the one before it; the file may be cut short");
    } else if (ragged) {
      source.warnOnce(place(), "the file ends in the middle of a row, which is left out");
    }
  }

  private static @Nullable Category atomSites(Block block) {
    for (Map.Entry<String, Category> category : block.getCategories().entrySet()) {
      if (category.getKey().equalsIgnoreCase("atom_site")) {
        return category.getValue();
      }
    }
    return null;
  }

  /** The parser keeps no lines, but each row starts one with ATOM or HETATM. Binary has line 0. */
  private Location place() {
    Iterator<String> lines = text.lines().iterator();
    int line = 0;
    for (int seen = 0; lines.hasNext() && seen <= row; line++) {
      seen += ATOM_ROW.matcher(lines.next()).lookingAt() ? 1 : 0;
    }
    return new Location.At(line, 1);
  }

  private String text(@Nullable Column<?> column) {
    return column == null ? "" : CifValues.text(column, row);
  }

  @Override
  public String text(Field field) {
    String value = text(columns.get(field));
    return field == Field.SEQUENCE ? value + text(insertionCodes) : value;
  }

  @Override
  public double number(Field field) {
    if (columns.get(field) instanceof BinaryFloatColumn numbers
        && numbers.getValueKind(row) == ValueKind.PRESENT) {
      return Math.abs(numbers.get(row)) <= SourceFile.LARGEST_NUMBER
          ? numbers.get(row)
          : Double.NaN;
    }
    return CifValues.number(text(field));
  }

  @Override
  public boolean isHetero() {
    return text(groups).equalsIgnoreCase("HETATM");
  }

  @Override
  public int serial() {
    return PdbConnections.serial(text(serials));
  }

  @Override
  public int nameColumn() {
    return 0;
  }

  @Override
  public int line() {
    return place().line();
  }

  @Override
  public int column() {
    return 1;
  }
}
