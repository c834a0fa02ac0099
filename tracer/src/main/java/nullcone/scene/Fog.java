package nullcone.scene;

import nullcone.image.Rgb;

/**
 * Fog that hides distant things. What lies a true distance d away keeps exp(−d/distance) of its
 * colour, and takes the rest from the fog. It does not dim the light that falls on surfaces.
 */
public record Fog(Rgb color, double distance) {
  /** Checks the colour and the distance. */
  public Fog {
    Arguments.color("the fog's color", color);
    Arguments.positive("the fog's distance", distance);
  }

  /** Internal: the fraction of its own colour that something keeps at a true distance. */
  public double transmittance(double length) {
    return Math.exp(-length / distance);
  }

  /**
   * Internal: stores the light that the fog adds along a true length of a ray, and returns the
   * fraction that is kept of what lies behind.
   */
  public double inScatter(double length, double[] rgb) {
    double kept = transmittance(length);
    rgb[0] = (1 - kept) * color.r();
    rgb[1] = (1 - kept) * color.g();
    rgb[2] = (1 - kept) * color.b();
    return kept;
  }
}
