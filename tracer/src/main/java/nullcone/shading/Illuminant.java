package nullcone.shading;

import nullcone.shape.Hit;

/** Something that a path can look to for light. */
interface Illuminant {
  /** Draws a way from a hit to this, from three even numbers, or returns false if there is none. */
  boolean sample(Hit from, double choice, double u, double v, Glimpse glimpse);
}
