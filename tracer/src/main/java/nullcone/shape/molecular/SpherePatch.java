package nullcone.shape.molecular;

import java.util.List;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Versor;
import nullcone.shape.Ball;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Primitive;
import nullcone.shape.Ray;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.ShapeWrapper;
import nullcone.shape.TransformedShape;
import nullcone.shape.csg.TrimmedShape;

/**
 * A trimmed sphere.
 *
 * @param concave whether its outside is the inside of the sphere
 */
record SpherePatch(Sphere sphere, TrimmedShape shape, boolean concave)
    implements Primitive, ShapeWrapper {
  SpherePatch(Sphere sphere, Region region, boolean concave) {
    this(sphere, new TrimmedShape(new Ball(sphere), region), concave);
  }

  /** The same as the trimmed ball's, but written out so that the two meets share their work. */
  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    if (ray.isCurved()) {
      return shape.distance(ray, after, kernels);
    }
    double x = sphere.x();
    double y = sphere.y();
    double z = sphere.z();
    double first = kernels.meetSphere(ray, x, y, z, sphere.radius(), after);
    if (first == Kernels.MISS) {
      return first;
    }
    double second = kernels.meetSphere(ray, x, y, z, sphere.radius(), first);
    if (keeps(ray, first)) {
      return first;
    }
    return second < Kernels.MISS && keeps(ray, second) ? second : Kernels.MISS;
  }

  private boolean keeps(Ray ray, double t) {
    return shape
        .region()
        .contains(ray.x() + t * ray.dx(), ray.y() + t * ray.dy(), ray.z() + t * ray.dz());
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    shape.describe(ray, distance, kernels, hit);
    if (concave) {
      hit.flip();
    }
  }

  @Override
  public List<Shape> images(Versor versor) {
    Versor.Image image = versor.image(sphere);
    Shape trimmed =
        new TrimmedShape(
            Shape.of(image.surface(), image.anchor()), shape.region().transformed(versor));
    return List.of(
        new TransformedShape(trimmed, image.everted() != concave, this, versor.inverse()));
  }

  @Override
  public List<Surface> landmarks() {
    return List.of(sphere);
  }
}
