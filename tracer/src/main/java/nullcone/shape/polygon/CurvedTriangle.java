package nullcone.shape.polygon;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.Bounds;
import nullcone.shape.HalfSpace;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.Shape;
import nullcone.shape.ShapeWrapper;
import nullcone.shape.TransformedShape;

/**
 * An inverted triangle: the sphere that its plane became, trimmed to the points that came from
 * within its edges. Each edge overlaps its neighbour by the rounding error, so a mesh has no
 * cracks.
 */
final class CurvedTriangle implements ShapeWrapper {
  private final TransformedShape carrier;
  private final Triangle source;
  private final Versor versor;
  private final Bounds bounds;

  /** The gradients of the barycentric coordinates of the second and third vertices. */
  private final Vec3 towardB;

  private final Vec3 towardC;
  private final Point first;

  /** A bound on the change in a barycentric coordinate per unit of length. */
  private final double steepest;

  /**
   * A bound on the distance from the source's plane of a point that is mapped back from the
   * carrier.
   */
  private final double sourceError;

  CurvedTriangle(Triangle source, Versor versor) {
    this.source = source;
    this.versor = versor;
    first = source.corner(0);
    Vec3 normal = source.normal();
    Vec3 ab = source.corner(1).minus(first);
    Vec3 ac = source.corner(2).minus(first);
    double area = ab.cross(ac).length();
    towardB = ac.cross(normal).times(1 / area);
    towardC = normal.cross(ab).times(1 / area);
    steepest = towardB.length() + towardC.length();
    double extent = Math.max(ab.length(), ac.length());
    carrier = TransformedShape.of(versor.image(first, normal, extent), source, versor);
    double bulge = carrier.shape() instanceof HalfSpace ? 2 * Versor.FLAT * extent : 0;
    sourceError = bulge + Hit.ROUNDING * (first.magnitude() + versor.pole().magnitude());
    bounds = source.bounds().under(versor).intersection(carrier.bounds());
  }

  @Override
  public Shape shape() {
    return carrier;
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    Hit probe = ray.probe();
    double distance = carrier.distance(ray, after, kernels);
    while (distance < Kernels.MISS) {
      describeCarrier(ray.tangentAt(distance), distance, kernels, probe);
      Point at = probe.point();
      Vec3 offset = carrier.back().apply(at).minus(first);
      double b = offset.dot(towardB);
      double c = offset.dot(towardC);
      double overlap = Math.min(1e-3, steepest * probe.error() * carrier.back().magnification(at));
      if (b >= -overlap && c >= -overlap && b + c <= 1 + overlap) {
        break;
      }
      distance = carrier.distance(ray, distance, kernels);
    }
    return distance;
  }

  private void describeCarrier(Ray ray, double distance, Kernels kernels, Hit hit) {
    carrier.describe(ray, distance, kernels, hit);
    hit.addError(sourceError / carrier.back().magnification(hit.point()));
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    describeCarrier(ray, distance, kernels, hit);
    // A ray that leaves must clear the overlap of the neighbours too.
    hit.addError(3 * hit.error());
    double[] normals = source.normals();
    if (normals != null) {
      Point from = carrier.back().apply(hit.point());
      double b = from.minus(first).dot(towardB);
      double c = from.minus(first).dot(towardC);
      Triangle.blend(normals, 0, 1 - b - c, b, c, hit);
      Vec3 normal = versor.direction(from, hit.normal());
      hit.setShadingNormal(normal.x(), normal.y(), normal.z());
    }
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public List<Point> outline() {
    int second = versor.isOdd() ? 2 : 1;
    return List.of(
        versor.apply(first),
        versor.apply(source.corner(second)),
        versor.apply(source.corner(3 - second)));
  }
}
