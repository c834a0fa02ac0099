package nullcone.shape.molecular;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;

/**
 * The path of the probe's centre as it rolls along two atoms: an arc of the circle in which their
 * accessible spheres meet.
 *
 * @param first the atom that the sector's axis points away from
 * @param second the atom that it points to
 * @param startAtom the third atom that the probe touches at the start, or {@link #NO_ATOM} if it
 *     rolls all the way around
 * @param endAtom the same at the end
 */
record ProbeArc(
    int first, int second, Point center, double radius, Sector sector, int startAtom, int endAtom) {
  static final int NO_ATOM = -1;

  /**
   * Three atoms that hold the probe still, clockwise as the probe sees them and with the lowest
   * index first. The order tells apart the two places, one on each side, where it can touch them.
   */
  record Triple(int a, int b, int c) {
    static Triple of(int a, int b, int c) {
      return a < b && a < c
          ? new Triple(a, b, c)
          : b < c ? new Triple(b, c, a) : new Triple(c, a, b);
    }
  }

  boolean isFullCircle() {
    return startAtom == NO_ATOM;
  }

  Triple startTriple() {
    return Triple.of(second, first, startAtom);
  }

  Triple endTriple() {
    return Triple.of(first, second, endAtom);
  }

  /** The point of the circle in a direction from its centre. */
  Point at(Vec3 direction) {
    return center.plus(direction.times(radius));
  }

  /** The distance from a point to the nearest point of this arc. */
  double distance(Point point) {
    Vec3 offset = point.minus(center);
    if (!sector.covers(offset)) {
      return Math.min(
          point.minus(at(sector.start())).length(), point.minus(at(sector.end())).length());
    }
    double along = offset.dot(sector.axis());
    double across = offset.cross(sector.axis()).length() - radius;
    return Math.sqrt(along * along + across * across);
  }
}
