package nullcone.shape;

/**
 * The conformal formulas that every hit and bounce goes through. Shapes and integrators are written
 * once against this interface, and an engine chooses how the formulas are evaluated.
 */
public interface Kernels {
  /** The distance that is returned when a ray misses. */
  double MISS = Double.POSITIVE_INFINITY;

  /** Evaluates with typed blades, in which the terms that are always zero are left out. */
  static Kernels sparse() {
    return new SparseKernels();
  }

  /** Evaluates with dense multivectors of 32 coefficients. */
  static Kernels dense() {
    return new DenseKernels();
  }

  /** These formulas for rays that are circles. The result belongs to one thread. */
  Kernels curved();

  /** The distance to the first point of L·(I S) beyond {@code after}, or {@link #MISS}. */
  double meetSphere(Ray ray, double x, double y, double z, double radius, double after);

  /**
   * The distance to L·(I P), for the plane through a point with a unit normal. It is negative
   * behind the start, and not finite for a parallel ray. The ray must be straight.
   */
  double meetPlane(Ray ray, double x, double y, double z, double nx, double ny, double nz);

  /** The distance to the first point of L·(I P) beyond {@code after}, or {@link #MISS}. */
  default double meetPlane(
      Ray ray, double x, double y, double z, double nx, double ny, double nz, double after) {
    double distance = meetPlane(ray, x, y, z, nx, ny, nz);
    return distance > after ? distance : MISS;
  }

  /**
   * Sets a hit's tangent plane to (X·S)∧n, where X is the point of L·(I S) at the hit's distance.
   */
  void touchSphere(Ray ray, double x, double y, double z, double radius, Hit hit);

  /**
   * Sets a hit's tangent plane to (X·S)∧n, where S is the envelope's tangent sphere and (x, y, z)
   * is the hit's offset from the centre of S.
   */
  void touchEnvelope(double x, double y, double z, Hit hit);

  /** Sets {@code out}, which may be {@code in}, to the ray P L P. */
  void reflect(Ray in, Hit hit, Ray out);

  /**
   * Sets {@code out}, which may be {@code in}, to the refracted ray, if there is one.
   *
   * @param eta the refractive index on the incident side divided by that on the transmitted side
   * @return false on total internal reflection
   */
  boolean refract(Ray in, Hit hit, double eta, Ray out);
}
