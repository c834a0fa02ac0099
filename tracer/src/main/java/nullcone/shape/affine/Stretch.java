package nullcone.shape.affine;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import nullcone.shape.Shape;
import nullcone.shape.SurfaceUv;

/** An affine map with its inverse, which takes rays into a shape's frame and hits out of it. */
public record Stretch(Affine toWorld, Affine toLocal) {
  /** Pairs an object-to-world map with its inverse. */
  public Stretch(Affine toWorld) {
    this(toWorld, toWorld.inverse());
  }

  /**
   * Transforms a ray into the shape's frame, and returns the world length of one local unit along
   * it.
   */
  public double enter(Ray outside, Ray inside) {
    Vec3 direction = toLocal.linear(outside.direction());
    double scale = 1 / direction.length();
    inside.setImage(outside, toLocal.apply(outside.start()), direction.times(scale));
    if (inside.isCurved()) {
      inside.arc().setImage(outside.arc(), toLocal.linear(outside.arc().bend()), scale, false);
    }
    return scale;
  }

  /** Transforms a hit from the shape's frame into world space, given the world-space ray. */
  public void leave(Ray ray, double distance, Hit hit) {
    Vec3 local = hit.geometricNormal();
    Vec3 out = toLocal.transposeTimes(local);
    Vec3 shading = toLocal.transposeTimes(hit.normal()).unit();
    boolean smooth = hit.isSmooth();
    // One local unit along the normal is this far from the surface in world space.
    double height = 1 / out.length();
    double error = height * hit.error();
    double radius = height * hit.radius();
    // The rounding error of a world-space point is magnified in the local frame by the matrix rows
    // that the normal uses.
    double magnified =
        height
            * (Math.abs(local.x()) * toLocal.rowX().length()
                + Math.abs(local.y()) * toLocal.rowY().length()
                + Math.abs(local.z()) * toLocal.rowZ().length());
    hit.moveTo(ray, distance, toWorld.to().magnitude());
    hit.addError(error + (magnified - 1) * hit.error());
    hit.setNormal(height * out.x(), height * out.y(), height * out.z());
    if (smooth) {
      hit.setShadingNormal(shading.x(), shading.y(), shading.z());
    }
    hit.setRadius(radius);
    if (Double.isFinite(radius)) {
      hit.markEnvelope();
    }
  }

  /** Finds a shape's texture coordinates at a world-space point. */
  public void uv(Shape shape, double x, double y, double z, SurfaceUv uv) {
    Point local = toLocal.apply(new Point(x, y, z));
    shape.uv(local.x(), local.y(), local.z(), uv);
    uv.scaleRate(toLocal.greatestScale());
  }
}
