package nullcone.shape.csg;

import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.Shape;
import nullcone.shape.ShapeWrapper;
import nullcone.shape.SurfaceUv;

/**
 * A shape with holes where a mask does not cover it. Every kind of ray passes through the holes.
 */
public record CutOutShape(Shape shape, CutOutMask mask) implements ShapeWrapper {

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    double distance = shape.distance(ray, after, kernels);
    while (distance < Kernels.MISS) {
      SurfaceUv uv = ray.probeUv();
      Ray line = ray.tangentAt(distance);
      shape.uv(
          line.x() + distance * line.dx(),
          line.y() + distance * line.dy(),
          line.z() + distance * line.dz(),
          uv);
      if (mask.covers(uv)) {
        break;
      }
      distance = shape.distance(ray, distance, kernels);
    }
    return distance;
  }
}
