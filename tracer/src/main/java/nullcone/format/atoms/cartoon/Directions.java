package nullcone.format.atoms.cartoon;

import nullcone.conformal.Vec3;

/** Operations on directions that stay defined when atoms coincide or lie on a line. */
final class Directions {
  static final Vec3 NONE = new Vec3(0, 0, 0);

  private static final double SHORTEST = 1e-9;

  private Directions() {}

  /** The vector with length 1, or the fallback if it has no direction. */
  static Vec3 unit(Vec3 vector, Vec3 fallback) {
    double length = Math.sqrt(vector.dot(vector));
    return length > SHORTEST ? vector.times(1 / length) : fallback;
  }

  /** The part of a vector that is perpendicular to a unit axis. */
  static Vec3 across(Vec3 vector, Vec3 axis) {
    return vector.minus(axis.times(vector.dot(axis)));
  }

  /** The vector or its opposite, whichever is nearer to the reference. */
  static Vec3 aligned(Vec3 vector, Vec3 reference) {
    return vector.dot(reference) < 0 ? vector.times(-1) : vector;
  }
}
