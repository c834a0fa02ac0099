package nullcone.accel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.Ball;
import nullcone.shape.Cone;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.Triangle;
import nullcone.testing.Draw;
import org.junit.jupiter.api.Test;

class TraversalTest {
  private static final Kernels KERNELS = Kernels.sparse();

  private static Geometry scatter(Draw draw, int count, Point middle, double size) {
    Geometry.Builder shapes = new Geometry.Builder();
    for (int i = 0; i < count; i++) {
      Point at = middle.plus(draw.point(size).minus(Point.ORIGIN));
      double reach = size * Math.pow(10, draw.between(-3, -0.5));
      Point east = at.plus(new Vec3(reach, 0, 0));
      Point north = at.plus(new Vec3(0, reach, 0));
      shapes.add(
          switch (i % 3) {
            case 0 -> new Ball(new Sphere(at, reach));
            case 1 -> Triangle.of(at, east, north, List.of()).orElseThrow();
            default -> new Cone(at, reach / 3, at.plus(draw.direction().times(reach)), 0, true);
          },
          i);
    }
    return shapes.build();
  }

  private static void agreesWithTryingEveryShape(Geometry geometry, Hierarchy hierarchy, Ray ray) {
    double nearest =
        IntStream.range(0, geometry.size())
            .mapToDouble(i -> geometry.distance(i, ray, KERNELS))
            .min()
            .orElse(Kernels.MISS);
    for (Traversal traversal :
        List.of(Traversal.vector(hierarchy, KERNELS), Traversal.scalar(hierarchy, KERNELS))) {
      Hit hit = new Hit();
      assertThat(traversal.nearest(ray, hit) ? hit.distance() : Kernels.MISS).isEqualTo(nearest);
      assertThat(traversal.blocked(ray, nearest)).isFalse();
      assertThat(traversal.blocked(ray, Math.nextUp(nearest))).isEqualTo(nearest < Kernels.MISS);
    }
  }

  @Property(seed = "1", tries = 150)
  void theBoxesNeverCullAHitAtAnyScaleOrDistance(@ForAll long seed) {
    Draw draw = new Draw(seed);
    double size = Math.pow(10, draw.between(-8, 8));
    Point middle = draw.point(size * Math.pow(10, draw.between(0, 7)));
    Geometry geometry = scatter(draw, 1 + draw.below(200), middle, size);
    Hierarchy hierarchy = Hierarchy.build(geometry, 1);
    Ray ray = new Ray();
    double[] box = new double[6];
    for (int i = 0; i < 60; i++) {
      geometry.box(draw.below(geometry.size()), box);
      // A triangle's corner is its box's corner, and a sphere touches the middle of each face.
      Point edge =
          i % 2 == 0
              ? new Point(box[0], box[1], box[2])
              : new Point(box[0], (box[1] + box[4]) / 2, (box[2] + box[5]) / 2);
      Vec3 direction = i % 3 == 0 ? new Vec3(-0.0, 0, i % 4 < 2 ? 1 : -1) : draw.direction();
      ray.set(edge.plus(direction.times(-size * Math.pow(10, draw.between(-3, 8)))), direction);
      agreesWithTryingEveryShape(geometry, hierarchy, ray);
    }
  }

  @Test
  void aParallelBuildGivesTheSameTree() {
    Draw draw = new Draw(2);
    Geometry geometry = scatter(draw, 150_000, Point.ORIGIN, 1);
    Hierarchy one = Hierarchy.build(geometry, 1);
    Hierarchy many = Hierarchy.build(geometry, 5);
    assertThat(Arrays.equals(many.children(), one.children())).isTrue();
    assertThat(Arrays.equals(many.boxes(), one.boxes())).isTrue();
    Ray ray = new Ray();
    for (int i = 0; i < 10; i++) {
      ray.set(draw.point(2), draw.direction());
      agreesWithTryingEveryShape(geometry, many, ray);
    }
  }

  @Test
  void ofManyShapesInOnePlaceTheFirstIsSeenAndTheTreeStaysShallow() {
    Geometry.Builder shapes = new Geometry.Builder();
    IntStream.range(0, 5000).forEach(i -> shapes.add(new Ball(new Sphere(1, 2, 3, 1)), i));
    Hierarchy hierarchy = Hierarchy.build(shapes.build(), 1);
    Ray ray = new Ray();
    ray.set(1, 2, 9, 0, 0, -1);
    Hit hit = new Hit();
    assertThat(Traversal.vector(hierarchy, KERNELS).nearest(ray, hit)).isTrue();
    assertThat(hit.material()).isZero();
    assertThat(hierarchy.depth()).isLessThan(12);
  }
}
