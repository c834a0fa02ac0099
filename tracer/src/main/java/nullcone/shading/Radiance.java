package nullcone.shading;

import java.util.Arrays;
import nullcone.accel.Bundle;

/** A running sum of light for each ray of a bundle, in linear RGB. */
public final class Radiance {
  private final double[] r = new double[Bundle.CAPACITY];
  private final double[] g = new double[Bundle.CAPACITY];
  private final double[] b = new double[Bundle.CAPACITY];

  /** Starts again from black. */
  public void clear() {
    Arrays.fill(r, 0);
    Arrays.fill(g, 0);
    Arrays.fill(b, 0);
  }

  /** Adds light to one sum. */
  public void add(int index, double r, double g, double b) {
    this.r[index] += r;
    this.g[index] += g;
    this.b[index] += b;
  }

  public double r(int index) {
    return r[index];
  }

  public double g(int index) {
    return g[index];
  }

  public double b(int index) {
    return b[index];
  }
}
