package nullcone.format;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;

/** A list of doubles that grows in blocks, so that millions need no copying and no boxes. */
final class Numbers {
  private static final int SHIFT = 12;
  private static final int MASK = (1 << SHIFT) - 1;

  private final List<double[]> blocks = new ArrayList<>();
  private long size;

  void add(double... values) {
    for (double value : values) {
      if ((size & MASK) == 0) {
        blocks.add(new double[1 << SHIFT]);
      }
      blocks.get(blocks.size() - 1)[(int) (size++ & MASK)] = value;
    }
  }

  void add(Point point) {
    add(point.x(), point.y(), point.z());
  }

  double get(long index) {
    return blocks.get((int) (index >> SHIFT))[(int) (index & MASK)];
  }

  /** One of the triples, if all were added as such. */
  Point point(int index) {
    return new Point(get(3L * index), get(3L * index + 1), get(3L * index + 2));
  }

  int points() {
    return (int) (size / 3);
  }

  long size() {
    return size;
  }
}
