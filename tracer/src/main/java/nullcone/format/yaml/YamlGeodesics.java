package nullcone.format.yaml;

import java.util.List;
import java.util.function.Supplier;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.space.Geodesic;
import nullcone.conformal.space.Transvection;
import nullcone.format.SceneException;
import nullcone.scene.Model;
import nullcone.scene.geodesic.GeodesicSolids;

/** Reads the objects and the transform step that are measured in a space's true lengths. */
final class YamlGeodesics {
  /** An ideal point that was typed to three digits may be this far outside the boundary. */
  private static final double TYPED_IDEAL = 1e-3;

  /** A longer move takes the origin closer to the boundary than a double can follow. */
  private static final int LONGEST_MOVE = 30;

  private YamlGeodesics() {}

  static Model ball(YamlMapping ball, Metric metric) throws SceneException {
    Point center = ball.get("center", v -> inside(v, metric), Point.ORIGIN);
    double radius = ball.get("radius").positive();
    return located(ball.get("radius"), () -> GeodesicSolids.ball(metric, center, radius));
  }

  static Model tube(YamlMapping tube, Metric metric) throws SceneException {
    Geodesic part = axis(tube.get("from"), tube.get("to"), metric);
    Geodesic axis = tube.get("whole", YamlValue::flag, false) ? part.whole() : part;
    double radius = tube.get("radius").positive();
    boolean open = tube.get("open", YamlValue::flag, false);
    return located(
        tube.get("radius"),
        () -> open ? GeodesicSolids.openTube(axis, radius) : GeodesicSolids.tube(axis, radius));
  }

  private static Geodesic axis(YamlValue from, YamlValue to, Metric metric) throws SceneException {
    if (metric.isFlat() && (from.isMapping() || to.isMapping())) {
      if (from.isMapping() && to.isMapping()) {
        throw to.error("in flat space only one end can be ideal; for a line, add 'whole: true'");
      }
      Point start = (to.isMapping() ? from : to).point();
      Vec3 direction = ideal(to.isMapping() ? to : from, metric);
      return new Geodesic(metric, start, direction, 0, Double.POSITIVE_INFINITY);
    }
    Point a = end(from, metric);
    Point b = end(to, metric);
    return located(to, () -> Geodesic.between(metric, a, b));
  }

  private static Point end(YamlValue end, Metric metric) throws SceneException {
    if (end.isMapping()) {
      return Point.ORIGIN.plus(ideal(end, metric).times(metric.radius()));
    }
    Point point = end.point();
    double distance = point.minus(Point.ORIGIN).length();
    if (metric.curvature() < 0 && distance > (1 + TYPED_IDEAL) * metric.radius()) {
      throw end.error(
          outside(end, metric) + "; the ideal point in a direction is {ideal: [x, y, z]}");
    }
    return point;
  }

  private static Vec3 ideal(YamlValue end, Metric metric) throws SceneException {
    Vec3 direction = end.fields().only(List.of("ideal")).get("ideal").direction();
    if (metric.curvature() > 0) {
      throw end.error("spherical space has no ideal points; for a great circle, add 'whole: true'");
    }
    return direction;
  }

  static Model horosphere(YamlMapping horosphere, Metric metric) throws SceneException {
    YamlValue center = horosphere.get("center");
    Vec3 toward = center.isMapping() ? ideal(center, Metric.EUCLIDEAN) : center.direction();
    YamlValue through = horosphere.find("through");
    if (through != null) {
      horosphere.without("through", "distance");
      Point point = inside(through, metric);
      return located(through, () -> GeodesicSolids.horoball(metric, toward, point));
    }
    double distance = horosphere.get("distance", YamlValue::number, 0.0);
    return located(
        horosphere.get("distance", v -> v, center),
        () -> GeodesicSolids.horoball(metric, toward, distance));
  }

  /** The step {@code move}: a vector of true length, or a direction and a distance. */
  static Transvection move(YamlValue step, Metric metric) throws SceneException {
    Transvection move;
    if (step.isMapping()) {
      YamlMapping fields = step.fields().only(List.of("direction", "distance", "from"));
      move =
          new Transvection(
              metric,
              fields.get("from", v -> inside(v, metric), Point.ORIGIN),
              fields.get("direction").direction().times(fields.get("distance").number()));
    } else {
      move = new Transvection(metric, Point.ORIGIN, step.point().minus(Point.ORIGIN));
    }
    if (metric.curvature() < 0 && move.step().length() > LONGEST_MOVE) {
      throw step.error("a move in hyperbolic space can be at most " + LONGEST_MOVE + " long");
    }
    return move;
  }

  /** A point that must belong to the space. */
  static Point inside(YamlValue value, Metric metric) throws SceneException {
    return inside(value.point(), value, metric);
  }

  /** The same for a point that has been read from a value. */
  static Point inside(Point point, YamlValue value, Metric metric) throws SceneException {
    if (!metric.contains(point)) {
      throw value.error(outside(value, metric));
    }
    return point;
  }

  private static String outside(YamlValue value, Metric metric) {
    return value.label()
        + " is not in hyperbolic space, which is the inside of the ball of radius "
        + metric.radius()
        + " around the origin";
  }

  /** Builds something, and reports a refused argument at a place in the file. */
  static <T> T located(YamlValue place, Supplier<T> factory) throws SceneException {
    try {
      return factory.get();
    } catch (IllegalArgumentException e) {
      throw place.error(String.valueOf(e.getMessage()));
    }
  }
}
