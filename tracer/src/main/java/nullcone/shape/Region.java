package nullcone.shape;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Sphere;
import nullcone.conformal.Versor;

/** A part of space: the inside of a solid, or what a trim keeps. */
public interface Region {
  /** Whether a point lies in it. */
  boolean contains(double x, double y, double z);

  /** A box around it, which may be infinite. */
  default Bounds bounds() {
    return Bounds.EVERYTHING;
  }

  /** The rest of space. */
  default Region complement() {
    return new Regions.Complement(this);
  }

  /** Its image under a versor. */
  default Region transformed(Versor versor) {
    return versor.equals(Versor.IDENTITY)
        ? this
        : new Regions.Moved(this, versor.inverse(), bounds().under(versor));
  }

  /** The points that lie in any of some regions. */
  static Region union(List<Region> regions) {
    return Regions.union(regions);
  }

  /** The points that lie in all of some regions. */
  static Region intersection(List<Region> regions) {
    return Regions.intersection(regions);
  }

  /**
   * Some spheres near a box, each of which is wholly inside a region or wholly outside it, so that
   * none of the region's surface is within them. A negative radius stands for a sphere's outside.
   */
  static List<Sphere> uniformSpheres(Region region, Bounds near) {
    List<Sphere> found = new ArrayList<>();
    Regions.collectSpheres(region, true, near, found);
    Regions.collectSpheres(region, false, near, found);
    return found;
  }
}
