package nullcone.format.atoms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.color.AtomColors;
import nullcone.format.atoms.color.AtomScales;
import nullcone.format.atoms.structure.AtomTable;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.structure.Topology;
import nullcone.format.atoms.style.AtomStyle;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.format.builder.DoubleList;
import nullcone.format.builder.ImportedModel;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import nullcone.scene.Model;
import nullcone.scene.camera.CameraFraming;

/**
 * The atoms or particles of one frame, as a reader collects them, and the model that draws them.
 */
public final class Atoms implements AtomTable {
  /** The radius of a particle whose file gives it no usable one. */
  public static final double NO_RADIUS = -1;

  private static final int PROBES = 25;

  private final SourceFile source;
  private final AtomScales scales;
  private final AtomColors colors;
  private final AtomFlaws flaws = new AtomFlaws();
  private final Topology topology = new Topology();
  private DoubleList places = new DoubleList();

  /** For each atom, its element, or −1 minus its species. */
  private DoubleList kinds = new DoubleList();

  private DoubleList radii = new DoubleList();
  private DoubleList paints = new DoubleList();
  private int[] speciesElements = new int[0];
  private int[] speciesColors = new int[0];
  private Map<String, String> columns = Map.of();
  private List<String> speciesLabels = List.of();
  private double spacing = 1;
  private boolean ignoresRadii;

  public Atoms(SourceFile source) {
    this(source, new AtomScales());
  }

  Atoms(SourceFile source, AtomScales scales) {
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
    speciesColors = Arrays.stream(elements).map(Elements::color).toArray();
    int[] unknown =
        IntStream.range(0, elements.length).filter(i -> elements[i] == Elements.NONE).toArray();
    if (colors.isDefault()) {
      int[] categories = scales.categories(Arrays.stream(unknown).mapToObj(labels::get).toList());
      for (int i = 0; i < unknown.length; i++) {
        speciesColors[unknown[i]] = categories[i];
      }
    }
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
  public Topology topology() {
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
    Atoms kept = new Atoms(source, scales);
    for (int atom = 0; atom < size(); atom++) {
      if (givenRadius(atom) != NO_RADIUS) {
        kept.append(places.point(atom), kinds.get(atom), radii.get(atom), paints.get(atom));
      }
    }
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

  private int color(int atom) {
    int color = colors.color(paints.get(atom));
    if (color == AtomColors.DEFAULT) {
      int element = (int) kinds.get(atom);
      color = element >= 0 ? Elements.color(element) : speciesColors[-1 - element];
    }
    return color;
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
    if (size() == 0) {
      throw flaws.nothingLeft(source);
    }
    flaws.warn(source);
    colors.settle();
    if (colors.exceedsRamp()) {
      source.warnOnce(
          new Location.At(1, 1),
          "some frames have values beyond the colour ramp, which was fitted to a sample of the frames; they get the colour of its end");
    }
    long[] counts = new long[Elements.COUNT];
    boolean needsSpacing = false;
    for (int atom = 0; atom < size(); atom++) {
      counts[element(atom)]++;
      needsSpacing |= element(atom) == Elements.NONE && givenRadius(atom) == 0;
    }
    Map<String, Long> elements = new HashMap<>();
    for (int element = 1; element < counts.length; element++) {
      if (counts[element] > 0) {
        elements.put(Elements.symbol(element), counts[element]);
      }
    }
    PrincipalAxesView view = PrincipalAxesView.of(places);
    spacing = needsSpacing ? scales.spacing(this::measureSpacing) : 1;
    AtomStyle style = AtomStyles.named(AtomStyles.chosen(source.options()).get(0));
    return new ImportedModel(
        style.draw(new Structure(source, this, this::color)),
        0,
        areAtoms ? size() : 0,
        view.forward(),
        view.up(),
        elements,
        columns);
  }

  /** The model of a frame in which there is nothing to draw. */
  ImportedModel finishEmpty() {
    flaws.warn(source);
    Vec3 up = new Vec3(0, 0, 1);
    return new ImportedModel(
        Model.group(List.of()), 0, 0, CameraFraming.forward(up), up, Map.of(), columns);
  }
}
