package nullcone.format.atoms;

import java.util.ArrayList;
import java.util.List;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.atoms.color.AtomColors;
import nullcone.format.atoms.color.AtomScales;
import nullcone.format.atoms.color.ColorSchemes;
import nullcone.format.atoms.color.Coloring;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.format.atoms.style.CellEdges;
import nullcone.format.atoms.style.Instances;
import nullcone.format.atoms.style.SeeThrough;
import nullcone.format.builder.ImportedModel;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import nullcone.scene.Model;
import org.jspecify.annotations.Nullable;

/** One use of a frame: its atoms selected, coloured, drawn in their styles and copied. */
public final class AtomFigure {
  private static final String SURFACE = "surface";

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
    for (AtomCopies.Group group : copies.groups()) {
      Model drawn = inStyles(group.atoms().colored(coloring.colors()));
      parts.add(asked.assembly() == null ? drawn : Instances.of(drawn, group.operators()));
    }
    if (asked.box()) {
      parts.add(CellEdges.of(cell()));
    }
    PrincipalAxesView view =
        asked.box()
            ? PrincipalAxesView.of(cell())
            : PrincipalAxesView.of(copies.sample(PrincipalAxesView.SAMPLES));
    return new ImportedModel(
            parts.size() == 1 ? parts.get(0) : Model.group(parts),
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

  private Model inStyles(Structure selected) throws SceneException {
    List<Model> layers = new ArrayList<>();
    for (String name : styles) {
      Model layer = AtomStyles.named(name).draw(forStyle(name, selected));
      double opacity = opacity(name);
      layers.add(opacity < 1 ? new SeeThrough(layer, opacity) : layer);
    }
    return layers.size() == 1 ? layers.get(0) : Model.group(layers);
  }

  private Structure forStyle(String style, Structure selected) {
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
    ColorSchemes schemes = new ColorSchemes(copies.selected(), scales, copies::centre);
    Coloring coloring = colorBy == null ? defaultColoring(schemes) : schemes.by(colorBy);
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

  /** The colours that the file gives, or else those of the style that a surface lies over. */
  private Coloring defaultColoring(ColorSchemes schemes) throws SceneException {
    String inner =
        styles.stream().filter(name -> !name.equals(SURFACE)).findFirst().orElse(SURFACE);
    Coloring usual = schemes.by(AtomStyles.named(inner).defaultColorBy(copies.selected()));
    // A file gives a colour to every atom or to none.
    return atoms.fileColor(0) == AtomColors.DEFAULT ? usual : new Coloring(atoms::fileColor, null);
  }
}
