package nullcone.conformal.mobius;

import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.ParametricTransform;

/**
 * The map w → (aw + b)/(cw + d) of w = x + iy in the plane z = 0. Poincaré's extension takes it to
 * all of space, and keeps z &gt; 0.
 */
public record Mobius(Complex a, Complex b, Complex c, Complex d) implements ParametricTransform {
  /** The map that moves nothing. */
  public static final Mobius IDENTITY =
      new Mobius(Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE);

  /** A number that is this much smaller than those it was computed from is taken to be zero. */
  private static final double ROUNDING = 1e-14;

  /** Refuses a matrix that has no inverse. */
  public Mobius {
    double size = a.times(d).abs() + b.times(c).abs();
    if (!(a.times(d).minus(b.times(c)).abs() > ROUNDING * size)) {
      throw new IllegalArgumentException("ad - bc must not be 0 in a Möbius transformation");
    }
  }

  private Complex determinant() {
    return a.times(d).minus(b.times(c));
  }

  /** The matrix product, which applies the other map first. */
  public Mobius times(Mobius other) {
    return new Mobius(
        a.times(other.a).plus(b.times(other.c)),
        a.times(other.b).plus(b.times(other.d)),
        c.times(other.a).plus(d.times(other.c)),
        c.times(other.b).plus(d.times(other.d)));
  }

  /** The inverse map. */
  public Mobius inverse() {
    return new Mobius(d, b.times(-1), c.times(-1), a);
  }

  /** If c ≠ 0 the map is a/c − (ad − bc)/c² · 1/(w + d/c), and 1/w is an inversion and a mirror. */
  @Override
  public Versor toVersor() {
    if (c.abs() <= ROUNDING * Math.min(a.abs(), d.abs())) {
      return multiplication(a.over(d)).then(translation(b.over(d)));
    }
    return translation(d.over(c))
        .then(Versor.inversion(new Sphere(Point.ORIGIN, 1)))
        .then(Versor.reflection(Point.ORIGIN, new Vec3(0, 1, 0)))
        .then(multiplication(determinant().over(c).over(c).times(-1)))
        .then(translation(a.over(c)));
  }

  private static Versor translation(Complex by) {
    return Versor.translation(new Vec3(by.re(), by.im(), 0));
  }

  private static Versor multiplication(Complex by) {
    return Versor.rotation(new Vec3(0, 0, 1), by.arg(), Point.ORIGIN)
        .then(Versor.dilation(by.abs(), Point.ORIGIN));
  }

  @Override
  public ParametricTransform rest() {
    return IDENTITY;
  }

  /**
   * The uniform motion (B A⁻¹)ᵗ A, by the shorter way. With both determinants 1 and 2 cos θ the
   * trace of B A⁻¹, it is (A sin (1 − t)θ + B sin tθ)/sin θ.
   */
  @Override
  public ParametricTransform blend(ParametricTransform other, double time) {
    if (other instanceof GrandmasRecipe recipe) {
      return blend(recipe.toMobius(), time);
    }
    if (!(other instanceof Mobius to)) {
      throw new IllegalArgumentException("a Möbius transformation blends only with another");
    }
    Mobius change = to.times(inverse());
    Complex root = determinant().sqrt();
    Complex toRoot = to.determinant().sqrt();
    Complex cosine = change.a.plus(change.d).over(root.times(toRoot)).times(0.5);
    double sign = cosine.re() < 0 ? -1 : 1;
    Complex cosh = cosine.times(sign);
    Complex sinh = cosh.minus(Complex.ONE).sqrt().times(cosh.plus(Complex.ONE).sqrt());
    Complex angle = cosh.plus(sinh).log().times(Complex.I);
    Complex p = share(angle, 1 - time).over(root);
    Complex q = share(angle, time).over(toRoot).times(sign);
    return new Mobius(
        a.times(p).plus(to.a.times(q)),
        b.times(p).plus(to.b.times(q)),
        c.times(p).plus(to.c.times(q)),
        d.times(p).plus(to.d.times(q)));
  }

  private static Complex share(Complex angle, double time) {
    return angle.abs() < 1e-8 ? new Complex(time, 0) : angle.times(time).sin().over(angle.sin());
  }
}
