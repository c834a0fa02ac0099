package nullcone.shape.molecular;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;
import nullcone.shape.Region;

/**
 * Trims a probe that rests on three atoms to the spherical triangle between its points of contact,
 * less what other resting probes overlap. A rolling probe never cuts away more than those do.
 */
final class ReentrantRegion implements Region {
  /**
   * Probes closer than this, relative to their radius, are one probe that touches more than three
   * atoms. Their triangles lie side by side.
   */
  private static final double SAME_PLACE = 1e-5;

  private final Point center;
  private final List<Sector> edges;
  private final Bounds bounds;

  /** Half-spaces about the probe's centre: a unit normal, and the most that is kept along it. */
  private final double[] planes;

  /**
   * Makes the region.
   *
   * @param atoms the centres of the three atoms, in the order of a {@link ProbeArc.Triple}
   * @param others the centres of the resting probes that overlap this one
   */
  ReentrantRegion(Sphere probe, List<Point> atoms, List<Point> others) {
    center = probe.center();
    Vec3 a = atoms.get(0).minus(center).unit();
    Vec3 b = atoms.get(1).minus(center).unit();
    Vec3 c = atoms.get(2).minus(center).unit();
    edges = List.of(Sector.between(a, b), Sector.between(b, c), Sector.between(c, a));
    List<Vec3> cutters = new ArrayList<>();
    for (Point other : others) {
      Vec3 offset = other.minus(center);
      double distance = offset.length();
      if (distance > SAME_PLACE * probe.radius()
          && probe.radius() * reach(offset.unit()) > distance / 2) {
        cutters.add(offset);
      }
    }
    planes = new double[4 * (edges.size() + cutters.size())];
    double overlap = Patches.OVERLAP * probe.radius();
    int at = 0;
    for (Sector edge : edges) {
      at = setPlane(at, edge.axis().times(-1), overlap);
    }
    // Two equal spheres meet in the plane halfway between their centres.
    for (Vec3 offset : cutters) {
      at = setPlane(at, offset.unit(), offset.length() / 2 + overlap);
    }
    bounds = Patches.bounds(center, probe.radius(), direction -> probe.radius() * reach(direction));
  }

  private int setPlane(int at, Vec3 normal, double limit) {
    planes[at] = normal.x();
    planes[at + 1] = normal.y();
    planes[at + 2] = normal.z();
    planes[at + 3] = limit;
    return at + 4;
  }

  /** The greatest inner product of a unit vector with a direction in the whole triangle. */
  private double reach(Vec3 direction) {
    boolean inside = true;
    double reach = -1;
    for (Sector edge : edges) {
      inside &= edge.axis().dot(direction) >= 0;
      reach = Math.max(reach, edge.reach(direction));
    }
    return inside ? 1 : reach;
  }

  @Override
  public boolean contains(double x, double y, double z) {
    double dx = x - center.x();
    double dy = y - center.y();
    double dz = z - center.z();
    for (int at = 0; at < planes.length; at += 4) {
      if (dx * planes[at] + dy * planes[at + 1] + dz * planes[at + 2] > planes[at + 3]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }
}
