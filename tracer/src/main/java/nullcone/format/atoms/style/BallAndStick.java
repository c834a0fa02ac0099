package nullcone.format.atoms.style;

import java.util.List;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.format.atoms.structure.Structure;

/** Draws atoms as small balls, with thinner sticks for bonds, which show their order. */
public final class BallAndStick implements AtomStyle {
  private static final double BALL = 0.25;
  private static final double STICK = 0.09;

  @Override
  public ColoredParts draw(Structure atoms) {
    return new ColoredParts.Union(
        List.of(
            new SpaceFilling.Balls(atoms, atom -> BALL * atoms.radius(atom)),
            new BondCylinders(atoms, STICK, true)));
  }
}
