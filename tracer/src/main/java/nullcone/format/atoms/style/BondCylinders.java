package nullcone.format.atoms.style;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.scene.graph.Placement;
import nullcone.shape.envelope.Cone;

/**
 * The bonds of some atoms, each half in the colour of its atom.
 *
 * @param thickness the radius of a bond, as a fraction of that of a typical atom
 */
record BondCylinders(Structure atoms, double thickness) implements Model {
  private static final double TYPICAL_ATOM_RADIUS = 1.6;

  /** The radius of an atom's half of a bond. */
  double radius(int atom) {
    return thickness
        * atoms.options().radiusScale()
        * (atoms.element(atom) == Elements.NONE ? atoms.spacing() : TYPICAL_ATOM_RADIUS);
  }

  @Override
  public long place(Placement placement) {
    atoms.forEachBond(
        (one, other, order) -> {
          half(one, other).place(placement);
          half(other, one).place(placement);
        });
    return 0;
  }

  private Model half(int atom, int other) {
    Point from = atoms.position(atom);
    Vec3 direct = atoms.position(other).minus(from);
    UnitCell cell = atoms.topology().cell();
    Vec3 bond =
        cell != null && atoms.topology().bonds().isPeriodic() ? cell.minimumImage(direct) : direct;
    if (bond.length() == 0) {
      return Model.group();
    }
    // A half that leaves the cell meets no other half, so its end must be closed.
    boolean capped = bond.minus(direct).length() > 0;
    Cone cylinder = new Cone(from, radius(atom), from.plus(bond.times(0.5)), radius(atom), false);
    return (capped
            ? Solids.cylinder(from, from.plus(bond.times(0.5)), radius(atom))
            : Model.of(List.of(cylinder), null))
        .tinted(atoms.color(atom));
  }

  /** The bonds are not known until they are placed, and the atoms are counted with their balls. */
  @Override
  public double size() {
    return 0;
  }
}
