package nullcone.format.atoms.reader;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.format.SceneException;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.BrokenFrameException;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.chemistry.Residues;
import nullcone.format.atoms.reader.AtomSiteFilter.Field;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.format.atoms.structure.InferredChains;
import nullcone.format.atoms.structure.StatedBonds;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads the models of a PDB file. */
public final class PdbReader implements TrajectoryReader, AtomSiteFilter.Site {
  private static final List<Field> FIELDS = List.of(Field.values());

  /** The first and last column of each of the fields. The element's include the charge. */
  private static final int[] COLUMNS = {
    13, 16, 17, 17, 18, 21, 22, 22, 23, 27, 31, 38, 39, 46, 47, 54, 55, 60, 61, 66, 73, 76, 77, 80
  };

  private static final int LAST_COORDINATE_COLUMN = 54;

  /** Three coordinates, wherever a number that overflowed its field has pushed them. */
  private static final Pattern COORDINATES =
      Pattern.compile("(?<= )(-?\\d+\\.\\d{3}) *(-?\\d+\\.\\d{3}) *(-?\\d+\\.\\d{3})(?!\\d)");

  private static final Pattern OTHER =
      Pattern.compile(
          "header|obslte|title|split|caveat|compnd|source|keywds|expdta|nummdl|mdltyp|author|revdat|"
              + "sprsde|jrnl|remark|dbref|seqadv|seqres|modres|het|formul|helix|sheet|turn|ssbond|link|"
              + "cispep|site|cryst|origx|scale|mtrix|tvect|model|anisou|sigatm|siguij|ter|conect|"
              + "master|end|hydbnd|sltbrg|ftnote|user|root|branch|torsdof|#");

  /**
   * AutoDock's types for aromatic carbon, and for the atoms of hydrogen bonds. NA is not sodium.
   */
  private static final Map<String, String> AUTODOCK_TYPES =
      Map.of("A", "C", "HD", "H", "HS", "H", "NA", "N", "NS", "N", "OA", "O", "OS", "O", "SA", "S");

  private final LineReader lines;
  private final SourceFile source;

  /** Whether the models are copies that make up one structure. */
  private final boolean assembly;

  private final PdbAnnotations annotations = new PdbAnnotations();
  private int[] columns = COLUMNS;
  private int firstCount;
  private int previousCount;
  private boolean hetero;

  /** The CONECT records after the last model, once they have been looked for. */
  private @Nullable PdbConnections trailingBonds;

  public PdbReader(SourceFile source, LineReader lines) {
    this(source, lines, false);
  }

  private PdbReader(SourceFile source, LineReader lines, boolean assembly) {
    this.source = source;
    this.lines = lines;
    this.assembly = assembly;
  }

  /** A reader for a biological assembly (.pdb1 and so on), whose models are one structure. */
  public static PdbReader assembly(SourceFile source, LineReader lines) throws SceneException {
    if (source.options().representation().assembly() != null) {
      throw source.error("this file is an assembly already, so no other can be made from it");
    }
    return new PdbReader(source, lines, true);
  }

  @Override
  public String frameName() {
    return "model";
  }

  @Override
  public int next(@Nullable Atoms atoms) throws IOException, SceneException, BrokenFrameException {
    AtomSiteFilter sites = atoms == null ? null : new AtomSiteFilter(source, atoms);
    PdbConnections bonds = new PdbConnections();
    Location start = lines;
    int count = 0;
    int width = 0;
    boolean opened = false;
    boolean closed = false;
    boolean cut = false;
    while (!closed && lines.next()) {
      if (isAtom()) {
        start = count++ == 0 ? new Location.At(lines.line(), 1) : start;
        cut =
            !lines.isTerminated()
                && lines.length() < Math.max(LAST_COORDINATE_COLUMN, Math.min(width, 78));
        width = lines.length();
        add(sites, atoms);
      } else if (lines.startsWith(0, "conect")) {
        bonds.read(lines, atoms);
      } else if (isUnfinishedName()) {
        opened = true;
        cut = true;
      } else {
        String record = lines.lower(0);
        closed = closes(record, count, opened);
        opened |= record.equals("model");
        annotations.read(record, lines);
      }
    }
    if (!closed && !endsWell(count, opened, cut)) {
      return END;
    }
    previousCount = count;
    firstCount = firstCount == 0 ? count : firstCount;
    finish(sites, atoms, start);
    addBonds(atoms, sites, bonds, closed);
    if (atoms != null && lacksChains(atoms)) {
      InferredChains.assign(atoms);
    }
    return count;
  }

  /** Simulations leave the chain blank. It must stay so if helices or an assembly refer to it. */
  private boolean lacksChains(Atoms atoms) {
    return atoms.topology().secondaryStructure().isEmpty()
        && source.options().representation().assembly() == null
        && atoms.topology().residues().stream().allMatch(one -> one.chainOrSegment().isEmpty());
  }

  private void finish(@Nullable AtomSiteFilter sites, @Nullable Atoms atoms, Location start) {
    annotations.endModel(atoms == null ? null : atoms.topology());
    if (sites != null) {
      sites.finish(start);
    }
  }

  /**
   * A model that has no CONECT records of its own takes those at the end of the file. They go by
   * the serial numbers of the first model, so they do not hold for one of another size.
   */
  private void addBonds(
      @Nullable Atoms atoms, @Nullable AtomSiteFilter sites, PdbConnections own, boolean closed)
      throws IOException, SceneException {
    AtomColumn serials = atoms == null ? null : atoms.column("serial");
    if (atoms == null || sites == null || serials == null || !atoms.request().bonds()) {
      return;
    }
    boolean trailing =
        own.isEmpty() && closed && lines.startsWith(0, "endmdl") && source.isRegularFile();
    if (trailing && trailingBonds == null) {
      trailingBonds = PdbConnections.afterLastModel(source);
    }
    // The copies in an assembly file repeat their serial numbers, so distances must serve.
    if (!assembly) {
      StatedBonds bonds = new StatedBonds(atoms);
      if (!trailing || previousCount == firstCount) {
        (trailing ? Objects.requireNonNull(trailingBonds) : own)
            .addTo(atoms, serials, bonds, source);
      }
      annotations.links().addTo(atoms, sites::alternate, bonds);
      bonds.finish(source);
    }
  }

  private boolean isAtom() {
    char fifth = lines.charAt(5);
    return lines.startsWith(0, "hetatm")
        || (lines.startsWith(0, "atom") && (lines.charAt(1) <= ' ' || !Character.isLetter(fifth)));
  }

  /** Whether the file ends, after a whole model, within the name of a record of the next. */
  private boolean isUnfinishedName() {
    return previousCount > 0
        && !lines.isTerminated()
        && Stream.of("atom", "hetatm", "model").anyMatch(name -> name.startsWith(lines.lower(0)));
  }

  /** Whether a record that is not an atom ends the model. */
  private boolean closes(String record, int count, boolean opened) {
    if (!OTHER.matcher(record).lookingAt()) {
      source.warnPerLine(lines, "a line that is not a PDB record is left out");
      return false;
    }
    if (assembly) {
      return false;
    }
    if (count > 0 && record.equals("model")) {
      lines.unread(lines.save());
      return true;
    }
    return record.equals("endmdl") ? count > 0 || opened : count > 0 && record.equals("end");
  }

  /** Whether the file ends with a model. The last one may lack its END if it is otherwise whole. */
  private boolean endsWell(int count, boolean opened, boolean cut) throws BrokenFrameException {
    if (previousCount > 0 && (count > 0 || opened) && (cut || count < previousCount)) {
      throw BrokenFrameException.cutShort(
          lines, "inside a model, at atom " + count + " of about " + previousCount);
    }
    return count > 0;
  }

  private void add(@Nullable AtomSiteFilter sites, @Nullable Atoms atoms) {
    if (sites == null || atoms == null) {
      return;
    }
    hetero = lines.startsWith(0, "hetatm");
    columns = COLUMNS;
    lines.columns(columns);
    if (lines.charAt(35) != '.' || lines.charAt(43) != '.' || lines.charAt(51) != '.') {
      realign();
    }
    if (columns == COLUMNS && lines.length() < LAST_COORDINATE_COLUMN) {
      atoms
          .flaws()
          .add(
              AtomFlaws.Remedy.LEFT_OUT,
              lines,
              () -> "this record is cut short: x, y and z take columns 31 to 54");
    } else {
      sites.add(this);
    }
  }

  /** Moves the fields of a record whose coordinates are not in their columns. */
  private void realign() {
    Matcher found = COORDINATES.matcher(lines.text());
    if (lines.length() > 200 || !found.find()) {
      return;
    }
    // A serial number of more than five digits pushes the whole record to the right.
    int serialOverflow = 0;
    while (Character.isDigit(lines.charAt(11))
        && Character.isDigit(lines.charAt(12 + serialOverflow))) {
      serialOverflow++;
    }
    columns = COLUMNS.clone();
    int x = 2 * FIELDS.indexOf(Field.X);
    for (int i = 0; i < columns.length; i++) {
      columns[i] += i < x ? serialOverflow : found.end() - LAST_COORDINATE_COLUMN;
    }
    for (int axis = 0; axis < 3; axis++) {
      columns[x + 2 * axis] = found.start(axis + 1) + 1;
      columns[x + 2 * axis + 1] = found.end(axis + 1);
    }
    lines.columns(columns);
  }

  @Override
  public String text(Field field) {
    String text = lines.word(FIELDS.indexOf(field));
    return switch (field) {
      case RESIDUE -> hasLongChain() ? text.substring(0, 3) : text;
      case CHAIN ->
          hasLongChain() ? lines.word(FIELDS.indexOf(Field.RESIDUE)).substring(3) + text : text;
      case SEGMENT -> isAutoDock() ? "" : text;
      case ELEMENT -> isAutoDock() ? AUTODOCK_TYPES.getOrDefault(text, text) : element(text);
      default -> text;
    };
  }

  /** A PDBQT record has a charge, such as -0.274, where the segment belongs, and then a type. */
  private boolean isAutoDock() {
    int column = columns[2 * FIELDS.indexOf(Field.SEGMENT)];
    return lines.charAt(column) == '.' && Character.isDigit(lines.charAt(column - 1));
  }

  /** Column 21 holds either a residue name's fourth letter or the first of a chain's two. */
  private boolean hasLongChain() {
    if (lines.charAt(columns[2 * FIELDS.indexOf(Field.RESIDUE) + 1]) == ' ') {
      return false;
    }
    String residue = lines.word(FIELDS.indexOf(Field.RESIDUE)).toUpperCase(Locale.ROOT);
    return residue.length() == 4
        && !Residues.isStandard(residue)
        && (Residues.isAminoAcid(residue.substring(0, 3)) || residue.startsWith("HOH"));
  }

  /** Old files keep a line number in the element's columns, and some start a symbol too early. */
  private String element(String text) {
    int column = columns[2 * FIELDS.indexOf(Field.ELEMENT)];
    if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
      return "";
    }
    boolean early =
        text.length() == 1 && lines.charAt(column) != ' ' && lines.charAt(column - 2) == ' ';
    String whole = lines.charAt(column - 1) + text;
    return early && Elements.ofSymbol(whole) != Elements.NONE ? whole : text;
  }

  @Override
  public double number(Field field) {
    return lines.numberOrNaN(FIELDS.indexOf(field));
  }

  @Override
  public int nameColumn() {
    return lines.charAt(columns[0]) == ' ' ? 14 : 13;
  }

  @Override
  public boolean isHetero() {
    return hetero;
  }

  @Override
  public int serial() {
    StringBuilder digits = new StringBuilder();
    for (int column = hetero ? 7 : 5; column < columns[0] - 1; column++) {
      digits.append(lines.charAt(column));
    }
    return PdbConnections.serial(digits.toString().strip());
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
