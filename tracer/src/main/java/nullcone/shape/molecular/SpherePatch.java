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

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    return shape.distance(ray, after, kernels);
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
