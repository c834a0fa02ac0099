package nullcone.render;

import nullcone.accel.Traversal;
import nullcone.image.Display;
import nullcone.scene.View;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/** Shows distances as greys: white for the nearest, dark for the farthest, black for no hit. */
record DepthDisplay(double near, double far) implements Display {
  private static final int PROBES = 96;
  private static final int DARKEST = 24;

  /** Finds the range from a coarse grid of rays, since bands are written before all is known. */
  static DepthDisplay probe(View view, int width, int height, Traversal traversal) {
    Ray ray = new Ray();
    Hit hit = new Hit();
    double near = Double.POSITIVE_INFINITY;
    double far = 0;
    for (int row = 0; row < PROBES; row++) {
      for (int column = 0; column < PROBES; column++) {
        view.aim((column + 0.5) * width / PROBES, (row + 0.5) * height / PROBES, ray);
        if (traversal.nearest(ray, hit)) {
          near = Math.min(near, hit.distance());
          far = Math.max(far, hit.distance());
        }
      }
    }
    return new DepthDisplay(near, far);
  }

  /** Linear in 1/distance, so that a floor that runs to the horizon does not flatten the rest. */
  @Override
  public int code(float distance) {
    if (distance <= 0) {
      return 0;
    }
    double nearness = far > near ? (1 / (double) distance - 1 / far) / (1 / near - 1 / far) : 1;
    return DARKEST + (int) Math.round((255 - DARKEST) * Math.max(0, Math.min(1, nearness)));
  }
}
