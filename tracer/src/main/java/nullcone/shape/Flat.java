package nullcone.shape;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;

/** A whole plane 4-vector, kept as a plane through the origin and the point it was moved to. */
public final class Flat implements Shape {
  private final Point anchor;
  private final Vec3 normal;
  private final Vec3 axisU;
  private final Vec3 axisV;

  /** The plane through a point, with a normal of length 1. */
  public Flat(Point anchor, Vec3 normal) {
    this(anchor, normal, normal.perpendicular());
  }

  /** The same, with the first axis of its textures as near as can be to a given direction. */
  Flat(Point anchor, Vec3 normal, Vec3 along) {
    this.anchor = anchor;
    this.normal = normal;
    axisV = normal.cross(along).unit();
    axisU = axisV.cross(normal);
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    double distance =
        kernels.meetPlane(
            ray, anchor.x(), anchor.y(), anchor.z(), normal.x(), normal.y(), normal.z());
    return distance > after ? distance : Kernels.MISS;
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    hit.place(ray, distance, anchor.magnitude());
    hit.setNormal(normal.x(), normal.y(), normal.z());
  }

  @Override
  public void chart(Hit hit) {
    Vec3 offset = new Vec3(hit.x() - anchor.x(), hit.y() - anchor.y(), hit.z() - anchor.z());
    hit.setCoordinates(offset.dot(axisU), offset.dot(axisV), 0);
  }

  @Override
  public Bounds bounds() {
    return Bounds.EVERYTHING;
  }
}
