package nullcone.shape;

/** The part of a shape that lies in a region. */
public record Trimmed(Shape shape, Region region) implements Wrapper {
  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    double distance = shape.distance(ray, after, kernels);
    while (distance < Kernels.MISS && !ray.isIn(region, distance)) {
      distance = shape.distance(ray, distance, kernels);
    }
    return distance;
  }

  @Override
  public Bounds bounds() {
    return shape.bounds().intersection(region.bounds());
  }
}
