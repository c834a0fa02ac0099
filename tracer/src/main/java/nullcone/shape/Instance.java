package nullcone.shape;

import nullcone.conformal.Point;
import nullcone.conformal.Versor;

/**
 * Shapes that are kept once and shown in another place, size or attitude. A ray is taken into their
 * frame, which a similarity does without bending it.
 */
public final class Instance {
  /** The material of a shared shape that takes its instance's. */
  public static final int INHERITED = -1;

  private final Geometry geometry;
  private final Versor toWorld;
  private final Versor toLocal;
  private final double scale;

  /** Places some bounded shapes by a similarity. */
  public Instance(Geometry geometry, Versor toWorld) {
    this.geometry = geometry;
    this.toWorld = toWorld;
    toLocal = toWorld.inverse();
    scale = toWorld.magnification(Point.ORIGIN);
  }

  /** The shapes. */
  public Geometry geometry() {
    return geometry;
  }

  /** The length outside of one unit inside. */
  public double scale() {
    return scale;
  }

  Bounds bounds() {
    return geometry.bounds().under(toWorld);
  }

  /** Sets a ray to another as the shapes see it. */
  public void enter(Ray outside, Ray inside) {
    inside.set(toLocal.apply(outside.start()), toLocal.linear(outside.direction()).unit());
  }

  /** Describes a hit outside from the one inside. */
  void describe(Ray ray, double distance, Hit inside, Hit hit) {
    hit.place(ray, distance, toWorld.target().magnitude() + scale * toWorld.pole().magnitude());
    hit.adopt(inside, geometry, toWorld, scale);
  }
}
