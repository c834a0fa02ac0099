package nullcone.format.atoms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.color.AtomColors;
import nullcone.format.atoms.color.AtomScales;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.format.atoms.structure.AtomTable;
import nullcone.format.atoms.structure.MolecularTopology;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.format.atoms.style.CellEdges;
import nullcone.format.builder.DoubleList;
import nullcone.format.builder.ImportedModel;
import nullcone.format.text.SourceFile;
import nullcone.scene.Model;
import nullcone.scene.camera.CameraFraming;
import org.jspecify.annotations.Nullable;

/** The atoms or particles of one frame, as a reader collects them. */
public final class Atoms implements AtomTable {
  /** The radius of a particle whose file gives it no usable one. */
  public static final double NO_RADIUS = -1;

  private static final int PROBES = 25;

  private final SourceFile source;
  private final ReadRequest request;
  private final AtomScales scales;
  private final AtomColors colors;
  private final AtomFlaws flaws = new AtomFlaws();
  private final MolecularTopology topology = new MolecularTopology();
  private DoubleList places = new DoubleList();

  /** For each atom, its element, or −1 minus its species. */
  private DoubleList kinds = new DoubleList();

  private DoubleList radii = new DoubleList();
  private DoubleList paints = new DoubleList();
  private int[] speciesElements = new int[0];
  private Map<String, String> columns = Map.of();
  private List<String> speciesLabels = List.of();
  private final Map<String, StoredColumn> stored = new HashMap<>();
  private UnaryOperator<String> columnHints = AtomTable.super::suggestColumn;
  private String preferredStyle = AtomStyles.SPACE_FILLING;
  private boolean settled;
  private double spacing = 1;
  private boolean ignoresRadii;

  public Atoms(SourceFile source) {
    this(source, ReadRequest.of(List.of(source.options())));
  }

  public Atoms(SourceFile source, ReadRequest request) {
    this(source, request, new AtomScales());
  }

  Atoms(SourceFile source, ReadRequest request, AtomScales scales) {
    this.request = request;
    this.source = source;
    this.scales = scales;
    colors = new AtomColors(scales);
  }

  /** Adds an atom with a colour, 0xRRGGBB. A radius of 0 asks for the default one. */
  public void add(Point place, int element, double radius, int color) {
    append(place, element, radius, color);
  }

  private void append(Point place, double kind, double radius, double paint) {
    places.add(place);
    kinds.add(kind);
    radii.add(radius);
    paints.add(paint);
  }

  /**
   * Adds an atom whose element is settled later, by {@link #identify}.
   *
   * @param species an index into the lists that {@link #identify} will be given
   * @param paint a number from {@link #colors}
   */
  public void addSpecies(Point place, int species, double radius, double paint) {
    append(place, -1 - species, radius, paint);
  }

  /** Gives each species its element. Those without one are coloured by their labels. */
  public void identify(int[] elements, List<String> labels) {
    speciesElements = elements;
    speciesLabels = labels;
  }

  /** Sets the style in which the atoms are drawn unless the user chooses one. */
  public void preferStyle(String name) {
    preferredStyle = name;
  }

  String preferredStyle() {
    return preferredStyle;
  }

  /** What must be kept of the file. */
  public ReadRequest request() {
    return request;
  }

  /** Makes a column known by one of the request's words. It must get a value for every atom. */
  public void addColumn(String word, StoredColumn column) {
    stored.put(word, column);
  }

  /** Sets what to tell a user who asks for a column that the file does not have. */
  public void setColumnHints(UnaryOperator<String> hints) {
    columnHints = hints;
  }

  @Override
  public @Nullable AtomColumn column(String name) {
    StoredColumn column = stored.get(name);
    return column == null ? null : column.view();
  }

  @Override
  public String suggestColumn(String name) {
    return columnHints.apply(name);
  }

  @Override
  public AtomColumn names() {
    // The points of a cloud have no species, and so make one group without a name.
    List<String> labels = new ArrayList<>(speciesLabels);
    if (labels.isEmpty()) {
      labels.add("");
    }
    return AtomColumn.ofGroups("Type", labels, atom -> Math.max(0, -1 - (int) kinds.get(atom)));
  }

  public AtomColors colors() {
    return colors;
  }

  public AtomScales scales() {
    return scales;
  }

  public AtomFlaws flaws() {
    return flaws;
  }

  /** Records which column each quantity was read from. */
  public void setColumns(Map<String, String> used) {
    columns = used;
  }

  @Override
  public MolecularTopology topology() {
    return topology;
  }

  @Override
  public Point position(int atom) {
    return places.point(atom);
  }

  @Override
  public String name(int atom) {
    int kind = (int) kinds.get(atom);
    return kind < 0
        ? speciesLabels.get(-1 - kind)
        : kind == Elements.NONE ? "" : Elements.symbol(kind);
  }

  @Override
  public double radius(int atom) {
    double given = givenRadius(atom);
    if (given > 0) {
      return given;
    }
    return element(atom) == Elements.NONE ? spacing : Elements.contactRadius(element(atom));
  }

  @Override
  public double spacing() {
    return spacing;
  }

  @Override
  public int size() {
    return places.points();
  }

  /** Gives every particle the default radius, whatever it was added with. */
  public void ignoreRadii() {
    ignoresRadii = true;
  }

  /** Removes the particles that were added with {@link #NO_RADIUS}. */
  public void removeWithoutRadius() {
    Atoms kept = new Atoms(source, request, scales);
    for (int atom = 0; atom < size(); atom++) {
      if (givenRadius(atom) != NO_RADIUS) {
        kept.append(places.point(atom), kinds.get(atom), radii.get(atom), paints.get(atom));
      }
    }
    Set.copyOf(stored.values())
        .forEach(column -> column.keepOnly(atom -> givenRadius(atom) != NO_RADIUS));
    places = kept.places;
    kinds = kept.kinds;
    radii = kept.radii;
    paints = kept.paints;
  }

  /** The median of a sample of the radii that the file gives. */
  public double typicalRadius() {
    return IntStream.range(0, PROBES)
        .mapToDouble(i -> givenRadius(probe(i)))
        .sorted()
        .toArray()[PROBES / 2];
  }

  private int probe(int index) {
    return (int) ((long) index * size() / PROBES);
  }

  private double givenRadius(int atom) {
    return ignoresRadii ? 0 : radii.get(atom);
  }

  @Override
  public int element(int atom) {
    int element = (int) kinds.get(atom);
    return element >= 0 ? element : speciesElements[-1 - element];
  }

  /** The colour that the file gives an atom, as 0xRRGGBB, or {@link AtomColors#DEFAULT}. */
  int fileColor(int atom) {
    return colors.color(paints.get(atom));
  }

  /** The column that each quantity was read from. */
  public Map<String, String> columnsUsed() {
    return columns;
  }

  /** Warns of the atoms that have no value in the column by which they are coloured. */
  void warnOfMissingValues(String word, SourceFile use) {
    StoredColumn column = stored.get(word);
    if (column != null) {
      column.flaws().warn(use);
    }
  }

  /**
   * The median distance from a sample of particles to their nearest neighbours; may be infinite.
   */
  public double neighbourDistance() {
    double[] nearest = new double[PROBES];
    Point[] probes = new Point[PROBES];
    Arrays.setAll(probes, i -> places.point(probe(i)));
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int atom = 0; atom < size(); atom++) {
      Point place = places.point(atom);
      for (int i = 0; i < PROBES; i++) {
        Vec3 apart = place.minus(probes[i]);
        double square = apart.dot(apart);
        nearest[i] = square > 0 && square < nearest[i] ? square : nearest[i];
      }
    }
    Arrays.sort(nearest);
    return Math.sqrt(nearest[PROBES / 2]);
  }

  private double measureSpacing() {
    double distance = neighbourDistance();
    return Double.isFinite(distance) ? distance / 2 : 1;
  }

  /**
   * The model of all the atoms, of which there must be at least one.
   *
   * @param areAtoms false for the points of a cloud, which are not counted as atoms
   */
  public ImportedModel finish(boolean areAtoms) throws SceneException {
    return figure().draw(areAtoms);
  }

  /** The atoms as the options with which they were read select them. */
  AtomFigure figure() throws SceneException {
    settle();
    return new AtomFigure(this, source, scales);
  }

  /** Ends the reading: reports faulty records, and settles the default radius. */
  public void settle() throws SceneException {
    if (size() == 0) {
      throw flaws.nothingLeft(source);
    }
    if (settled) {
      return;
    }
    settled = true;
    flaws.warn(source);
    colors.settle();
    boolean needsSpacing = false;
    for (int atom = 0; atom < size() && !needsSpacing; atom++) {
      needsSpacing = element(atom) == Elements.NONE && givenRadius(atom) == 0;
    }
    spacing = needsSpacing ? scales.spacing(this::measureSpacing) : 1;
  }

  /** The model of a frame in which there is nothing to draw, unless it is the box. */
  ImportedModel finishEmpty() {
    flaws.warn(source);
    UnitCell cell = topology.cell();
    Model box =
        cell != null && source.options().representation().box()
            ? CellEdges.of(cell)
            : Model.group();
    Vec3 up = new Vec3(0, 0, 1);
    return new ImportedModel(box, 0, 0, CameraFraming.forward(up), up, Map.of(), columns);
  }
}
