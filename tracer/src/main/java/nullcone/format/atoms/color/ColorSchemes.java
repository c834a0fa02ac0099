package nullcone.format.atoms.color;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.polymer.SecondaryStructure;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.format.atoms.structure.AtomProperties;
import nullcone.format.atoms.structure.AtomTable;
import nullcone.format.atoms.structure.BondProperties;
import nullcone.format.atoms.structure.Polymers;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.text.Messages;
import nullcone.image.CssColors;
import nullcone.image.legend.Legend;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/** Colours the selected atoms of a frame as {@code --color-by} says, and makes the legend. */
public final class ColorSchemes {
  /** AlphaFold's bands of confidence, from the lowest. */
  private static final List<Legend.Entry> PLDDT =
      List.of(
          new Legend.Entry("below 50", 0xff7d45),
          new Legend.Entry("50 to 70", 0xffdb13),
          new Legend.Entry("70 to 90", 0x65cbf3),
          new Legend.Entry("above 90", 0x0053d6));

  private static final List<Legend.Entry> STRUCTURES =
      List.of(
          new Legend.Entry("helix", 0xd9484a),
          new Legend.Entry("strand", 0xf0c541),
          new Legend.Entry("coil", 0xc4c8cc),
          new Legend.Entry("nucleic acid", 0x6f9fd0));

  private final Structure atoms;
  private final AtomTable table;
  private final AtomScales scales;
  private final Representation asked;
  private final Supplier<Point> centre;

  /**
   * Prepares to colour some atoms.
   *
   * @param centre the point from which "radial" measures distances
   */
  public ColorSchemes(Structure atoms, AtomScales scales, Supplier<Point> centre) {
    this.atoms = atoms;
    this.scales = scales;
    this.centre = centre;
    table = atoms.table();
    asked = atoms.options().representation();
  }

  /** The colouring that a value of {@code --color-by} names. */
  public Coloring by(String name) throws SceneException {
    String key = name.toLowerCase(Locale.ROOT);
    AtomColumn own = table.column(name);
    boolean plain =
        own == null && !Coloring.names().contains(key) && CssColors.parse(name) != CssColors.NONE;
    if (key.equals("element") || plain) {
      refuseMap("--color-by to name a column or a property");
      return plain ? uniform(CssColors.parse(name)) : byElement();
    }
    if (own != null) {
      boolean banded = key.equals("plddt") && asked.colorMap() == null;
      return banded && asked.colorRange() == null ? byConfidence(own) : byColumn(own);
    }
    return switch (key) {
      case "rainbow" -> alongChains();
      case "structure", "ss" -> bySecondaryStructure();
      case "chain-id" -> byColumn(derived(name, "chain"));
      case "fragment" -> byColumn(BondProperties.fragments(atoms.whole()));
      case "radial" -> byColumn(distances());
      default -> byColumn(derived(name, key));
    };
  }

  private AtomColumn derived(String name, String key) throws SceneException {
    AtomColumn column = AtomProperties.derived(table, key.equals("residue") ? "resname" : key);
    if (column == null) {
      String hint =
          table.topology().residues().isEmpty()
              ? table.suggestColumn(name)
              : Messages.suggest(key, Coloring.names());
      String color = Messages.suggest(key, CssColors.names());
      hint = key.length() > 4 && !hint.endsWith("?") && color.endsWith("?") ? color : hint;
      throw atoms.error(
          "cannot colour by "
              + Messages.quote(name)
              + "; "
              + (Coloring.names().contains(key) ? "this file does not give it" : hint));
    }
    return column;
  }

  private static Coloring uniform(int color) {
    return new Coloring(atom -> color, null);
  }

  private void refuseMap(String needed) throws SceneException {
    if (asked.colorMap() != null || asked.colorRange() != null) {
      throw atoms.error("a colour map or a colour range needs " + needed);
    }
  }

  /** The colour of each atom's element, or of its type if it has no element. */
  private IntUnaryOperator elementColors(AtomColumn names) {
    List<String> labels = labels(names);
    BitSet types = new BitSet();
    for (int atom = 0; atom < table.size(); atom++) {
      if (table.element(atom) == Elements.NONE) {
        types.set((int) names.value(atom));
      }
    }
    int[] ids = types.stream().toArray();
    int[] categories = scales.categories(IntStream.of(ids).mapToObj(labels::get).toList());
    int[] colors = new int[labels.size()];
    for (int i = 0; i < ids.length; i++) {
      colors[ids[i]] = categories[i];
    }
    return atom ->
        table.element(atom) == Elements.NONE
            ? colors[(int) names.value(atom)]
            : Elements.color(table.element(atom));
  }

  private Coloring byElement() {
    AtomColumn names = table.names();
    IntUnaryOperator colors = elementColors(names);
    if (!asked.legend()) {
      return new Coloring(colors, null);
    }
    IntUnaryOperator group =
        atom ->
            table.element(atom) == Elements.NONE
                ? Elements.COUNT + (int) names.value(atom)
                : table.element(atom);
    IntFunction<String> label =
        id -> id < Elements.COUNT ? Elements.symbol(id) : labels(names).get(id - Elements.COUNT);
    boolean elements = IntStream.range(0, atoms.size()).anyMatch(i -> atoms.element(i) > 0);
    Legend.Key key = key(elements ? "Element" : "Type", group, label, colors);
    return new Coloring(colors, elements ? key : sorted(key));
  }

  private static List<String> labels(AtomColumn column) {
    return column.labels() == null ? List.of() : column.labels();
  }

  /** A key to the groups that have a selected atom. A negative group is left out. */
  private Legend.@Nullable Key key(
      String title, IntUnaryOperator group, IntFunction<String> label, IntUnaryOperator colors) {
    if (!asked.legend()) {
      return null;
    }
    BitSet seen = new BitSet();
    List<Integer> examples = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      int id = group.applyAsInt(atoms.wholeIndex(i));
      if (id >= 0 && !seen.get(id)) {
        seen.set(id);
        examples.add(atoms.wholeIndex(i));
      }
    }
    List<Legend.Entry> entries =
        examples.stream()
            .sorted(Comparator.comparingInt(group::applyAsInt))
            .map(a -> new Legend.Entry(label.apply(group.applyAsInt(a)), colors.applyAsInt(a)))
            .toList();
    List<Legend.Entry> all = new ArrayList<>(scales.keyEntries(entries));
    if (all.stream().allMatch(entry -> entry.label().isEmpty())) {
      return null;
    }
    all.replaceAll(e -> e.label().isEmpty() ? new Legend.Entry("none", e.color()) : e);
    return new Legend.Key(title, all);
  }

  private static @Nullable Legend sorted(Legend.@Nullable Key key) {
    return key == null ? null : KeyOrder.sorted(key);
  }

  /** A colour for each chain of each copy, given the atoms that each operator copies. */
  public CopyColors byChainCopy(Map<Affine, BitSet> members) throws SceneException {
    if (asked.colorRange() != null) {
      throw atoms.error("a colour range needs numbers, and the chains of an assembly have names");
    }
    ColorMap map = asked.colorMap() == null ? null : map("default");
    return new CopyColors(
        derived("chain", "chain"),
        members,
        names -> map == null ? scales.categories(names) : scales.spread(names, map));
  }

  private Coloring byColumn(AtomColumn column) throws SceneException {
    boolean mapped = asked.colorMap() != null || asked.colorRange() != null;
    if (column.labels() == null || (mapped && !column.holdsOnlyWords())) {
      return byNumber(AtomColumn.ofNumbers(column.title(), column.numbers()));
    }
    if (asked.colorRange() != null) {
      throw atoms.error(
          "a colour range needs numbers, and " + Messages.quote(column.title()) + " holds names");
    }
    List<String> labels = labels(column);
    if (labels.equals(List.of("")) && atoms.options().colorBy() != null) {
      atoms.warn(
          "this file gives its atoms no "
              + Messages.quote(column.title().toLowerCase(Locale.ROOT))
              + ", so they all have one colour");
    }
    int[] colors = mapped ? scales.spread(labels, map("default")) : scales.categories(labels);
    IntUnaryOperator group = atom -> (int) column.value(atom);
    IntUnaryOperator color = atom -> colors[group.applyAsInt(atom)];
    Legend.Key key = key(column.title(), group, labels::get, color);
    return new Coloring(color, sorted(key));
  }

  private ColorMap map(String otherwise) throws SceneException {
    try {
      return ColorMap.of(asked.colorMap() == null ? otherwise : asked.colorMap());
    } catch (IllegalArgumentException e) {
      throw atoms.error(String.valueOf(e.getMessage()));
    }
  }

  private Coloring byNumber(AtomColumn column) throws SceneException {
    ColorMap map = map("default");
    Representation.Range range = asked.colorRange();
    if (range == null) {
      fitRamp(column);
    }
    double low = range == null ? scales.least() : range.min();
    double high = range == null ? scales.most() : range.max();
    return new Coloring(
        atom -> {
          double value = column.value(atom);
          return Double.isNaN(value)
              ? AtomColors.GREY
              : map.at(high > low ? (value - low) / (high - low) : 0.5);
        },
        asked.legend() && low <= high
            ? Legend.ColorBar.linear(column.title(), map.stops(), low, high)
            : null);
  }

  private void fitRamp(AtomColumn column) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int atom = 0; atom < atoms.size(); atom++) {
      double value = column.value(atoms.wholeIndex(atom));
      least = value < least ? value : least;
      most = value > most ? value : most;
    }
    scales.include(least, most);
    if (scales.exceedsRamp(least, most)) {
      atoms.warn(
          "some frames have values beyond the colour ramp, which was fitted to a sample of the frames; they get the colour of its end");
    }
  }

  /** Some predictors give the confidence as a fraction, and AlphaFold gives it in percent. */
  private Coloring byConfidence(AtomColumn column) {
    boolean percent = IntStream.range(0, table.size()).anyMatch(atom -> column.value(atom) > 1);
    return new Coloring(
        atom -> {
          double value = column.value(atom) * (percent ? 1 : 100);
          int band = value >= 90 ? 3 : value >= 70 ? 2 : value >= 50 ? 1 : 0;
          return Double.isNaN(value) ? AtomColors.GREY : PLDDT.get(band).color();
        },
        asked.legend() ? new Legend.Key("pLDDT", PLDDT) : null);
  }

  private Coloring bySecondaryStructure() throws SceneException {
    refuseMap("numbers or names to colour by, and secondary structure has its own colours");
    if (table.topology().residues().isEmpty()) {
      throw atoms.error("cannot colour by 'structure', since this file has no residues");
    }
    List<SecondaryStructure> kinds = SecondaryStructure.of(atoms.whole());
    Polymers polymers = new Polymers(table);
    IntUnaryOperator others = elementColors(table.names());
    IntUnaryOperator group =
        atom ->
            switch (kinds.get(table.topology().residue(atom).index())) {
              case HELIX -> 0;
              case STRAND -> 1;
              case COIL -> 2;
              case NONE -> polymers.isNucleic(table.topology().residue(atom)) ? 3 : -1;
            };
    IntUnaryOperator colors =
        atom ->
            group.applyAsInt(atom) < 0
                ? others.applyAsInt(atom)
                : STRUCTURES.get(group.applyAsInt(atom)).color();
    return new Coloring(
        colors, key("Secondary structure", group, id -> STRUCTURES.get(id).label(), colors));
  }

  private AtomColumn distances() {
    Point from = centre.get();
    return AtomColumn.ofNumbers(
        "Distance from the centre", atom -> table.position(atom).minus(from).length());
  }

  private Coloring alongChains() throws SceneException {
    if (asked.colorRange() != null) {
      throw atoms.error(
          "'rainbow' spans each chain, so it takes no colour range; colour by 'resid' instead");
    }
    ColorMap map = map("rainbow");
    ChainPositions positions = new ChainPositions(atoms);
    IntUnaryOperator others = elementColors(table.names());
    return new Coloring(
        atom -> {
          double position = positions.of(atom);
          return Double.isNaN(position) ? others.applyAsInt(atom) : map.at(position);
        },
        asked.legend()
            ? new Legend.ColorBar("Along the chain", map.stops(), positions.ends())
            : null);
  }
}
