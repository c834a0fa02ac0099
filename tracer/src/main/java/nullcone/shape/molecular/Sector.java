package nullcone.shape.molecular;

import nullcone.conformal.Vec3;

/**
 * The directions that are perpendicular to an axis and lie between a start and an end, going
 * anticlockwise. All three vectors have length 1.
 *
 * @param reflex whether the angle from the start to the end is more than half a turn
 */
record Sector(Vec3 axis, Vec3 start, Vec3 end, boolean reflex) {
  /** The shorter way from one direction to another. */
  static Sector between(Vec3 start, Vec3 end) {
    return new Sector(start.cross(end).unit(), start, end, false);
  }

  /** Whether a vector, projected along the axis, points into this sector. */
  boolean covers(Vec3 vector) {
    return covers(vector.x(), vector.y(), vector.z());
  }

  boolean covers(double x, double y, double z) {
    boolean afterStart = sineFrom(start, x, y, z) >= -Patches.OVERLAP;
    boolean beforeEnd = sineFrom(end, x, y, z) <= Patches.OVERLAP;
    return reflex ? afterStart || beforeEnd : afterStart && beforeEnd;
  }

  /** The triple product (edge × v)·axis, which is positive if v is anticlockwise from the edge. */
  private double sineFrom(Vec3 edge, double x, double y, double z) {
    return axis.x() * (edge.y() * z - edge.z() * y)
        + axis.y() * (edge.z() * x - edge.x() * z)
        + axis.z() * (edge.x() * y - edge.y() * x);
  }

  /** The greatest inner product of any of these directions with a vector. */
  double reach(Vec3 vector) {
    return covers(vector)
        ? axis.cross(vector).length()
        : Math.max(start.dot(vector), end.dot(vector));
  }

  /** The angle from the start to the end, from 0 to 2π. */
  double angle() {
    double shorter = Math.atan2(start.cross(end).length(), start.dot(end));
    return reflex ? 2 * Math.PI - shorter : shorter;
  }

  /** The direction at an angle from the start. */
  Vec3 turned(double angle) {
    return start.times(Math.cos(angle)).plus(axis.cross(start).times(Math.sin(angle)));
  }
}
