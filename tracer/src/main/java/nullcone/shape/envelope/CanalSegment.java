package nullcone.shape.envelope;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Primitive;
import nullcone.shape.Ray;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.ShapeWrapper;
import nullcone.shape.SurfaceUv;

/** One piece of a canal surface: the envelope of a {@link SphereConic}, under any versor. */
public final class CanalSegment implements Primitive, ShapeWrapper {
  private final SphereConic conic;
  private final Versor toWorld;
  private final Versor toLocal;
  private final TextureFrame texture;
  private final Cyclide cyclide;
  private final Bounds bounds;

  /** An infinite cylinder around the piece. It rejects most straight rays that enter its box. */
  private final Point axisPoint;

  private final Vec3 axis;
  private final double width;

  /**
   * Where a piece lies in the texture of its whole tube.
   *
   * @param east the direction in which u is 0 at the start of the piece, in the conic's frame
   * @param from with {@code to}, the values of v at the ends of the piece
   * @param tube what all the pieces share
   */
  public record TextureFrame(Vec3 east, double from, double to, TubeSize tube) {}

  /**
   * The extent of a tube's texture.
   *
   * @param twist the angle that the texture turns over the length, so that a closed tube has no
   *     seam
   */
  public record TubeSize(double radius, double length, double twist, boolean closed) {}

  public CanalSegment(SphereConic conic, Versor toWorld, TextureFrame texture) {
    this.conic = conic;
    this.toWorld = toWorld;
    this.texture = texture;
    toLocal = toWorld.inverse();
    cyclide = new Cyclide(conic, toWorld);
    boolean similar = toWorld.isSimilarity();
    bounds = similar ? conic.bounds(toWorld) : cyclide.bounds();
    axisPoint = toWorld.apply(conic.sphere(-1).center());
    axis = toWorld.apply(conic.sphere(1).center()).minus(axisPoint).unit();
    width =
        similar ? toWorld.magnification(Point.ORIGIN) * conic.width() : Double.POSITIVE_INFINITY;
  }

  /** A direction across the start of a conic, carried to a parameter with the least rotation. */
  public static Vec3 carried(SphereConic conic, Vec3 across, double t) {
    Vec3 mirror = conic.velocity(-1).unit().plus(conic.velocity(t).unit()).unit();
    return across.minus(mirror.times(2 * across.dot(mirror)));
  }

  /** The union of the balls that this piece envelops. */
  public Region inside() {
    return new Balls(conic, conic.ballBounds()).transformed(toWorld);
  }

  private record Balls(SphereConic conic, Bounds bounds) implements Region {
    @Override
    public boolean contains(double x, double y, double z) {
      return conic.depth(x, y, z) > 0;
    }
  }

  @Override
  public Shape shape() {
    return cyclide;
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    Vec3 across = ray.direction().cross(axis);
    double gap = ray.start().minus(axisPoint).dot(across);
    return !ray.isCurved() && gap * gap > width * width * across.dot(across)
        ? Kernels.MISS
        : cyclide.distance(ray, after, kernels);
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    cyclide.describe(ray, distance, kernels, hit);
    // The values of the spheres are sums of terms as large as x².
    Point local = toLocal.apply(hit.point());
    double size = local.magnitude();
    hit.addError(Hit.ROUNDING * toWorld.magnification(local) * size * size);
  }

  /** u is the length around the tube at its mean radius, and v the length along its centres. */
  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    Point local = toLocal.apply(new Point(x, y, z));
    double t = conic.parameter(local.x(), local.y(), local.z());
    Vec3 east = carried(conic, texture.east, t);
    Vec3 spoke = conic.spoke(local);
    double north = spoke.dot(conic.velocity(t).unit().cross(east));
    Point start = conic.sphere(-1).center();
    double share =
        conic.sphere(t).center().minus(start).length()
            / conic.sphere(1).center().minus(start).length();
    TubeSize tube = texture.tube;
    double along = texture.from + share * (texture.to - texture.from);
    double angle = Math.atan2(north, spoke.dot(east)) + tube.twist * along / tube.length;
    double half = Math.PI * tube.radius;
    uv.set(tube.radius * (angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI))), along);
    uv.cover(-half, 0, 2 * half, tube.length, tube.closed ? 2 : 1);
    uv.scaleRate(Math.max(1, tube.radius / (spoke.length() * toWorld.magnification(local))));
  }

  @Override
  public List<Shape> images(Versor versor) {
    return List.of(new CanalSegment(conic, toWorld.then(versor), texture));
  }

  /** A piece has none, because the symmetries of a whole sweep are not known. */
  @Override
  public List<Surface> landmarks() {
    return List.of();
  }
}
