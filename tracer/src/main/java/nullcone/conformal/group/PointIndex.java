package nullcone.conformal.group;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import nullcone.conformal.space.Vec4;
import org.jspecify.annotations.Nullable;

/** A map from points to values, in which points that differ only by rounding are the same key. */
public final class PointIndex<T> {
  /** A unit vector along which the points of a symmetric set are unlikely to line up. */
  private static final Vec4 AXIS = new Vec4(0.541_276, 0.331_907, 0.713_453, 0.296_411);

  private final NavigableMap<Double, List<Entry<T>>> entries = new TreeMap<>();

  private record Entry<T>(Vec4 point, T value) {}

  /** Returns the value at a point within a tolerance of this one, or adds it and returns null. */
  public @Nullable T putIfAbsent(Vec4 point, double tolerance, T value) {
    double key = AXIS.dot(point);
    for (List<Entry<T>> near :
        entries.subMap(key - tolerance, true, key + tolerance, true).values()) {
      for (Entry<T> entry : near) {
        if (entry.point.minus(point).length() <= tolerance) {
          return entry.value;
        }
      }
    }
    entries.computeIfAbsent(key, any -> new ArrayList<>(1)).add(new Entry<>(point, value));
    return null;
  }

  /** Adds a value unless there is one at this point already, and returns whether it did. */
  public boolean add(Vec4 point, double tolerance, T value) {
    return putIfAbsent(point, tolerance, value) == null;
  }
}
