package nullcone.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import nullcone.format.SceneException;
import nullcone.image.Rgb;
import nullcone.testing.Draw;
import nullcone.testing.Scenes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds every engine to a tracer that knows nothing of geometric algebra. */
class VectorAlgebraTest {
  private static final int SIZE = 72;
  private static final int DEPTH = 6;
  private static final double[] EYE = {0, 0, 9};

  /** A mirror: a sphere, or a plane if it has a normal. */
  private record Mirror(double[] at, double radius, double[] normal, Rgb color) {
    double distance(double[] from, double[] d) {
      double[] v = sum(from, -1, at);
      if (normal != null) {
        return -dot(v, normal) / dot(d, normal);
      }
      double b = dot(v, d);
      return -b - Math.sqrt(b * b - dot(v, v) + radius * radius);
    }

    String yaml() {
      String shape =
          normal == null
              ? "sphere, radius: " + radius + ", center: "
              : "plane, normal: " + Arrays.toString(normal) + ", point: ";
      return "  - {type: %s%s, material: {type: mirror, color: [%s, %s, %s]}}\n"
          .formatted(shape, Arrays.toString(at), color.r(), color.g(), color.b());
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double[] sum(double[] a, double k, double[] b) {
    return new double[] {a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]};
  }

  private static double[] unit(double... a) {
    return sum(new double[3], 1 / Math.sqrt(dot(a, a)), a);
  }

  private static Rgb trace(List<Mirror> mirrors, double[] from, double[] d, int depth) {
    Mirror hit = null;
    double nearest = Double.MAX_VALUE;
    for (Mirror mirror : mirrors) {
      double t = mirror.distance(from, d);
      if (t > 1e-9 && t < nearest) {
        nearest = t;
        hit = mirror;
      }
    }
    if (hit == null) {
      return new Rgb(0.5 + d[1] / 2, 0.5 - d[1] / 2, 1);
    }
    if (depth == DEPTH) {
      return Rgb.BLACK;
    }
    double[] x = sum(from, nearest, d);
    double[] n = hit.normal != null ? hit.normal : unit(sum(x, -1, hit.at));
    Rgb seen = trace(mirrors, x, unit(sum(d, -2 * dot(d, n), n)), depth + 1);
    return new Rgb(seen.r() * hit.color.r(), seen.g() * hit.color.g(), seen.b() * hit.color.b());
  }

  private static List<Mirror> mirrors(Draw draw) {
    List<Mirror> mirrors = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      Rgb color = new Rgb(draw.between(0.6, 1), draw.between(0.6, 1), draw.between(0.6, 1));
      double[] at = {draw.between(-3, 3), draw.between(-3, 3), draw.between(-3, 3)};
      double[] normal = i < 2 ? unit(draw.between(-1, 1), i, draw.between(0.1, 0.5)) : null;
      mirrors.add(
          new Mirror(
              i < 2 ? sum(new double[3], -4, normal) : at, draw.between(0.2, 1), normal, color));
    }
    return mirrors;
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void randomMirrorsLookTheSame(Engine engine) throws SceneException {
    for (int seed = 0; seed < 4; seed++) {
      List<Mirror> mirrors = mirrors(new Draw(seed));
      String yaml =
          """
          image: {depth: 6}
          camera: {from: [0, 0, 9], at: [0, 0, 0], fov: 50}
          background: {type: gradient, top: [1, 0, 1], bottom: [0, 1, 1]}
          objects:
          """
              + mirrors.stream().map(Mirror::yaml).collect(Collectors.joining());
      double pitch = 2 * Math.tan(Math.toRadians(25)) / SIZE;
      double agreement =
          Scenes.agreement(
              Scenes.render(Scenes.yaml(yaml), SIZE, engine),
              (x, y) ->
                  trace(
                      mirrors,
                      EYE,
                      unit((x + 0.5 - SIZE / 2) * pitch, (SIZE / 2 - y - 0.5) * pitch, -1),
                      1));
      assertThat(agreement).isGreaterThanOrEqualTo(0.999);
    }
  }
}
