package nullcone.shading;

/** A running sum of light, in linear RGB. */
public final class Radiance {
  private double r;
  private double g;
  private double b;

  /** Starts again from black. */
  public void clear() {
    r = 0;
    g = 0;
    b = 0;
  }

  void add(double r, double g, double b) {
    this.r += r;
    this.g += g;
    this.b += b;
  }

  public double r() {
    return r;
  }

  public double g() {
    return g;
  }

  public double b() {
    return b;
  }
}
