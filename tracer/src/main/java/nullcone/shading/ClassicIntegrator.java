package nullcone.shading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import nullcone.accel.Bundle;
import nullcone.accel.Traversal;
import nullcone.scene.Finish;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Sky;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * Whitted's ray tree: direct light at each hit, and a mirror ray and a refracted one from it. The
 * trees of a bundle are traced together, a wave at a time, so that rays which run alike stay so.
 */
final class ClassicIntegrator implements Integrator {
  /**
   * Glass doubles the rays at every hit, so those that carry less than this share are dropped.
   * Nothing else is: a mirror's rays, and those of imported scenes, run to the full depth.
   */
  private static final double FAINT = 1e-4;

  private final Traversal traversal;
  private final Kernels kernels;
  private final Tally tally;
  private final List<Finish> finishes;
  private final Sky background;
  private final double[] sky = new double[3];
  private final DirectLight directLight;
  private final int maxDepth;
  private final Hit[] hits = Hit.array(Bundle.CAPACITY);
  private final Wave first = new Wave();
  private final Deque<Wave> waiting = new ArrayDeque<>();
  private final Deque<Wave> spare = new ArrayDeque<>();

  ClassicIntegrator(Scene scene, ImageSettings image, Tools tools) {
    traversal = tools.traversal();
    tally = tools.tally();
    maxDepth = image.depth();
    kernels = traversal.kernels();
    finishes = scene.palette().finishes();
    background = scene.lighting().background();
    directLight = new DirectLight(scene, image, tools, hits);
  }

  @Override
  public void trace(Bundle eye, Radiance sums) {
    first.start(eye);
    tally.addPrimary(eye, advance(first, sums));
    while (!waiting.isEmpty()) {
      Wave wave = waiting.pop();
      advance(wave, sums);
      spare.push(wave);
    }
  }

  /** Traces one ray just as {@link #trace} does, and notes every hit of its tree. */
  List<Bounce> follow(Bundle eye) {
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

  /**
   * Traces a wave, adds what it sees, and leaves its children waiting. Returns the rays that hit.
   */
  private long advance(Wave wave, Radiance sums) {
    long found = traversal.nearest(wave.bundle, hits);
    if (wave.depth == 1) {
      sums.sight(wave.bundle, hits, found);
    }
    showBackground(wave, wave.bundle.all() & ~found, sums);
    Wave mirrored = child(wave);
    Wave refracted = child(wave);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      shade(wave, Long.numberOfTrailingZeros(rest), mirrored, refracted, sums);
    }
    directLight.shine(wave, sums);
    tally.reflection += queue(mirrored);
    tally.refraction += queue(refracted);
    return found;
  }

  private void showBackground(Wave wave, long rays, Radiance sums) {
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Ray ray = wave.bundle.ray(index);
      background.toward(ray.dx(), ray.dy(), ray.dz(), sky);
      wave.show(index, sky[0], sky[1], sky[2], sums);
    }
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

  private void shade(Wave wave, int index, Wave mirrored, Wave refracted, Radiance sums) {
    Hit hit = hits[index];
    Finish finish = finishes.get(hit.material());
    boolean clear = finish.isClear();
    boolean reflects = wave.depth < maxDepth && (clear || !finish.reflection().isBlack());
    Ray mirror = mirrored.bundle.next();
    if (reflects || !finish.highlight().isBlack()) {
      kernels.reflect(wave.bundle.ray(index), hit, mirror);
    }
    directLight.add(wave, index, finish, mirror, sums);
    if (reflects && clear) {
      divide(wave, index, finish, mirrored, refracted);
    } else if (reflects) {
      mirrored.add(wave, index, finish.reflection(), 1, 0, 0);
    }
  }

  /** Adds the mirror ray, which is already aimed, and the refracted one. */
  private void divide(Wave wave, int index, Finish finish, Wave mirrored, Wave refracted) {
    Hit hit = hits[index];
    Ray ray = wave.bundle.ray(index);
    Ray through = refracted.bundle.next();
    double eta = hit.isEnteredBy(ray) ? 1 / finish.ior() : finish.ior();
    boolean passes = kernels.refract(ray, hit, eta, through);
    if (!finish.absorption().isBlack() && !hit.isEnteredBy(ray)) {
      wave.absorb(index, finish.absorption(), hit.distance());
    }
    double reflected = 0;
    double least = 0;
    if (finish.fresnel()) {
      double cosIn = Math.abs(hit.cosine(ray));
      reflected = passes ? Fresnel.reflectance(cosIn, Math.abs(hit.cosine(through)), eta) : 1;
      least = FAINT;
    }
    mirrored.add(wave, index, finish.reflection(), 1, reflected, least);
    if (passes) {
      refracted.add(wave, index, finish.transmission(), 1 - reflected, 0, least);
    }
  }
}
