package nullcone.conformal.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nullcone.conformal.Metric;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.Geodesic;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;

/** A segment of a geodesic: the positive combinations of two vectors of model coordinates. */
public record GeodesicSegment(Vec4 from, Vec4 to) {
  /** The sides of a polygon. */
  static List<GeodesicSegment> around(List<Vec4> corners) {
    List<GeodesicSegment> sides = new ArrayList<>(corners.size());
    for (int i = 0; i < corners.size(); i++) {
      sides.add(new GeodesicSegment(corners.get(i), corners.get((i + 1) % corners.size())));
    }
    return sides;
  }

  /** The vector at a fraction of the way, which is not a fraction of the true length. */
  public Vec4 at(double fraction) {
    return from.plus(to.minus(from).times(fraction));
  }

  /** The image under an isometry. */
  public GeodesicSegment under(Isometry isometry) {
    return new GeodesicSegment(isometry.apply(from), isometry.apply(to));
  }

  /** The point nearest to the origin, for ends with w = 1. */
  Vec4 nearestToOrigin() {
    Vec3 span = to.minus(from).xyz();
    double square = span.dot(span);
    return at(square == 0 ? 0 : Math.max(0, Math.min(1, -from.xyz().dot(span) / square)));
  }

  /**
   * The part that lies within a true distance of the origin, which may be infinite. The 3-sphere
   * has no far parts, so there the segment is kept whole.
   */
  public Optional<GeodesicSegment> within(Metric metric, double distance) {
    if (metric.curvature() > 0) {
      return Optional.of(this);
    }
    GeodesicSegment chord = new GeodesicSegment(from.times(1 / from.w()), to.times(1 / to.w()));
    Vec3 span = chord.to.minus(chord.from).xyz();
    double middle = -chord.from.xyz().dot(span) / span.dot(span);
    Vec3 nearest = chord.at(middle).xyz();
    double radius = metric.tangent(distance);
    double half = Math.sqrt((radius * radius - nearest.dot(nearest)) / span.dot(span));
    double low = Math.max(0, middle - half);
    double high = Math.min(1, middle + half);
    return low < high
        ? Optional.of(new GeodesicSegment(chord.at(low), chord.at(high)))
        : Optional.empty();
  }

  /** A point that identifies this segment, whichever end comes first. */
  public Vec4 key(Metric metric) {
    return ProjectiveModel.scaled(metric, from).plus(ProjectiveModel.scaled(metric, to));
  }

  /** The same segment in the scene's coordinates. */
  public Geodesic toGeodesic(Metric metric) {
    return Geodesic.between(
        metric, ProjectiveModel.toPoint(metric, from), ProjectiveModel.toPoint(metric, to));
  }
}
