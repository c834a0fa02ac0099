package nullcone.shape.csg;

import nullcone.shape.Bounds;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.ShapeWrapper;

/**
 * The part of a shape that bounds a solid: where a ray that crosses the shape enters or leaves the
 * solid. Testing a point on each side resolves faces that coincide, and orients the normal.
 */
public record CsgSurface(Shape shape, Region solid) implements ShapeWrapper {
  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    Hit probe = ray.probe();
    double distance = shape.distance(ray, after, kernels);
    while (distance < Kernels.MISS) {
      Ray line = ray.tangentAt(distance);
      shape.describe(line, distance, kernels, probe);
      double step = step(line, probe);
      if (line.isIn(solid, distance - step) != line.isIn(solid, distance + step)) {
        break;
      }
      distance = shape.distance(ray, distance, kernels);
    }
    return distance;
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    shape.describe(ray, distance, kernels, hit);
    if (hit.isEnteredBy(ray) != ray.isIn(solid, distance + step(ray, hit))) {
      hit.flip();
    }
    // A ray that leaves must clear any face that coincides with this one as well.
    hit.addError(3 * hit.error());
  }

  /** The distance along the ray that takes a point clear of the surface's rounding error. */
  private static double step(Ray ray, Hit hit) {
    return 4 * hit.error() / Math.max(1e-7, Math.abs(hit.cosine(ray)));
  }

  @Override
  public Bounds bounds() {
    return shape.bounds().intersection(solid.bounds());
  }
}
