package nullcone.format.atoms.cartoon;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;

/** A place on a ribbon, with unit axes along its length, its width and its thickness. */
record RibbonFrame(Point center, Vec3 tangent, Vec3 side, Vec3 normal) {
  RibbonFrame(Point center, Vec3 tangent, Vec3 side) {
    this(center, tangent, side, tangent.cross(side));
  }

  /** This frame carried a short way along a curve without any twist. */
  RibbonFrame transported(BackboneSpline spline, double to) {
    Vec3 ahead = spline.direction(to, tangent);
    // The smallest rotation from one tangent to the next, as a reflection in their bisector.
    Vec3 turned = Directions.across(side, Directions.unit(tangent.plus(ahead), tangent));
    Vec3 across = Directions.across(turned.times(2).minus(side), ahead);
    return new RibbonFrame(spline.point(to), ahead, Directions.unit(across, ahead.perpendicular()));
  }

  /** This frame turned about its tangent. */
  RibbonFrame rolled(double angle) {
    return new RibbonFrame(center, tangent, direction(Math.cos(angle), Math.sin(angle)));
  }

  /** The roll that would bring the side nearest to a direction. */
  double rollTo(Vec3 direction) {
    return Math.atan2(direction.dot(normal), direction.dot(side));
  }

  Vec3 direction(double x, double y) {
    return side.times(x).plus(normal.times(y));
  }

  Point point(CrossSection.Vertex vertex) {
    return center.plus(direction(vertex.x(), vertex.y()));
  }
}
