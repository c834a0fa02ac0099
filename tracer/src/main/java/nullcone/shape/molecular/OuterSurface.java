package nullcone.shape.molecular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;

/**
 * Finds the part of an accessible surface that the probe can reach from far away. That leaves out
 * the walls of closed cavities, and any molecules that are shut in them.
 *
 * <p>Arcs are joined into sets that border the same body of solvent: where they meet at a vertex,
 * where they bound the same face of an atom, and where a straight line runs from one to another
 * through solvent. A set is numbered by an arc, by a lone atom, or as the outside.
 */
final class OuterSurface {
  /** How far along an arc it is crossed. Symmetry often makes its middle a special point. */
  private static final double CROSSING = 0.382;

  private final AccessibleSurface surface;
  private final List<Sphere> spheres;
  private final List<ProbeArc> arcs;

  /** For each atom, the indices of the arcs on its sphere. */
  private final int[][] arcsOf;

  private final DisjointSets solvent;
  private final int outside;
  private final boolean hasCavities;

  OuterSurface(AccessibleSurface surface) {
    this.surface = surface;
    spheres = surface.spheres();
    arcs = surface.arcs();
    arcsOf = arcsByAtom();
    outside = arcs.size() + spheres.size();
    solvent = new DisjointSets(outside + 1);
    DisjointSets loops = joinAtVertices();
    for (int atom = 0; atom < spheres.size(); atom++) {
      joinAcrossFaces(atom, loops);
    }
    hasCavities = joinThroughSolvent();
  }

  /** The outer arcs on an atom's sphere. */
  List<ProbeArc> arcsOn(int atom) {
    List<ProbeArc> outer = new ArrayList<>(arcsOf[atom].length);
    for (int arc : arcsOf[atom]) {
      if (isOuter(arc)) {
        outer.add(arcs.get(arc));
      }
    }
    return outer;
  }

  /** Whether the probe can come from outside and touch the whole of an atom. */
  boolean isLone(int atom) {
    return surface.isLone(atom) && isOuter(arcs.size() + atom);
  }

  private boolean isOuter(int member) {
    return !hasCavities || solvent.find(member) == solvent.find(outside);
  }

  private int[][] arcsByAtom() {
    int[] counts = new int[spheres.size()];
    for (ProbeArc arc : arcs) {
      counts[arc.first()]++;
      counts[arc.second()]++;
    }
    int[][] lists = new int[counts.length][];
    Arrays.setAll(lists, atom -> new int[counts[atom]]);
    for (int index = 0; index < arcs.size(); index++) {
      ProbeArc arc = arcs.get(index);
      lists[arc.first()][--counts[arc.first()]] = index;
      lists[arc.second()][--counts[arc.second()]] = index;
    }
    return lists;
  }

  /** Returns the closed loops that the arcs form on each atom, as sets of {@link #side}s. */
  private DisjointSets joinAtVertices() {
    DisjointSets loops = new DisjointSets(2 * arcs.size());
    Map<ProbeArc.Triple, List<Integer>> meeting = new HashMap<>();
    for (int index = 0; index < arcs.size(); index++) {
      ProbeArc arc = arcs.get(index);
      if (arc.isFullCircle()) {
        continue;
      }
      for (ProbeArc.Triple vertex : List.of(arc.startTriple(), arc.endTriple())) {
        List<Integer> earlier = meeting.computeIfAbsent(vertex, unused -> new ArrayList<>(3));
        for (int other : earlier) {
          ProbeArc next = arcs.get(other);
          int shared =
              arc.first() == next.first() || arc.first() == next.second()
                  ? arc.first()
                  : arc.second();
          solvent.join(index, other);
          loops.join(side(index, shared), side(other, shared));
        }
        earlier.add(index);
      }
    }
    return loops;
  }

  /** A number for an arc as an edge of one of its two atoms. */
  private int side(int arc, int atom) {
    return 2 * arc + (arcs.get(arc).first() == atom ? 0 : 1);
  }

  /**
   * Joins the loops that bound one face. A great circle from one loop to another has to cross every
   * face between them, so circles from any one loop to all the others find all the joins.
   */
  private void joinAcrossFaces(int atom, DisjointSets loops) {
    int[] own = arcsOf[atom];
    boolean joined = true;
    for (int arc : own) {
      joined &= solvent.find(arc) == solvent.find(own[0]);
    }
    if (joined) {
      return;
    }
    Map<Integer, ProbeArc> longest = new LinkedHashMap<>();
    for (int arc : own) {
      longest.merge(
          loops.find(side(arc, atom)), arcs.get(arc), (a, b) -> length(a) >= length(b) ? a : b);
    }
    Sphere sphere = spheres.get(atom);
    List<Vec3> places =
        longest.values().stream()
            .map(arc -> arc.at(arc.sector().turned(CROSSING * arc.sector().angle())))
            .map(point -> point.minus(sphere.center()).unit())
            .toList();
    for (Vec3 place : places.subList(1, places.size())) {
      Vec3 normal = place.cross(places.get(0));
      Vec3 axis = normal.length() > 1e-9 ? normal.unit() : place.perpendicular();
      for (Sector exposed : surface.exposedSectors(atom, axis)) {
        solvent.join(
            faceAt(atom, on(sphere, exposed.start())), faceAt(atom, on(sphere, exposed.end())));
      }
    }
  }

  private static double length(ProbeArc arc) {
    return arc.radius() * arc.sector().angle();
  }

  private static Point on(Sphere sphere, Vec3 direction) {
    return sphere.center().plus(direction.times(sphere.radius()));
  }

  /** The set that an exposed point of an atom's sphere belongs to: that of the nearest arc. */
  private int faceAt(int atom, Point point) {
    int nearest = arcs.size() + atom;
    double least = Double.POSITIVE_INFINITY;
    for (int arc : arcsOf[atom]) {
      double distance = arcs.get(arc).distance(point);
      if (distance < least) {
        least = distance;
        nearest = arc;
      }
    }
    return solvent.find(nearest);
  }

  /**
   * Each set is now one closed surface. It is the skin of a molecule if it includes the top of its
   * highest atom, and otherwise the wall of a cavity. A line upwards from the top of a skin shows
   * which solvent the molecule is in. Returns whether there are any cavities.
   */
  private boolean joinThroughSolvent() {
    Vec3 up = thinnestAxis();
    Map<Integer, Integer> highest = new LinkedHashMap<>();
    for (int atom = 0; atom < spheres.size(); atom++) {
      for (int member : surface.isLone(atom) ? new int[] {arcs.size() + atom} : arcsOf[atom]) {
        highest.merge(solvent.find(member), atom, (a, b) -> top(a, up) >= top(b, up) ? a : b);
      }
    }
    int closedSurfaces = highest.size();
    highest
        .entrySet()
        .removeIf(
            set -> {
              Point top = on(spheres.get(set.getValue()), up);
              return !surface.isExposed(set.getValue(), top)
                  || faceAt(set.getValue(), top) != set.getKey();
            });
    if (highest.size() == closedSurfaces) {
      return false;
    }
    SphereGrid shadows =
        new SphereGrid(
            spheres.stream().map(s -> new Sphere(flattened(s.center(), up), s.radius())).toList());
    highest.forEach((skin, atom) -> solvent.join(skin, above(atom, up, shadows)));
    return true;
  }

  /** The set that a line upwards from the top of an atom meets first. */
  private int above(int atom, Vec3 up, SphereGrid shadows) {
    Point start = on(spheres.get(atom), up);
    int first = ProbeArc.NO_ATOM;
    double least = Double.POSITIVE_INFINITY;
    for (int other : shadows.overlapping(flattened(start, up), 0)) {
      Sphere sphere = spheres.get(other);
      Vec3 offset = sphere.center().minus(start);
      Vec3 moment = offset.cross(up);
      double distance =
          offset.dot(up)
              - Math.sqrt(Math.max(0, sphere.radius() * sphere.radius() - moment.dot(moment)));
      if (offset.dot(up) > 0 && distance < least) {
        least = distance;
        first = other;
      }
    }
    return first == ProbeArc.NO_ATOM ? outside : faceAt(first, start.plus(up.times(least)));
  }

  private double top(int atom, Vec3 up) {
    return spheres.get(atom).center().minus(Point.ORIGIN).dot(up) + spheres.get(atom).radius();
  }

  private static Point flattened(Point point, Vec3 up) {
    return point.plus(up.times(-point.minus(Point.ORIGIN).dot(up)));
  }

  /** A line along this axis passes the fewest atoms. */
  private Vec3 thinnestAxis() {
    Vec3 size = Bounds.of(spheres.stream().map(Sphere::center).toList()).diagonal();
    if (size.x() < Math.min(size.y(), size.z())) {
      return new Vec3(1, 0, 0);
    }
    return size.y() < size.z() ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1);
  }
}
