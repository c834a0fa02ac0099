package nullcone.shading.integrator;

import java.util.function.Function;
import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.image.Rgb;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.shading.Sampler;
import nullcone.shading.medium.MediumTracker;
import org.jspecify.annotations.Nullable;

/** Finds the colours that rays see. Each thread has its own. */
public interface Integrator {
  /**
   * What one thread traces with.
   *
   * @param media null if light passes through none of the scene's materials
   */
  record Context(
      Traversal traversal, RayCounter counter, Sampler sampler, @Nullable MediumTracker media) {}

  /**
   * Does the work that all threads share, and returns what makes each thread's integrator.
   *
   * @param previous the result for an earlier camera or frame, whose work is reused where it holds
   */
  static Function<Context, Integrator> prepare(
      Scene scene, ImageSettings image, @Nullable Function<Context, Integrator> previous) {
    return switch (image.shading()) {
      case CLASSIC -> {
        VisibilityGrid earlier =
            previous instanceof WavefrontIntegrator.Factory old ? old.grid() : null;
        yield new WavefrontIntegrator.Factory(scene, image, VisibilityGrid.of(scene, earlier));
      }
      case AO -> new WavefrontIntegrator.Factory(scene, image, null);
      case PATH -> {
        PathScene earlier = previous instanceof PathScene.Integrators path ? path.shared() : null;
        yield new PathScene.Integrators(new PathScene(scene, earlier), image);
      }
      case NORMALS -> context -> new AovIntegrator(context, AovIntegrator::normal);
      case DEPTH -> context -> new AovIntegrator(context, AovIntegrator::distance);
    };
  }

  /** The colour that every camera ray which hits nothing sees, or null if they may differ. */
  default @Nullable Rgb uniformBackground() {
    return null;
  }

  /** Adds what each camera ray sees to the sum of the same index. */
  void trace(RayPacket cameraRays, RadianceBuffer radiance);
}
