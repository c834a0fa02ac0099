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
  public static boolean suggestsBond(double distance, double reach) {
    double share = distance / reach;
    return share < 1 && share > 0.2;
  }

  /** Finds each pair of atoms whose distance {@linkplain #suggestsBond suggests a bond}. */
  public static void find(
      int count, IntFunction<Point> places, IntToDoubleFunction reach, Found found) {
    double[] reaches = IntStream.range(0, count).mapToDouble(reach).toArray();
    CellList cells = new CellList(count, 2 * Arrays.stream(reaches).max().orElse(1));
    for (int atom = 0; atom < count; atom++) {
      Point place = places.apply(atom);
      int bonds = 0;
      for (int side = 0; side < CellList.NEIGHBOURS; side++) {
        long key = cells.key(place, side);
        int other = cells.first(key);
        for (int tried = 0; other >= 0 && tried < MOST_TRIED && bonds < MOST_BONDS; tried++) {
          double distance = places.apply(other).minus(place).length();
          if (suggestsBond(distance, reaches[atom] + reaches[other])
              && cells.key(places.apply(other), CellList.OWN) == key) {
            found.bond(other, atom);
            bonds++;
          }
          other = cells.next(other);
        }
      }
      cells.add(atom, place);
    }
  }
}
