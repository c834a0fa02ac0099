package nullcone.format.atoms.style;

import nullcone.format.atoms.structure.Structure;
import nullcone.scene.Model;

/** Draws atoms as small balls, with thinner sticks for bonds, which show their order. */
public final class BallAndStick implements AtomStyle {
  private static final double BALL = 0.25;
  private static final double STICK = 0.09;

  @Override
  public Model draw(Structure atoms) {
    return Model.group(
        new SpaceFilling.Balls(atoms, atom -> BALL * atoms.radius(atom)),
        new BondCylinders(atoms, STICK, true));
  }
}
