package nullcone.scene;

import java.util.HashMap;
import java.util.Map;
import nullcone.conformal.Point;
import org.jspecify.annotations.Nullable;

/** A set of footprints, in which those that nearly match count as one. */
final class Footprints {
  /** Keeps round numbers, which scenes are full of, off the edges of the cells. */
  private static final double OFFSET = 0.381966;

  private final Map<Long, Entry> cells = new HashMap<>();

  private record Entry(Footprint footprint, @Nullable Entry next) {}

  /** Adds one, unless it is there already. Cells are about its size, so each holds very few. */
  boolean add(Footprint print) {
    double radius = print.radius();
    double slack = print.tolerance();
    Point center = print.center();
    for (int level = level(radius - 2 * slack); level <= level(radius + 2 * slack); level++) {
      for (long x = cell(center.x() - slack, level); x <= cell(center.x() + slack, level); x++) {
        for (long y = cell(center.y() - slack, level); y <= cell(center.y() + slack, level); y++) {
          for (long z = cell(center.z() - slack, level);
              z <= cell(center.z() + slack, level);
              z++) {
            if (holds(key(level, x, y, z), print)) {
              return false;
            }
          }
        }
      }
    }
    int level = level(radius);
    long key =
        key(level, cell(center.x(), level), cell(center.y(), level), cell(center.z(), level));
    cells.put(key, new Entry(print, cells.get(key)));
    return true;
  }

  private boolean holds(long key, Footprint print) {
    for (Entry entry = cells.get(key); entry != null; entry = entry.next) {
      if (entry.footprint.matches(print)) {
        return true;
      }
    }
    return false;
  }

  private static int level(double radius) {
    return Math.getExponent(radius * OFFSET);
  }

  private static long cell(double coordinate, int level) {
    return (long)
        Math.floor(Math.max(-1e18, Math.min(1e18, Math.scalb(coordinate, -level) + OFFSET)));
  }

  private static long key(int level, long x, long y, long z) {
    long odd = 0x9e3779b97f4a7c15L;
    return (((level * odd + x) * odd + y) * odd + z) * odd;
  }
}
