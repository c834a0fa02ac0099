package nullcone.shape.curved;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.image.Picture;
import nullcone.render.Engine;
import nullcone.scene.Scene;
import nullcone.testing.Scenes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurvedInvarianceTest {
  private static final String OBJECTS =
      """
      objects:
        - type: group
          transform: %s
          objects:
            - {type: plane, point: [0, -0.2, 0], normal: [0, 1, 0], material: {type: phong, reflect: 0.3}}
            - {type: sphere, center: [-0.2, 0, 0], radius: 0.15, material: {type: mirror}}
            - {type: torus, center: [0.15, 0, 0], axis: [1, 2, 3], major: 0.12, minor: 0.05, material: {type: glass}}
            - {type: cone, from: [0, -0.15, -0.3], to: [0, 0.3, -0.3], radius: 0.15, material: {type: plastic}}
            - {type: box, min: [-0.1, -0.18, 0.15], max: [0, -0.08, 0.25], material: {type: glass}}
            - {type: triangle, points: [[-0.3, 0.2, 0], [0, 0.2, 0.1], [-0.1, 0.35, -0.1]]}
      """;

  private static Scene scene(Metric metric, String transform, Versor move) throws Exception {
    Point from = new Point(0.1, 0.15, 0.55);
    return Scenes.yaml(
        OBJECTS.formatted(transform)
            + """
            space: {type: %s}
            camera: {from: %s, at: %s, up: %s, fov: 80}
            background: 0.3
            ambient: 0.1
            fog: {color: 0.1, distance: 9}
            lights: [{type: point, position: %s}]
            """
                .formatted(
                    metric.type(),
                    Scenes.list(move.apply(from)),
                    Scenes.list(move.apply(Point.ORIGIN)),
                    Scenes.list(move.direction(from, new Vec3(0, 1, 0))),
                    Scenes.list(move.apply(new Point(-0.2, 0.5, 0.4)))));
  }

  /** Two reflections in random planes of the space make an isometry. */
  @ParameterizedTest
  @CsvSource({"-1, 1", "-1, 2", "-1, 3", "1, 4", "1, 5", "1, 6"})
  void anIsometryOfSceneAndCameraChangesNothing(int curvature, long seed) throws Exception {
    Metric metric = new Metric(curvature, 1);
    Random random = new Random(seed);
    Versor move = Versor.IDENTITY;
    StringBuilder steps = new StringBuilder("[");
    for (int i = 0; i < 2; i++) {
      Vec3 center =
          new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
              .unit()
              .times(1.05 + random.nextDouble());
      double radius = Math.sqrt(center.dot(center) + curvature);
      move = move.then(Versor.inversion(new Sphere(Point.ORIGIN.plus(center), radius)));
      steps.append("{invert: {center: %s, radius: %s}},".formatted(Scenes.list(center), radius));
    }
    Picture still = Scenes.render(scene(metric, "[]", Versor.IDENTITY), 64, Engine.SCALAR);
    Picture moved = Scenes.render(scene(metric, steps + "]", move), 64, Engine.SCALAR);
    assertThat(Scenes.agreement(still, moved::get)).isGreaterThanOrEqualTo(0.999);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hyperbolic", "spherical"})
  void aLargeRadiusGivesTheFlatPicture(String type) throws Exception {
    // True lengths are 2/radius of those in the coordinates, and a room keeps every ray near.
    String room = "  - {type: sphere, center: <0, 0, 0>, radius: ~20, material: {type: diffuse}}\n";
    String template =
        Scenes.EVERY_SHAPE.replace(
                "  - {type: directional, direction: [-1, -2, -1], intensity: 2}\n", "")
            + room;
    Picture flat = Scenes.render(Scenes.placed(template, 1, 0), 64);
    double last = 0;
    for (double radius : List.of(30.0, 1e3, 1e6)) {
      String text = Scenes.placed(template.replace("~~30", "" + 30 * 4 / (radius * radius)), 1, 0);
      Picture curved =
          Scenes.render(text + "space: {type: %s, radius: %s}".formatted(type, radius), 64);
      double agreement = Scenes.agreement(flat, curved::get);
      assertThat(agreement).isGreaterThan(last);
      last = agreement;
    }
    assertThat(last).isGreaterThanOrEqualTo(0.999);
  }

  @ParameterizedTest
  @CsvSource({"hyperbolic, 1e-6", "hyperbolic, 1e6", "spherical, 1e-6", "spherical, 1e6"})
  void theUnitOfTheCoordinatesChangesNothing(String type, double scale) throws Exception {
    String template =
        Scenes.EVERY_SHAPE
                .replace("  - {type: directional, direction: [-1, -2, -1], intensity: 2}\n", "")
                .replace("~~30", "1")
            + "space: {type: %s, radius: ~12}".formatted(type);
    Picture usual = Scenes.render(Scenes.placed(template, 1, 0), 64);
    assertThat(Scenes.agreement(usual, Scenes.render(Scenes.placed(template, scale, 0), 64)::get))
        .isGreaterThanOrEqualTo(0.999);
  }
}
