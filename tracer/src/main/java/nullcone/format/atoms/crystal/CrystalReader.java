package nullcone.format.atoms.crystal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.StoredColumn;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.atoms.color.AtomColors;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;
import org.rcsb.cif.model.Block;

/** Reads each block of a small-molecule CIF file as a frame that holds one unit cell. */
public final class CrystalReader implements TrajectoryReader {
  private static final String FRACTIONAL = "atom_site_fract_";
  private static final String CARTESIAN = "atom_site_cartn_";
  private static final List<String> OPERATORS =
      List.of("space_group_symop_operation_xyz", "symmetry_equiv_pos_as_xyz");

  /** The space groups have at most 192 operators, but a supercell may list more. */
  private static final int MAX_OPERATORS = 2000;

  private static final int MAX_ATOMS = 1_000_000;

  /** The least distance between opposite faces of a real cell, in Å. */
  private static final double THINNEST = 0.5;

  /** Diamond has 0.18 atoms per Å³, and disorder adds little to a structure's density. */
  private static final double DENSEST = 2;

  private static final Location TOP = new Location.At(1, 1);

  private final SourceFile source;
  private final Iterator<CifItems> structures;

  /** Reads those of a file's blocks that have atoms. */
  public CrystalReader(SourceFile source, List<? extends Block> blocks) {
    this.source = source;
    structures = blocks.stream().map(CifItems::new).filter(items -> rows(items) > 0).iterator();
  }

  /** Whether a block has atoms as this format lists them. */
  public static boolean hasSites(Block block) {
    return rows(new CifItems(block)) > 0;
  }

  private static int rows(CifItems items) {
    return Math.max(items.rows(FRACTIONAL + "x"), items.rows(CARTESIAN + "x"));
  }

  @Override
  public String frameName() {
    return "structure";
  }

  @Override
  public int next(@Nullable Atoms atoms) throws SceneException {
    if (!structures.hasNext()) {
      return END;
    }
    CifItems items = structures.next();
    if (atoms != null) {
      read(items, atoms);
    }
    return rows(items);
  }

  private void read(CifItems items, Atoms atoms) throws SceneException {
    if (items.isRagged("atom_site_(?!aniso_).*")) {
      source.warnOnce(
          TOP,
          "the table of atom sites ends in the middle of a row; it is cut short, or a value is missing");
    }
    UnitCell cell = cell(items);
    List<SymmetryOperator> operators = operators(items);
    List<AtomSite> unit = asymmetricUnit(items, cell, atoms.flaws());
    double volume = cell.a().dot(cell.b().cross(cell.c()));
    if ((long) unit.size() * operators.size() > MAX_ATOMS || unit.size() > DENSEST * volume) {
      throw source.error(
          "the cell has more atoms than its volume can hold, or over "
              + MAX_ATOMS
              + " with symmetry");
    }
    CellContents contents = new CellContents(cell, unit, operators);
    if (contents.sharing() > 0) {
      source.warnOnce(
          TOP,
          "some sites are shared by several elements, and show the one with the greatest occupancy");
    }
    add(contents, items, cell, atoms);
    atoms.topology().setCell(cell);
    atoms.preferStyle(AtomStyles.BALL_AND_STICK);
  }

  private static void add(CellContents contents, CifItems items, UnitCell cell, Atoms atoms) {
    StoredColumn occupancies = new StoredColumn("Occupancy");
    int[] elements = new int[rows(items)];
    BitSet cations = contents.cations();
    for (AtomSite site : contents.atoms(atoms.request().box())) {
      if (cations.get(site.row())) {
        atoms.topology().bonds().setCation(atoms.size());
      }
      Vec3 at = site.position();
      atoms.addSpecies(cell.at(at.x(), at.y(), at.z()), site.row(), 0, AtomColors.DEFAULT);
      occupancies.add(site.occupancy());
      elements[site.row()] = site.element();
    }
    atoms.identify(
        elements,
        IntStream.range(0, elements.length)
            .mapToObj(row -> items.text(row, "atom_site_label", "atom_site_type_symbol"))
            .toList());
    atoms.request().columns().stream()
        .filter("occupancy"::equalsIgnoreCase)
        .forEach(word -> atoms.addColumn(word, occupancies));
  }

  private UnitCell cell(CifItems items) throws SceneException {
    UnitCell cell =
        UnitCell.ofParameters(
            items.number(0, "cell_length_a"),
            items.number(0, "cell_length_b"),
            items.number(0, "cell_length_c"),
            angle(items, "alpha"),
            angle(items, "beta"),
            angle(items, "gamma"));
    if (cell == null
        || !DoubleStream.of(PeriodicGrid.heights(cell)).allMatch(height -> height >= THINNEST)) {
      throw source.error(
          "a crystal needs a cell, and _cell_length_a to _cell_angle_gamma are missing or describe none");
    }
    return cell;
  }

  /** The CIF dictionary makes a missing angle a right angle. */
  private static double angle(CifItems items, String name) {
    return items.rows("cell_angle_" + name) == 0 ? 90 : items.number(0, "cell_angle_" + name);
  }

  private List<SymmetryOperator> operators(CifItems items) throws SceneException {
    String name =
        OPERATORS.stream().filter(item -> !items.text(0, item).isEmpty()).findFirst().orElse("");
    if (items.rows(name) > MAX_OPERATORS) {
      throw source.error("a crystal may have at most " + MAX_OPERATORS + " symmetry operators");
    }
    Set<SymmetryOperator> operators = new LinkedHashSet<>(List.of(SymmetryOperator.IDENTITY));
    for (int row = 0; row < items.rows(name); row++) {
      SymmetryOperator operator = SymmetryOperator.parse(items.text(row, name));
      if (operator == null) {
        throw source.error(
            "row "
                + (row + 1)
                + " of _"
                + name
                + " must be a symmetry operator such as '-x, y+1/2, -z', not "
                + Messages.quote(items.text(row, name)));
      }
      operators.add(operator);
    }
    String group =
        items.text(
            0,
            "space_group_name_h-m_alt",
            "symmetry_space_group_name_h-m",
            "space_group_name_hall",
            "symmetry_space_group_name_hall",
            "space_group_it_number",
            "symmetry_int_tables_number");
    if (operators.size() == 1 && !group.matches("(?i)|P? *1")) {
      source.warnOnce(
          TOP,
          "the file names the space group "
              + Messages.quote(group)
              + " but does not list its operators, so only the listed atoms are drawn");
    }
    return List.copyOf(operators);
  }

  private List<AtomSite> asymmetricUnit(CifItems items, UnitCell cell, AtomFlaws flaws) {
    SiteElements elements = new SiteElements(items);
    Disorder disorder = new Disorder(items);
    List<AtomSite> sites = new ArrayList<>();
    for (int row = 0; row < rows(items); row++) {
      Vec3 position = position(items, row, cell);
      String label = items.text(row, "atom_site_label");
      double occupancy = items.number(row, "atom_site_occupancy");
      if (!(position.length() < MAX_ATOMS)
          || items.text(row, "atom_site_calc_flag").equalsIgnoreCase("dum")) {
        flaws.add(
            AtomFlaws.Remedy.LEFT_OUT,
            TOP,
            () ->
                "the site " + Messages.quote(label) + " is a dummy, or lacks a usable coordinate");
      } else if (disorder.isMinor(row)) {
        flaws.add(
            AtomFlaws.Remedy.ALTERNATE,
            TOP,
            () -> "each disordered part is drawn in its most occupied position");
      } else {
        sites.add(
            new AtomSite(row, elements.of(row), Double.isNaN(occupancy) ? 1 : occupancy, position));
      }
    }
    elements.warn(source, TOP);
    return sites;
  }

  /** The fractional coordinates of a site. Cartesian ones have a along x and b in the xy plane. */
  private static Vec3 position(CifItems items, int row, UnitCell cell) {
    String prefix = items.rows(FRACTIONAL + "x") > 0 ? FRACTIONAL : CARTESIAN;
    Vec3 given =
        new Vec3(
            items.number(row, prefix + "x"),
            items.number(row, prefix + "y"),
            items.number(row, prefix + "z"));
    if (prefix.equals(FRACTIONAL)) {
      return given;
    }
    Vec3 acrossA = cell.b().cross(cell.c());
    return new Vec3(
            given.dot(acrossA),
            given.dot(cell.c().cross(cell.a())),
            given.dot(cell.a().cross(cell.b())))
        .times(1 / cell.a().dot(acrossA));
  }
}
