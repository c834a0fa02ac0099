package nullcone.shape.molecular;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;
import nullcone.shape.Region;

/**
 * Trims an atom's sphere to where the probe touches it: the faces that some arcs bound.
 *
 * <p>Each arc lies on the rim of a cap that a neighbour covers. A point is in a face if it is in no
 * cap, and the point nearest to it on any rim is on one of the arcs. The second test removes what
 * faces a cavity, and what is covered by neighbours that have no arc.
 */
final class ContactRegion implements Region {
  private final Point center;
  private final double inverseRadius;
  private final Rim[] rims;
  private final Bounds bounds;

  /**
   * An arc on the unit sphere, where it is the rim of the cap around an axis.
   *
   * @param cosine that of the cap's angular radius, as {@code sine} is its sine
   */
  private record Rim(double x, double y, double z, double cosine, double sine, Sector sector) {}

  /** The faces of an atom, given its arcs and the radius of the sphere that they lie on. */
  ContactRegion(int atom, Sphere sphere, double accessibleRadius, List<ProbeArc> arcs) {
    center = sphere.center();
    inverseRadius = 1 / sphere.radius();
    rims = new Rim[arcs.size()];
    for (int i = 0; i < rims.length; i++) {
      ProbeArc arc = arcs.get(i);
      Vec3 axis = arc.sector().axis().times(arc.first() == atom ? 1 : -1);
      double cosine = arc.center().minus(center).dot(axis) / accessibleRadius;
      rims[i] =
          new Rim(
              axis.x(), axis.y(), axis.z(), cosine, arc.radius() / accessibleRadius, arc.sector());
    }
    bounds =
        Patches.bounds(center, sphere.radius(), direction -> sphere.radius() * reach(direction));
  }

  private double reach(Vec3 direction) {
    if (includes(direction.x(), direction.y(), direction.z())) {
      return 1;
    }
    double reach = -1;
    for (Rim rim : rims) {
      double along = direction.dot(new Vec3(rim.x, rim.y, rim.z));
      reach = Math.max(reach, rim.cosine * along + rim.sine * rim.sector.reach(direction));
    }
    return reach;
  }

  @Override
  public boolean contains(double x, double y, double z) {
    return includes(
        (x - center.x()) * inverseRadius,
        (y - center.y()) * inverseRadius,
        (z - center.z()) * inverseRadius);
  }

  private boolean includes(double x, double y, double z) {
    for (Rim rim : rims) {
      if (x * rim.x + y * rim.y + z * rim.z > rim.cosine + Patches.OVERLAP) {
        return false;
      }
    }
    // These are the cosines of the angles to the nearest rim, and to the nearest arc.
    double nearestRim = -2;
    double nearestArc = -2;
    for (Rim rim : rims) {
      double along = x * rim.x + y * rim.y + z * rim.z;
      double nearness = along * rim.cosine + Math.sqrt(Math.max(0, 1 - along * along)) * rim.sine;
      if (nearness > nearestRim) {
        nearestRim = nearness;
      }
      if (nearness > nearestArc && rim.sector.covers(x, y, z)) {
        nearestArc = nearness;
      }
    }
    return nearestArc >= nearestRim - Patches.OVERLAP;
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }
}
