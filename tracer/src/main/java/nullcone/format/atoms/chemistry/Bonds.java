package nullcone.format.atoms.chemistry;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import nullcone.conformal.Point;

/** Finds bonded atoms in linear time, by looking only in neighbouring cells of a hashed grid. */
public final class Bonds {
  /**
   * No real cell holds this many atoms. The limit keeps coincident atoms from taking quadratic
   * time.
   */
  private static final int MOST_TRIED = 200;

  private static final int MOST_BONDS = 16;

  /** Receives the indices of each pair of bonded atoms. */
  public interface Found {
    void bond(int one, int other);
  }

  private Bonds() {}

  /** Two atoms are bonded if they are nearer than the sum of their reaches, yet not on one spot. */
  public static void find(
      int count, IntFunction<Point> places, IntToDoubleFunction reach, Found found) {
    double[] reaches = IntStream.range(0, count).mapToDouble(reach).toArray();
    double cell = 2 * Arrays.stream(reaches).max().orElse(1);
    int[] heads = new int[2 * Integer.highestOneBit(count)];
    int[] next = new int[count];
    Arrays.fill(heads, -1);
    for (int atom = 0; atom < count; atom++) {
      Point place = places.apply(atom);
      int bonds = 0;
      for (int side = 0; side < 27; side++) {
        long key = key(place, cell, side);
        int other = heads[slot(key, heads)];
        for (int tried = 0; other >= 0 && tried < MOST_TRIED && bonds < MOST_BONDS; tried++) {
          double share =
              places.apply(other).minus(place).length() / (reaches[atom] + reaches[other]);
          if (share < 1 && share > 0.2 && key(places.apply(other), cell, 13) == key) {
            found.bond(other, atom);
            bonds++;
          }
          other = next[other];
        }
      }
      int own = slot(key(place, cell, 13), heads);
      next[atom] = heads[own];
      heads[own] = atom;
    }
  }

  /** One of the 27 cells around a point, of which 13 is its own. */
  private static long key(Point place, double cell, int side) {
    long odd = 0x9e3779b97f4a7c15L;
    long x = (long) Math.floor(place.x() / cell) + side % 3;
    long y = (long) Math.floor(place.y() / cell) + side / 3 % 3;
    long z = (long) Math.floor(place.z() / cell) + side / 9;
    return ((x * odd + y) * odd + z) * odd;
  }

  private static int slot(long key, int[] heads) {
    return (int) (key >>> 33) & (heads.length - 1);
  }
}
