package nullcone.conformal.mobius;

import nullcone.conformal.Versor;
import nullcone.conformal.space.ParametricTransform;

/**
 * An element of the group with two generators that Indra's Pearls calls Grandma's recipe. The
 * commutator abAB is parabolic, with trace −2, and it fixes w = 1.
 *
 * @param ta the trace of a
 * @param tb the trace of b
 * @param tab the trace of ab, a root of the Markov identity x² − ta tb x + ta² + tb² = 0
 * @param word a product of a, b and their inverses A and B; its last letter acts first
 */
public record GrandmasRecipe(Complex ta, Complex tb, Complex tab, String word)
    implements ParametricTransform {
  private static final Complex TWO = new Complex(2, 0);
  private static final Complex TWO_I = new Complex(0, 2);

  /** Takes the root with the smaller imaginary part or, if those are equal, the smaller root. */
  public static GrandmasRecipe of(Complex ta, Complex tb, String word) {
    Complex gap = gap(ta, tb);
    boolean real = Math.abs(gap.im()) <= 1e-12 * gap.abs();
    double sign = (real ? gap.re() : gap.im()) < 0 ? 1 : -1;
    return new GrandmasRecipe(ta, tb, ta.times(tb).plus(gap.times(sign)).times(0.5), word);
  }

  /** Takes the root that is nearer to a given number. */
  public static GrandmasRecipe near(Complex ta, Complex tb, Complex tab, String word) {
    Complex one = ta.times(tb).plus(gap(ta, tb)).times(0.5);
    Complex other = ta.times(tb).minus(one);
    return new GrandmasRecipe(
        ta, tb, one.minus(tab).abs() < other.minus(tab).abs() ? one : other, word);
  }

  /** The difference between the two roots. */
  private static Complex gap(Complex ta, Complex tb) {
    Complex product = ta.times(tb);
    return product.times(product).minus(ta.times(ta).plus(tb.times(tb)).times(4)).sqrt();
  }

  /**
   * The matrix of the word.
   *
   * @throws IllegalArgumentException if the recipe divides by zero for these traces
   */
  public Mobius toMobius() {
    Mobius a = generatorA();
    Complex half = tb.times(0.5);
    Mobius b = new Mobius(half.minus(Complex.I), half, half, half.plus(Complex.I));
    Mobius product = Mobius.IDENTITY;
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      Mobius generator = Character.toLowerCase(letter) == 'a' ? a : b;
      product = product.times(Character.isUpperCase(letter) ? generator.inverse() : generator);
    }
    return product;
  }

  private Mobius generatorA() {
    Complex z0 =
        tab.minus(TWO).times(tb).over(tb.times(tab).minus(ta.times(2)).plus(TWO_I.times(tab)));
    Complex shared = ta.times(tab).minus(tb.times(2)).times(0.5);
    Complex upper = shared.plus(TWO_I).over(tab.plus(TWO).times(z0));
    Complex lower = shared.minus(TWO_I).times(z0).over(tab.minus(TWO));
    Complex half = ta.times(0.5);
    if (!(half.times(half).minus(upper.times(lower)).minus(Complex.ONE).abs() < 1e-6)) {
      throw new IllegalArgumentException(
          "Grandma's recipe divides by zero for these traces, as it does if that of b is 0"
              + " or that of ab is 2 or -2");
    }
    return new Mobius(half, upper, lower, half);
  }

  @Override
  public Versor toVersor() {
    return toMobius().toVersor();
  }

  @Override
  public ParametricTransform rest() {
    return Mobius.IDENTITY;
  }

  /** Between two recipes for one word the traces change linearly, so the commutator's stays −2. */
  @Override
  public ParametricTransform blend(ParametricTransform other, double time) {
    if (other instanceof GrandmasRecipe to && to.word.equals(word)) {
      return near(mix(ta, to.ta, time), mix(tb, to.tb, time), mix(tab, to.tab, time), word);
    }
    return toMobius().blend(other, time);
  }

  private static Complex mix(Complex from, Complex to, double time) {
    return from.plus(to.minus(from).times(time));
  }
}
