package nullcone.format.atoms.surface;

import java.util.Arrays;
import java.util.List;
import nullcone.conformal.Sphere;
import nullcone.image.Rgb;

/** Colours one patch by the atom whose sphere is nearest, among the few that can be. */
final class NearestAtomColor {
  private final Sphere[] atoms;
  private final Rgb[] colors;

  NearestAtomColor(int[] candidates, List<Sphere> allAtoms, List<Rgb> allColors) {
    boolean plain = true;
    for (int atom : candidates) {
      plain &= allColors.get(atom).equals(allColors.get(candidates[0]));
    }
    atoms = new Sphere[plain ? 1 : candidates.length];
    colors = new Rgb[atoms.length];
    for (int i = 0; i < atoms.length; i++) {
      atoms[i] = allAtoms.get(candidates[i]);
      colors[i] = allColors.get(candidates[i]);
    }
  }

  /** The colours that the patch may have. */
  List<Rgb> colors() {
    return colors.length == 1 ? List.of(colors) : Arrays.stream(colors).distinct().toList();
  }

  Rgb at(double x, double y, double z) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < atoms.length; i++) {
      double dx = x - atoms[i].x();
      double dy = y - atoms[i].y();
      double dz = z - atoms[i].z();
      double gap = Math.sqrt(dx * dx + dy * dy + dz * dz) - atoms[i].radius();
      if (gap < least) {
        least = gap;
        nearest = i;
      }
    }
    return colors[nearest];
  }
}
