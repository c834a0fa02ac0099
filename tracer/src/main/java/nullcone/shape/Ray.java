package nullcone.shape;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.curved.GeodesicState;
import nullcone.shape.envelope.ArcSolver;
import nullcone.shape.envelope.QuarticSolver;
import nullcone.shape.polygon.EdgeTest;
import org.jspecify.annotations.Nullable;

/**
 * A ray: the conformal line L = T_a (o∧d∧n) T̃_a, from its origin a onwards. The moment is
 * recomputed in the frame of each shape, which keeps it small and exact.
 *
 * <p>In curved space a ray is {@linkplain #isCurved bent} into an {@link Arc} while it is traced.
 * Only {@link Shape#distance} sees such a ray; a hit is described with its {@linkplain #tangentAt
 * tangent}.
 *
 * <p>A ray is scratch space that belongs to one thread.
 */
public final class Ray {
  static final int NO_SHAPE = -1;

  private static final int CURVED = 1;
  private static final int TANGENT = 2;
  private static final int HAS_GEODESIC_STATE = 4;

  /** What sets this apart from an ordinary straight ray. */
  private int flags;

  private double x;
  private double y;
  private double z;
  private double dx;
  private double dy;
  private double dz;

  private final EdgeTest edgeTest = new EdgeTest();
  private boolean edgeTestIsCurrent;
  private int skippedShape = NO_SHAPE;

  /** The width of the ray cone at the origin, and its growth per unit of distance. */
  private double coneWidth;

  private double coneSpread;

  /**
   * Whether this starts in the gap between glass and an opaque surface, and how far that reaches.
   */
  private AirGap gap = AirGap.NONE;

  private double gapLength;
  private @Nullable Ray local;
  private @Nullable Hit probe;
  private @Nullable SurfaceUv probeUv;
  private @Nullable QuarticSolver quartic;
  private @Nullable ArcSolver arcSolver;
  private @Nullable Arc arc;
  private @Nullable GeodesicState geodesicState;

  /** Sets the start and the direction, which must have length 1. */
  public void set(double x, double y, double z, double dx, double dy, double dz) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.dx = dx;
    this.dy = dy;
    this.dz = dz;
    edgeTestIsCurrent = false;
    skippedShape = NO_SHAPE;
    coneWidth = 0;
    coneSpread = 0;
    gapLength = 0;
    flags = 0;
  }

  /** Sets the start and the direction, which must have length 1. */
  public void set(Point start, Vec3 direction) {
    set(start.x(), start.y(), start.z(), direction.x(), direction.y(), direction.z());
  }

  /** As {@link #set}, for a ray that leaves the hit of another, which may be this one. */
  void setAfter(Ray arriving, double x, double y, double z, double dx, double dy, double dz) {
    boolean onGeodesic = arriving.hasGeodesicState();
    set(x, y, z, dx, dy, dz);
    if (onGeodesic) {
      startIn(arriving);
    }
  }

  private void startIn(Ray other) {
    flags |= HAS_GEODESIC_STATE;
    geodesicState().startIn(other.geodesicState());
  }

  /**
   * As {@link #set}, for the image of a ray, which may be this one, in another frame. If it is
   * curved, the caller must transform its {@link #arc} too.
   */
  public void setImage(Ray source, Point start, Vec3 direction) {
    int kept = source.flags & (CURVED | TANGENT);
    set(start, direction);
    flags = kept;
  }

  /** Bends this into a circle, as {@link Arc#setCircle} describes. */
  public void bend(double x, double y, double z, double end) {
    flags |= CURVED;
    arc().setCircle(x, y, z, end);
  }

  /** Whether this follows its {@link #arc}, and not a straight line. */
  public boolean isCurved() {
    return (flags & CURVED) != 0;
  }

  /** The curve of this ray, if it {@linkplain #isCurved has one}. */
  public Arc arc() {
    if (arc == null) {
      arc = new Arc(this);
    }
    return arc;
  }

  /** A straight ray that is at the same point, in the same direction, at this distance. */
  public Ray tangentAt(double distance) {
    return isCurved() ? arc().tangentAt(distance) : this;
  }

  /** Whether this stands in for another ray at a hit, which it meets only to within rounding. */
  public boolean isTangent() {
    return (flags & TANGENT) != 0;
  }

  void markTangent() {
    flags |= TANGENT;
  }

  /**
   * Replaces this by a straight ray that starts a little before its hit.
   *
   * @param scale the true length of a unit at the old start, in which any gap was measured
   */
  public void becomeTangent(Hit hit, Ray along, double lead, double scale) {
    double gapReach = gapLength * scale;
    set(
        hit.x() - lead * along.dx,
        hit.y() - lead * along.dy,
        hit.z() - lead * along.dz,
        along.dx,
        along.dy,
        along.dz);
    gapLength = gapReach;
    flags = TANGENT | HAS_GEODESIC_STATE;
  }

  /**
   * Whether this has been traced through a curved or folded space, or leaves the hit of a ray that
   * has. Its {@link #geodesicState} then relates its coordinates to the world's.
   */
  public boolean hasGeodesicState() {
    return (flags & HAS_GEODESIC_STATE) != 0;
  }

  /** What this keeps of its geodesic, if it was traced through a curved or folded space. */
  public GeodesicState geodesicState() {
    if (geodesicState == null) {
      geodesicState = new GeodesicState(this);
    }
    return geodesicState;
  }

  /** The shading normal of this ray's hit, in the world's coordinates. */
  public Vec3 worldNormal(Hit hit) {
    return hasGeodesicState()
        ? geodesicState().toWorld().direction(geodesicState().metric(), hit.point(), hit.normal())
        : hit.normal();
  }

  /** Sets the ray cone, over whose footprint textures are filtered. */
  public void setCone(double width, double spread) {
    coneWidth = width;
    coneSpread = spread;
  }

  /** Copies another ray into this one. */
  public void copy(Ray other) {
    set(other.x, other.y, other.z, other.dx, other.dy, other.dz);
    setCone(other.coneWidth, other.coneSpread);
    startInGap(other.gap, other.gapLength);
    skippedShape = other.skippedShape;
    if (other.hasGeodesicState()) {
      startIn(other);
    }
  }

  /**
   * Moves a ray that has just been set to the start of another, which leaves a surface on the same
   * side.
   */
  public void startLike(Ray other) {
    x = other.x;
    y = other.y;
    z = other.z;
    skippedShape = other.skippedShape;
    if (other.hasGeodesicState()) {
      startIn(other);
    }
  }

  /** Whether this starts in the gap between glass and an opaque surface. */
  public boolean startsInGap() {
    return gapLength > 0;
  }

  void startInGap(AirGap towards, double length) {
    gap = towards;
    gapLength = length;
  }

  /** Which of the surfaces at a distance this can hit, if they bound a gap that it starts in. */
  public AirGap gapAt(double distance) {
    return distance <= gapLength ? gap : AirGap.NONE;
  }

  /** A scratch ray, for this ray transformed into another frame. */
  public Ray local() {
    if (local == null) {
      local = new Ray();
    }
    return local;
  }

  /** Whether textures are filtered over a cone around this ray. */
  public boolean hasCone() {
    return coneWidth != 0 || coneSpread != 0;
  }

  public double coneWidthAt(double distance) {
    return coneWidth + coneSpread * distance;
  }

  public double coneSpread() {
    return coneSpread;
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

  public double dx() {
    return dx;
  }

  public double dy() {
    return dy;
  }

  public double dz() {
    return dz;
  }

  public Point start() {
    return new Point(x, y, z);
  }

  public Vec3 direction() {
    return new Vec3(dx, dy, dz);
  }

  /** Whether this ray starts on a shape of a {@link Geometry} that it cannot hit again. */
  public boolean hasLeft(int shape) {
    return shape == skippedShape;
  }

  void leave(int shape) {
    skippedShape = shape;
  }

  public EdgeTest edgeTest() {
    if (!edgeTestIsCurrent) {
      edgeTest.aim(this);
      edgeTestIsCurrent = true;
    }
    return edgeTest;
  }

  /** A scratch hit, in which a shape can examine an intersection before accepting it. */
  public Hit probe() {
    if (probe == null) {
      probe = new Hit();
    }
    return probe;
  }

  public QuarticSolver quartic() {
    if (quartic == null) {
      quartic = new QuarticSolver();
    }
    return quartic;
  }

  public ArcSolver arcSolver() {
    if (arcSolver == null) {
      arcSolver = new ArcSolver();
    }
    return arcSolver;
  }

  /** Whether the point at a distance along this straight ray lies in a region. */
  public boolean isIn(Region region, double distance) {
    return region.contains(x + distance * dx, y + distance * dy, z + distance * dz);
  }

  /** Scratch space for the texture coordinates of a crossing that is being examined. */
  public SurfaceUv probeUv() {
    if (probeUv == null) {
      probeUv = new SurfaceUv();
    }
    return probeUv;
  }
}
