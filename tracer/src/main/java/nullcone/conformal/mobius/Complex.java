package nullcone.conformal.mobius;

/** A complex number. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex I = new Complex(0, 1);

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** The quotient. It is not finite if the divisor is zero. */
  public Complex over(Complex divisor) {
    double square = divisor.re * divisor.re + divisor.im * divisor.im;
    Complex product = times(new Complex(divisor.re, -divisor.im));
    return new Complex(product.re / square, product.im / square);
  }

  /** The modulus. */
  public double abs() {
    return Math.hypot(re, im);
  }

  /** The argument, greater than −π and at most π. */
  public double arg() {
    return Math.atan2(im + 0.0, re);
  }

  /** The principal square root. That of a negative number is a positive multiple of i. */
  public Complex sqrt() {
    double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
    double smaller = larger == 0 ? 0 : Math.abs(im) / (2 * larger);
    double sign = im < 0 ? -1 : 1;
    return re >= 0 ? new Complex(larger, sign * smaller) : new Complex(smaller, sign * larger);
  }

  public Complex exp() {
    return new Complex(Math.cos(im), Math.sin(im)).times(Math.exp(re));
  }

  /** The principal logarithm. */
  public Complex log() {
    return new Complex(Math.log(abs()), arg());
  }

  public Complex sin() {
    return new Complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
  }

  public Complex cos() {
    return new Complex(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im));
  }
}
