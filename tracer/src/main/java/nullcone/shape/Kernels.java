package nullcone.shape;

/**
 * The conformal formulas that every hit and bounce goes through. Shapes and shaders are written
 * once against this, and an engine chooses how the formulas are evaluated.
 */
public interface Kernels {
  /** The distance to something that a ray does not meet. */
  double MISS = Double.POSITIVE_INFINITY;

  /** Evaluates with typed blades, in which the terms that are always zero are left out. */
  static Kernels sparse() {
    return new SparseKernels();
  }

  /** Evaluates with dense multivectors of 32 coefficients. */
  static Kernels dense() {
    return new DenseKernels();
  }

  /** The distance to the first point of L·(I S) beyond {@code after}, or {@link #MISS}. */
  double meetSphere(Ray ray, double x, double y, double z, double radius, double after);

  /**
   * The distance to L·(I P), for the plane through a point with a unit normal. It is negative
   * behind the start, and not finite for a parallel ray.
   */
  double meetPlane(Ray ray, double x, double y, double z, double nx, double ny, double nz);

  /** Gives a hit the plane (X·S)∧n, where X is the point of L·(I S) at the hit's distance. */
  void touchSphere(Ray ray, double x, double y, double z, double radius, Hit hit);

  /** Gives a hit the plane (X·S)∧n of the sphere that passes through it, x from its centre. */
  void touchEnvelope(double x, double y, double z, Hit hit);

  /** Sets {@code out}, which may be {@code in}, to the ray P L P. */
  void reflect(Ray in, Hit hit, Ray out);

  /**
   * Sets {@code out}, which may be {@code in}, to the refracted ray, if there is one.
   *
   * @param eta the index of the medium that is left, over that of the one entered
   * @return false if the ray is totally reflected
   */
  boolean refract(Ray in, Hit hit, double eta, Ray out);
}
