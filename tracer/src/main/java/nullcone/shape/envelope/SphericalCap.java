package nullcone.shape.envelope;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.Ball;
import nullcone.shape.HalfSpace;
import nullcone.shape.Primitive;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.ShapeWrapper;
import nullcone.shape.TransformedShape;
import nullcone.shape.csg.TrimmedShape;

/** The part of a sphere on one side of a circle, under any versor. It closes the end of a tube. */
public final class SphericalCap implements Primitive, ShapeWrapper {
  /** A cap overlaps its tube by this fraction of its radius, so that the seam has no gap. */
  private static final double OVERLAP = 1e-9;

  private final Sphere sphere;
  private final Vec3 axis;
  private final double height;
  private final Versor toWorld;
  private final Shape shape;

  /**
   * The cap around the end of a unit axis.
   *
   * @param height the height of its rim above the sphere's centre, as a fraction of the radius
   */
  SphericalCap(Sphere sphere, Vec3 axis, double height, Versor toWorld) {
    this.sphere = sphere;
    this.axis = axis;
    this.height = height;
    this.toWorld = toWorld;
    Point rim = sphere.center().plus(axis.times((height - OVERLAP) * sphere.radius()));
    shape =
        new TrimmedShape(
            TransformedShape.of(toWorld.image(sphere), new Ball(sphere), toWorld),
            new HalfSpace(rim, axis.times(-1)).transformed(toWorld));
  }

  /** The cap that is all of a sphere. */
  public static SphericalCap whole(Sphere sphere, Versor toWorld) {
    return new SphericalCap(sphere, new Vec3(0, 0, 1), -2, toWorld);
  }

  /** The whole ball of which this is a part. */
  public Region ball() {
    return new Ball(sphere).transformed(toWorld);
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public List<Shape> images(Versor versor) {
    return List.of(new SphericalCap(sphere, axis, height, toWorld.then(versor)));
  }

  /** A cap has none, because the tube that it closes identifies it. */
  @Override
  public List<Surface> landmarks() {
    return List.of();
  }
}
