package nullcone.shape;

import nullcone.conformal.Point;
import nullcone.conformal.Versor;

/**
 * The image of a shape under a versor. Rays meet the image; textures are read on the source.
 *
 * @param everted whether the image's outside is what the shape itself calls its inside
 */
public record Mapped(Shape shape, boolean everted, Shape source, Versor back) implements Wrapper {
  /** The image of a sphere or plane. */
  static Mapped of(Versor.Image image, Shape source, Versor versor) {
    return new Mapped(
        Shape.of(image.surface(), image.anchor()), image.everted(), source, versor.inverse());
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    shape.describe(ray, distance, kernels, hit);
    if (everted) {
      hit.flip();
    }
  }

  @Override
  public void chart(double x, double y, double z, Chart chart) {
    Point from = back.apply(new Point(x, y, z));
    source.chart(from.x(), from.y(), from.z(), chart);
  }
}
