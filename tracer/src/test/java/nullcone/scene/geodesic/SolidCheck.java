package nullcone.scene.geodesic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.Region;
import nullcone.testing.Draw;

/**
 * Holds a solid against a signed true distance, which is negative inside it. Rays pass between
 * points near it: one that changes sides must hit, on the surface, in a box, and facing outwards.
 *
 * @param versor a transformation of the solid, which the distance does not include
 */
record SolidCheck(
    Metric metric, ToDoubleFunction<Point> distance, double tolerance, Versor versor) {
  private static final int RAYS = 30;

  SolidCheck(Metric metric, ToDoubleFunction<Point> distance, double tolerance) {
    this(metric, distance, tolerance, Versor.IDENTITY);
  }

  /** Tries points within a little more than a radius of those that a supplier gives. */
  void check(Model model, Supplier<Point> core, double radius, Draw draw) {
    Model moved =
        model.transformed(versor).painted(new Material.Glass(1.5, Rgb.WHITE, 0, Rgb.BLACK));
    Geometry shapes = TrueLengths.shapes(moved);
    Region solid = moved.solid().orElseThrow();
    int crossings = 0;
    for (int i = 0; i < RAYS; i++) {
      Point center = core.get();
      Point a = versor.apply(metric.along(center, draw.direction(), draw.between(0, 2 * radius)));
      Point b = versor.apply(metric.along(center, draw.direction(), draw.between(0, 2 * radius)));
      if (Math.min(Math.abs(at(a)), Math.abs(at(b))) > tolerance) {
        assertThat(solid.contains(a.x(), a.y(), a.z())).isEqualTo(at(a) < 0);
        boolean hit = crosses(shapes, a, b);
        assertThat(hit || (at(a) < 0) == (at(b) < 0)).as("a hit from %s to %s", a, b).isTrue();
        crossings += hit ? 1 : 0;
      }
    }
    assertThat(crossings).isPositive();
  }

  private double at(Point point) {
    Point local = versor.inverse().apply(point);
    return metric.contains(local) ? distance.applyAsDouble(local) : 1;
  }

  private boolean crosses(Geometry shapes, Point from, Point to) {
    Ray ray = new Ray();
    ray.set(from, to.minus(from).unit());
    double nearest = to.minus(from).length();
    int found = -1;
    for (int shape = 0; shape < shapes.size(); shape++) {
      double length = shapes.distance(shape, ray, Kernels.sparse());
      found = length < nearest ? shape : found;
      nearest = Math.min(nearest, length);
    }
    if (found >= 0) {
      Hit hit = new Hit();
      shapes.describe(found, ray, nearest, Kernels.sparse(), hit);
      checkHit(hit);
      assertThat(shapes.bounds(found).grown(1e-9).contains(hit.x(), hit.y(), hit.z())).isTrue();
    }
    return found >= 0;
  }

  private void checkHit(Hit hit) {
    assertThat(Math.abs(at(hit.point()))).isLessThan(tolerance);
    // The distance grows at the rate 1 along the true normal, and more slowly in any other way.
    Point local = versor.inverse().apply(hit.point());
    Vec3 step = hit.normal().times(1e-4 * versor.magnification(local) / metric.scale(local));
    double rise = at(hit.point().plus(step)) - at(hit.point().plus(step.times(-1)));
    assertThat(rise / 2e-4).isBetween(0.999, 1.001);
  }
}
