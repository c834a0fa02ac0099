package nullcone.conformal.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import org.junit.jupiter.api.Test;

class IsometryTest {
  private static final List<Metric> METRICS =
      List.of(Metric.EUCLIDEAN, Metric.hyperbolic(2), Metric.spherical(0.7));

  private final Random random = new Random(1);

  private Vec3 vector() {
    return new Vec3(
        random.nextDouble() - 0.5, random.nextDouble() - 0.5, random.nextDouble() - 0.5);
  }

  private Versor versor(Metric metric) {
    Versor turn = Versor.rotation(vector(), 6 * random.nextDouble(), Point.ORIGIN);
    Versor mirror =
        random.nextBoolean() ? Versor.IDENTITY : Versor.reflection(Point.ORIGIN, vector());
    Vec3 step = vector().times(metric.curvature() > 0 ? 4 : 2);
    return turn.then(mirror).then(metric.translation(Point.ORIGIN.plus(step)));
  }

  @Test
  void productsAndInversesActAsTheVersorsDo() {
    for (Metric metric : METRICS) {
      for (int i = 0; i < 200; i++) {
        Versor a = versor(metric);
        Versor b = versor(metric);
        Versor expected = a.then(b.inverse());
        Isometry actual = Isometry.of(metric, a).then(Isometry.of(metric, b).inverse());
        Point point = Point.ORIGIN.plus(vector());
        Vec3 direction = vector();
        Vec3 turned = expected.direction(point, direction);

        assertEquals(0, metric.distance(expected.apply(point), actual.apply(point)), 1e-10);
        assertEquals(
            0, metric.distance(expected.apply(point), actual.toVersor().apply(point)), 1e-10);
        assertEquals(0, turned.minus(actual.direction(point, direction)).length(), 1e-10);
      }
    }
  }

  @Test
  void theOriginMayGoToInfinity() {
    Versor equator = Versor.inversion(new Sphere(Point.ORIGIN, 3));
    Versor again = Isometry.of(Metric.spherical(3), equator).toVersor();

    assertEquals(0, again.apply(new Point(1, 0, 0)).minus(new Point(9, 0, 0)).length(), 1e-12);
  }

  @Test
  void aDilationIsNoIsometry() {
    for (Metric metric : METRICS) {
      Versor dilation = Versor.dilation(1.5, Point.ORIGIN);
      Exception error =
          assertThrows(IllegalArgumentException.class, () -> Isometry.of(metric, dilation));
      assertTrue(String.valueOf(error.getMessage()).contains("lengths by 1.5"));
    }
  }
}
