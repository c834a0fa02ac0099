package nullcone.conformal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetricTest {
  private final Random random = new Random(5);

  private Vec3 direction() {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }

  private Point point() {
    return Point.ORIGIN.plus(direction().times(2.7 * random.nextDouble()));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  void theDistanceIsTheIntegralOfTheScaleAlongTheGeodesic(int curvature) {
    Metric metric = new Metric(curvature, 3);
    for (int i = 0; i < 50; i++) {
      Point from = point();
      Point to = point();
      double distance = metric.distance(from, to);
      double sum = 0;
      Point last = from;
      for (int step = 1; step <= 2000; step++) {
        Point next = metric.along(from, metric.direction(from, to), distance * step / 2000);
        Vec3 chord = next.minus(last);
        sum += chord.length() * metric.scale(last.plus(chord.times(0.5)));
        last = next;
      }
      assertThat(sum).isCloseTo(distance, within(1e-4));
      assertThat(last.minus(to).length()).isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  void aTranslationKeepsDistancesAndCarriesVectorsInParallel(int curvature) {
    Metric metric = new Metric(curvature, 3);
    for (int i = 0; i < 50; i++) {
      Point to = point();
      Versor move = metric.translation(to);
      Point a = point();
      Point b = point();
      Vec3 v = direction();
      assertThat(move.apply(Point.ORIGIN).minus(to).length()).isLessThan(1e-11);
      assertThat(metric.distance(move.apply(a), move.apply(b)))
          .isCloseTo(metric.distance(a, b), within(1e-9));
      assertThat(move.direction(Point.ORIGIN, v).minus(v).length()).isLessThan(1e-11);
      Vec3 carried = metric.transport(move.apply(a), move.apply(b), move.direction(a, v));
      assertThat(carried.minus(move.direction(b, metric.transport(a, b, v))).length())
          .isLessThan(1e-9);
    }
  }
}
