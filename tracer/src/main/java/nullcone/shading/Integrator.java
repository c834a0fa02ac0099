package nullcone.shading;

import nullcone.accel.Bundle;
import nullcone.accel.Traversal;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;

/** Finds the colours that rays see. Each thread has its own. */
public interface Integrator {
  /** The integrator for a way of shading. It adds the rays that it traces to a tally. */
  static Integrator of(Scene scene, ImageSettings image, Traversal traversal, Tally tally) {
    return switch (image.shading()) {
      case CLASSIC -> new ClassicIntegrator(scene, image.depth(), traversal, tally);
      case NORMALS -> new SurfaceIntegrator(traversal, tally, SurfaceIntegrator::normal);
      case DEPTH -> new SurfaceIntegrator(traversal, tally, SurfaceIntegrator::distance);
    };
  }

  /** Adds what each ray from the eye sees to the sum of the same index. The rays may change. */
  void trace(Bundle eye, Radiance sums);
}
