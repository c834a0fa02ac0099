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
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.envelope.Cone;
import nullcone.shape.polygon.Triangle;
import nullcone.testing.Draw;
import org.junit.jupiter.api.Test;

class TraversalTest {
  private static final Kernels KERNELS = Kernels.sparse();

  private static Geometry scatter(Draw draw, int count, Point middle, double size) {
    Geometry.Builder shapes = new Geometry.Builder();
    for (int i = 0; i < count; i++) {
      Point at = middle.plus(draw.point(size).minus(Point.ORIGIN));
      double extent = size * Math.pow(10, draw.between(-3, -0.5));
      Point east = at.plus(new Vec3(extent, 0, 0));
      Point north = at.plus(new Vec3(0, extent, 0));
      shapes.add(
          switch (i % 3) {
            case 0 -> new Ball(new Sphere(at, extent));
            case 1 -> Triangle.of(at, east, north, List.of()).orElseThrow();
            default -> new Cone(at, extent / 3, at.plus(draw.direction().times(extent)), 0, true);
          },
          i);
    }
    return shapes.build();
  }

  private static void assertAgreesWithBruteForce(Bvh bvh, RayPacket packet) {
    Geometry geometry = bvh.geometry();
    int count = packet.size();
    double[] nearest = new double[count];
    Arrays.setAll(
        nearest,
        i ->
            IntStream.range(0, geometry.size())
                .mapToDouble(shape -> geometry.distance(shape, packet.ray(i), KERNELS))
                .min()
                .orElseThrow());
    for (Traversal traversal :
        List.of(Traversal.vector(bvh, KERNELS), Traversal.scalar(bvh, KERNELS))) {
      Hit[] hits = Hit.array(count);
      Arrays.fill(packet.limits, Kernels.MISS);
      long found = traversal.nearest(packet, hits);
      assertThat(
              IntStream.range(0, count)
                  .mapToDouble(i -> (found >>> i & 1) == 1 ? hits[i].distance() : Kernels.MISS)
                  .toArray())
          .containsExactly(nearest);
      System.arraycopy(nearest, 0, packet.limits, 0, count);
      assertThat(traversal.blocked(packet)).isZero();
      Arrays.setAll(packet.limits, i -> Math.nextUp(nearest[i % count]));
      assertThat(traversal.blocked(packet)).isEqualTo(found);
    }
  }

  @Property(seed = "1", tries = 150)
  void theBoxesNeverCullAHitAtAnyScaleOrDistance(@ForAll long seed) {
    Draw draw = new Draw(seed);
    double size = Math.pow(10, draw.between(-8, 8));
    Point middle = draw.point(size * Math.pow(10, draw.between(0, 7)));
    Geometry geometry = scatter(draw, 1 + draw.below(200), middle, size);
    Bvh bvh = Bvh.build(geometry, 1);
    double[] box = new double[6];
    for (int round = 0; round < 6; round++) {
      RayPacket packet = new RayPacket();
      Vec3 common = round % 3 == 0 ? new Vec3(-0.0, 0, round == 0 ? 1 : -1) : draw.direction();
      double spread = round % 3 == 0 ? 0 : Math.pow(10, draw.between(-3, 1));
      for (int i = draw.below(64); i >= 0; i--) {
        geometry.box(draw.below(geometry.size()), box);
        // A triangle's corner is its box's corner, and a sphere touches the middle of each face.
        Point edge =
            i % 2 == 0
                ? new Point(box[0], box[1], box[2])
                : new Point(box[0], (box[1] + box[4]) / 2, (box[2] + box[5]) / 2);
        Vec3 direction = common.plus(draw.direction().times(spread)).unit();
        packet
            .next()
            .set(edge.plus(direction.times(-size * Math.pow(10, draw.between(-3, 8)))), direction);
        packet.add(Kernels.MISS);
      }
      assertAgreesWithBruteForce(bvh, packet);
      packet.markIncoherent();
      assertAgreesWithBruteForce(bvh, packet);
    }
  }

  @Test
  void aRayFromFarAwayIsStillTestedAgainstFewShapes() {
    Bvh bvh = Bvh.build(scatter(new Draw(3), 3000, Point.ORIGIN, 1), 1);
    Traversal traversal = Traversal.scalar(bvh, KERNELS);
    RayPacket packet = new RayPacket();
    packet.next().set(0.6e8, 0, 0.8e8, -0.6, 0, -0.8);
    packet.add(Kernels.MISS);
    assertThat(traversal.nearest(packet, Hit.array(1))).isEqualTo(1);
    assertThat(traversal.meets()).isLessThan(30);
  }

  @Test
  void aParallelBuildGivesTheSameTree() {
    Draw draw = new Draw(2);
    Geometry geometry = scatter(draw, 250_000, Point.ORIGIN, 1);
    Bvh one = Bvh.build(geometry, 1);
    Bvh many = Bvh.build(geometry, 5);
    assertThat(Arrays.equals(many.children(), one.children())).isTrue();
    assertThat(Arrays.equals(many.boxes(), one.boxes())).isTrue();
    RayPacket packet = new RayPacket();
    while (packet.size() < 10) {
      packet.next().set(draw.point(2), draw.direction());
      packet.add(Kernels.MISS);
    }
    assertAgreesWithBruteForce(many, packet);
  }

  @Test
  void theFirstOfManyCoincidentShapesIsHitAndTheTreeStaysShallow() {
    Geometry.Builder shapes = new Geometry.Builder();
    IntStream.range(0, 5000).forEach(i -> shapes.add(new Ball(new Sphere(1, 2, 3, 1)), i));
    Bvh bvh = Bvh.build(shapes.build(), 1);
    RayPacket packet = new RayPacket();
    packet.next().set(1, 2, 9, 0, 0, -1);
    packet.add(Kernels.MISS);
    Hit[] hits = Hit.array(1);
    assertThat(Traversal.vector(bvh, KERNELS).nearest(packet, hits)).isEqualTo(1);
    assertThat(hits[0].material()).isZero();
    assertThat(bvh.depth()).isLessThan(12);
  }
}
