package nullcone.format.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nullcone.algebra.Algebra;
import nullcone.algebra.Multivector;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.format.SceneException;
import nullcone.scene.Model;
import nullcone.scene.geodesic.GeodesicSolids;
import nullcone.scene.sweep.RotorCurve;
import nullcone.scene.sweep.SphereCurve;
import nullcone.scene.sweep.SphereSpline;
import nullcone.scene.sweep.Sweep;

/** Reads an object of the type {@code sweep}. */
final class YamlSweeps {
  private static final int MAX_SPHERES = 100_000;
  private static final Algebra ALGEBRA = ConformalModel.SPACE.algebra();
  private static final List<String> BLADES =
      List.of("e12", "e13", "e14", "e15", "e23", "e24", "e25", "e34", "e35", "e45");

  private YamlSweeps() {}

  static Model read(YamlMapping sweep, Metric metric) throws SceneException {
    if (!sweep.has("spheres") && !sweep.has("bivector")) {
      throw sweep.error(
          "a sweep needs 'spheres' to pass through, or a 'bivector' that moves one sphere");
    }
    SphereCurve curve = sweep.has("spheres") ? spline(sweep, metric) : motion(sweep, metric);
    double tolerance = sweep.get("tolerance", YamlSweeps::tolerance, Sweep.DEFAULT_TOLERANCE);
    boolean open = sweep.get("open", YamlValue::flag, false);
    try {
      return open ? Sweep.open(curve, tolerance) : Sweep.solid(curve, tolerance);
    } catch (IllegalArgumentException e) {
      throw sweep.error(String.valueOf(e.getMessage()));
    }
  }

  private static double tolerance(YamlValue value) throws SceneException {
    if (value.number() < 1e-8 || value.number() > 0.01) {
      throw value.mustBe("from 1e-8 to 0.01");
    }
    return value.number();
  }

  private static SphereCurve motion(YamlMapping sweep, Metric metric) throws SceneException {
    sweep.without("bivector", "closed");
    Sphere ball =
        ball(sweep.get("center").point(), sweep.get("center"), sweep.get("radius"), metric);
    Multivector bivector = bivector(sweep.get("bivector"));
    List<Double> range =
        sweep.get(
            "range",
            v -> v.list(2, 2, "numbers, the first and last t", YamlValue::number),
            List.of(0.0, 2 * Math.PI));
    return YamlGeodesics.located(
        sweep.get(sweep.has("range") ? "range" : "bivector"),
        () -> new RotorCurve(metric, ball, bivector, range.get(0), range.get(1)));
  }

  /** A mapping from the names of basis blades to their coefficients, or all 32 coefficients. */
  private static Multivector bivector(YamlValue value) throws SceneException {
    Multivector sum = ALGEBRA.scalar(0);
    if (value.isMapping()) {
      for (YamlValue term : value.fields().only(BLADES).all()) {
        Multivector blade = basis(term.name().charAt(1)).wedge(basis(term.name().charAt(2)));
        sum = sum.plus(blade.times(term.number()));
      }
    } else if (value.node() instanceof YamlNode.Items) {
      sum = value.multivector();
    } else {
      throw value.mustBe("a mapping such as {e12: 2, e34: 3}, or 32 numbers");
    }
    double norm = sum.coefficientNorm();
    if (!(norm > 0) || sum.minus(sum.grade(2)).coefficientNorm() > 1e-9 * norm) {
      throw value.error("a bivector must have only grade 2, and must not be zero");
    }
    return sum;
  }

  private static Multivector basis(char digit) {
    double[] components = new double[5];
    Arrays.setAll(components, i -> i == digit - '1' ? 1 : 0);
    return ALGEBRA.vector(components);
  }

  private static SphereCurve spline(YamlMapping sweep, Metric metric) throws SceneException {
    sweep.without("spheres", "bivector", "center", "range");
    YamlValue list = sweep.get("spheres");
    List<Sphere> balls =
        new ArrayList<>(list.list(2, MAX_SPHERES, "spheres", v -> sphere(v, sweep, metric)));
    boolean repeats = balls.size() > 3 && isSame(balls.get(0), balls.get(balls.size() - 1));
    boolean closed = sweep.get("closed", YamlValue::flag, repeats);
    if (closed && repeats) {
      balls.remove(balls.size() - 1);
    }
    return YamlGeodesics.located(list, () -> new SphereSpline(metric, balls, closed));
  }

  private static boolean isSame(Sphere one, Sphere other) {
    return one.center().minus(other.center()).length() + Math.abs(one.radius() - other.radius())
        <= 1e-9 * one.radius();
  }

  /** A sphere is [x, y, z, radius] or a mapping. Without a radius, it takes the sweep's. */
  private static Sphere sphere(YamlValue value, YamlMapping sweep, Metric metric)
      throws SceneException {
    if (value.isMapping()) {
      YamlMapping fields = value.fields().only(List.of("center", "radius"));
      YamlValue radius = (fields.has("radius") ? fields : sweep).get("radius");
      return ball(fields.get("center").point(), value, radius, metric);
    }
    List<YamlValue> parts = value.list(3, 4, "numbers in each sphere, [x, y, z, radius]", v -> v);
    Point center = new Point(parts.get(0).number(), parts.get(1).number(), parts.get(2).number());
    return ball(center, value, parts.size() == 4 ? parts.get(3) : sweep.get("radius"), metric);
  }

  private static Sphere ball(Point center, YamlValue place, YamlValue radius, Metric metric)
      throws SceneException {
    Sphere ball = new Sphere(YamlGeodesics.inside(center, place, metric), radius.positive());
    try {
      GeodesicSolids.requireBall(metric, center, ball.radius());
    } catch (IllegalArgumentException e) {
      throw radius.error(String.valueOf(e.getMessage()));
    }
    return ball;
  }
}
