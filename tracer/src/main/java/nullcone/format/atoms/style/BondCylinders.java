package nullcone.format.atoms.style;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.structure.BondList;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.shape.envelope.Cone;

/**
 * The bonds of some atoms, each half in the colour of its atom.
 *
 * @param thickness the radius of a bond, as a fraction of that of a typical atom
 * @param showsOrder whether a double or triple bond is two or three thinner cylinders
 */
record BondCylinders(Structure atoms, double thickness, boolean showsOrder)
    implements ColoredParts {
  private static final double TYPICAL_ATOM_RADIUS = 1.6;

  /** The radius of each cylinder of a multiple bond, as a fraction of that of a single bond. */
  private static final double STRAND = 0.55;

  /** The distance between those cylinders' axes, in the same unit. */
  private static final double STRAND_SPACING = 1.4;

  /** How many atoms along a straight chain are searched for a bend. */
  private static final int MOST_IN_LINE = 16;

  /** The radius of an atom's half of a bond. */
  double radius(int atom) {
    return thickness
        * atoms.options().radiusScale()
        * (atoms.element(atom) == Elements.NONE ? atoms.spacing() : TYPICAL_ATOM_RADIUS);
  }

  @Override
  public long forEachPart(Material material, BiConsumer<Model, Rgb> visitor) {
    Map<Integer, List<Integer>> neighbours = showsOrder ? statedNeighbours() : Map.of();
    atoms.forEachBond(
        (one, other, order) -> {
          int strands = showsOrder ? order : 1;
          Vec3 across = strands > 1 ? across(one, other, neighbours) : new Vec3(0, 0, 0);
          for (int strand = 0; strand < strands; strand++) {
            Vec3 shift = across.times(STRAND_SPACING * (strand - (strands - 1) / 2.0));
            visitor.accept(half(one, other, shift, strands > 1), atoms.color(one));
            visitor.accept(half(other, one, shift, strands > 1), atoms.color(other));
          }
        });
    return 0;
  }

  /** The stated partners of each atom, all as whole indices; or none if every bond is single. */
  private Map<Integer, List<Integer>> statedNeighbours() {
    Map<Integer, List<Integer>> neighbours = new HashMap<>();
    Collection<BondList.Bond> stated = atoms.topology().bonds().all();
    if (stated.stream().anyMatch(bond -> bond.order() > 1)) {
      for (BondList.Bond bond : stated) {
        neighbours.computeIfAbsent(bond.one(), unused -> new ArrayList<>()).add(bond.other());
        neighbours.computeIfAbsent(bond.other(), unused -> new ArrayList<>()).add(bond.one());
      }
    }
    return neighbours;
  }

  /**
   * A unit vector across a bond, in the plane of the nearest bond that is not in line with it. So a
   * nitrile's three lines lie in the plane of the ring that it is on.
   */
  private Vec3 across(int one, int other, Map<Integer, List<Integer>> neighbours) {
    Vec3 axis = atoms.position(other).minus(atoms.position(one)).unit();
    List<Integer> inLine = new ArrayList<>(List.of(atoms.wholeIndex(one), atoms.wholeIndex(other)));
    for (int i = 0; i < inLine.size(); i++) {
      int end = inLine.get(i);
      for (int neighbour : neighbours.getOrDefault(end, List.of())) {
        Vec3 arm = atoms.table().position(neighbour).minus(atoms.table().position(end));
        Vec3 sideways = arm.minus(axis.times(arm.dot(axis)));
        if (sideways.length() > 0.1 * arm.length()) {
          return sideways.unit();
        }
        if (inLine.size() < MOST_IN_LINE && !inLine.contains(neighbour)) {
          inLine.add(neighbour);
        }
      }
    }
    return axis.perpendicular();
  }

  private Model half(int atom, int other, Vec3 shift, boolean thin) {
    Vec3 direct = atoms.position(other).minus(atoms.position(atom));
    UnitCell cell = atoms.topology().cell();
    Vec3 bond =
        cell != null && atoms.topology().bonds().isPeriodic() ? cell.minimumImage(direct) : direct;
    if (bond.length() == 0) {
      return Model.group();
    }
    Point from = thin ? atoms.position(atom).plus(shift.times(radius(atom))) : atoms.position(atom);
    Point middle = from.plus(bond.times(0.5));
    double radius = thin ? STRAND * radius(atom) : radius(atom);
    // A half that leaves the cell meets no other half, so its end must be closed.
    boolean capped = bond.minus(direct).length() > 0;
    return capped
        ? Solids.cylinder(from, middle, radius)
        : Model.of(List.of(new Cone(from, radius, middle, radius, false)), null);
  }

  /** The bonds are not known until they are placed, and the atoms are counted with their balls. */
  @Override
  public double size() {
    return 0;
  }
}
