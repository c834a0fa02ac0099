package nullcone.format.atoms.surface;

import java.util.List;
import java.util.stream.IntStream;
import nullcone.conformal.Sphere;
import nullcone.format.SceneException;
import nullcone.format.atoms.polymer.PolymerSegment;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.style.AtomStyle;
import nullcone.image.Rgb;
import nullcone.shape.molecular.SolventExcludedSurface;

/** Draws the solvent-excluded surface, in the colour of the nearest atom. */
public final class SurfaceStyle implements AtomStyle {
  private static final double PROBE = SolventExcludedSurface.WATER_RADIUS;

  @Override
  public ColoredParts draw(Structure atoms) throws SceneException {
    PolymerSegment.warnIfSplit(atoms);
    List<Sphere> spheres =
        IntStream.range(0, atoms.size())
            .mapToObj(atom -> new Sphere(atoms.position(atom), atoms.radius(atom)))
            .toList();
    List<Rgb> colors = IntStream.range(0, atoms.size()).mapToObj(atoms::color).toList();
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

  /** The subunits of a complex are told apart, and a single molecule shows its chemistry. */
  @Override
  public String defaultColorBy(Structure atoms) {
    return IntStream.range(1, atoms.size())
            .anyMatch(atom -> !atoms.residue(atom).chain().equals(atoms.residue(0).chain()))
        ? "chain"
        : "element";
  }

  @Override
  public boolean distinguishesChains(Structure atoms) {
    return true;
  }
}
