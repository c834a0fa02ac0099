package nullcone.format.atoms;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.scene.camera.CameraFraming;

/** A way of looking at some points that shows as much of them as can be. */
record PrincipalAxesView(Vec3 forward, Vec3 up) {
  /** The number of points that is enough to choose a view. */
  static final int SAMPLES = 5000;

  /** Points are in a line if the variance across it is at most this share of that along it. */
  private static final double STRAIGHT = 1e-6;

  /**
   * Face on to something flat or long, lying across the picture; obliquely at anything else.
   *
   * @param original whether to choose as version 0.1.0 did, for the sake of its checkpoints
   */
  static PrincipalAxesView of(List<Point> places, boolean original) {
    int count = places.size();
    List<Vec3> offsets = places.stream().map(place -> place.minus(places.get(0))).toList();
    Vec3 mean = offsets.stream().reduce(new Vec3(0, 0, 0), Vec3::plus).times(1.0 / count);
    List<Vec3> spread = offsets.stream().map(offset -> offset.minus(mean)).toList();
    Vec3 longest = widest(spread, new Vec3(0.8, 0.48, 0.36));
    List<Vec3> across = spread.stream().map(v -> v.minus(longest.times(v.dot(longest)))).toList();
    Vec3 wide = widest(across, longest.perpendicular());
    if (!original && variance(across, longest.cross(wide)) > 2 * variance(across, wide)) {
      // The search began on the normal of something flat, and could not leave it.
      wide = wide.cross(longest);
    }
    // A straight molecule is seen across the direction in which its double bonds are drawn apart.
    boolean straight = !(variance(across, wide) > STRAIGHT * variance(spread, longest));
    Vec3 thinnest = longest.cross(straight ? longest.perpendicular() : wide).unit();
    if (!(variance(spread, thinnest) < 0.7 * variance(spread, longest))) {
      Vec3 up = new Vec3(0, 0, 1);
      return new PrincipalAxesView(CameraFraming.forward(up), up);
    }
    Vec3 up = thinnest.cross(longest);
    return new PrincipalAxesView(
        thinnest.plus(longest.times(0.15)).plus(up.times(0.25)).unit().times(-1), up);
  }

  /** Obliquely at a cell, so that its edges do not hide each other; from above at a flat one. */
  static PrincipalAxesView of(UnitCell cell) {
    Vec3 z = new Vec3(0, 0, 1);
    boolean flat = Math.abs(cell.c().z()) < 0.15 * Math.min(cell.a().length(), cell.b().length());
    return flat
        ? new PrincipalAxesView(new Vec3(0, 0.3, -1).unit(), new Vec3(0, 1, 0))
        : new PrincipalAxesView(CameraFraming.forward(z), z);
  }

  /** The first principal axis, by repeated multiplication. */
  private static Vec3 widest(List<Vec3> spread, Vec3 start) {
    Vec3 axis = start;
    for (int round = 0; round < 40; round++) {
      Vec3 sum = new Vec3(0, 0, 0);
      for (Vec3 v : spread) {
        sum = sum.plus(v.times(v.dot(axis)));
      }
      axis = sum.length() > 0 ? sum.unit() : axis;
    }
    return axis;
  }

  private static double variance(List<Vec3> spread, Vec3 axis) {
    return spread.stream().mapToDouble(v -> v.dot(axis) * v.dot(axis)).sum();
  }
}
