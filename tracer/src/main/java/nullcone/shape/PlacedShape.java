package nullcone.shape;

import java.util.Objects;
import nullcone.conformal.Sphere;
import org.jspecify.annotations.Nullable;

/** One bounded shape as it appears in the world, which may be through any number of instances. */
public final class PlacedShape {
  private final Geometry geometry;
  private final int number;

  /** If the index refers to an instance, the shape inside that instance. */
  private final @Nullable PlacedShape inner;

  /** A shape of a geometry, or, if {@code inner} is not null, an instance and a shape in it. */
  public PlacedShape(Geometry geometry, int number, @Nullable PlacedShape inner) {
    this.geometry = geometry;
    this.number = number;
    this.inner = inner;
  }

  /** The key that {@link Hit#key} returns for a hit on this shape. */
  public long key() {
    PlacedShape innermost = this;
    while (innermost.inner != null) {
      innermost = innermost.inner;
    }
    return LocalHit.key(innermost.number, instanceKey());
  }

  private long instanceKey() {
    return inner == null ? 0 : LocalHit.key(number, inner.instanceKey());
  }

  private Instance instance() {
    return Objects.requireNonNull(geometry.instance(number));
  }

  /** The distance to a ray's first intersection with this shape, or {@link Kernels#MISS}. */
  public double distance(Ray ray, Kernels kernels) {
    if (inner == null) {
      return geometry.distance(number, ray, kernels);
    }
    double scale = instance().enter(ray, ray.local());
    return scale * inner.distance(ray.local(), kernels);
  }

  /** The shape itself if it is a sphere, and otherwise its bounding sphere. */
  public Sphere ball() {
    return inner == null ? geometry.ball(number) : instance().around(inner.ball());
  }

  /** A planar patch that covers a triangle or a polygon, and null for any other shape. */
  public @Nullable PlanarPatch patch() {
    if (inner == null) {
      return geometry.patch(number);
    }
    PlanarPatch local = inner.patch();
    return local == null ? null : instance().place(local);
  }

  /** Whether this is a whole sphere. */
  public boolean isSphere() {
    return inner == null ? number < geometry.spheres() : instance().isSimilar() && inner.isSphere();
  }
}
