package nullcone.format.atoms.chemistry;

import java.util.Arrays;

/** The standard atomic weights up to plutonium, or the mass of the longest-lived isotope. */
public final class AtomicMasses {
  private static final double[] MASSES =
      Arrays.stream(
              """
              0 1.008 4.0026 6.94 9.0122 10.81 12.011 14.007 15.999 18.998 20.180
              22.990 24.305 26.982 28.085 30.974 32.06 35.45 39.948 39.098 40.078
              44.956 47.867 50.942 51.996 54.938 55.845 58.933 58.693 63.546 65.38
              69.723 72.630 74.922 78.971 79.904 83.798 85.468 87.62 88.906 91.224
              92.906 95.95 97.907 101.07 102.906 106.42 107.868 112.414 114.818 118.710
              121.760 127.60 126.904 131.293 132.905 137.327 138.905 140.116 140.908 144.242
              144.913 150.36 151.964 157.25 158.925 162.500 164.930 167.259 168.934 173.05
              174.967 178.49 180.948 183.84 186.207 190.23 192.217 195.084 196.967 200.592
              204.38 207.2 208.980 208.982 209.987 222.018 223.020 226.025 227.028 232.038
              231.036 238.029 237.048 244.064
              """
                  .strip()
                  .split("\\s+", -1))
          .mapToDouble(Double::parseDouble)
          .toArray();

  private AtomicMasses() {}

  /** An element's mass in daltons, or NaN if it is not listed. */
  public static double of(int element) {
    return element > 0 && element < MASSES.length ? MASSES[element] : Double.NaN;
  }

  /** The element whose mass is nearest to a given one. */
  public static int nearest(double mass) {
    int best = 1;
    for (int element = 2; element < MASSES.length; element++) {
      best = Math.abs(MASSES[element] - mass) < Math.abs(MASSES[best] - mass) ? element : best;
    }
    return best;
  }
}
