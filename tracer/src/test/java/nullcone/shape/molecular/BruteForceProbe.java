package nullcone.shape.molecular;

import static nullcone.shape.molecular.RayCaster.PROBE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;

/** Finds where a probe fits by trying every atom, pair and triple, with no notion of patches. */
final class BruteForceProbe {
  private static final double STEP = 0.25;

  private final List<Sphere> grown;

  BruteForceProbe(List<Sphere> atoms) {
    grown = atoms.stream().map(atom -> new Sphere(atom.center(), atom.radius() + PROBE)).toList();
  }

  /** The gap between a probe and the nearest atom, which is negative if they overlap. */
  double clearance(Point center) {
    return clearance(center, grown);
  }

  private static double clearance(Point center, List<Sphere> spheres) {
    double least = Double.POSITIVE_INFINITY;
    for (Sphere sphere : spheres) {
      least = Math.min(least, center.minus(sphere.center()).length() - sphere.radius());
    }
    return least;
  }

  private List<Sphere> near(Point point, double reach) {
    return grown.stream()
        .filter(s -> s.center().minus(point).length() < s.radius() + reach)
        .toList();
  }

  /** A place within some distance of a point where the probe's centre can be, if there is one. */
  Optional<Point> placeWithin(Point point, double reach) {
    List<Sphere> near = near(point, reach);
    List<Point> places = new ArrayList<>(List.of(point));
    for (int i = 0; i < near.size(); i++) {
      Sphere a = near.get(i);
      places.add(a.center().plus(point.minus(a.center()).unit().times(a.radius())));
      for (int j = 0; j < i; j++) {
        Sphere b = near.get(j);
        Vec3 ab = b.center().minus(a.center());
        double along = plane(a, b) / ab.length();
        double radius = Math.sqrt(a.radius() * a.radius() - along * along);
        if (radius > 0) {
          Vec3 outwards = ab.cross(point.minus(a.center())).cross(ab).unit();
          places.add(a.center().plus(ab.unit().times(along)).plus(outwards.times(radius)));
          for (int k = 0; k < j; k++) {
            trilaterate(a, b, near.get(k), places);
          }
        }
      }
    }
    return places.stream()
        .filter(place -> place.minus(point).length() < reach && clearance(place, near) > -1e-9)
        .findFirst();
  }

  /** The points common to two spheres have this value of (x − a)·(b − a). */
  private static double plane(Sphere a, Sphere b) {
    Vec3 ab = b.center().minus(a.center());
    return (ab.dot(ab) + a.radius() * a.radius() - b.radius() * b.radius()) / 2;
  }

  private static void trilaterate(Sphere a, Sphere b, Sphere c, List<Point> places) {
    Vec3 ab = b.center().minus(a.center());
    Vec3 ac = c.center().minus(a.center());
    Vec3 n = ab.cross(ac);
    Vec3 foot =
        ac.cross(n).times(plane(a, b)).plus(n.cross(ab).times(plane(a, c))).times(1 / n.dot(n));
    double height = Math.sqrt(a.radius() * a.radius() - foot.dot(foot));
    if (height >= 0) {
      places.add(a.center().plus(foot).plus(n.unit().times(height)));
      places.add(a.center().plus(foot).plus(n.unit().times(-height)));
    }
  }

  /** Whether a probe, moving in small steps along the axes, gets well clear of all the atoms. */
  boolean escapes(Point start) {
    List<Vec3> moves =
        List.of(
            new Vec3(1, 0, 0),
            new Vec3(-1, 0, 0),
            new Vec3(0, 1, 0),
            new Vec3(0, -1, 0),
            new Vec3(0, 0, 1),
            new Vec3(0, 0, -1));
    List<Sphere> near = near(start, 15);
    Set<Vec3> seen = new HashSet<>();
    Deque<Vec3> open = new ArrayDeque<>(List.of(new Vec3(0, 0, 0)));
    while (!open.isEmpty()) {
      Vec3 node = open.pop();
      if (STEP * node.length() > 14) {
        return true;
      }
      for (Vec3 move : moves) {
        Vec3 next = node.plus(move);
        // The margin is more than a sphere can bulge between two steps.
        if (seen.add(next) && clearance(start.plus(next.times(STEP)), near) > 0.005) {
          open.push(next);
        }
      }
    }
    return false;
  }
}
