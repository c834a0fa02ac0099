package nullcone.conformal;

import java.util.Optional;
import nullcone.algebra.Multivector;

/** A blade of G(4,1) that stands for something in space. */
public sealed interface Blade permits Point, PointPair, FlatPoint, Line, Circle, Surface {
  /** The blade, in full. */
  Multivector toMultivector();

  /**
   * What a multivector stands for, at any scale or sign. A round of no radius is a point.
   *
   * @throws IllegalArgumentException if it is not a blade, is imaginary, or lies at infinity
   */
  static Blade of(Multivector multivector) {
    return Recognition.of(multivector);
  }

  /**
   * The meet A·(I S) with a sphere or plane: a circle or line for another such surface, and a pair
   * or flat point for a circle or line. There is none where they do not cross or touch.
   */
  default Optional<Blade> intersect(Surface surface) {
    Multivector own = toMultivector();
    Multivector other = surface.toMultivector();
    Multivector meet = Dense.MODEL.meet(own, other);
    if (meet.coefficientNorm() <= 1e-14 * own.coefficientNorm() * other.coefficientNorm()) {
      return Optional.empty();
    }
    return Recognition.ifReal(meet);
  }
}
