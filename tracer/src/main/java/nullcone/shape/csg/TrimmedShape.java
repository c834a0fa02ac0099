package nullcone.shape.csg;

import nullcone.shape.Bounds;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.ShapeWrapper;

/** The part of a shape that lies in a region. */
public record TrimmedShape(Shape shape, Region region) implements ShapeWrapper {
  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    double distance = shape.distance(ray, after, kernels);
    while (distance < Kernels.MISS && !ray.tangentAt(distance).isIn(region, distance)) {
      distance = shape.distance(ray, distance, kernels);
    }
    return distance;
  }

  @Override
  public Bounds bounds() {
    return shape.bounds().intersection(region.bounds());
  }
}
