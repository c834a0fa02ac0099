package nullcone.accel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.Ball;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.envelope.Cone;
import nullcone.shape.polygon.AttributedTriangle;
import nullcone.shape.polygon.PolygonOutline;
import nullcone.shape.polygon.Triangle;
import nullcone.testing.Draw;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Culling by a packet's frustum must find exactly what meeting every ray with every shape does. */
class NarrowPacketTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "1e-6, 0", "1e6, 0", "1, 1e7"})
  void narrowPacketsFindTheNearestOfAllShapes(double scale, double shift) {
    Draw draw = new Draw(5);
    Vec3 offset = new Vec3(shift, shift, shift);
    Geometry.Builder shapes = new Geometry.Builder();
    for (int i = 0; i < 150; i++) {
      Point at = draw.point(3 * scale).plus(offset);
      shapes.add(
          new Ball(new Sphere(draw.point(3 * scale).plus(offset), scale * draw.between(0.02, 0.3))),
          0);
      shapes.add(
          Triangle.of(
                  at,
                  at.plus(draw.direction().times(scale)),
                  at.plus(draw.direction().times(scale)),
                  List.of())
              .orElseThrow(),
          0);
    }
    for (int i = 0; i < 40; i++) {
      Point at = draw.point(3 * scale).plus(offset);
      Vec3 along = draw.direction().times(2 * scale);
      Vec3 across = draw.direction().times(0.3 * scale);
      List<Point> quad = List.of(at, at.plus(along), at.plus(along).plus(across), at.plus(across));
      new PolygonOutline(quad).fill(List.of()).forEach(face -> shapes.add(face, 0));
      Triangle half =
          Triangle.of(at, at.plus(along.times(-1)), at.plus(across), List.of()).orElseThrow();
      shapes.add(new AttributedTriangle(half, List.of(along, across, along)), 0);
      Point top = at.plus(draw.direction().times(2 * scale));
      shapes.add(new Cone(at, 0.1 * scale, top, draw.between(0, 0.3) * scale, i % 2 == 0), 0);
    }
    Geometry geometry = shapes.build();
    Bvh bvh = Bvh.build(geometry, 1);
    int hitsSeen = 0;
    for (Traversal traversal :
        List.of(Traversal.scalar(bvh, Kernels.sparse()), Traversal.vector(bvh, Kernels.sparse()))) {
      for (int round = 0; round < 150; round++) {
        hitsSeen += check(draw, draw.point(4 * scale).plus(offset), scale, geometry, traversal);
      }
    }
    assertThat(hitsSeen).isGreaterThan(2000);
  }

  /** A third of the packets run along an axis, so that their directions differ in sign. */
  private static int check(
      Draw draw, Point start, double scale, Geometry geometry, Traversal traversal) {
    Vec3 direction = draw.below(3) == 0 ? new Vec3(0, 0, 1) : draw.direction();
    double width = draw.below(3) * scale * Math.pow(10, draw.between(-4, -1));
    double spread = draw.below(3) * Math.pow(10, draw.between(-4, -1.5));
    RayPacket nearest = new RayPacket();
    RayPacket shadows = new RayPacket();
    double[] expected = new double[RayPacket.CAPACITY];
    for (int i = 0; i < expected.length; i++) {
      nearest
          .next()
          .set(
              start.plus(draw.direction().times(width)),
              direction.plus(draw.direction().times(spread)).unit());
      Ray ray = nearest.ray(nearest.add(Kernels.MISS));
      shadows.next().copy(ray);
      shadows.add(2 * scale);
      expected[i] =
          IntStream.range(0, geometry.size())
              .mapToDouble(shape -> geometry.distance(shape, ray, Kernels.sparse()))
              .min()
              .orElseThrow();
    }
    Hit[] hits = Hit.array(expected.length);
    long found = traversal.nearest(nearest, hits);
    long blocked = traversal.blocked(shadows);
    for (int i = 0; i < expected.length; i++) {
      assertThat((found >>> i & 1) == 0 ? Kernels.MISS : hits[i].distance()).isEqualTo(expected[i]);
      assertThat((blocked >>> i & 1) != 0).isEqualTo(expected[i] < 2 * scale);
    }
    return Long.bitCount(found);
  }
}
