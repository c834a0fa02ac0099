package nullcone.scene.tiling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.render.Engine;
import nullcone.scene.Scene;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TilingTest {
  private static final int SIZE = 32;

  /** A light is not repeated, so both forms of a scene are lit alike. */
  private static final String VIEW =
      """
      image: {depth: 3}
      camera: {from: [0.021, 0.033, 0.052], at: [0.1, -0.06, -0.3], fov: 100}
      background: [0.1, 0.2, 0.4]
      ambient: 0.3
      fog: {color: 0, distance: 3}
      lights: [{type: point, position: [0.03, 0.06, 0.04], intensity: 0.5}]
      """;

  /** Each of these lies across a wall, or wholly outside the domain. Lengths follow a tilde. */
  private static final String OBJECTS =
      """
      [{type: sphere, center: [~0, ~0.2, ~-0.9], radius: ~0.22, material: {color: red}},
       {type: sphere, center: [~0.4, ~-0.25, ~-0.95], radius: ~0.2, material: {type: glass, absorption: [0, 2, 4]}},
       {type: sphere, center: [~-0.4, ~-0.5, ~-0.8], radius: ~0.18, material: {type: mirror}},
       {type: cylinder, from: [~0.5, ~-0.5, ~-0.3], to: [~1.1, ~0.2, ~0.1], radius: ~0.06, material: {color: green}},
       {type: box, min: [~-1.1, ~-0.4, ~-0.2], max: [~-0.7, ~-0.1, ~0.1], material: {color: blue}},
       {type: torus, center: [~0.1, ~1, ~0.2], axis: [1, 0.2, 0.3], major: ~0.2, minor: ~0.05, material: {color: yellow}}]
      """;

  private final List<String> warnings = new ArrayList<>();

  private Scene scene(String yaml) throws SceneException {
    return Scenes.read("scene.yaml", yaml.getBytes(StandardCharsets.UTF_8), warnings::add);
  }

  private int shapes(String group, String objects) throws SceneException {
    return scene("space: {group: %s}\nobjects: [%s]".formatted(group, objects)).geometry().size();
  }

  private static void assertSamePicture(String one, String other, double least)
      throws SceneException {
    Picture folded = Scenes.render(one, SIZE);
    Picture explicit = Scenes.render(other, SIZE);

    assertThat(Scenes.agreement(folded, explicit::get)).isGreaterThanOrEqualTo(least);
    assertThat(Scenes.share(folded, color -> color.r() > 1.5 * color.b())).isBetween(0.02, 0.98);
  }

  private static void assertMatchesOrbit(
      String type, String generators, double range, double size, String limit)
      throws SceneException {
    String objects =
        Pattern.compile("~([-.\\d]+)")
            .matcher(OBJECTS.replace("\n", ""))
            .replaceAll(length -> "" + size * Double.parseDouble(length.group(1)));
    String space = VIEW + "space: {type: %s, range: %s".formatted(type, range);
    assertSamePicture(
        space + ", group: {generators: %s}}\nobjects: %s".formatted(generators, objects),
        space
            + "}\nobjects: [{type: orbit, inverses: true, generators: %s, seeds: %s, %s}]"
                .formatted(generators, objects, limit),
        1);
  }

  /** Screw motions through the six pairs of faces of a dodecahedron. */
  private static String dodecahedral(double distance, double degrees) {
    double golden = (1 + Math.sqrt(5)) / 2;
    List<String> generators = new ArrayList<>();
    for (String axis : List.of("[0, %s, %s]", "[%s, %s, 0]", "[%2$s, 0, %1$s]")) {
      for (int sign = -1; sign <= 1; sign += 2) {
        generators.add(
            "[{rotate: {axis: %1$s, degrees: %2$s}}, {move: {direction: %1$s, distance: %3$s}}]"
                .formatted(axis.formatted(sign, golden), degrees, distance));
      }
    }
    return generators.toString();
  }

  @Test
  void aFlatGroupShowsItsExplicitOrbit() throws SceneException {
    String generators =
        "[{translate: [1, 0, 0]}, [{mirror: {point: [0, 0, 0], normal: [1, 0, 0]}}, {translate: [0, 1, 0]}],"
            + " [{rotate: {axis: [0, 0, 1], degrees: 180}}, {translate: [0, 0, 1]}]]";
    assertMatchesOrbit("euclidean", generators, 2.5, 0.5, "depth: 7");
  }

  @Test
  void theSeifertWeberSpaceShowsItsExplicitOrbit() throws SceneException {
    double cosh = Math.sqrt(5) + 1.5;
    double distance = Math.log(cosh + Math.sqrt(cosh * cosh - 1));
    assertMatchesOrbit("hyperbolic", dodecahedral(distance, 108), 2, 0.45, "depth: 3");
  }

  @Test
  void thePoincareSpaceShowsItsExplicitOrbit() throws SceneException {
    assertMatchesOrbit("spherical", dodecahedral(Math.PI / 5, 36), 6, 0.16, "depth: 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "euclidean | 4, 3, 4 | 1000 | 2.5 | 4",
        "euclidean | 4, 3, 4 | 1111 | 1.5 | 3",
        "hyperbolic | 4, 3, 5 | 1000 | 2 | 3.4",
        "hyperbolic | 5, 3, 4 | 0110 | 1.8 | 3.1",
        "hyperbolic | 4, 3, 6 | 1000 | 1.5 | 3.8",
        "spherical | 5, 3, 3 | 1000 | 6.2 | 4",
        "spherical | 3, 4, 3 | 1100 | 6.2 | 4"
      })
  void aRepeatedHoneycombShowsItsExplicitCells(
      String type, String symbol, String rings, double range, double extent) throws SceneException {
    String space = VIEW + "space: {type: %s, range: %s".formatted(type, range);
    String honeycomb =
        "objects: [{type: honeycomb, coxeter: [%s], rings: '%s', material: {color: red}"
            .formatted(symbol, rings);
    assertSamePicture(
        space + ", group: {coxeter: [%s]}}\n".formatted(symbol) + honeycomb + "}]",
        space + "}\n" + honeycomb + ", extent: %s}]".formatted(extent),
        1);
  }

  @Test
  void theCellsOfSomeGeneratorsShowAsTheirRegularHoneycomb() throws SceneException {
    String objects =
        "objects: [{type: honeycomb, faces: {opening: 0.9}, material: {color: red}}]\n" + VIEW;
    assertSamePicture(
        objects
            + "space: {range: 4, group: {generators: [{translate: [1, 0, 0]}, {translate: [1, 1, 0]}, {translate: [2, 1, 1]}]}}",
        objects + "space: {range: 4, group: {coxeter: [4, 3, 4]}}",
        1);
  }

  @ParameterizedTest
  @CsvSource({
    "'3, 3, 3', 1000, 5, 10", "'5, 3, 3', 1000, 600, 1200", "'5, 3, 3', 0001, 120, 720",
    "'3, 4, 3', 0100, 96, 288", "'4, 3, 3', 1111, 384, 768", "'4, 3, 3', 1001, 64, 192"
  })
  void aUniformPolytopeHasItsVerticesAndEdges(String symbol, String rings, int vertices, int edges)
      throws SceneException {
    String yaml =
        "objects: [{type: honeycomb, coxeter: [%s], rings: '%s'}]".formatted(symbol, rings);

    assertThat(scene(yaml).contents().objects()).isEqualTo(vertices + edges);
  }

  @Test
  void theCubeOfFourThreeFiveNeedsOnlyItsOwnEdgesAndVertices() throws SceneException {
    assertThat(shapes("{coxeter: [4, 3, 5]}", "{type: honeycomb}")).isEqualTo(12 + 8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4, 3, 5 | 1 | {type: sphere, center: [0, 0, 0], radius: 0.1}",
        "4, 3, 5 | 48 | {type: sphere, center: [0.02, 0.05, 0.11], radius: 0.01}",
        "4, 3, 4 | 8 | {type: sphere, center: [70.5, -3.5, 0.5], radius: 0.1}",
        "4, 3, 4 | 6 | {type: sphere, center: [0.5, 0, 0], radius: 0.1}, {type: sphere, center: [0, -0.5, 0], radius: 0.1}",
        "4, 3, 5 | 6 | {type: box, min: [-0.1, -0.1, -0.1], max: [0.1, 0.1, 0.1]}",
        "5, 3, 3 | 6 | {type: torus, center: [0, 0, 0], axis: [0, 0, 1], major: 0.05, minor: 0.01}",
        "4, 3, 4 | 3 | {type: plane, point: [0, -40, 0], normal: [0, 1, 0]}",
        "4, 3, 5 | 3 | {type: plane, point: [0, 0, 0], normal: [0, 1, 0]}",
        "4, 3, 5 | 3 | {type: tube, from: [0, 0, 0], to: [0, 0, 0.1], radius: 0.04, whole: true}",
        "4, 3, 6 | 8 | {type: horosphere, center: [1, 1, 1], distance: 1.5}",
        "4, 3, 4 | 7 | {type: difference, objects: [{type: box, min: [-0.1, -0.1, -0.1], max: [0.1, 0.1, 0.1]}, {type: sphere, center: [0, 0, 0], radius: 0.13}]}"
      })
  void eachImageIsKeptOnce(String symbol, int expected, String objects) throws SceneException {
    assertThat(shapes("{coxeter: [" + symbol + "]}", objects)).isEqualTo(expected);
    assertThat(warnings).isEmpty();
  }

  @Test
  void theFacesOfASchottkyGroupHaveWindowsButNoEdges() throws SceneException {
    String group = "{sl2c: [[1.25, 0.75, 0.75, 1.25]]}";

    assertThat(shapes(group, "{type: honeycomb, faces: {opening: 0.8}}")).isEqualTo(2 * 2);
  }

  @Test
  void aRodIsSeenFromFarAway() throws SceneException {
    String yaml =
        """
        space: {group: {generators: [{translate: [0, 0.1, 0]}]}}
        camera: {from: [0, 7, 50], at: [0, 3, 0]}
        objects: [{type: sphere, center: [0, 0, 0], radius: 0.2, material: {type: emissive, color: 9}}]
        """;

    assertThat(Scenes.center(yaml, Engine.SCALAR).r()).isEqualTo(9);
  }

  @Test
  void aPlaneThatNeverRepeatsIsReported() throws SceneException {
    shapes(
        "{generators: [{translate: [1, 0, 0]}, {translate: [0, 1, 0]}, {translate: [0, 0, 1]}]}",
        "{type: plane, point: [0, 0, 0], normal: [1, 1.41421356, 0.577]}");

    assertThat(warnings).singleElement().asString().contains("without repeating itself");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[4, 3, 5]", "[5, 3, 6]", "[6, 3, 3]", "[4, 3, 7]", "[5, 3, 3]", "[4, 3, 4]"})
  void twoLinesMakeAPicture(String symbol) throws SceneException {
    Picture picture =
        Scenes.render(
            "space: {group: {coxeter: %s}}\nobjects: [{type: honeycomb, material: {color: red}}]"
                .formatted(symbol),
            24);

    assertThat(Scenes.share(picture, color -> color.r() > 3 * color.b())).isBetween(0.03, 0.99);
  }

  @Test
  void errorsSayWhatIsNeeded() {
    Map<String, String> cases =
        Map.of(
            "space: {type: spherical, group: {coxeter: [4, 3, 5]}}\nobjects: []",
            "1:15: the group [4, 3, 5] acts on hyperbolic space, not on spherical space",
            "space: {group: {coxeter: [4, 3]}}\nobjects: []",
            "must have 3 numbers",
            "space: {group: {coxeter: [4, 3, 2.5]}}\nobjects: []",
            "whole numbers from 2 to 100",
            "space: {type: hyperbolic, group: {generators: [{translate: [0.5, 0, 0]}]}}\nobjects: []",
            "1:48: this is not an isometry of hyperbolic space",
            "space: {group: {generators: [{scale: 2}]}}\nobjects: []",
            "multiplies some lengths by 2",
            "space: {group: {generators: [{rotate: {axis: [0, 0, 1], degrees: 72}}, {translate: [1, 0, 0]}]}}\nobjects: []",
            "no discrete group",
            "space: {group: {coxeter: [4, 3, 5]}}\nobjects: [{type: honeycomb, coxeter: [5, 3, 4]}]",
            "set 'group: {coxeter: [5, 3, 4]}'",
            "objects: [{type: honeycomb}]",
            "needs a symbol",
            "space: {group: {coxeter: [4, 3, 5]}}\nobjects: [{type: honeycomb, rings: [0, 0, 0, 0]}]",
            "at least one 1",
            "space: {group: {coxeter: [4, 3, 4]}}\nobjects: [{type: sphere, center: [0, 0, 0], radius: 100}]",
            "more than 100000 cells");
    cases.forEach(
        (yaml, message) ->
            assertThatThrownBy(() -> scene(yaml))
                .isInstanceOf(SceneException.class)
                .hasMessageContaining(message));
  }
}
