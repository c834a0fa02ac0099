package nullcone.render;

import java.util.function.Function;
import nullcone.accel.Bvh;
import nullcone.accel.Traversal;
import nullcone.render.legend.LegendOverlay;
import nullcone.scene.ImageSettings;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.scene.camera.RayGenerator;
import nullcone.shading.Sampler;
import nullcone.shading.integrator.Integrator;
import nullcone.shading.integrator.RayCounter;
import nullcone.shading.medium.MediumTracker;
import nullcone.shading.medium.SceneMedia;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the threads of a render share.
 *
 * @param depthRange the nearest and farthest distances in the picture, if it has outlines or fog
 */
public record RenderContext(
    Scene scene,
    RenderOptions options,
    Bvh bvh,
    Function<Integrator.Context, Integrator> integrators,
    @Nullable SceneMedia media,
    @Nullable DepthDisplay depthRange) {

  static RenderContext of(Scene scene, RenderOptions options) {
    Bvh bvh = Bvh.build(scene.geometry(), scene.space().manifold(), options.threads());
    return of(
        scene,
        options,
        bvh,
        Integrator.prepare(scene, options.image(), null),
        SceneMedia.of(scene));
  }

  /** The context for the next frame of an animation. */
  RenderContext next(Scene other) {
    return next(other, options);
  }

  /** The context for another camera, frame or settings, which shares what has not changed. */
  RenderContext next(Scene other, RenderOptions wanted) {
    boolean sameObjects =
        other.geometry().equals(scene.geometry())
            && other.materialTable().equals(scene.materialTable());
    return of(
        other,
        wanted,
        bvh.next(other.geometry(), other.space().manifold(), wanted.threads()),
        Integrator.prepare(other, wanted.image(), integrators),
        sameObjects && media != null ? media.seenIn(other) : SceneMedia.of(other));
  }

  private static RenderContext of(
      Scene scene,
      RenderOptions options,
      Bvh bvh,
      Function<Integrator.Context, Integrator> integrators,
      @Nullable SceneMedia media) {
    ImageSettings image = options.image();
    Occlusion occlusion = image.look().occlusion();
    boolean figure =
        image.shading() == Shading.AO
            || (image.shading() == Shading.CLASSIC && scene.lighting().illustration() != null);
    boolean outlined = figure && (occlusion.outline() > 0 || occlusion.fog() > 0);
    return new RenderContext(
        scene,
        options,
        bvh,
        integrators,
        media,
        outlined ? DepthDisplay.probe(scene, image, bvh) : null);
  }

  /** This context for an uncropped picture of another size. */
  RenderContext resized(int width, int height) {
    RenderOptions other =
        new RenderOptions(
            options.image().withSize(width, height),
            options.seed(),
            options.engine(),
            options.threads());
    return new RenderContext(scene, other, bvh, integrators, media, depthRange);
  }

  RayGenerator view() {
    return scene
        .camera()
        .view(options.image().width(), LegendOverlay.viewHeight(scene, options.image()));
  }

  /** Fresh scratch space for one thread. */
  public Integrator.Context thread() {
    Traversal traversal = options.engine().traversal(bvh);
    return new Integrator.Context(
        traversal,
        new RayCounter(),
        new Sampler(options.seed()),
        media == null ? null : new MediumTracker(media, traversal));
  }

  /** Whether the picture is a diagram whose colour depends only on where a camera ray is aimed. */
  boolean isNoiseFreeDiagram() {
    return scene.lighting().illustration() != null
        && options.image().shading() == Shading.CLASSIC
        && scene.camera().aperture() == 0;
  }
}
