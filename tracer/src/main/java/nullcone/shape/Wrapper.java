package nullcone.shape;

/** A shape that is another, but for what it overrides. */
interface Wrapper extends Shape {
  Shape shape();

  @Override
  default double distance(Ray ray, double after, Kernels kernels) {
    return shape().distance(ray, after, kernels);
  }

  @Override
  default void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    shape().describe(ray, distance, kernels, hit);
  }

  @Override
  default void chart(double x, double y, double z, Chart chart) {
    shape().chart(x, y, z, chart);
  }

  @Override
  default Bounds bounds() {
    return shape().bounds();
  }
}
