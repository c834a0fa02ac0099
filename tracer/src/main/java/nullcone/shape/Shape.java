package nullcone.shape;

/** Something that a ray can cross. A shape is immutable, and allocates nothing for a ray. */
public interface Shape {
  /** The distance to the ray's first crossing beyond {@code after}, or {@link Kernels#MISS}. */
  double distance(Ray ray, double after, Kernels kernels);

  /** Fills in the point and tangent plane of a crossing that {@link #distance} found. */
  void describe(Ray ray, double distance, Kernels kernels, Hit hit);

  /** Gives a described hit its coordinates on the surface, for textures. */
  void chart(Hit hit);

  /** A box round the shape, which may be infinite. */
  Bounds bounds();
}
