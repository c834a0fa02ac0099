package nullcone.shape.polygon;

import nullcone.conformal.Vec3;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/**
 * A grid over a polygon with many edges, seen along the coordinate axis nearest to its normal. Most
 * cells lie wholly inside or outside the polygon, so a ray that meets the plane in one of them
 * needs no edge test. A cell that an edge touches, or nearly touches, decides nothing.
 */
final class PolygonGrid {
  static final byte OUTSIDE = 0;
  static final byte INSIDE = 1;
  static final byte UNDECIDED = 2;

  private static final int CELLS_PER_EDGE = 64;
  private static final int MAX_SIDE = 512;

  /** An edge also marks the cells that are within this fraction of a cell of it. */
  private static final double MARGIN = 1.0 / 64;

  private final int axisU;
  private final int axisV;
  private final int side;
  private final byte[] cells;

  /** The least corner of the polygon's box, and the cells in one unit of length. */
  private final double leastU;

  private final double leastV;
  private final double scaleU;
  private final double scaleV;
  private final Vec3 normal;

  /** The margin as a length, and the polygon's own share of the error that must fit in it. */
  private final double tolerance;

  private final double error;

  /**
   * Sorts the cells.
   *
   * @param corners the coordinates of the vertices, with the first repeated at the end
   * @param thickness how far the vertices lie from the plane
   */
  PolygonGrid(double[] corners, Vec3 normal, Bounds bounds, double thickness) {
    this.normal = normal;
    double x = Math.abs(normal.x());
    double y = Math.abs(normal.y());
    double z = Math.abs(normal.z());
    axisU = x >= y && x >= z ? 1 : 0;
    axisV = axisU == 1 || y >= z ? 2 : 1;
    side = (int) Math.min(MAX_SIDE, Math.sqrt(CELLS_PER_EDGE * (corners.length / 3.0)));
    leastU = axisU == 0 ? bounds.min().x() : bounds.min().y();
    leastV = axisV == 1 ? bounds.min().y() : bounds.min().z();
    scaleU = (side - 2) / (axisU == 0 ? bounds.diagonal().x() : bounds.diagonal().y());
    scaleV = (side - 2) / (axisV == 1 ? bounds.diagonal().y() : bounds.diagonal().z());
    tolerance = MARGIN / 2 / Math.max(scaleU, scaleV);
    error = 4 * thickness + Hit.ROUNDING * (bounds.min().magnitude() + bounds.max().magnitude());
    cells = new byte[side * side];
    if (tolerance > error) {
      for (int at = 0; at < corners.length - 3; at += 3) {
        addEdge(
            column(corners[at + axisU]),
            row(corners[at + axisV]),
            column(corners[at + 3 + axisU]),
            row(corners[at + 3 + axisV]));
      }
      fill();
    }
  }

  /** The polygon's box leaves one cell free on each side. */
  private double column(double u) {
    return 1 + (u - leastU) * scaleU;
  }

  private double row(double v) {
    return 1 + (v - leastV) * scaleV;
  }

  /**
   * Marks the cells along an edge. Until {@link #fill}, a cell's lowest bit is the parity of the
   * edges that cross the middle of its row within it.
   */
  private void addEdge(double fromU, double fromV, double toU, double toV) {
    double low = Math.min(fromV, toV);
    double high = Math.max(fromV, toV);
    for (int row = (int) (low - MARGIN); row <= (int) (high + MARGIN); row++) {
      double one = fromU;
      double other = toU;
      if (high > low) {
        one = fromU + (toU - fromU) * fraction(fromV, toV, row - MARGIN);
        other = fromU + (toU - fromU) * fraction(fromV, toV, row + 1 + MARGIN);
      }
      int last = (int) (Math.max(one, other) + MARGIN);
      for (int column = (int) (Math.min(one, other) - MARGIN); column <= last; column++) {
        cells[side * row + column] |= UNDECIDED;
      }
      if (low <= row + 0.5 && row + 0.5 < high) {
        cells[side * row + (int) (fromU + (toU - fromU) * fraction(fromV, toV, row + 0.5))] ^= 1;
      }
    }
  }

  private static double fraction(double from, double to, double value) {
    return Math.max(0, Math.min(1, (value - from) / (to - from)));
  }

  /** Applies the even-odd rule along the rows, each of which is crossed an even number of times. */
  private void fill() {
    boolean inside = false;
    for (int at = 0; at < cells.length; at++) {
      inside ^= (cells[at] & 1) != 0;
      cells[at] = (cells[at] & UNDECIDED) != 0 ? UNDECIDED : inside ? INSIDE : OUTSIDE;
    }
  }

  /** Where a straight ray passes, given the distance at which it meets the polygon's plane. */
  byte locate(Ray ray, double distance) {
    // The more obliquely a ray meets the plane, the farther an error moves the point along it.
    double cosine = ray.dx() * normal.x() + ray.dy() * normal.y() + ray.dz() * normal.z();
    if (!(error + 2 * Hit.ROUNDING * distance < tolerance * Math.abs(cosine))) {
      return UNDECIDED;
    }
    double column =
        column(axisU == 0 ? ray.x() + distance * ray.dx() : ray.y() + distance * ray.dy());
    double row = row(axisV == 1 ? ray.y() + distance * ray.dy() : ray.z() + distance * ray.dz());
    return column >= 0 && column < side && row >= 0 && row < side
        ? cells[side * (int) row + (int) column]
        : OUTSIDE;
  }
}
