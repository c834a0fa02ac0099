package nullcone.scene;

/** The ways of turning a ray into a colour. */
public enum Shading {
  /** Direct light, with sharp shadows, reflections and refractions. */
  CLASSIC,
  /** The normal that faces the eye, from −1 … 1 to 0 … 1 in each channel. */
  NORMALS,
  /** The distance from the eye. */
  DEPTH
}
