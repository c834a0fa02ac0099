package nullcone.scene;

/** The ways of turning a ray into a colour. */
public enum Shading {
  /** Direct light, with sharp shadows, reflections and refractions. */
  CLASSIC,
  /** All the light, by unbiased path tracing. */
  PATH,
  /** Classic, with ambient light that is hidden where things are near. */
  AO,
  /** The normal that faces the eye, from −1 … 1 to 0 … 1 in each channel. */
  NORMALS,
  /** The distance from the eye. */
  DEPTH;

  /** Whether light is estimated at random, so that the picture clears as samples are added. */
  public boolean isNoisy() {
    return this == PATH || this == AO;
  }
}
