package nullcone.shape.csg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.Ball;
import nullcone.shape.Bounds;
import nullcone.shape.Kernels;
import nullcone.shape.Primitive;
import nullcone.shape.Ray;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.envelope.Cone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trimming away what neighbours bury must leave every hit on a set operation as it was. */
class ExposedRegionTest {
  private final SplittableRandom random = new SplittableRandom(8);

  @ParameterizedTest
  @CsvSource({
    "union, 5, 1, 0",
    "union, 150, 1e-8, 0",
    "difference, 5, 1, 0",
    "difference, 150, 1, 1e6",
    "difference, 150, 1e8, 0",
    "intersection, 4, 1, 0"
  })
  void everyHitIsKeptAndLiesInTheExposedBounds(
      String operation, int count, double scale, double shift) {
    List<Primitive> members = members(count, operation.equals("intersection") ? 0.9 : 0.17);
    Versor move =
        Versor.dilation(scale, Point.ORIGIN)
            .then(Versor.rotation(new Vec3(1, 2, 3).unit(), 1, Point.ORIGIN))
            .then(Versor.translation(new Vec3(shift, 0, 0)));
    Region solid = solid(operation, members).transformed(move);
    Ray ray = new Ray();
    int hits = 0;
    int trimmed = 0;
    for (Primitive member : members) {
      Shape image = member.images(move).get(0);
      Shape plain = new CsgSurface(image, solid);
      CsgSurface fast = new CsgSurface(ExposedRegion.trim(image, solid), solid);
      Bounds exposed = ExposedRegion.boundsOf(fast);
      trimmed += fast.shape() instanceof TrimmedShape ? 1 : 0;
      for (int i = 0; i < 15_000 / count; i++) {
        Point start = move.apply(point(1));
        Point target = image.bounds().center().plus(point(0.3 * scale).minus(Point.ORIGIN));
        ray.set(start, target.minus(start).unit());
        double distance = plain.distance(ray, 0, Kernels.sparse());
        assertThat(fast.distance(ray, 0, Kernels.sparse())).isEqualTo(distance);
        if (distance < Kernels.MISS && exposed != null) {
          assertThat(ray.isIn(exposed, distance)).isTrue();
          hits++;
        }
      }
    }
    assertThat(hits).isGreaterThan(100);
    assertThat(trimmed).isGreaterThan(count / 2);
  }

  @Test
  void aBuriedSphereHasEmptyBoundsAndACapHasSmallOnes() {
    Ball large = new Ball(new Sphere(0, 0, 0, 10));
    Ball buried = new Ball(new Sphere(5, 0, 0, 1));
    Ball capped = new Ball(new Sphere(9.2, 0, 0, 1));
    Region solid = Region.union(List.of(large, buried, capped));
    Bounds none = ExposedRegion.boundsOf(new CsgSurface(ExposedRegion.trim(buried, solid), solid));
    Bounds cap = ExposedRegion.boundsOf(new CsgSurface(ExposedRegion.trim(capped, solid), solid));
    assertThat(none.isEmpty()).isTrue();
    // The spheres meet in the plane x = (10² − 1² + 9.2²) / (2 × 9.2) = 9.98.
    assertThat(cap.min().x()).isBetween(9.85, 9.98);
  }

  /** The first is a ball around most of the others. One is a cone, and two coincide. */
  private List<Primitive> members(int count, double radius) {
    List<Primitive> members = new ArrayList<>(List.of(new Ball(new Sphere(0, 0, 0, 0.6))));
    members.add(new Cone(new Point(-1, 0, 0), radius, new Point(1, 0.1, 0), 0.5 * radius, true));
    while (members.size() < count) {
      members.add(new Ball(new Sphere(point(0.6), radius * random.nextDouble(0.6, 1.2))));
    }
    members.add(members.get(2));
    return members;
  }

  private static Region solid(String operation, List<Primitive> members) {
    List<Region> regions = members.stream().map(Region.class::cast).toList();
    return switch (operation) {
      case "union" -> Region.union(regions);
      case "intersection" -> Region.intersection(regions);
      default ->
          Region.intersection(
              List.of(
                  regions.get(0), Region.union(regions.subList(1, regions.size())).complement()));
    };
  }

  private Point point(double most) {
    return new Point(
        random.nextDouble(-most, most),
        random.nextDouble(-most, most),
        random.nextDouble(-most, most));
  }
}
