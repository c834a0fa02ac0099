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
        boolean hit = crosses(shapes, a, b, i % 2 == 0 || !isArc(a, b));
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

  /** The ray from one point to another is straight, or a geodesic of the space. */
  private boolean crosses(Geometry shapes, Point from, Point to, boolean straight) {
    Ray ray = new Ray();
    Vec3 chord = to.minus(from);
    double nearest = chord.length();
    ray.set(from, straight ? chord.unit() : metric.direction(from, to));
    if (!straight) {
      Vec3 g = metric.invertedAntipode(from);
      Vec3 bend = g.minus(ray.direction().times(g.dot(ray.direction())));
      nearest = chord.dot(chord) / chord.dot(ray.direction());
      ray.bend(bend.x(), bend.y(), bend.z(), nearest);
    }
    Kernels kernels = straight ? Kernels.sparse() : Kernels.sparse().curved();
    int found = -1;
    for (int shape = 0; shape < shapes.size(); shape++) {
      double length = shapes.distance(shape, ray, kernels);
      found = length < nearest ? shape : found;
      nearest = Math.min(nearest, length);
    }
    if (found >= 0) {
      Hit hit = new Hit();
      shapes.describe(found, ray.tangentAt(nearest), nearest, kernels, hit);
      checkHit(hit);
      assertThat(shapes.bounds(found).grown(1e-9).contains(hit.x(), hit.y(), hit.z())).isTrue();
    }
    return found >= 0;
  }

  /** Whether the geodesic between two points is less than half of its circle, as an arc must be. */
  private boolean isArc(Point from, Point to) {
    return !metric.isFlat()
        && metric.contains(from)
        && metric.contains(to)
        && metric.direction(from, to).dot(to.minus(from).unit()) > 0.1;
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
