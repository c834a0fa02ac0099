package nullcone.format.atoms.surface;

import java.util.List;
import nullcone.conformal.Surface;
import nullcone.conformal.Versor;
import nullcone.image.Rgb;
import nullcone.shape.Kernels;
import nullcone.shape.Primitive;
import nullcone.shape.Ray;
import nullcone.shape.Shape;
import nullcone.shape.ShapeWrapper;
import nullcone.shape.SurfaceUv;
import nullcone.shape.TransformedShape;
import nullcone.shape.csg.BackFaceOnly;

/**
 * A patch whose texture coordinates are its colour, as those of a triangle with vertex colours are.
 *
 * @param shape the patch as rays meet it
 * @param oneSided whether rays that come from inside the molecule pass through it
 */
record ColoredPatch(Primitive patch, Shape shape, NearestAtomColor color, boolean oneSided)
    implements Primitive, ShapeWrapper {
  ColoredPatch(Primitive patch, NearestAtomColor color, boolean oneSided) {
    this(patch, oneSided ? frontOf(patch) : patch, color, oneSided);
  }

  /** The front of a shape is the back of the shape turned inside out. */
  private static Shape frontOf(Shape shape) {
    return everted(new BackFaceOnly(everted(shape)));
  }

  private static Shape everted(Shape shape) {
    return new TransformedShape(shape, true, shape, Versor.IDENTITY);
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    return shape.distance(ray, after, kernels);
  }

  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    Rgb rgb = color.at(x, y, z);
    uv.set(rgb.r(), rgb.g());
    uv.setW(rgb.b());
  }

  @Override
  public List<Shape> images(Versor versor) {
    Versor back = versor.inverse();
    return patch.images(versor).stream()
        .<Shape>map(
            image -> new TransformedShape(oneSided ? frontOf(image) : image, false, this, back))
        .toList();
  }

  @Override
  public List<Surface> landmarks() {
    return patch.landmarks();
  }
}
