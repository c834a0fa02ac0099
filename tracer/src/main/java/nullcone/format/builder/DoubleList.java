package nullcone.format.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nullcone.conformal.Point;

/**
 * A list of doubles that grows in blocks, so that millions need no copying and no boxing. A full
 * block of equal values is stored as one value.
 */
public final class DoubleList {
  private static final int SHIFT = 12;
  private static final int MASK = (1 << SHIFT) - 1;

  /** The first block starts small and doubles, since a file may hold thousands of tiny meshes. */
  private static final int FIRST_LENGTH = 16;

  private final List<double[]> blocks = new ArrayList<>();
  private double[] last = new double[0];
  private long size;

  public void add(double... values) {
    for (double value : values) {
      add(value);
    }
  }

  public void add(double value) {
    if ((size & MASK) == 0) {
      startBlock();
    } else if (size == last.length) {
      last = Arrays.copyOf(last, 2 * last.length);
      blocks.set(0, last);
    }
    last[(int) (size++ & MASK)] = value;
  }

  private void startBlock() {
    if (size > 0 && Arrays.equals(last, 0, MASK, last, 1, MASK + 1)) {
      blocks.set(blocks.size() - 1, new double[] {last[0]});
    } else {
      last = new double[size == 0 ? FIRST_LENGTH : 1 << SHIFT];
    }
    blocks.add(last);
  }

  public void add(Point point) {
    add(point.x(), point.y(), point.z());
  }

  public double get(long index) {
    double[] block = blocks.get((int) (index >> SHIFT));
    return block[(int) index & (block.length - 1)];
  }

  /** One point of a list that holds only points. */
  public Point point(int index) {
    return new Point(get(3L * index), get(3L * index + 1), get(3L * index + 2));
  }

  public int points() {
    return (int) (size / 3);
  }

  public long size() {
    return size;
  }
}
