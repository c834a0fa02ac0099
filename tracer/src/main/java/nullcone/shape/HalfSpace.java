package nullcone.shape;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import nullcone.conformal.Plane;
import nullcone.conformal.Point;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.affine.Affine;

/**
 * An infinite plane, as a conformal 4-vector, and the half-space behind it. It is stored as a plane
 * through the origin and the anchor point to which that plane is translated.
 */
public final class HalfSpace implements Primitive, Region {
  private final Point anchor;
  private final Vec3 normal;
  private final Vec3 axisU;
  private final Vec3 axisV;

  /** The plane through a point, with a normal of length 1. */
  public HalfSpace(Point anchor, Vec3 normal) {
    this(anchor, normal, normal.perpendicular());
  }

  /** The plane through a point, with its texture's u axis as close as possible to a direction. */
  public HalfSpace(Point anchor, Vec3 normal, Vec3 along) {
    this.anchor = anchor;
    this.normal = normal;
    axisV = normal.cross(along).unit();
    axisU = axisV.cross(normal);
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    return kernels.meetPlane(
        ray, anchor.x(), anchor.y(), anchor.z(), normal.x(), normal.y(), normal.z(), after);
  }

  /** The unit normal. */
  public Vec3 normal() {
    return normal;
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    hit.place(ray, distance, anchor.magnitude());
    hit.setNormal(normal.x(), normal.y(), normal.z());
  }

  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    Vec3 offset = new Point(x, y, z).minus(anchor);
    uv.set(offset.dot(axisU), offset.dot(axisV));
  }

  @Override
  public boolean contains(double x, double y, double z) {
    return new Point(x, y, z).minus(anchor).dot(normal) < 0;
  }

  @Override
  public List<Shape> images(Versor versor) {
    return List.of(TransformedShape.of(versor.image(anchor, normal), this, versor));
  }

  @Override
  public List<Surface> landmarks() {
    return List.of(Plane.at(anchor, normal));
  }

  /**
   * The smallest rectangle that contains some points of this plane and is aligned with its uv axes.
   */
  public PlanarPatch around(List<Point> points) {
    DoubleSummaryStatistics u =
        points.stream().mapToDouble(p -> p.minus(anchor).dot(axisU)).summaryStatistics();
    DoubleSummaryStatistics v =
        points.stream().mapToDouble(p -> p.minus(anchor).dot(axisV)).summaryStatistics();
    Point corner = anchor.plus(axisU.times(u.getMin()).plus(axisV.times(v.getMin())));
    return new PlanarPatch(
        corner, axisU.times(u.getMax() - u.getMin()), axisV.times(v.getMax() - v.getMin()), false);
  }

  @Override
  public Bounds bounds() {
    return Bounds.EVERYTHING;
  }

  @Override
  public List<Primitive> stretched(Affine map) {
    return List.of(new HalfSpace(map.apply(anchor), map.inverse().transposeTimes(normal).unit()));
  }
}
