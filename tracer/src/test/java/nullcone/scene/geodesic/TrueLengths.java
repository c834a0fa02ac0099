package nullcone.scene.geodesic;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Versor;
import nullcone.conformal.space.Transvection;
import nullcone.scene.MaterialTable;
import nullcone.scene.Model;
import nullcone.scene.graph.Placement;
import nullcone.shape.Geometry;
import nullcone.testing.Draw;

/** What the tests of objects with true lengths share. */
final class TrueLengths {
  static final List<Metric> SPACES =
      List.of(Metric.EUCLIDEAN, Metric.hyperbolic(2), Metric.spherical(0.7));

  private TrueLengths() {}

  static Point point(Draw draw, Metric metric) {
    return metric.along(Point.ORIGIN, draw.direction(), draw.between(0, 2.8));
  }

  static Versor isometry(Draw draw, Metric metric) {
    return Versor.rotation(draw.direction(), draw.between(0, 6), Point.ORIGIN)
        .then(new Transvection(metric, Point.ORIGIN, draw.direction().times(1.5)).toVersor());
  }

  static Versor inversion(Draw draw) {
    return Versor.inversion(new Sphere(draw.point(3), draw.between(1, 2)));
  }

  static Geometry shapes(Model model) {
    Geometry.Builder shapes = new Geometry.Builder();
    model.place(Placement.top(new MaterialTable(), shapes));
    return shapes.build();
  }

  /** The least value of a function, by sampling an interval and then narrowing each dip. */
  static double least(DoubleUnaryOperator function, double from, double to, int samples) {
    double step = (to - from) / samples;
    double[] values = new double[samples + 1];
    for (int i = 0; i <= samples; i++) {
      values[i] = function.applyAsDouble(from + i * step);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= samples; i++) {
      if (values[i] <= values[Math.max(0, i - 1)]
          && values[i] <= values[Math.min(samples, i + 1)]) {
        double low = Math.max(from, from + (i - 1) * step);
        double high = Math.min(to, from + (i + 1) * step);
        for (int round = 0; round < 70; round++) {
          double third = (high - low) / 3;
          boolean lower =
              function.applyAsDouble(low + third) < function.applyAsDouble(high - third);
          low += lower ? 0 : third;
          high -= lower ? third : 0;
        }
        least = Math.min(least, function.applyAsDouble(low));
      }
    }
    return least;
  }
}
