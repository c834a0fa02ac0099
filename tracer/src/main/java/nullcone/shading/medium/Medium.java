package nullcone.shading.medium;

import java.util.Comparator;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Material;

/**
 * The inside of a transparent material. There is one of these for each such material, and for air.
 */
final class Medium {
  static final Medium AIR =
      new Medium(new Material.Glass(1, Rgb.WHITE, 0, Rgb.BLACK, Integer.MIN_VALUE));

  /** An order that depends only on optical properties, for choices that nothing else settles. */
  static final Comparator<Medium> ORDER =
      Comparator.<Medium>comparingInt(medium -> medium.priority)
          .thenComparingDouble(medium -> medium.ior)
          .thenComparing(medium -> medium.absorption.toString() + medium.tint + medium.roughness);

  final double ior;
  final int priority;
  final double roughness;
  final Rgb absorption;

  /** The colour by which light is multiplied as it crosses the surface. */
  final Rgb tint;

  /**
   * Whether this is glass. If not, it is a see-through surface from another program's file, which
   * keeps that program's rules: it has no inside, and ignores what surrounds it.
   */
  final boolean isGlass;

  /** Whether rays ignore the back of the surface, as they would with back-face culling. */
  final boolean oneSided;

  Medium(Material material) {
    Finish finish = material.finish();
    ior = finish.ior();
    absorption = finish.absorption();
    tint = finish.transmission();
    isGlass = finish.fresnel();
    oneSided = material instanceof Material.Imported imported && imported.oneSided();
    priority = material instanceof Material.Glass glass ? glass.priority() : Integer.MAX_VALUE;
    roughness = material instanceof Material.Glass glass ? glass.roughness() : 0;
  }

  /** Whether this takes the space where it overlaps a medium that was entered before it. */
  boolean displaces(Medium earlier) {
    return priority >= earlier.priority;
  }
}
