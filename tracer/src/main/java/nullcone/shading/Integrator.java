package nullcone.shading;

import java.util.function.Function;
import nullcone.accel.Bundle;
import nullcone.accel.Traversal;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;

/** Finds the colours that rays see. Each thread has its own. */
public interface Integrator {
  /** What one thread traces with. */
  record Tools(Traversal traversal, Tally tally, Sampler sampler) {}

  /** Does the work that all threads share, and returns what makes each thread's integrator. */
  static Function<Tools, Integrator> prepare(Scene scene, ImageSettings image) {
    return switch (image.shading()) {
      case CLASSIC, AO -> tools -> WaveIntegrator.of(scene, image, tools);
      case PATH -> {
        PathScene shared = new PathScene(scene);
        yield tools -> new PathIntegrator(shared, image, tools);
      }
      case NORMALS -> tools -> new SurfaceIntegrator(tools, SurfaceIntegrator::normal);
      case DEPTH -> tools -> new SurfaceIntegrator(tools, SurfaceIntegrator::distance);
    };
  }

  /** Adds what each ray from the eye sees to the sum of the same index. */
  void trace(Bundle eye, Radiance sums);
}
