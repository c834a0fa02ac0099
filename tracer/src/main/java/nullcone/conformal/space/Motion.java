package nullcone.conformal.space;

import nullcone.conformal.Versor;

/** A transformation that is given by parameters, which an animation can change continuously. */
public interface Motion {
  /** The transformation itself. */
  Versor toVersor();

  /** The motion of this kind that moves nothing. */
  Motion rest();

  /**
   * The motion at a fraction of the way from this one to another.
   *
   * @throws IllegalArgumentException if the other is of a different kind
   */
  Motion blend(Motion other, double time);
}
