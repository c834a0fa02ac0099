package nullcone.shape.molecular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;

/**
 * The solvent-accessible surface: the boundary of the union of the atoms, each grown by the probe's
 * radius. It is where the probe's centre can be while the probe touches an atom. It is held as its
 * edges, including those of cavities.
 */
final class AccessibleSurface {
  /** An atom with more neighbours than this is first tested for burial by the nearest few. */
  private static final int CROWDED = 64;

  private static final int NEAREST_FEW = 20;

  private final List<Sphere> spheres;
  private final SphereGrid grid;
  private final CircleClipper clipper = new CircleClipper();
  private final List<ProbeArc> arcs = new ArrayList<>();
  private final BitSet lone = new BitSet();

  /**
   * A sphere that cuts a cap from another.
   *
   * @param offset its centre, from the other's
   * @param height the signed distance from the other's centre to the plane in which they meet
   */
  private record Cap(int atom, Vec3 offset, double radius, double height) {}

  AccessibleSurface(List<Sphere> spheres, SphereGrid grid) {
    this.spheres = spheres;
    this.grid = grid;
    for (int atom = 0; atom < spheres.size(); atom++) {
      addArcs(atom);
    }
  }

  List<Sphere> spheres() {
    return spheres;
  }

  List<ProbeArc> arcs() {
    return arcs;
  }

  /** Whether the probe can touch the whole of an atom. */
  boolean isLone(int atom) {
    return lone.get(atom);
  }

  /** Whether a point of one atom's sphere is outside all the others. */
  boolean isExposed(int atom, Point point) {
    return Arrays.stream(grid.overlapping(point, 0)).allMatch(other -> other == atom);
  }

  /** The exposed arcs of a great circle of an atom's sphere. */
  List<Sector> exposedSectors(int atom, Vec3 axis) {
    clipper.start(new Vec3(0, 0, 0), axis, spheres.get(atom).radius());
    Cap[] caps = caps(atom);
    clip(caps, caps.length, -1);
    List<Sector> sectors = new ArrayList<>();
    for (int arc = 0; arc < clipper.arcs(); arc++) {
      sectors.add(clipper.sector(arc));
    }
    return sectors;
  }

  /** The caps that an atom's neighbours cover, the largest first, which ends clipping soonest. */
  private Cap[] caps(int atom) {
    Sphere sphere = spheres.get(atom);
    int[] near = grid.overlapping(sphere.center(), sphere.radius());
    Cap[] caps = new Cap[near.length];
    long[] order = new long[near.length];
    int count = 0;
    for (int other : near) {
      Sphere neighbour = spheres.get(other);
      Vec3 offset = neighbour.center().minus(sphere.center());
      double distance = offset.length();
      double excess =
          (sphere.radius() - neighbour.radius()) * (sphere.radius() + neighbour.radius());
      double height = (distance + excess / distance) / 2;
      if (other != atom && height < sphere.radius()) {
        caps[count] = new Cap(other, offset, neighbour.radius(), height);
        order[count] = (long) (int) (height / sphere.radius() * 0x1p30) << 32 | count;
        count++;
      }
    }
    Arrays.sort(order, 0, count);
    Cap[] sorted = new Cap[count];
    for (int i = 0; i < count; i++) {
      sorted[i] = caps[(int) order[i]];
    }
    return sorted;
  }

  private void addArcs(int atom) {
    Sphere sphere = spheres.get(atom);
    Cap[] caps = caps(atom);
    if (caps.length == 0) {
      lone.set(atom);
      return;
    }
    if (caps[0].height <= -sphere.radius() || (caps.length > CROWDED && isBuried(sphere, caps))) {
      return;
    }
    for (int i = 0; i < caps.length; i++) {
      Cap cap = caps[i];
      // Each circle is clipped once, by the smaller of its two atoms, which has fewer neighbours.
      if (cap.radius > sphere.radius() || (cap.radius == sphere.radius() && cap.atom > atom)) {
        clipRim(sphere, caps, caps.length, i);
        for (int arc = 0; arc < clipper.arcs(); arc++) {
          arcs.add(
              new ProbeArc(
                  atom,
                  cap.atom,
                  sphere.center().plus(clipper.center()),
                  clipper.radius(),
                  clipper.sector(arc),
                  clipper.startBall(arc),
                  clipper.endBall(arc)));
        }
      }
    }
  }

  /** Caps cover a whole sphere if they cover one another's rims. */
  private boolean isBuried(Sphere sphere, Cap[] caps) {
    for (int i = 0; i < NEAREST_FEW; i++) {
      clipRim(sphere, caps, NEAREST_FEW, i);
      if (clipper.arcs() > 0) {
        return false;
      }
    }
    return true;
  }

  /** Leaves in the clipper what the first few caps do not cover of the rim of one of them. */
  private void clipRim(Sphere sphere, Cap[] caps, int count, int index) {
    Cap cap = caps[index];
    Vec3 axis = cap.offset.unit();
    double square = (sphere.radius() - cap.height) * (sphere.radius() + cap.height);
    clipper.start(axis.times(cap.height), axis, Math.sqrt(Math.max(Double.MIN_NORMAL, square)));
    clip(caps, count, index);
  }

  private void clip(Cap[] caps, int count, int skipped) {
    for (int i = 0; i < count && clipper.arcs() > 0; i++) {
      if (i != skipped) {
        clipper.subtract(caps[i].atom, caps[i].offset, caps[i].radius);
      }
    }
  }
}
