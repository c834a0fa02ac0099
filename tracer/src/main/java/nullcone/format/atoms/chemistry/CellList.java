package nullcone.format.atoms.chemistry;

import java.util.Arrays;
import nullcone.conformal.Point;

/** Atoms in the cubic cells of a hashed grid. Cells whose keys collide share one linked list. */
public final class CellList {
  /** The number of cells around a point, counting its own. */
  public static final int NEIGHBOURS = 27;

  /** Which of those cells is the point's own. */
  public static final int OWN = 13;

  private final double side;
  private final int[] heads;
  private final int[] next;

  /** An empty grid, for atoms that are numbered below a count. */
  public CellList(int count, double side) {
    this.side = side;
    heads = new int[2 * Integer.highestOneBit(Math.max(1, count))];
    next = new int[count];
    Arrays.fill(heads, -1);
  }

  public void add(int atom, Point place) {
    int slot = slot(key(place, OWN));
    next[atom] = heads[slot];
    heads[slot] = atom;
  }

  /** The key of one of the cells around a point. */
  public long key(Point place, int neighbour) {
    long odd = 0x9e3779b97f4a7c15L;
    long x = (long) Math.floor(place.x() / side) + neighbour % 3;
    long y = (long) Math.floor(place.y() / side) + neighbour / 3 % 3;
    long z = (long) Math.floor(place.z() / side) + neighbour / 9;
    return ((x * odd + y) * odd + z) * odd;
  }

  /** The first atom in the list of a cell, or −1. */
  public int first(long key) {
    return heads[slot(key)];
  }

  /** The atom after another in its list, or −1. */
  public int next(int atom) {
    return next[atom];
  }

  private int slot(long key) {
    return (int) (key >>> 33) & (heads.length - 1);
  }
}
