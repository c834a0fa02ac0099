package nullcone.shading;

import java.util.List;
import nullcone.scene.Finish;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Sky;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/** Whitted's ray tree: direct light at each hit, and a mirror ray and a refracted one from it. */
final class ClassicIntegrator extends WaveIntegrator {
  /**
   * Glass doubles the rays at every hit, so those that carry less than this share are dropped.
   * Nothing else is: a mirror's rays, and those of imported scenes, run to the full depth.
   */
  private static final double FAINT = 1e-4;

  private final List<Finish> finishes;
  private final Sky background;
  private final double[] sky = new double[3];
  private final DirectLight directLight;
  private final int maxDepth;

  ClassicIntegrator(Scene scene, ImageSettings image, Tools tools) {
    super(tools);
    maxDepth = image.depth();
    finishes = scene.palette().finishes();
    background = scene.lighting().background();
    directLight = new DirectLight(scene, image, tools, hits);
  }

  @Override
  void shade(Wave wave, long found, Wave mirrored, Wave refracted, Radiance sums) {
    showBackground(wave, wave.bundle.all() & ~found, sums);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      shadeHit(wave, Long.numberOfTrailingZeros(rest), mirrored, refracted, sums);
    }
    directLight.shine(wave, sums);
  }

  private void showBackground(Wave wave, long rays, Radiance sums) {
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Ray ray = wave.bundle.ray(index);
      background.toward(ray.dx(), ray.dy(), ray.dz(), sky);
      wave.show(index, sky[0], sky[1], sky[2], sums);
    }
  }

  private void shadeHit(Wave wave, int index, Wave mirrored, Wave refracted, Radiance sums) {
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
