package nullcone.shape.polygon;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Polygons with many edges must agree with Java's own even-odd test, however they are placed. */
class PolygonGridTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @ParameterizedTest
  @CsvSource({
    "12, 1, false, 0, 0, 1, 1, 0",
    "144, 1, false, 1, 0, 0, 1, 0",
    "144, 1, true, 0, 1, 0, 1, 0",
    "40, 7, false, 1, 1, 1, 1e-8, 0",
    "40, 3, true, 1, -2, 3, 1e8, 0",
    "9000, 1, false, -3, 1, 2, 1, 1e5"
  })
  void raysHitJustWhereTheEvenOddRuleSays(
      int edges, int turns, boolean onLattice, int nx, int ny, int nz, double scale, double shift) {
    Vec3 normal = new Vec3(nx, ny, nz).unit();
    Vec3 along = normal.perpendicular().times(scale);
    Vec3 across = normal.cross(along);
    Point origin = new Point(shift, shift, shift);
    Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    List<double[]> flat = star(edges, turns, onLattice);
    outline.moveTo(flat.get(0)[0], flat.get(0)[1]);
    flat.forEach(p -> outline.lineTo(p[0], p[1]));
    List<Point> points =
        flat.stream().map(p -> origin.plus(along.times(p[0]).plus(across.times(p[1])))).toList();
    Shape polygon = new PolygonOutline(points).fill(List.of()).get(0);
    assertThat(polygon).isInstanceOf(Polygon.class);
    Ray ray = new Ray();
    int hits = 0;
    for (int i = 0; i < 3000; i++) {
      double[] target = i % 2 == 0 ? besideEdge(flat) : new double[] {spread(1.2), spread(1.2)};
      Point point = origin.plus(along.times(target[0]).plus(across.times(target[1])));
      Vec3 back = along.times(spread(9)).plus(across.times(spread(9))).plus(normal.times(scale));
      ray.set(point.plus(back), back.times(-1).unit());
      boolean hit = polygon.distance(ray, 0, Kernels.sparse()) < Kernels.MISS;
      assertThat(hit).as("ray %d", i).isEqualTo(outline.contains(target[0], target[1]));
      hits += hit ? 1 : 0;
    }
    assertThat(hits).isBetween(500, 2500);
  }

  /** On a lattice, many edges are level and many vertices share a row. */
  private List<double[]> star(int edges, int turns, boolean onLattice) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < edges; i++) {
      double angle = 2 * Math.PI * turns * i / edges;
      double radius = random.nextDouble(0.6, 1);
      double x = radius * Math.cos(angle);
      double y = radius * Math.sin(angle);
      points.add(
          onLattice
              ? new double[] {Math.rint(8 * x) / 8, Math.rint(8 * y) / 8}
              : new double[] {x, y});
    }
    return points;
  }

  private double[] besideEdge(List<double[]> points) {
    int edge = random.nextInt(points.size());
    double[] from = points.get(edge);
    double[] to = points.get((edge + 1) % points.size());
    double t = random.nextDouble();
    return new double[] {
      from[0] + t * (to[0] - from[0]) + spread(1e-3), from[1] + t * (to[1] - from[1]) + spread(1e-3)
    };
  }

  private double spread(double most) {
    return random.nextDouble(-most, most);
  }
}
