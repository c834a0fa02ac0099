package nullcone.format.atoms.surface;

import java.util.List;
import java.util.stream.IntStream;
import nullcone.conformal.Sphere;
import nullcone.format.SceneException;
import nullcone.format.atoms.chemistry.Residues;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.style.AtomStyle;
import nullcone.image.Rgb;
import nullcone.scene.Model;
import nullcone.shape.molecular.SolventExcludedSurface;

/** Draws the solvent-excluded surface, in the colour of the nearest atom. */
public final class SurfaceStyle implements AtomStyle {
  /** The radius of a water molecule, in ångströms. */
  private static final double PROBE = 1.4;

  @Override
  public Model draw(Structure atoms) throws SceneException {
    Structure solute = solute(atoms);
    List<Sphere> spheres =
        IntStream.range(0, solute.size())
            .mapToObj(atom -> new Sphere(solute.position(atom), solute.radius(atom)))
            .toList();
    List<Rgb> colors = IntStream.range(0, solute.size()).mapToObj(solute::color).toList();
    try {
      return new SurfaceModel(new SolventExcludedSurface(spheres, PROBE), spheres, colors);
    } catch (IllegalArgumentException e) {
      throw atoms.error(
          "these particles are too close together for the style 'surface': "
              + e.getMessage()
              + ", whose radius is "
              + PROBE
              + " Å; their coordinates must be in ångströms");
    }
  }

  /** The probe stands for water, so water is left out unless it was selected or is all there is. */
  private static Structure solute(Structure atoms) {
    if (atoms.options().representation().selection() != null) {
      return atoms;
    }
    Structure dry = atoms.subset(atom -> !Residues.isWater(atoms.residue(atom).name()));
    return dry.size() > 0 ? dry : atoms;
  }

  /** The subunits of a complex are told apart, and a single molecule shows its chemistry. */
  @Override
  public String defaultColorBy(Structure atoms) {
    Structure solute = solute(atoms);
    return IntStream.range(1, solute.size())
            .anyMatch(atom -> !solute.residue(atom).chain().equals(solute.residue(0).chain()))
        ? "chain"
        : "element";
  }
}
