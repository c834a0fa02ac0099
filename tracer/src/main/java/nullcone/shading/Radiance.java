package nullcone.shading;

import java.util.Arrays;
import nullcone.accel.Bundle;
import nullcone.shape.Hit;
import org.jspecify.annotations.Nullable;

/** A running sum of light for each ray of a bundle, in linear RGB. */
public final class Radiance {
  private final double[] r = new double[Bundle.CAPACITY];
  private final double[] g = new double[Bundle.CAPACITY];
  private final double[] b = new double[Bundle.CAPACITY];

  private final @Nullable FirstSurfaces first;
  private long found;

  /** Makes sums that also tell {@code first}, if there is one, what the eye's rays hit. */
  public Radiance(@Nullable FirstSurfaces first) {
    this.first = first;
  }

  /** Notes what the rays from the eye hit. */
  void sight(Bundle eye, Hit[] hits, long found) {
    this.found = found;
    if (first != null) {
      first.note(eye, hits, found);
    }
  }

  /** The mask of the rays from the eye that hit something. */
  public long found() {
    return found;
  }

  /** Multiplies one sum. */
  public void scale(int index, double factor) {
    r[index] *= factor;
    g[index] *= factor;
    b[index] *= factor;
  }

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
