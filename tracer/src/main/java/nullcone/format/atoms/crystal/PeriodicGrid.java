package nullcone.format.atoms.crystal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.structure.UnitCell;

/** Finds the sites of a unit cell that are near a point, in all their periodic images. */
final class PeriodicGrid {
  private static final int MOST_BINS = 1000;

  private final UnitCell cell;
  private final List<AtomSite> sites;
  private final double range;

  /** The number of bins along each edge of the cell. */
  private final int[] counts = new int[3];

  /** How many bins on either side of a point's own can be within range. */
  private final int[] spans = new int[3];

  private final Map<Integer, List<Integer>> bins = new HashMap<>();

  /** An image of a site, which is moved from the cell by a whole number of each edge. */
  record Neighbour(int site, Vec3 shift, double distance) {}

  /** Sorts sites whose coordinates are from 0 to 1, for searches up to a range in Å. */
  PeriodicGrid(UnitCell cell, List<AtomSite> sites, double range) {
    this.cell = cell;
    this.sites = sites;
    this.range = range;
    double[] heights = heights(cell);
    for (int axis = 0; axis < 3; axis++) {
      counts[axis] = (int) Math.max(1, Math.min(MOST_BINS, heights[axis] / range));
      spans[axis] = (int) Math.ceil(range * counts[axis] / heights[axis]);
    }
    for (int site = 0; site < sites.size(); site++) {
      int[] bin = bin(sites.get(site).position());
      bins.computeIfAbsent(key(bin[0], bin[1], bin[2]), unused -> new ArrayList<>()).add(site);
    }
  }

  /** The distances between the opposite faces of a cell. */
  static double[] heights(UnitCell cell) {
    double volume = Math.abs(cell.a().dot(cell.b().cross(cell.c())));
    return new double[] {
      volume / cell.b().cross(cell.c()).length(),
      volume / cell.c().cross(cell.a()).length(),
      volume / cell.a().cross(cell.b()).length()
    };
  }

  /** The length of an offset in fractional coordinates, in Å. */
  static double length(UnitCell cell, Vec3 offset) {
    return cell.at(offset.x(), offset.y(), offset.z()).minus(cell.origin()).length();
  }

  private int[] bin(Vec3 position) {
    double[] fractions = {position.x(), position.y(), position.z()};
    return IntStream.range(0, 3)
        .map(
            axis -> Math.max(0, Math.min(counts[axis] - 1, (int) (fractions[axis] * counts[axis]))))
        .toArray();
  }

  private int key(int u, int v, int w) {
    return (Math.floorMod(u, counts[0]) * counts[1] + Math.floorMod(v, counts[1])) * counts[2]
        + Math.floorMod(w, counts[2]);
  }

  /** The images within range of a site, among which is the site itself. */
  List<Neighbour> near(int site) {
    Vec3 from = sites.get(site).position();
    int[] own = bin(from);
    List<Neighbour> found = new ArrayList<>();
    for (int u = own[0] - spans[0]; u <= own[0] + spans[0]; u++) {
      for (int v = own[1] - spans[1]; v <= own[1] + spans[1]; v++) {
        for (int w = own[2] - spans[2]; w <= own[2] + spans[2]; w++) {
          Vec3 shift =
              new Vec3(
                  Math.floorDiv(u, counts[0]),
                  Math.floorDiv(v, counts[1]),
                  Math.floorDiv(w, counts[2]));
          collect(from, bins.getOrDefault(key(u, v, w), List.of()), shift, found);
        }
      }
    }
    return found;
  }

  private void collect(Vec3 from, List<Integer> bin, Vec3 shift, List<Neighbour> found) {
    for (int other : bin) {
      double distance = length(cell, sites.get(other).position().plus(shift).minus(from));
      if (distance < range) {
        found.add(new Neighbour(other, shift, distance));
      }
    }
  }
}
