package nullcone.shape;

import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.affine.Stretch;
import org.jspecify.annotations.Nullable;

/**
 * A transformed copy of shapes that are stored only once. Rays are transformed into the shapes'
 * local frame, where straight ones stay straight because the map is affine.
 */
public final class Instance {
  /** The material index of a shared shape that inherits the material of its instance. */
  public static final int INHERITED = -1;

  private final Geometry geometry;
  private final Versor toWorld;
  private final Versor toLocal;
  private final double scale;
  private final @Nullable Stretch stretch;

  /** Places some bounded shapes by a similarity, and then by a stretch if that is not null. */
  public Instance(Geometry geometry, Versor toWorld, @Nullable Stretch stretch) {
    this.geometry = geometry;
    this.toWorld = toWorld;
    this.stretch = stretch;
    toLocal = toWorld.inverse();
    scale = toWorld.magnification(Point.ORIGIN);
  }

  /** The shared shapes, in their local frame. */
  public Geometry geometry() {
    return geometry;
  }

  /** Whether this keeps spheres round. */
  boolean isSimilar() {
    return stretch == null;
  }

  /** A lower bound on the world length of one local unit. */
  public double leastScale() {
    return stretch == null ? scale : scale / stretch.toLocal().greatestScale();
  }

  /** A world-space sphere that bounds the image of a local sphere. */
  Sphere around(Sphere local) {
    return new Sphere(
        place(local.center()),
        scale * local.radius() * (stretch == null ? 1 : stretch.toWorld().greatestScale()));
  }

  PlanarPatch place(PlanarPatch local) {
    return new PlanarPatch(
        place(local.corner()), place(local.along()), place(local.across()), local.isTriangle());
  }

  private Point place(Point local) {
    return stretch == null ? toWorld.apply(local) : stretch.toWorld().apply(toWorld.apply(local));
  }

  private Vec3 place(Vec3 local) {
    return stretch == null
        ? toWorld.linear(local)
        : stretch.toWorld().linear(toWorld.linear(local));
  }

  Bounds bounds() {
    Bounds box = geometry.bounds().under(toWorld);
    return stretch == null ? box : stretch.toWorld().around(box);
  }

  /**
   * Transforms a ray into the local frame, and returns the world length of one local unit along it.
   */
  public double enter(Ray outside, Ray inside) {
    double length = stretch == null ? scale : scale * stretch.enter(outside, inside);
    Ray ray = stretch == null ? outside : inside;
    inside.setImage(ray, toLocal.apply(ray.start()), toLocal.linear(ray.direction()).unit());
    if (inside.isCurved()) {
      inside.arc().setImage(ray.arc(), toLocal.linear(ray.arc().bend()), scale, true);
    }
    inside.setCone(outside.coneWidthAt(0) / length, outside.coneSpread());
    return length;
  }

  /** Fills in a world-space hit from the hit in the local frame. */
  void describe(Ray ray, double distance, Hit inside, Hit hit) {
    double size = toWorld.target().magnitude() + scale * toWorld.pole().magnitude();
    if (stretch == null) {
      hit.place(ray, distance, size);
      hit.adopt(inside, geometry, toWorld, scale, scale);
    } else {
      hit.place(ray.local(), distance / stretch.enter(ray, ray.local()), size);
      hit.adopt(
          inside,
          geometry,
          toWorld,
          scale,
          scale * Math.cbrt(Math.abs(stretch.toWorld().determinant())));
      stretch.leave(ray, distance, hit);
    }
  }
}
