package nullcone.shading.integrator;

import java.util.List;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Sky;
import nullcone.shading.bsdf.Fresnel;
import nullcone.shading.medium.MediumInterface;
import nullcone.shading.medium.MediumTracker;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import nullcone.shape.RayCones;
import nullcone.shape.ShadingNormals;
import org.jspecify.annotations.Nullable;

/** Whitted's ray tree: direct light at each hit, and a mirror ray and a refracted one from it. */
final class ClassicIntegrator extends WavefrontIntegrator {
  /**
   * Glass doubles the rays at every hit, so those that carry less than this weight are dropped.
   * Nothing else is: a mirror's rays, and those of imported scenes, run to the full depth.
   */
  private static final double MIN_THROUGHPUT = 1e-4;

  private final List<Finish> finishes;
  private final Sky background;
  private final double[] sky = new double[3];
  private final DirectLighting directLight;
  private final @Nullable MediumTracker media;
  private final int maxDepth;

  ClassicIntegrator(
      Scene scene, ImageSettings image, @Nullable VisibilityGrid grid, Context context) {
    super(context, context.media(), scene.fog());
    media = context.media();
    maxDepth = image.depth();
    finishes = scene.materialTable().finishes();
    background = scene.lighting().background();
    if (Backgrounds.uniform(background) != null) {
      context.traversal().ignoreMissDirections();
    }
    directLight = new DirectLighting(scene, image, grid, context, hits);
  }

  @Override
  void shade(
      Wavefront wavefront,
      long found,
      Wavefront mirrored,
      Wavefront refracted,
      RadianceBuffer radiance) {
    addBackground(wavefront, wavefront.packet.all() & ~found, radiance);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      shadeHit(wavefront, Long.numberOfTrailingZeros(rest), mirrored, refracted, radiance);
    }
    directLight.addLighting(wavefront, radiance);
  }

  @Override
  public @Nullable Rgb uniformBackground() {
    return media == null && fog == null ? Backgrounds.uniform(background) : null;
  }

  private void addBackground(Wavefront wavefront, long rays, RadianceBuffer radiance) {
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Ray ray = wavefront.packet.ray(index);
      background.toward(ray.dx(), ray.dy(), ray.dz(), sky);
      wavefront.addRadiance(index, sky[0], sky[1], sky[2], radiance);
    }
  }

  private void shadeHit(
      Wavefront wavefront,
      int index,
      Wavefront mirrored,
      Wavefront refracted,
      RadianceBuffer radiance) {
    Hit hit = hits[index];
    Ray ray = wavefront.packet.ray(index);
    Finish finish = finishes.get(hit.material());
    MediumInterface boundary =
        media != null && finish.isTransparent() ? media.interfaceAt(index) : null;
    boolean reflects =
        wavefront.depth < maxDepth && (boundary != null || !finish.reflection().isBlack());
    if (hit.isSmooth()) {
      ShadingNormals.prepare(ray, hit, reflects, boundary != null);
    }
    Ray mirror = mirrored.packet.next();
    if (reflects || !finish.highlight().isBlack()) {
      kernels.reflect(ray, hit, mirror);
    }
    directLight.add(wavefront, index, finish, mirror, radiance);
    if (!reflects) {
      return;
    }
    ShadingNormals.keepOnSide(ray, hit, false, mirror);
    RayCones.bounce(ray, hit, 1, mirror);
    if (media != null) {
      mirrored.immerseNext(wavefront.stacks[index]);
    }
    if (boundary == null) {
      mirrored.add(wavefront, index, finish.reflection(), 1, 0, 0);
    } else {
      reflectAndRefract(wavefront, index, finish, boundary, mirrored, refracted);
    }
  }

  /** Adds the mirror ray, which is already aimed, and the refracted one. */
  private void reflectAndRefract(
      Wavefront wavefront,
      int index,
      Finish finish,
      MediumInterface boundary,
      Wavefront mirrored,
      Wavefront refracted) {
    Hit hit = hits[index];
    Ray ray = wavefront.packet.ray(index);
    Ray through = refracted.packet.next();
    double eta = boundary.eta();
    boolean passes = kernels.refract(ray, hit, eta, through);

    double reflected = 0;
    double least = 0;
    if (finish.fresnel()) {
      double cosIn = Math.abs(hit.cosine(ray));
      reflected = passes ? Fresnel.reflectance(cosIn, Math.abs(hit.cosine(through)), eta) : 1;
      least = MIN_THROUGHPUT;
    }
    if (finish.fresnel() || eta != 1 || !finish.reflection().isBlack()) {
      mirrored.add(wavefront, index, finish.reflection(), 1, reflected, least);
    }
    if (passes) {
      double[] tint = boundary.tint();
      double passed = 1 - reflected;
      ShadingNormals.keepOnSide(ray, hit, true, through);
      RayCones.bounce(ray, hit, eta, through);
      refracted.immerseNext(boundary.beyond());
      refracted.add(wavefront, index, passed * tint[0], passed * tint[1], passed * tint[2], least);
    }
  }
}
