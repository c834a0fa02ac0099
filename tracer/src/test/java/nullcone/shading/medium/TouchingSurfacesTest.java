package nullcone.shading.medium;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.image.Rgb;
import nullcone.render.Engine;
import nullcone.render.RenderOptions;
import nullcone.render.Renderer;
import nullcone.scene.Camera;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Coincident surfaces look the same as surfaces a tiny distance apart, in any order and at any
 * scale and position.
 */
class TouchingSurfacesTest {
  private static final String HEADER =
      """
      image: {depth: 7, tintedShadows: true}
      camera: {from: <0.7, 2.3, 5.1>, at: <0, 0.6, 0>}
      background: {type: gradient, top: [0.2, 0.4, 0.9], bottom: 1}
      lights: [{type: directional, direction: [-1, -2, -1.3], intensity: 2}]
      materials:
        glass: {type: glass}
        water: {type: glass, ior: 1.33, color: [0.7, 0.9, 1]}
        red: {type: phong, color: [0.8, 0.1, 0.1], reflect: 0.3}
        lamp: {type: emissive, color: 3}
      definitions:
        row:
          type: group
          objects:
      """
          + IntStream.range(0, 3)
              .mapToObj(
                  i ->
                      "      - {type: box, min: <%d, 0, 0>, max: <%s, 1, 1>}\n"
                          .formatted(i - 2, i - 1.3))
              .collect(Collectors.joining())
          + "objects:\n";

  private static final String FLOOR =
      "{type: plane, point: <0, -GAP, 0>, normal: [0, 1, 0], material: red}";
  private static final String TILT =
      "transform: {rotate: {axis: [1, 2, 3], degrees: 25, about: <0, 0, 0>}}";
  private static final String INVERT =
      "transform: {invert: {center: <0.3, 2.5, -0.2>, radius: ~2}}";

  /** In each, GAP stands for the distance between an opaque surface and the glass on it. */
  static Stream<List<String>> glassOnOpaque() {
    return Stream.of(
        List.of(FLOOR, "{type: box, min: <-1, 0, -1>, max: <1, 1, 1>, material: glass}"),
        List.of(
            FLOOR, "{type: cylinder, from: <0, 0, 0>, to: <0, 1, 0>, radius: ~1, material: glass}"),
        List.of(
            FLOOR, "{type: cone, from: <0, 0, 0>, to: <0, 1.5, 0>, radius: ~1, material: glass}"),
        List.of(FLOOR, "{type: instance, of: row, material: glass}"),
        List.of(
            FLOOR,
            "{type: intersection, material: glass, objects: [{type: sphere, center: <0, 0, 0>, radius: ~1}, {type: plane, point: <0, 0, 0>, normal: [0, -1, 0]}]}"),
        List.of(
            "{type: disc, center: <0, -GAP, 0>, radius: ~3, material: red, " + TILT + "}",
            "{type: instance, of: row, material: glass, " + TILT + "}"),
        List.of(
            "{type: disc, center: <0, -GAP, 0>, radius: ~3, material: red, " + INVERT + "}",
            "{type: cylinder, from: <0, 0, 0>, to: <0, 0.4, 0>, radius: ~1, material: glass, "
                + INVERT
                + "}"),
        List.of(
            "{type: sphere, center: <0, 0.5, 0>, radius: ~HALF, material: red}",
            "{type: difference, material: glass, objects: [{type: sphere, center: <0, 0.5, 0>, radius: ~1}, {type: sphere, center: <0, 0.5, 0>, radius: ~0.5}]}"),
        List.of(
            "{type: torus, center: <0, 0.5, 0>, major: ~1, minor: ~HALF, material: red}",
            "{type: difference, material: glass, objects: [{type: box, min: <-2, -0.2, -2>, max: <2, 1.2, 2>}, {type: torus, center: <0, 0.5, 0>, major: ~1, minor: ~0.5}]}"));
  }

  /**
   * Water that fills a hollow in glass exactly, and the same water made too large but of low
   * priority.
   */
  static Stream<Arguments> waterInGlass() {
    return Stream.of(
            "{type: sphere, center: <0, 0.6, 0>, radius: ~%s",
            "{type: torus, center: <0, 0.6, 0>, major: ~0.8, minor: ~%s",
            "{type: cylinder, from: <0, 0.2, 0>, to: <0, 1.2, 0>, radius: ~%s")
        .map(
            shape -> {
              String glass =
                  "{type: difference, material: {type: glass, priority: 1}, objects: [{type: box, min: <-1.5, 0, -1.5>, max: <1.5, 1.2, 1.5>}, "
                      + shape.formatted(0.4)
                      + "}]}";
              return Arguments.of(
                  List.of(glass, shape.formatted(0.4) + ", material: {type: glass, ior: 1.2}}"),
                  List.of(glass, shape.formatted(0.45) + ", material: {type: glass, ior: 1.2}}"));
            });
  }

  private static Scene scene(List<String> objects, double gap, double scale, double shift)
      throws SceneException {
    String text =
        HEADER
            + objects.stream().map(object -> "  - " + object + "\n").collect(Collectors.joining());
    return Scenes.yaml(
        Scenes.placed(
            text.replace("GAP", "" + gap).replace("HALF", "" + (0.5 - gap)), scale, shift));
  }

  private static void assertLooksLike(List<String> objects, Picture expected)
      throws SceneException {
    for (double[] frame : new double[][] {{1, 0}, {1e-6, 0}, {1e6, 0}, {1, 1e7}}) {
      for (List<String> order : List.of(objects, List.of(objects.get(1), objects.get(0)))) {
        Picture picture = Scenes.render(scene(order, 0, frame[0], frame[1]), 24, Engine.SCALAR);
        assertThat(Scenes.agreement(picture, expected::get))
            .as("%s at the scale and shift %s", order, Arrays.toString(frame))
            .isGreaterThanOrEqualTo(0.995);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("glassOnOpaque")
  void anOpaqueSurfaceIsSeenAcrossAGapOfAir(List<String> objects) throws SceneException {
    assertLooksLike(objects, Scenes.render(scene(objects, 1e-7, 1, 0), 24, Engine.SCALAR));
  }

  @ParameterizedTest
  @MethodSource("waterInGlass")
  void glassAgainstGlassIsOneInterface(List<String> touching, List<String> overlapping)
      throws SceneException {
    assertLooksLike(touching, Scenes.render(scene(overlapping, 0, 1, 0), 24, Engine.SCALAR));
  }

  @Test
  void aDiscThatLiesInATiltedFloorHasNoSpeckle() throws SceneException {
    String disc =
        "{type: disc, center: <0.2, GAP, 0.1>, radius: ~1, material: {color: [0, 0, 1]}, "
            + TILT
            + "}";
    List<String> objects =
        List.of(
            "{type: plane, point: <0, 0, 0>, normal: [0, 1, 0], material: red, " + TILT + "}",
            disc);
    assertLooksLike(objects, Scenes.render(scene(objects, 1e-7, 1, 0), 24, Engine.SCALAR));
  }

  /** Finding the media around the camera takes rays of its own, which must not hide the ties. */
  @ParameterizedTest
  @EnumSource(names = {"CLASSIC", "PATH"})
  void aStickerOnGlassIsSeenInTheFirstPacketAndThroughAnOrthographicCamera(Shading shading)
      throws SceneException {
    List<String> objects =
        List.of(
            "{type: box, min: <-3, -3, -1>, max: <3, 3, 0>, material: glass}",
            "{type: disc, center: <0, 0, GAP>, normal: [0, 0, 1], radius: ~9, material: lamp}");
    Scene scene = scene(objects, 0, 1, 0);
    ImageSettings image = scene.image().withSize(8, 8).withSamples(1).withShading(shading);
    Camera perspective =
        Camera.looking(new Point(0.7, 2.3, 5.1), Point.ORIGIN, new Vec3(0, 1, 0), 10);
    for (Camera camera : List.of(perspective, perspective.withOrthographicHeight(1))) {
      Picture picture = new Renderer(scene.with(camera).with(image)).render();
      assertThat(Scenes.agreement(picture, (x, y) -> Rgb.grey(3))).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSIC", "AO", "PATH"})
  void shufflingTheObjectsChangesNothing(Shading shading) throws SceneException {
    List<String> objects =
        new ArrayList<>(
            List.of(
                FLOOR,
                "{type: box, min: <-1, 0, -1>, max: <0, 1, -0.2>, material: glass}",
                "{type: box, min: <0, 0, -1>, max: <1, 1, -0.2>, material: water}",
                "{type: box, min: <0.2, 0.5, -0.8>, max: <0.8, 1, -0.2>, material: {type: glass, ior: 2, roughness: 0.3}}",
                "{type: instance, of: row, material: water}",
                "{type: sphere, center: <0, 1, 0.5>, radius: ~0.4, material: glass}",
                "{type: disc, center: <-0.6, 0.5, 1>, normal: [0, 0, 1], radius: ~0.2, material: red}",
                "{type: disc, center: <1.3, 0, 1>, normal: [0, -1, 0], radius: ~0.4, material: glass}",
                "{type: sphere, center: <-1, 2, 0>, radius: ~0.2, material: lamp}",
                "{type: sphere, center: <-1, 2, 1>, radius: ~0.1, material: lamp}",
                "{type: sphere, center: <1, 2, 1>, radius: ~0.1, material: lamp}"));
    Picture first = null;
    Random random = new Random(3);
    for (int round = 0; round < 5; round++) {
      Scene scene = scene(objects, 0, 1, 0);
      ImageSettings image = scene.image().withSize(32, 32).withSamples(2).withShading(shading);
      Picture picture =
          new Renderer(
                  scene,
                  new RenderOptions(image, 0, round % 2 == 0 ? Engine.SCALAR : Engine.VECTOR, 2))
              .render();
      first = first == null ? picture : first;
      assertThat(Scenes.agreement(picture, first::get)).as("%s", objects).isEqualTo(1);
      Collections.shuffle(objects, random);
    }
  }
}
