package nullcone.format.atoms.style;

import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import nullcone.conformal.Sphere;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.format.atoms.structure.Structure;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.Solids;

/** Draws each atom as a ball of its full radius. */
final class SpaceFilling implements AtomStyle {
  @Override
  public ColoredParts draw(Structure atoms) {
    return new Balls(atoms, atoms::radius);
  }

  /** A ball for each atom. They are made only as they are placed, since there may be millions. */
  record Balls(Structure atoms, IntToDoubleFunction radius) implements ColoredParts {
    @Override
    public long forEachPart(Material material, BiConsumer<Model, Rgb> visitor) {
      for (int atom = 0; atom < atoms.size(); atom++) {
        visitor.accept(
            Solids.ball(new Sphere(atoms.position(atom), radius.applyAsDouble(atom))),
            atoms.color(atom));
      }
      return atoms.size();
    }

    @Override
    public double size() {
      return atoms.size();
    }
  }
}
