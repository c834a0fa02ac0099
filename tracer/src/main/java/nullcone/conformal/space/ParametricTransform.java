package nullcone.conformal.space;

import nullcone.conformal.Versor;

/** A transformation that is given by parameters, which an animation can change continuously. */
public interface ParametricTransform {
  /** The transformation itself. */
  Versor toVersor();

  /** The transformation of this kind that moves nothing. */
  ParametricTransform rest();

  /**
   * The transformation at a fraction of the way from this one to another.
   *
   * @throws IllegalArgumentException if the other is of a different kind
   */
  ParametricTransform blend(ParametricTransform other, double time);
}
