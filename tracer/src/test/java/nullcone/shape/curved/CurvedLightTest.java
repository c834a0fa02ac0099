package nullcone.shape.curved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import nullcone.image.Picture;
import nullcone.render.Engine;
import nullcone.render.RenderOptions;
import nullcone.render.Renderer;
import nullcone.scene.Scene;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds lengths, angles and light in curved space to their closed forms. */
class CurvedLightTest {
  /** A small white patch at the origin, which faces +z, and a camera that sees only its middle. */
  private static final String PATCH =
      """
      camera: {from: [0.02, 0, 0.01], at: [0, 0, 0], fov: 0.01}
      objects:
        - {type: disc, center: [0, 0, 0], normal: [0, 0, 1], radius: 0.001, material: {type: diffuse, color: 1}}
      """;

  /** The coordinate of the point at a true distance from the origin. */
  private static double coordinate(String type, double distance) {
    return type.equals("hyperbolic") ? Math.tanh(distance / 2) : Math.tan(distance / 2);
  }

  private static double sine(String type, double distance) {
    return type.equals("hyperbolic") ? Math.sinh(distance) : Math.sin(distance);
  }

  /** The keys of the sphere on the z axis that is a ball of a true radius at a true distance. */
  private static String ball(String type, double distance, double radius) {
    double near = coordinate(type, distance - radius);
    double far = coordinate(type, distance + radius);
    return "type: sphere, center: [0, 0, %s], radius: %s"
        .formatted((near + far) / 2, (far - near) / 2);
  }

  private static double mean(String yaml, int size, int samples) throws Exception {
    Scene scene = Scenes.yaml(yaml);
    RenderOptions options =
        new RenderOptions(
            scene.image().withSize(size, size).withSamples(samples), 0, Engine.SCALAR, 1);
    Picture picture = new Renderer(scene, options).render();
    return IntStream.range(0, size * size)
        .mapToDouble(i -> picture.get(i % size, i / size).g())
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"hyperbolic, 0.7", "hyperbolic, 6", "spherical, 0.7", "spherical, 2.9"})
  void depthIsTheTrueLength(String type, double distance) throws Exception {
    String scene =
        """
        space: {type: %s}
        image: {shading: depth}
        camera: {from: [0, 0, 0], at: [0, 0, 0.5]}
        objects: [{%s}]
        """
            .formatted(type, ball(type, distance, 0.1));
    assertThat(Scenes.center(scene, Engine.SCALAR).r()).isCloseTo(distance - 0.1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-12", "1e-7", "0.001", "0.3"})
  void aRayOnTheThreeSphereComesBackFromBehind(String offset) throws Exception {
    String scene =
        """
        space: {type: spherical}
        image: {shading: depth}
        camera: {from: [%s, 0, 0], at: [0, 0, 0.5]}
        objects: [{type: sphere, center: [%<s, 0, 0], radius: 0.01, trim: {inside: {type: plane, point: [0, 0, -0.001], normal: [0, 0, 1]}}}]
        """
            .formatted(offset);
    double x = Double.parseDouble(offset);
    assertThat(Scenes.center(scene, Engine.SCALAR).r())
        .isCloseTo(2 * Math.PI - 0.02 / (1 + x * x), within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"hyperbolic, 1.5, 0.6", "spherical, 1.2, 0.4", "spherical, 2.5, 0.2"})
  void aBallSubtendsItsTrueAngle(String type, double distance, double radius) throws Exception {
    String scene =
        """
        space: {type: %s, range: 3}
        camera: {from: [0, 0, 0], at: [0, 0, 0.5], fov: 90}
        lights: []
        objects: [{%s, material: {type: emissive}}]
        """
            .formatted(type, ball(type, distance, radius));
    double tangent = Math.tan(Math.asin(sine(type, radius) / sine(type, distance)));
    assertThat(mean(scene, 100, 4)).isCloseTo(Math.PI * tangent * tangent / 4, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "hyperbolic, classic, 2",
    "hyperbolic, path, 2",
    "spherical, classic, 1",
    "spherical, path, 2.5",
    "spherical, classic, -1",
    "spherical, path, -1"
  })
  void aPointLightFallsOffWithTheSquareOfTheSine(String type, String shading, double distance)
      throws Exception {
    // A light behind the patch reaches its front the long way around the 3-sphere.
    String scene =
        PATCH
            + "space: {type: %s}\nimage: {shading: %s, depth: 1}\nlights: [{type: point, position: [0, 0, %s]}]"
                .formatted(type, shading, coordinate(type, distance));
    assertThat(Scenes.center(scene, Engine.SCALAR).r())
        .isCloseTo(1 / (Math.PI * Math.pow(sine(type, distance), 2)), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "hyperbolic, 1.5, 0.5, 1",
    "hyperbolic, 1.5, 0.5, 2",
    "spherical, 1, 0.3, 1",
    "spherical, 2, 0.5, 2",
    "spherical, -1, 0.3, 2"
  })
  void anEmittingBallGivesTheSquareOfItsSine(String type, double distance, double radius, int depth)
      throws Exception {
    String scene =
        PATCH
            + "  - {%s, material: {type: emissive}}\nspace: {type: %s}\nlights: []\nimage: {shading: path, depth: %d}"
                .formatted(ball(type, distance, radius), type, depth);
    double direct = Math.pow(sine(type, radius) / sine(type, distance), 2);
    // On the 3-sphere, a ray that misses the ball returns to the back of the patch, lit alike.
    double returned = type.equals("spherical") && depth > 1 ? (1 - direct) * direct : 0;
    assertThat(mean(scene, 4, 256)).isCloseTo(direct + returned, withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({"classic, 0", "path, 0", "path, 20"})
  void aDirectionalLightGrowsExponentiallyTowardsItsSource(String shading, double angle)
      throws Exception {
    String scene =
        """
        space: {type: hyperbolic}
        image: {shading: %s, depth: 2}
        camera: {from: [0.02, 0, 0.31], at: [0, 0, 0.3], fov: 0.01}
        lights: [{type: directional, direction: [0, 0, -1], angle: %s}]
        objects: [{type: disc, center: [0, 0, 0.3], normal: [0, 0, 1], radius: 0.001, material: {type: diffuse, color: 1}}]
        """
            .formatted(shading, angle);
    // A move of d towards a disc on the boundary multiplies the tangent of half its angle by e^d.
    double growth = 1.3 / 0.7;
    double half = Math.toRadians(Math.max(angle, 1e-3)) / 2;
    double ratio = Math.sin(2 * Math.atan(growth * Math.tan(half / 2))) / Math.sin(half);
    assertThat(mean(scene, 4, 256)).isCloseTo(ratio * ratio / Math.PI, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"type: hyperbolic", "type: spherical", "type: hyperbolic, radius: 0.9"})
  void aWhiteFurnaceIsWhite(String space) throws Exception {
    String scene =
        """
        space: {%s}
        image: {shading: path}
        camera: {from: [0.1, 0.1, 0.5], at: [0, 0, 0], fov: 70}
        lights: []
        objects:
          - {type: sphere, center: [0.05, 0, 0], radius: 0.75, material: {type: emissive}}
          - {type: sphere, center: [0.6, 0.2, 0], radius: 0.1, material: {type: emissive}}
          - {type: triangle, points: [[-0.3, 0.3, 0], [0.3, 0.3, 0], [0, 0.4, 0.3]], material: {type: emissive}}
          - {type: sphere, center: [-0.15, 0, 0], radius: 0.14, material: {type: diffuse, color: 1}}
          - {type: torus, center: [0.15, 0, 0], major: 0.1, minor: 0.04, material: {type: glass}}
          - {type: box, min: [-0.3, -0.3, -0.3], max: [0.3, -0.2, 0.3], material: {type: diffuse, color: 1}}
          - {type: sphere, center: [0, 0.1, -0.3], radius: 0.15, material: {type: mirror, color: 1}}
        """
            .formatted(space);
    assertThat(mean(scene, 16, 128)).isCloseTo(1, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "euclidean, classic",
    "hyperbolic, classic",
    "hyperbolic, ao",
    "spherical, path",
    "euclidean, path"
  })
  void fogFadesWithTheTrueDistance(String type, String shading) throws Exception {
    double z = type.equals("euclidean") ? 1.5 : coordinate(type, 1.5);
    String scene =
        """
        space: {type: %s}
        image: {shading: %s}
        fog: {color: 0.25, distance: 2}
        camera: {from: [0, 0, 0], at: [0, 0, 0.5]}
        objects: [{type: disc, center: [0, 0, %s], normal: [0, 0, 1], radius: 0.1, material: {type: emissive}}]
        """
            .formatted(type, shading, z);
    assertThat(Scenes.center(scene, Engine.SCALAR).r())
        .isCloseTo(0.25 + 0.75 * Math.exp(-0.75), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[4, 3, 4]", "[4, 3, 5]", "[4, 3, 3]"})
  void aBackgroundChangesOnlyWhatLiesBehindATiling(String symbol) throws Exception {
    String scene =
        """
        space: {group: {coxeter: %s}, range: 0.5}
        camera: {from: [0, 0, 0.2], at: [%s, 0, 0]}
        objects: [{type: ball, radius: 0.05}]
        """;
    String ball = scene.formatted(symbol, 0);
    assertThat(Scenes.center(ball + "background: 0", Engine.SCALAR))
        .isEqualTo(Scenes.center(ball, Engine.SCALAR));
    assertThat(Scenes.center(ball + "lights: []", Engine.SCALAR).max()).isZero();
    assertThat(Scenes.center(scene.formatted(symbol, 0.4) + "background: 0.75", Engine.SCALAR).r())
        .isEqualTo(0.75);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "classic | diffuse | 0",
        "classic | glass | 0",
        "classic | diffuse | 1e-7",
        "path | diffuse | 0",
        "path | glass | 0"
      })
  void theHeadlightReachesWhatIsSeenBeyondTheAntipode(String shading, String other, String aperture)
      throws Exception {
    // The first ball is behind the camera, which sees it head on after more than 5.
    String scene =
        """
        space: {type: spherical, group: {generators: [{rotate: {axis: [0, 0, 1], degrees: 120}}]}}
        image: {shading: %s, depth: 1}
        camera: {from: [0, 0, 0], at: [0, 0, 0.5], fov: 0.01, aperture: %s}
        ambient: 0
        objects:
          - {%s, material: {type: diffuse, color: 1}}
          - {type: sphere, center: [0.7, 0, 0], radius: 0.01, material: {type: %s}}
        """
            .formatted(shading, aperture, ball("spherical", -0.8, 0.2), other);
    double headlight = Scenes.yaml(scene).lighting().lights().get(0).color().g();
    assertThat(mean(scene, 2, 4)).isCloseTo(headlight / Math.PI, withinPercentage(0.01));
  }

  @Test
  void glassAbsorbsOverTheTrueLength() throws Exception {
    String scene =
        """
        space: {type: hyperbolic}
        camera: {from: [0, 0, 0], at: [0, 0, 0.5]}
        background: 1
        objects: [{%s, material: {type: glass, ior: 1, absorption: 0.5}}]
        """
            .formatted(ball("hyperbolic", 2, 0.7));
    assertThat(Scenes.center(scene, Engine.SCALAR).r()).isCloseTo(Math.exp(-0.7), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[4, 3, 4]", "[4, 3, 5]", "[4, 3, 3]"})
  void samplingTheImagesOfALampInATilingAddsNoBias(String symbol) throws Exception {
    // A sphere that is trimmed is not sampled, although this trim keeps all of it.
    String scene =
        """
        space: {group: {coxeter: %s}, range: 2.5}
        image: {shading: path, depth: 3}
        camera: {from: [0.02, 0.03, 0.25], at: [0, 0, 0], fov: 20}
        lights: []
        objects:
          - {type: sphere, center: [0, 0, 0], radius: 0.08, material: {type: diffuse}}
          - {type: sphere, center: [0.2, 0.2, 0.2], radius: 0.09, material: {type: emissive}%s}
        """;
    String trim = ", trim: {inside: {type: sphere, center: [0.2, 0.2, 0.2], radius: 0.1}}";
    double sampled = mean(scene.formatted(symbol, ""), 12, 128);
    assertThat(sampled)
        .isCloseTo(mean(scene.formatted(symbol, trim), 12, 256), withinPercentage(1.5));
  }
}
