package nullcone.shape.csg;

import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.Shape;
import nullcone.shape.ShapeWrapper;

/** A shape that rays pass through from the outside, and meet only from the inside. */
public record BackFaceOnly(Shape shape) implements ShapeWrapper {
  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    Hit probe = ray.probe();
    double distance = shape.distance(ray, after, kernels);
    while (distance < Kernels.MISS) {
      Ray line = ray.tangentAt(distance);
      shape.describe(line, distance, kernels, probe);
      if (!probe.isEnteredBy(line)) {
        break;
      }
      distance = shape.distance(ray, distance, kernels);
    }
    return distance;
  }
}
