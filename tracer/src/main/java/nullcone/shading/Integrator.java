package nullcone.shading;

import nullcone.accel.Traversal;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.shape.Ray;

/** Finds the colour that a ray sees. Each thread has its own. */
public interface Integrator {
  /** The integrator for a way of shading. It adds the rays that it traces to a tally. */
  static Integrator of(Scene scene, ImageSettings image, Traversal traversal, Tally tally) {
    return switch (image.shading()) {
      case CLASSIC -> new ClassicIntegrator(scene, image.depth(), traversal, tally);
      case NORMALS -> new SurfaceIntegrator(traversal, tally, SurfaceIntegrator::normal);
      case DEPTH -> new SurfaceIntegrator(traversal, tally, SurfaceIntegrator::distance);
    };
  }

  /** Adds what a ray from the eye sees to a sum. The ray may be changed. */
  void trace(Ray ray, Radiance sum);
}
