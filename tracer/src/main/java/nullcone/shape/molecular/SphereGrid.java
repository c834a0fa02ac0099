package nullcone.shape.molecular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;

/**
 * Finds the spheres near a point, in a time that does not grow with their number. There is one
 * hashed grid for each factor of two in radius, so a few large spheres do not slow the rest down.
 * It is for one thread.
 */
final class SphereGrid {
  private final List<Level> levels = new ArrayList<>();
  private int[] found = new int[64];
  private int count;

  SphereGrid(List<Sphere> spheres) {
    double largest = spheres.stream().mapToDouble(Sphere::radius).max().orElse(1);
    Map<Integer, IntStream.Builder> bySize = new TreeMap<>();
    for (int i = 0; i < spheres.size(); i++) {
      int level = Math.getExponent(largest / spheres.get(i).radius());
      bySize.computeIfAbsent(level, unused -> IntStream.builder()).add(i);
    }
    bySize.forEach(
        (level, members) ->
            levels.add(new Level(spheres, members.build().toArray(), Math.scalb(largest, -level))));
  }

  /** The indices of the spheres whose insides meet a ball. */
  int[] overlapping(Point center, double radius) {
    count = 0;
    for (Level level : levels) {
      level.search(center, radius);
    }
    return Arrays.copyOf(found, count);
  }

  /** The spheres of one size, sorted by the hash of the cell that holds their centre. */
  private final class Level {
    private final double largest;
    private final int mask;
    private final int[] bucketStarts;
    private final int[] indices;
    private final long[] keys;
    private final double[] rows;

    Level(List<Sphere> spheres, int[] members, double largest) {
      this.largest = largest;
      mask = 2 * Integer.highestOneBit(members.length) - 1;
      bucketStarts = new int[mask + 2];
      indices = new int[members.length];
      keys = new long[members.length];
      rows = new double[4 * members.length];
      for (int member : members) {
        bucketStarts[(int) key(spheres.get(member)) & mask]++;
      }
      for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
        bucketStarts[bucket] += bucketStarts[bucket - 1];
      }
      for (int member : members) {
        Sphere sphere = spheres.get(member);
        long key = key(sphere);
        int at = --bucketStarts[(int) key & mask];
        indices[at] = member;
        keys[at] = key;
        rows[4 * at] = sphere.x();
        rows[4 * at + 1] = sphere.y();
        rows[4 * at + 2] = sphere.z();
        rows[4 * at + 3] = sphere.radius();
      }
    }

    /** The clamp leaves room to count on from any cell without overflow. */
    private long cell(double coordinate) {
      return Math.max(
          -(1L << 61), Math.min(1L << 61, (long) Math.floor(coordinate / (2 * largest))));
    }

    private long key(Sphere sphere) {
      return key(cell(sphere.x()), cell(sphere.y()), cell(sphere.z()));
    }

    private long key(long x, long y, long z) {
      long mixed = x * 0x9e3779b97f4a7c15L + y * 0xc2b2ae3d27d4eb4fL + z * 0x165667b19e3779f9L;
      return mixed ^ (mixed >>> 32);
    }

    void search(Point center, double radius) {
      double reach = radius + largest;
      double across = reach / largest + 1;
      if (across * across * across > indices.length) {
        for (int at = 0; at < indices.length; at++) {
          test(at, center, radius);
        }
        return;
      }
      long lastX = cell(center.x() + reach);
      long lastY = cell(center.y() + reach);
      long lastZ = cell(center.z() + reach);
      long firstY = cell(center.y() - reach);
      long firstZ = cell(center.z() - reach);
      for (long x = cell(center.x() - reach); x <= lastX; x++) {
        for (long y = firstY; y <= lastY; y++) {
          for (long z = firstZ; z <= lastZ; z++) {
            searchCell(key(x, y, z), center, radius);
          }
        }
      }
    }

    private void searchCell(long key, Point center, double radius) {
      int bucket = (int) key & mask;
      for (int at = bucketStarts[bucket]; at < bucketStarts[bucket + 1]; at++) {
        if (keys[at] == key) {
          test(at, center, radius);
        }
      }
    }

    private void test(int at, Point center, double radius) {
      double x = rows[4 * at] - center.x();
      double y = rows[4 * at + 1] - center.y();
      double z = rows[4 * at + 2] - center.z();
      double reach = rows[4 * at + 3] + radius;
      if (x * x + y * y + z * z < reach * reach) {
        if (count == found.length) {
          found = Arrays.copyOf(found, 2 * count);
        }
        found[count++] = indices[at];
      }
    }
  }
}
