package nullcone.shading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import nullcone.accel.Bundle;
import nullcone.accel.Traversal;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.scene.TachyonRules;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * Traces the ray trees of a bundle together, a wave at a time, so that rays which run alike stay
 * so. Each hit may send on a mirror ray and one that goes through.
 */
abstract class WaveIntegrator implements Integrator {
  final Kernels kernels;
  final Hit[] hits = Hit.array(Bundle.CAPACITY);

  private final Traversal traversal;
  private final Tally tally;
  private final Wave first = new Wave();
  private final Deque<Wave> waiting = new ArrayDeque<>();
  private final Deque<Wave> spare = new ArrayDeque<>();

  WaveIntegrator(Tools tools) {
    traversal = tools.traversal();
    tally = tools.tally();
    kernels = traversal.kernels();
  }

  /** The integrator that classic shading uses for a scene. */
  static WaveIntegrator of(Scene scene, ImageSettings image, Tools tools) {
    TachyonRules rules = scene.tachyon();
    return (rules != null && image.shading() == Shading.CLASSIC)
        ? new TachyonIntegrator(scene, rules, image.depth(), tools)
        : new ClassicIntegrator(scene, image, tools);
  }

  /** Adds what a wave sees, given the mask of its {@link #hits}, and fills its two children. */
  abstract void shade(Wave wave, long found, Wave mirrored, Wave through, Radiance sums);

  @Override
  public final void trace(Bundle eye, Radiance sums) {
    first.start(eye);
    tally.addPrimary(eye, advance(first, sums));
    while (!waiting.isEmpty()) {
      Wave wave = waiting.pop();
      advance(wave, sums);
      spare.push(wave);
    }
  }

  /** Traces one ray just as {@link #trace} does, and notes every hit of its tree. */
  final List<Bounce> follow(Bundle eye) {
    List<Bounce> bounces = new ArrayList<>();
    Radiance sums = new Radiance(null);
    Ray mirror = new Ray();
    first.start(eye);
    waiting.push(first);
    while (!waiting.isEmpty() && bounces.size() < Bounce.MOST) {
      Wave wave = waiting.pop();
      long refractions = tally.refraction;
      if (advance(wave, sums) != 0) {
        Ray ray = wave.bundle.ray(0);
        kernels.reflect(ray, hits[0], mirror);
        Ray through = tally.refraction > refractions ? waiting.element().bundle.ray(0) : null;
        bounces.add(Bounce.of(wave.depth, ray, hits[0], mirror, through));
      }
    }
    return bounces;
  }

  /** Traces a wave and leaves its children waiting. Returns the rays that hit. */
  private long advance(Wave wave, Radiance sums) {
    long found = traversal.nearest(wave.bundle, hits);
    if (wave.depth == 1) {
      sums.sight(wave.bundle, hits, found);
    }
    Wave mirrored = child(wave);
    Wave through = child(wave);
    shade(wave, found, mirrored, through, sums);
    tally.reflection += queue(mirrored);
    tally.refraction += queue(through);
    return found;
  }

  private Wave child(Wave parent) {
    Wave child = spare.isEmpty() ? new Wave() : spare.pop();
    child.follow(parent);
    return child;
  }

  private int queue(Wave wave) {
    (wave.bundle.size() > 0 ? waiting : spare).push(wave);
    return wave.bundle.size();
  }
}
