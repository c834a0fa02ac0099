package nullcone.render;

import java.util.function.Function;
import nullcone.accel.Hierarchy;
import nullcone.scene.ImageSettings;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.scene.View;
import nullcone.shading.Integrator;
import nullcone.shading.Sampler;
import nullcone.shading.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the threads of a render share.
 *
 * @param inkRange the nearest and farthest distances in the picture, if it has outlines or fog
 */
record Stage(
    Scene scene,
    RenderOptions options,
    Hierarchy hierarchy,
    Function<Integrator.Tools, Integrator> integrators,
    @Nullable DepthDisplay inkRange) {

  static Stage of(Scene scene, RenderOptions options) {
    return of(scene, options, Hierarchy.build(scene.geometry(), options.threads()));
  }

  /** The next frame of a film. */
  Stage next(Scene other) {
    return of(other, options, hierarchy.next(other.geometry(), options.threads()));
  }

  private static Stage of(Scene scene, RenderOptions options, Hierarchy hierarchy) {
    ImageSettings image = options.image();
    Occlusion occlusion = image.look().occlusion();
    boolean inked =
        image.shading() == Shading.AO && (occlusion.outline() > 0 || occlusion.fog() > 0);
    return new Stage(
        scene,
        options,
        hierarchy,
        Integrator.prepare(scene, image),
        inked ? DepthDisplay.probe(scene, image, hierarchy) : null);
  }

  /** The same, for the whole of a picture of another size. */
  Stage resized(int width, int height) {
    RenderOptions other =
        new RenderOptions(
            options.image().withSize(width, height),
            options.seed(),
            options.engine(),
            options.threads());
    return new Stage(scene, other, hierarchy, integrators, inkRange);
  }

  View view() {
    return scene.camera().view(options.image().width(), options.image().height());
  }

  /** Fresh scratch space for one thread. */
  Integrator.Tools tools() {
    return new Integrator.Tools(
        options.engine().traversal(hierarchy), new Tally(), new Sampler(options.seed()));
  }
}
