package nullcone.shape;

import java.util.Objects;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;

/**
 * The point where a ray hits a shape, and the tangent plane there. It is scratch space for one
 * thread.
 *
 * <p>There are two normals. The geometric normal points outwards and tells inside from outside. The
 * shading normal is that of the plane P in P L P; it differs only on smooth triangles.
 */
public final class Hit {
  /** A bound on the rounding error of a meet, relative to the numbers that go into it. */
  public static final double ROUNDING = 32 * Math.ulp(1.0);

  private double distance;
  private double x;
  private double y;
  private double z;
  private double error;
  private double outX;
  private double outY;
  private double outZ;
  private double nx;
  private double ny;
  private double nz;
  private final LocalHit local = new LocalHit();
  private boolean instanced;

  /** The signed width of the ray's cone here, or 0 if it has none. */
  private double coneWidth;

  private double radius;

  /** Whether a shading normal was set separately from the geometric one. */
  private boolean smooth;

  /** Whether the surface curves equally in all directions here, as a sphere or a plane does. */
  private boolean umbilic;

  /** The gap that lies beside this hit, and whether it is on the side that the ray came from. */
  private AirGap gap = AirGap.NONE;

  private boolean gapIsNear;
  private int shape;
  private int material;

  /** The shape's index if a ray that leaves on that side cannot hit it again. */
  private int leftOutwards = Ray.NO_SHAPE;

  private int leftInwards = Ray.NO_SHAPE;

  /** Makes an array of new hits. */
  public static Hit[] array(int count) {
    Hit[] hits = new Hit[count];
    for (int i = 0; i < count; i++) {
      hits[i] = new Hit();
    }
    return hits;
  }

  /**
   * Starts a hit at a distance along a ray.
   *
   * @param size the magnitude of the shape's own coordinates, which adds to the error bound
   */
  public void place(Ray ray, double distance, double size) {
    radius = Double.POSITIVE_INFINITY;
    umbilic = true;
    if (gap != AirGap.NONE) {
      gap = AirGap.NONE;
    }
    instanced = false;
    moveTo(ray, distance, size);
    aimLocalAlong(ray);
  }

  /** Records the direction in which a ray arrived, in the frame of the shape's geometry. */
  public void aimLocalAlong(Ray ray) {
    // Only a footprint needs it, and most hits should not touch the local hit's memory at all.
    if (coneWidth != 0) {
      local.dx = ray.dx();
      local.dy = ray.dy();
      local.dz = ray.dz();
    }
  }

  /** Sets the point and its error bound, and keeps the other fields. */
  public void moveTo(Ray ray, double distance, double size) {
    this.distance = distance;
    coneWidth = ray.coneWidthAt(distance);
    x = ray.x() + distance * ray.dx();
    y = ray.y() + distance * ray.dy();
    z = ray.z() + distance * ray.dz();
    error = ROUNDING * (Math.abs(x) + Math.abs(y) + Math.abs(z) + distance + size);
  }

  public void addError(double more) {
    error += more;
  }

  public void setNormal(double x, double y, double z) {
    outX = x;
    outY = y;
    outZ = z;
    nx = x;
    ny = y;
    nz = z;
    smooth = false;
  }

  public void setShadingNormal(double x, double y, double z) {
    smooth = true;
    nx = x;
    ny = y;
    nz = z;
  }

  /** Sets the radius of the tangent sphere. */
  public void setRadius(double radius) {
    this.radius = radius;
  }

  /** The radius of the tangent sphere: infinite for a plane, negative if concave. */
  public double radius() {
    return radius;
  }

  double coneWidth() {
    return coneWidth;
  }

  /** Whether the surface is a sphere or a plane here, with its own normal. */
  public boolean isUmbilic() {
    return umbilic && !smooth;
  }

  /** Records that the surface is only touched by its sphere, and curves less in some directions. */
  public void markEnvelope() {
    umbilic = false;
  }

  /** Copies another hit into this one. */
  public void copy(Hit other) {
    distance = other.distance;
    x = other.x;
    y = other.y;
    z = other.z;
    error = other.error;
    setNormal(other.outX, other.outY, other.outZ);
    setMicrofacetNormal(other.nx, other.ny, other.nz);
    smooth = other.smooth;
    umbilic = other.umbilic;
    radius = other.radius;
    coneWidth = other.coneWidth;
    shape = other.shape;
    material = other.material;
    leftOutwards = other.leftOutwards;
    leftInwards = other.leftInwards;
    borderGap(other.gap, other.gapIsNear);
    instanced = other.instanced;
    local.copy(other.local);
  }

  /** Measures this hit from a start that lies farther back along its ray. */
  public void addDistance(double more) {
    distance += more;
  }

  /**
   * Sends the rays that leave on one side of this hit into a gap: the near side, or the far one.
   */
  public void borderGap(AirGap towards, boolean near) {
    gap = towards;
    gapIsNear = near;
  }

  /** Swaps inside and outside. */
  public void flip() {
    outX = -outX;
    outY = -outY;
    outZ = -outZ;
    nx = -nx;
    ny = -ny;
    nz = -nz;
    radius = -radius;
  }

  /** Copies the surface data of a hit inside an instance. Call {@link #place} first. */
  void adopt(Hit inside, Geometry geometry, Versor toWorld, double scale, double meanScale) {
    Vec3 out = toWorld.linear(new Vec3(inside.outX, inside.outY, inside.outZ)).unit();
    setNormal(out.x(), out.y(), out.z());
    if (inside.smooth) {
      Vec3 shading = toWorld.linear(inside.normal()).unit();
      setShadingNormal(shading.x(), shading.y(), shading.z());
    }
    umbilic = inside.umbilic;
    error += scale * inside.error;
    radius = scale * inside.radius;
    material = inside.material == Instance.INHERITED ? material : inside.material;
    inside.fillLocal();
    local.copy(inside.local);
    local.geometry = inside.instanced ? local.geometry : geometry;
    instanced = true;
    local.scale *= meanScale;
    local.instances = LocalHit.key(shape, local.instances);
  }

  /** Outside any instance, the local frame is this hit's own. */
  private void fillLocal() {
    if (!instanced) {
      local.geometry = null;
      local.shape = shape;
      local.x = x;
      local.y = y;
      local.z = z;
      local.nx = outX;
      local.ny = outY;
      local.nz = outZ;
      local.scale = 1;
      local.instances = 0;
    }
  }

  /** Finds this hit's texture coordinates, given the geometry that was traced. */
  public SurfaceUv uv(Geometry geometry) {
    fillLocal();
    return local.findUv(geometry);
  }

  /**
   * The geometry that holds this hit's shape, inside any instances, given the one that was traced.
   */
  public Geometry localGeometry(Geometry world) {
    return instanced ? Objects.requireNonNull(local.geometry) : world;
  }

  /** The shape's index in {@link #localGeometry}. */
  public int localShape() {
    return instanced ? local.shape : shape;
  }

  /** The length in the world of one unit of that geometry. */
  public double localScale() {
    return instanced ? local.scale : 1;
  }

  /** A hash that tells an index in the local geometry from its copies in other instances. */
  public long key(int number) {
    return LocalHit.key(number, instanced ? local.instances : 0);
  }

  /**
   * Whether the pixel's footprint may be longer than a length in the coordinates from {@link #uv}.
   */
  public boolean footprintExceeds(double length) {
    return local.footprintExceeds(Math.abs(coneWidth), length);
  }

  /** The pixel's footprint in the coordinates from {@link #uv}. */
  public UvFootprint footprint(Geometry geometry) {
    return local.footprint(geometry, Math.abs(coneWidth), radius);
  }

  /** Sets the shading normal, and so the plane P of P L P, to a microfacet's unit normal. */
  public void setMicrofacetNormal(double x, double y, double z) {
    nx = x;
    ny = y;
    nz = z;
  }

  /** Shortens a shadow ray, so that a surface that a light lies on does not occlude it. */
  public double shortOf(double distance) {
    return distance * (1 - 1e-9) - 64 * error;
  }

  void setShape(int shape, int material, boolean convex, boolean flat) {
    leftOutwards = convex ? shape : Ray.NO_SHAPE;
    leftInwards = flat ? shape : Ray.NO_SHAPE;
    this.shape = shape;
    this.material = material;
  }

  /**
   * Starts a ray here, just far enough from the surface that rounding cannot make it hit the
   * surface again at once.
   *
   * @param arriving the ray that made this hit; it may be the same object as {@code leaving}
   */
  public void leave(Ray arriving, double dx, double dy, double dz, Ray leaving) {
    double outwards = outwards(dx, dy, dz);
    double lift = Math.copySign(error, outwards);
    boolean turnsBack = outwards * outwards(arriving.dx(), arriving.dy(), arriving.dz()) < 0;
    if (gap != AirGap.NONE && turnsBack == gapIsNear) {
      leaving.setAfter(arriving, x - lift * outX, y - lift * outY, z - lift * outZ, dx, dy, dz);
      leaving.startInGap(gap, 8 * error / Math.abs(outwards));
      return;
    }
    // A ray that turns back also retraces a little, or it could start behind a wall at a corner.
    double back = turnsBack ? error : 0;
    double startX = x + (lift * outX - back * arriving.dx());
    double startY = y + (lift * outY - back * arriving.dy());
    double startZ = z + (lift * outZ - back * arriving.dz());
    leaving.setAfter(arriving, startX, startY, startZ, dx, dy, dz);
    leaving.leave(outwards > 0 ? leftOutwards : leftInwards);
  }

  /** Whether a leaving ray goes through the surface, as the geometric normal decides. */
  public boolean crosses(Ray arriving, Ray leaving) {
    return facing(arriving) * outwards(leaving.dx(), leaving.dy(), leaving.dz()) <= 0;
  }

  /** The sign that turns the normals towards the side that a ray came from. */
  public double facing(Ray ray) {
    return isEnteredBy(ray) ? 1 : -1;
  }

  /** Whether the shading normal may differ from the geometric one. */
  public boolean isSmooth() {
    return smooth;
  }

  /** The geometric normal, which points outwards. */
  public Vec3 geometricNormal() {
    return new Vec3(outX, outY, outZ);
  }

  /** Whether the ray that made this hit came from the outside. */
  public boolean isEnteredBy(Ray ray) {
    return outwards(ray.dx(), ray.dy(), ray.dz()) <= 0;
  }

  /** The cosine between a direction and the geometric normal. */
  public double outwards(double dx, double dy, double dz) {
    return dx * outX + dy * outY + dz * outZ;
  }

  /** The cosine between a ray and the shading normal. */
  public double cosine(Ray ray) {
    return ray.dx() * nx + ray.dy() * ny + ray.dz() * nz;
  }

  public double distance() {
    return distance;
  }

  /** A bound on the point's distance from the true surface. */
  public double error() {
    return error;
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public double z() {
    return z;
  }

  public double nx() {
    return nx;
  }

  public double ny() {
    return ny;
  }

  public double nz() {
    return nz;
  }

  public Point point() {
    return new Point(x, y, z);
  }

  /** The shading normal. */
  public Vec3 normal() {
    return new Vec3(nx, ny, nz);
  }

  /** The shape's index in its {@link Geometry}. */
  public int shape() {
    return shape;
  }

  /** The index of the shape's material in its scene. */
  public int material() {
    return material;
  }
}
