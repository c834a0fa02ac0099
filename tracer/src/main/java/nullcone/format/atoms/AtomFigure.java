package nullcone.format.atoms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.atoms.color.AtomColors;
import nullcone.format.atoms.color.AtomScales;
import nullcone.format.atoms.color.ColorSchemes;
import nullcone.format.atoms.color.Coloring;
import nullcone.format.atoms.color.CopyColors;
import nullcone.format.atoms.color.KeyOrder;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.format.atoms.structure.Polymers;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.atoms.style.AtomStyle;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.format.atoms.style.CellEdges;
import nullcone.format.atoms.style.Instances;
import nullcone.format.atoms.style.RecoloredInstances;
import nullcone.format.atoms.style.SeeThrough;
import nullcone.format.builder.ImportedModel;
import nullcone.format.builder.TessellatedModel;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import nullcone.image.legend.Legend;
import nullcone.scene.Model;
import org.jspecify.annotations.Nullable;

/** One use of a frame: its atoms selected, coloured, drawn in their styles and copied. */
public final class AtomFigure {
  private static final String SURFACE = "surface";
  private static final String CARTOON = "cartoon";

  /** The opacity of a surface that is drawn over another style. */
  private static final double OVERLAY_OPACITY = 0.3;

  private final Atoms atoms;
  private final SourceFile source;
  private final AtomScales scales;
  private final Representation asked;
  private final List<String> styles;
  private final AtomCopies copies;

  /**
   * Selects the atoms.
   *
   * @param source the file, with the options of this use
   * @param scales the colours and ranges that this use shares with its other frames
   */
  AtomFigure(Atoms atoms, SourceFile source, AtomScales scales) throws SceneException {
    this.atoms = atoms;
    this.source = source;
    this.scales = scales;
    asked = source.options().representation();
    boolean chosen = !asked.styles().isEmpty() || source.options().ballAndStick();
    styles = chosen ? AtomStyles.chosen(source.options()) : List.of(atoms.preferredStyle());
    for (String style : styles) {
      if (!AtomStyles.names().contains(style)) {
        throw source.error(AtomStyles.complaint(style));
      }
    }
    copies = new AtomCopies(atoms, source);
  }

  /** Draws a frame that was read for several uses, with the options that a source has. */
  public static ImportedModel draw(Atoms atoms, SourceFile use) throws SceneException {
    if (atoms.size() == 0) {
      return atoms.finishEmpty();
    }
    atoms.settle();
    return new AtomFigure(atoms, use, new AtomScales()).draw(true);
  }

  boolean isEmpty() {
    return copies.groups().isEmpty();
  }

  /** Why there is nothing to draw. */
  String whyEmpty() {
    return copies.whyEmpty();
  }

  /**
   * The model. It is an error if no atom is selected.
   *
   * @param areAtoms false for the points of a cloud, which are not counted as atoms
   */
  ImportedModel draw(boolean areAtoms) throws SceneException {
    if (isEmpty()) {
      throw source.error(whyEmpty());
    }
    copies.warnOfUnmatched();
    Coloring coloring = coloring(colorBy(areAtoms));
    List<Model> parts = new ArrayList<>();
    List<LongSupplier> triangles = new ArrayList<>();
    for (AtomCopies.Group group : copies.groups()) {
      Structure colored = group.atoms().colored(coloring.colors());
      for (String style : styles) {
        ColoredParts drawn = AtomStyles.named(style).draw(forStyle(style, colored));
        triangles.add(() -> drawn.triangles() * group.operators().size());
        Model layer =
            coloring.copies() == null
                ? Instances.of(drawn, group.operators())
                : new RecoloredInstances(drawn, group.operators(), coloring.copies());
        parts.add(opacity(style) < 1 ? new SeeThrough(layer, opacity(style)) : layer);
      }
    }
    if (styles.equals(List.of(CARTOON)) && parts.stream().allMatch(part -> part.size() == 0)) {
      throw source.error(
          "the cartoon style leaves out water and side chains, and there is nothing else to draw; use the style sticks");
    }
    if (asked.box()) {
      parts.add(CellEdges.of(cell()));
    }
    PrincipalAxesView view =
        asked.box()
            ? PrincipalAxesView.of(cell())
            : PrincipalAxesView.of(
                copies.sample(PrincipalAxesView.SAMPLES), source.options().originalView());
    return new ImportedModel(
            new TessellatedModel(
                Model.group(parts),
                () -> triangles.stream().mapToLong(LongSupplier::getAsLong).sum()),
            0,
            areAtoms ? copies.count() : 0,
            view.forward(),
            view.up(),
            copies.elements(),
            atoms.columnsUsed())
        .withLegends(coloring.legend() == null ? List.of() : List.of(coloring.legend()));
  }

  private UnitCell cell() throws SceneException {
    UnitCell cell = atoms.topology().cell();
    if (cell == null) {
      throw source.error(
          "there is no box to draw, since the file gives no periodic cell, such as CRYST1 or Lattice");
    }
    return cell;
  }

  /** Sticks over a cartoon show their elements, and their carbons match the cartoon. */
  private Structure forStyle(String style, Structure selected) {
    if (AtomStyles.drawsBonds(style)
        && styles.contains(CARTOON)
        && source.options().colorBy() == null) {
      return selected.coloredByElement(true);
    }
    if (styles.size() == 1 || !AtomStyles.hidesWater(style, source.options())) {
      return selected;
    }
    Structure dry = selected.subset(atom -> !selected.isWater(atom));
    return dry.size() > 0 ? dry : selected;
  }

  /** Of several styles, only the one that would hide the others is see-through. */
  private double opacity(String style) {
    String outer = styles.contains(SURFACE) ? SURFACE : AtomStyles.SPACE_FILLING;
    if (styles.contains(outer) && !style.equals(outer)) {
      return 1;
    }
    Double given = asked.opacity();
    return given != null ? given : style.equals(SURFACE) && styles.size() > 1 ? OVERLAY_OPACITY : 1;
  }

  /** What to colour by, or null for the default. A mesh file's points have only their positions. */
  private @Nullable String colorBy(boolean areAtoms) {
    String colorBy = source.options().colorBy();
    if (areAtoms || colorBy == null || Coloring.needsNoColumn(colorBy)) {
      return colorBy;
    }
    copies
        .selected()
        .warn("the points have no " + Messages.quote(colorBy) + ", so they keep their own colours");
    return null;
  }

  private Coloring coloring(@Nullable String colorBy) throws SceneException {
    ColorSchemes schemes = new ColorSchemes(inKey(copies.selected()), scales, copies::centre);
    Coloring coloring = colorBy == null ? defaultColoring(schemes) : by(colorBy, schemes);
    if (colorBy != null) {
      atoms.warnOfMissingValues(colorBy, source);
      if (Coloring.isCoordinate(colorBy) && copies.count() > copies.selected().size()) {
        copies
            .selected()
            .warn(
                "the copies of an assembly share their colours, which go by the coordinates in the file; 'radial' colours a symmetric assembly by its own shape");
      }
    }
    if (asked.legend() && coloring.legend() == null) {
      copies
          .selected()
          .warn(
              "these colours stand for no names or values, so there is no legend; see --color-by");
    }
    return coloring;
  }

  /** A cartoon's ligands have their elements' colours by default, so their chains need no entry. */
  private Structure inKey(Structure selected) {
    if (!asked.legend() || !styles.equals(List.of(CARTOON)) || source.options().colorBy() != null) {
      return selected;
    }
    Polymers polymers = new Polymers(atoms);
    Structure chains = selected.subset(atom -> polymers.isPolymer(selected.residue(atom)));
    return chains.size() > 0 ? chains : selected;
  }

  private Coloring by(String name, ColorSchemes schemes) throws SceneException {
    if (!name.equalsIgnoreCase("chain") || copies.members().size() < 2) {
      return schemes.by(name);
    }
    CopyColors colors = schemes.byChainCopy(copies.members());
    List<Legend.Entry> entries = new ArrayList<>();
    if (asked.legend()) {
      copies
          .groups()
          .forEach(
              group -> entries.addAll(colors.entries(inKey(group.atoms()), group.operators())));
    }
    Legend key =
        entries.isEmpty()
            ? null
            : KeyOrder.sorted(new Legend.Key("Chain", scales.keyEntries(entries)));
    return new Coloring(colors::standInOf, key, colors);
  }

  /** The colours that the file gives, or else those of the cartoon or of the innermost style. */
  private Coloring defaultColoring(ColorSchemes schemes) throws SceneException {
    String inner =
        styles.stream().filter(name -> !name.equals(SURFACE)).findFirst().orElse(SURFACE);
    AtomStyle style = AtomStyles.named(styles.contains(CARTOON) ? CARTOON : inner);
    boolean complex = copies.members().size() > 1 && style.distinguishesChains(copies.selected());
    Coloring usual = by(complex ? "chain" : style.defaultColorBy(copies.selected()), schemes);
    // A file gives a colour to every atom or to none.
    return atoms.fileColor(0) == AtomColors.DEFAULT ? usual : new Coloring(atoms::fileColor, null);
  }
}
