package nullcone.shape.molecular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import nullcone.conformal.Circle;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.Ball;
import nullcone.shape.Bounds;
import nullcone.shape.Primitive;

/**
 * The boundary of the space that a spherical probe can fill when it comes from outside a set of
 * atoms. It has three kinds of patch: convex where the probe touches one atom, saddle-shaped where
 * it rolls along two, and concave where it rests on three.
 *
 * <p>In a crystal or a flat ring, the probe often touches four atoms or more at once. Each radius
 * is therefore increased by a different tiny amount, which splits such a place into several with
 * three.
 */
public final class SolventExcludedSurface {
  /** The usual probe is a water molecule. This is its radius in ångströms. */
  public static final double WATER_RADIUS = 1.4;

  /** The most that is added to a radius, as a fraction of the probe's. */
  static final double PERTURBATION = 1e-7;

  /** Longer saddles are split, which makes their boxes tighter and their wedges convex. */
  private static final double LONGEST_SADDLE = Math.toRadians(100);

  /**
   * Real matter has a few dozen atoms within reach of each atom, and a model fluid a few hundred.
   */
  private static final int MOST_NEIGHBOURS = 2000;

  private static final int SAMPLES = 15;

  private final double probe;

  /** The distinct atoms, grown by the probe's radius, and the caller's index of each. */
  private final List<Sphere> spheres = new ArrayList<>();

  private final int[] originals;
  private final SphereGrid grid;
  private final List<Patch> patches = new ArrayList<>();

  /**
   * One piece of the surface. Its normals point into the solvent.
   *
   * @param atom the atom that a convex patch is part of, or −1 for the other kinds
   */
  public record Patch(Primitive shape, int atom) {}

  /**
   * Builds the surface of one atom or more.
   *
   * @throws IllegalArgumentException if the atoms are packed far too densely for the probe
   */
  public SolventExcludedSurface(List<Sphere> atoms, double probe) {
    this.probe = probe;
    Set<Sphere> seen = new HashSet<>();
    originals = IntStream.range(0, atoms.size()).filter(i -> seen.add(atoms.get(i))).toArray();
    SplittableRandom random = new SplittableRandom(1);
    for (int original : originals) {
      Sphere atom = atoms.get(original);
      double growth = probe * (1 + PERTURBATION * random.nextDouble(0.01, 1));
      spheres.add(new Sphere(atom.center(), atom.radius() + growth));
    }
    grid = new SphereGrid(spheres);
    requireRoom();
    OuterSurface outer = new OuterSurface(new AccessibleSurface(spheres, grid));
    Map<ProbeArc.Triple, Point> resting = new LinkedHashMap<>();
    for (int atom = 0; atom < spheres.size(); atom++) {
      List<ProbeArc> arcs = outer.arcsOn(atom);
      addConvex(atom, arcs, outer.isLone(atom));
      for (ProbeArc arc : arcs) {
        if (arc.first() == atom) {
          addSaddles(arc);
          if (!arc.isFullCircle()) {
            resting.putIfAbsent(arc.startTriple(), arc.at(arc.sector().start()));
            resting.putIfAbsent(arc.endTriple(), arc.at(arc.sector().end()));
          }
        }
      }
    }
    addConcave(resting);
  }

  /** The work for each atom grows with its neighbours, so it must be bounded. */
  private void requireRoom() {
    int[] neighbours =
        IntStream.range(0, SAMPLES)
            .mapToObj(i -> spheres.get((int) ((long) i * spheres.size() / SAMPLES)))
            .mapToInt(sphere -> grid.overlapping(sphere.center(), sphere.radius()).length - 1)
            .sorted()
            .toArray();
    if (neighbours[SAMPLES / 2] > MOST_NEIGHBOURS) {
      throw new IllegalArgumentException(
          "a typical particle has "
              + neighbours[SAMPLES / 2]
              + " others within reach of the probe");
    }
  }

  private void addConvex(int atom, List<ProbeArc> arcs, boolean lone) {
    Sphere grown = spheres.get(atom);
    Sphere sphere = new Sphere(grown.center(), grown.radius() - probe);
    if (lone) {
      patches.add(new Patch(new Ball(sphere), originals[atom]));
    } else if (!arcs.isEmpty()) {
      ContactRegion region = new ContactRegion(atom, sphere, grown.radius(), arcs);
      patches.add(new Patch(new SpherePatch(sphere, region, false), originals[atom]));
    }
  }

  private void addSaddles(ProbeArc arc) {
    Sector sector = arc.sector();
    Circle path = new Circle(arc.center(), sector.axis(), arc.radius());
    double low = contactHeight(arc, arc.first());
    double high = contactHeight(arc, arc.second());
    double angle = sector.angle();
    int parts = 1 + (int) (angle / LONGEST_SADDLE);
    for (int part = 0; part < parts; part++) {
      Vec3 middle = sector.turned((part + 0.5) * angle / parts);
      patches.add(
          new Patch(
              new SaddlePatch(path, middle, angle / parts / 2, probe, low, high),
              ProbeArc.NO_ATOM));
    }
  }

  /** The height above an arc's plane at which the probe touches one of its atoms. */
  private double contactHeight(ProbeArc arc, int atom) {
    Sphere grown = spheres.get(atom);
    return grown.center().minus(arc.center()).dot(arc.sector().axis()) * probe / grown.radius();
  }

  private void addConcave(Map<ProbeArc.Triple, Point> resting) {
    List<Sphere> probes = resting.values().stream().map(place -> new Sphere(place, probe)).toList();
    SphereGrid near = new SphereGrid(probes);
    resting.forEach(
        (triple, place) -> {
          List<Point> atoms =
              List.of(
                  spheres.get(triple.a()).center(),
                  spheres.get(triple.b()).center(),
                  spheres.get(triple.c()).center());
          List<Point> others = new ArrayList<>();
          for (int other : near.overlapping(place, probe)) {
            others.add(probes.get(other).center());
          }
          Sphere sphere = new Sphere(place, probe);
          ReentrantRegion region = new ReentrantRegion(sphere, atoms, others);
          patches.add(new Patch(new SpherePatch(sphere, region, true), ProbeArc.NO_ATOM));
        });
  }

  /** The patches, which together are closed. */
  public List<Patch> patches() {
    return patches;
  }

  /**
   * Some atoms, by index, which include the one whose sphere is nearest to each point of a patch.
   */
  public int[] atomsNear(Patch patch) {
    if (patch.atom != ProbeArc.NO_ATOM) {
      return new int[] {patch.atom};
    }
    Bounds box = patch.shape.bounds();
    Point middle = box.center();
    double radius = box.diagonal().length() / 2;
    // Every point of a patch is on a probe that touches an atom, so within a diameter of that atom.
    int[] near = grid.overlapping(middle, radius + probe);
    double[] gaps = new double[near.length];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < near.length; i++) {
      Sphere sphere = spheres.get(near[i]);
      gaps[i] = sphere.center().minus(middle).length() - sphere.radius();
      least = Math.min(least, gaps[i]);
    }
    int count = 0;
    for (int i = 0; i < near.length; i++) {
      if (gaps[i] <= least + 2 * radius) {
        near[count++] = originals[near[i]];
      }
    }
    return Arrays.copyOf(near, count);
  }
}
