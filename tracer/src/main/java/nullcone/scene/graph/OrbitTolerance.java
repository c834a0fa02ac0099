package nullcone.scene.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;

/**
 * Chooses how closely two members must agree to be merged, as a fraction of their size.
 *
 * <p>The tolerance must exceed the error of generators that are typed to five digits, and stay
 * below the smallest intended difference. Both are estimated from the seeds and their first images.
 */
final class OrbitTolerance {
  private static final double USUAL = 2e-3;
  private static final double LOOSEST = 0.25;

  /** How far a rotation typed to five digits may miss after a full turn, in radians. */
  private static final double CLOSING_ERROR = 4e-4;

  /** The relative error of a single step that is typed to five digits, with some margin. */
  private static final double STEP_ERROR = 1e-4;

  /** The tolerance stays below this fraction of any intended difference. */
  private static final double MARGIN = 0.1;

  /** Pairs are compared only among this many seeds, or this many images of one seed. */
  private static final int MOST_COMPARED = 32;

  /** A seed or one of its first images, and how far rounded input may have displaced it. */
  private record Sample(OrbitKey key, double error) {}

  private OrbitTolerance() {}

  /** The tolerance for each kind of seed, indexed by {@link OrbitSeed#kind}. */
  static double[] of(List<OrbitSeed> seeds, List<Versor> generators, OrbitFrame frame) {
    double[] needed = new double[seeds.size()];
    double[] allowed = new double[seeds.size()];
    Arrays.fill(allowed, LOOSEST);
    boolean inverts = !generators.stream().allMatch(Versor::isSimilarity);
    List<Sample> originals = new ArrayList<>();
    for (OrbitSeed seed : seeds) {
      OrbitKey key = key(seed, Versor.IDENTITY, frame);
      int kind = seed.kind;
      needed[kind] = Math.max(needed[kind], forThickness(seed, key.extent(), inverts));
      List<Sample> images = new ArrayList<>(List.of(new Sample(key, 0)));
      for (Versor generator : generators) {
        Sample image = image(seed, key, generator, frame);
        needed[kind] = Math.max(needed[kind], forLever(key, generator));
        for (Sample earlier : images) {
          allowed[kind] = Math.min(allowed[kind], MARGIN * gap(earlier, image));
        }
        if (images.size() < MOST_COMPARED) {
          images.add(image);
        }
      }
      Sample original = new Sample(key, STEP_ERROR * key.extent());
      for (int i = 0; i < originals.size(); i++) {
        if (seeds.get(i).kind == kind) {
          allowed[kind] = Math.min(allowed[kind], MARGIN * gap(originals.get(i), original));
        }
      }
      if (originals.size() < MOST_COMPARED) {
        originals.add(original);
      }
    }
    Arrays.setAll(needed, kind -> Math.min(needed[kind], allowed[kind]));
    return needed;
  }

  /** Thin wires and planes are distinct at distances that are tiny beside their extent. */
  private static double forThickness(OrbitSeed seed, double extent, boolean inverts) {
    double tolerance = USUAL;
    for (Surface landmark : seed.landmarks) {
      if (landmark instanceof Sphere sphere && sphere.radius() > 0) {
        tolerance = Math.min(tolerance, 0.25 * sphere.radius() / extent);
      } else if (landmark instanceof Plane && !inverts) {
        tolerance = 0;
      }
    }
    return Math.max(tolerance, CLOSING_ERROR);
  }

  /** The error of a rotation grows with the distance from its axis, however small the seed. */
  private static double forLever(OrbitKey seed, Versor generator) {
    double turn = turn(generator);
    if (!generator.isSimilarity() || turn < 1e-9 || Double.isInfinite(seed.radius())) {
      return 0;
    }
    double lever = generator.apply(seed.center()).minus(seed.center()).length() / turn;
    return CLOSING_ERROR * (1 + lever / seed.extent());
  }

  private static Sample image(OrbitSeed seed, OrbitKey before, Versor generator, OrbitFrame frame) {
    OrbitKey after = key(seed, generator, frame);
    Point center = Double.isInfinite(before.radius()) ? frame.origin() : before.center();
    double lever =
        Math.max(before.extent(), after.extent()) + center.minus(generator.pole()).length();
    double error =
        generator.isSimilarity()
            ? turn(generator) * lever + generator.apply(center).minus(center).length()
            : 2 * lever;
    return new Sample(after, STEP_ERROR * error + 1e-13 * (center.magnitude() + lever));
  }

  /** The distance between two samples relative to their size, or infinity if it may be an error. */
  private static double gap(Sample one, Sample other) {
    double distance = Math.max(one.key.distance(other.key), other.key.distance(one.key));
    return distance > one.error + other.error
        ? distance / Math.max(one.key.extent(), other.key.extent())
        : Double.POSITIVE_INFINITY;
  }

  /** About how far a similarity's linear part moves a unit vector. It is 0 for a translation. */
  static double turn(Versor similarity) {
    double most = 0;
    for (Vec3 axis : List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1))) {
      most = Math.max(most, similarity.linear(axis).minus(axis).length());
    }
    return most;
  }

  private static OrbitKey key(OrbitSeed seed, Versor versor, OrbitFrame frame) {
    OrbitKey key = new OrbitKey(frame, seed.landmarks.length);
    double[] flat = OrbitVersors.flatten(versor);
    key.set(seed.landmarks(flat, 0), flat, 0);
    key.measure();
    return key;
  }
}
