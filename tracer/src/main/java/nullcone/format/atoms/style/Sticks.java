package nullcone.format.atoms.style;

import java.util.BitSet;
import java.util.List;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.format.atoms.structure.Structure;

/** Draws bonds as round-ended sticks. An atom without bonds, such as an ion, is a larger ball. */
public final class Sticks implements AtomStyle {
  private static final double STICK = 0.15;
  private static final double LONE_BALL = 0.35;

  @Override
  public ColoredParts draw(Structure atoms) {
    BitSet bonded = new BitSet();
    atoms.forEachBond(
        (one, other, order) -> {
          bonded.set(one);
          bonded.set(other);
        });
    BondCylinders bonds = new BondCylinders(atoms, STICK, false);
    return new ColoredParts.Union(
        List.of(
            new SpaceFilling.Balls(
                atoms,
                atom -> bonded.get(atom) ? bonds.radius(atom) : LONE_BALL * atoms.radius(atom)),
            bonds));
  }
}
