package nullcone.format.atoms.style;

import java.util.function.IntToDoubleFunction;
import nullcone.conformal.Sphere;
import nullcone.format.atoms.structure.Structure;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.scene.graph.Placement;

/** Draws each atom as a ball of its full radius. */
final class SpaceFilling implements AtomStyle {
  @Override
  public Model draw(Structure atoms) {
    return new Balls(atoms, atoms::radius);
  }

  /** A ball for each atom. They are made only as they are placed, since there may be millions. */
  record Balls(Structure atoms, IntToDoubleFunction radius) implements Model {
    @Override
    public long place(Placement placement) {
      for (int atom = 0; atom < atoms.size(); atom++) {
        Solids.ball(new Sphere(atoms.position(atom), radius.applyAsDouble(atom)))
            .tinted(atoms.color(atom))
            .place(placement);
      }
      return atoms.size();
    }

    @Override
    public double size() {
      return atoms.size();
    }
  }
}
