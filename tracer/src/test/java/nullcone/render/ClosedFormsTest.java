package nullcone.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import nullcone.algebra.Multivector;
import nullcone.conformal.Circle;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Line;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.scene.Scene;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each picture is held to one of the same thing, described another way. */
class ClosedFormsTest {
  private static final String STAGE =
      """
      image: {depth: 6}
      camera: {from: [1.1, 2.3, 7], at: [0, 0, 0]}
      background: {type: gradient, top: [0.2, 0.4, 0.9], bottom: 1}
      ambient: {type: gradient, top: 0.3, bottom: 0}
      lights: [{type: directional, direction: [-1, -2, -1], intensity: 2}]
      materials:
        glass: {type: glass}
        gloss: {type: phong, reflect: 0.4}
        check: {type: diffuse, color: {type: checker, size: 0.37}}
      definitions:
        cluster: &cluster
          type: group
          objects:
            - {type: box, min: [0, 0, 0], max: [0.6, 0.5, 0.4], material: glass}
            - {type: box, min: [-1, 0, 0], max: [-0.5, 0.8, 0.3], material: check}
            - {type: sphere, center: [0, 1, 0], radius: 0.3}
            - {type: cone, from: [0, 0, 1], to: [0, 0.8, 1], radius: 0.3, material: check}
        pair: &pair
          type: group
          objects: [{type: instance, of: cluster}, {type: instance, of: cluster, transform: {translate: [0, -1, 0]}}]
      objects:
        - {type: plane, point: [0, -2.2, 0], normal: [0, 1, 0], material: check}
      """;

  private static final String INVERT = "transform: [{invert: {center: [0, 0, 0], radius: 2}}]";

  static Stream<Arguments> inverted() {
    return Stream.of(
        Arguments.of(
            "{type: sphere, center: [3, 0, 0], radius: 1, material: glass, " + INVERT + "}",
            "{type: sphere, center: [1.5, 0, 0], radius: 0.5, material: glass}"),
        Arguments.of(
            "{type: plane, point: [5, 2, 1], normal: [0, -1, 0], material: glass, " + INVERT + "}",
            "{type: sphere, center: [0, 1, 0], radius: 1, material: glass}"),
        Arguments.of(
            "{type: sphere, center: [0, 0, -1], radius: 1, material: glass, " + INVERT + "}",
            "{type: plane, point: [0, 0, -2], normal: [0, 0, 1], material: glass}"),
        Arguments.of(
            "{type: torus, center: [0, 0, 0], major: 3, minor: 1, material: glass, " + INVERT + "}",
            "{type: torus, center: [0, 0, 0], major: 1.5, minor: 0.5, material: glass}"),
        Arguments.of(
            "{type: triangle, points: [[0, 0, 2], [3, 0, 2], [0, 3, 2]], material: gloss, "
                + INVERT
                + "}",
            "{type: sphere, center: [0, 0, 1], radius: 1, material: gloss, trim: [{inside: {type: plane, point: [0, 0, 0], normal: [-1, 0, 0]}},"
                + " {inside: {type: plane, point: [0, 0, 0], normal: [0, -1, 0]}}, {inside: {type: plane, point: [0, 0, 0], normal: [2, 2, -3]}}]}"),
        Arguments.of(
            "{type: disc, center: [0, 0, 2], normal: [0, 0, 1], radius: 2, " + INVERT + "}",
            "{type: sphere, center: [0, 0, 1], radius: 1, trim: {outside: {type: plane, point: [0, 0, 1], normal: [0, 0, 1]}}}"),
        Arguments.of(
            "{type: group, objects: [{type: instance, of: pair, transform: [{invert: {center: [0.1, 3, 0.2]}}, {translate: [0.1, 0.2, 0.3]}]}],"
                + " transform: [{invert: {center: [0.2, 3.2, 0.5]}}, {translate: [-0.1, -0.2, -0.3]}]}",
            "{type: instance, of: pair}"),
        Arguments.of(
            "{type: instance, of: cluster, transform: [{invert: {center: [0, 0, 0], radius: 2}}, {translate: [1e-7, 0, 0]}, {invert: {radius: 2}}]}",
            "*cluster"));
  }

  static Stream<Arguments> built() {
    String moves =
        "transform: [{mirror: {normal: [1, 0.2, 0]}}, {scale: 1.3}, {rotate: {axis: [1, 1, 0], degrees: 30}}]";
    return Stream.of(
        Arguments.of(
            "{type: instance, of: pair, material: gloss, " + moves + "}",
            "{type: group, objects: [*cluster, {<<: *cluster, transform: {translate: [0, -1, 0]}}], material: gloss, "
                + moves
                + "}"),
        Arguments.of(
            "{type: union, material: glass, objects: [{type: box, min: [-1, -1, -1], max: [0, 1, 1]}, {type: box, min: [0, -1, -1], max: [1, 1, 1]},"
                + " {type: sphere, center: [0, 0, 0], radius: 0.7}]}",
            "{type: box, min: [-1, -1, -1], max: [1, 1, 1], material: glass}"),
        Arguments.of(
            "{type: difference, material: glass, objects: [{type: box, min: [-1, -1, -1], max: [2, 1, 1]}, {type: box, min: [1, -1, -1], max: [2, 1, 1]}], "
                + moves
                + "}",
            "{type: box, min: [-1, -1, -1], max: [1, 1, 1], material: glass, " + moves + "}"),
        Arguments.of(
            "{type: intersection, material: glass, objects: [{type: cylinder, from: [0, -5, 0], to: [0, 1, 0], radius: 1}, {type: plane, point: [0, -1, 0], normal: [0, -1, 0]}]}",
            "{type: cylinder, from: [0, -1, 0], to: [0, 1, 0], radius: 1, material: glass}"),
        Arguments.of(
            "{type: lens, center: [0, 0, 0], axis: [0, 0, 1], radius: 1.5, thickness: 1, material: glass}",
            "{type: intersection, material: glass, objects: [{type: sphere, center: [0, 0, 2], radius: 2.5}, {type: sphere, center: [0, 0, -2], radius: 2.5}]}"),
        Arguments.of(
            "{type: ring, center: [0, 0, 0], inner: 1, outer: 2}",
            "{type: plane, point: [0, 0, 0], normal: [0, 1, 0], trim: [{outside: {type: cylinder, from: [0, -1, 0], to: [0, 1, 0], radius: 1}}, {inside: {type: sphere, center: [0, 0, 0], radius: 2}}]}"),
        Arguments.of(
            blade(
                new Circle(new Point(0, 1, 0), new Vec3(0.6, 0, 0.8), 1)
                    .toMultivector()
                    .times(-1e40),
                ""),
            "{type: torus, center: [0, 1, 0], axis: [3, 0, 4], major: 1, minor: 0.2}"),
        Arguments.of(
            blade(
                ConformalModel.SPACE.dual(
                    Line.through(new Point(0, 1, 0), new Point(1, 1, 0)).toMultivector()),
                ", dual: true"),
            "{type: cylinder, from: [-1e5, 1, 0], to: [1e5, 1, 0], radius: 0.2}"),
        Arguments.of(
            blade(new Point(1, 0, 0).toMultivector().wedge(new Point(0, 1, 0).toMultivector()), ""),
            "{type: group, objects: [{type: sphere, center: [1, 0, 0], radius: 0.2}, {type: sphere, center: [0, 1, 0], radius: 0.2}]}"));
  }

  private static String blade(Multivector blade, String more) {
    return "{type: blade, radius: 0.2, coefficients: "
        + Arrays.toString(blade.coefficients())
        + more
        + "}";
  }

  @ParameterizedTest
  @MethodSource({"inverted", "built"})
  void bothDescriptionsGiveOnePictureOnEveryEngine(String object, String closedForm)
      throws SceneException {
    Picture expected = Scenes.render(STAGE + "  - " + closedForm, 64);
    assertThat(Scenes.agreement(Scenes.render(STAGE, 64), expected::get))
        .as("the object shows")
        .isLessThan(0.995);
    for (Engine engine : Engine.values()) {
      Picture picture = Scenes.render(Scenes.yaml(STAGE + "  - " + object), 64, engine);
      assertThat(Scenes.agreement(picture, expected::get))
          .as("%s", engine)
          .isGreaterThanOrEqualTo(0.999);
    }
  }

  @Test
  void aCheckerFollowsAPlaneIntoItsSphere() throws SceneException {
    String scene =
        """
        camera: {from: [0, 0, 0], at: [0, 0, -1], fov: 90}
        background: 1
        objects:
          - {type: plane, point: [0, 0, -2], normal: [0, 0, 1], material: {type: diffuse, color: {type: checker}}, %s}
        """;
    // Seen from the centre of inversion, every point stays on its ray.
    Picture inverted =
        Scenes.render(
            scene.formatted("transform: {invert: {center: [0, 0, 1e-9], radius: 3}}"), 64);
    assertThat(Scenes.agreement(inverted, Scenes.render(scene.formatted(""), 64)::get))
        .isEqualTo(1);
  }

  @Test
  void instancesShareTheirShapes() throws SceneException {
    Scene scene =
        Scenes.yaml(
            STAGE
                + "  - {type: instance, of: pair}\n  - {type: instance, of: pair, transform: {scale: 2}}");
    assertThat(scene.contents().objects()).isEqualTo(17);
    assertThat(scene.geometry().size()).isEqualTo(3);
    assertThat(scene.geometry().instance(0).geometry())
        .isSameAs(scene.geometry().instance(1).geometry());
  }
}
