package nullcone.shading;

import nullcone.accel.Bundle;
import nullcone.image.Rgb;
import nullcone.shape.Kernels;

/**
 * Rays at one depth of their ray trees, each with the share of what it sees that reaches the eye.
 */
final class Wave {
  Bundle bundle = new Bundle();
  int depth;

  final double[] r = new double[Bundle.CAPACITY];
  final double[] g = new double[Bundle.CAPACITY];
  final double[] b = new double[Bundle.CAPACITY];

  /** The index of the ray from the eye that each descends from. */
  final int[] eyes = new int[Bundle.CAPACITY];

  /** For Tachyon's rules: how far each has come, and the clear surfaces that it has crossed. */
  final double[] travelled = new double[Bundle.CAPACITY];

  final int[] crossed = new int[Bundle.CAPACITY];

  /** Makes this the wave of some rays from the eye. */
  void start(Bundle eye) {
    bundle = eye;
    depth = 1;
    for (int i = 0; i < Bundle.CAPACITY; i++) {
      r[i] = 1;
      g[i] = 1;
      b[i] = 1;
      eyes[i] = i;
    }
  }

  /** Empties this, to take the children of another. */
  void follow(Wave parent) {
    bundle.clear();
    depth = parent.depth + 1;
  }

  /**
   * Takes in the bundle's next ray, which passes on {@code share × color + white} of its parent's
   * light, unless that leaves it with less than {@code least}.
   */
  void add(Wave parent, int from, Rgb color, double share, double white, double least) {
    int at = bundle.size();
    r[at] = parent.r[from] * (share * color.r() + white);
    g[at] = parent.g[from] * (share * color.g() + white);
    b[at] = parent.b[from] * (share * color.b() + white);
    eyes[at] = parent.eyes[from];
    if (r[at] >= least || g[at] >= least || b[at] >= least) {
      bundle.add(Kernels.MISS);
    }
  }

  /** Adds the light that one ray sees to what the eye does. */
  void show(int index, double red, double green, double blue, Radiance sums) {
    sums.add(eyes[index], r[index] * red, g[index] * green, b[index] * blue);
  }

  /** Dims a ray that has come some way through glass, by Beer's law. */
  void absorb(int index, Rgb absorption, double distance) {
    r[index] *= Math.exp(-distance * absorption.r());
    g[index] *= Math.exp(-distance * absorption.g());
    b[index] *= Math.exp(-distance * absorption.b());
  }

  void dim(int index, double share) {
    r[index] *= share;
    g[index] *= share;
    b[index] *= share;
  }
}
