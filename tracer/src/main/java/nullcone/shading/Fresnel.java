package nullcone.shading;

/** How a clear surface divides unpolarised light between reflection and refraction. */
final class Fresnel {
  private Fresnel() {}

  /**
   * The share that is reflected, from the cosines of the incident and refracted rays.
   *
   * @param eta the index of the medium that is left, over that of the one entered
   */
  static double reflectance(double cosIn, double cosOut, double eta) {
    if (cosIn + cosOut == 0) {
      return 1;
    }
    double across = (eta * cosIn - cosOut) / (eta * cosIn + cosOut);
    double along = (cosIn - eta * cosOut) / (cosIn + eta * cosOut);
    return (across * across + along * along) / 2;
  }
}
