package nullcone.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import nullcone.image.Picture;
import nullcone.image.Rgb;
import nullcone.scene.Gradient;
import nullcone.scene.Scene;
import nullcone.testing.Scenes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmptyBlocksTest {
  private static final String SPECKS =
      """
      image: {width: 96, height: 80, samples: 5, shading: %s, filter: gaussian}
      camera: {%s, from: [0, 0, 3], at: [0, 0, 0]}
      background: [0.1, 0.7, 0.3]
      objects:
        - {type: orbit, depth: 40, seeds: [{type: sphere, center: [0.9, 0, 0], radius: 0.02}], generators: [[{rotate: {axis: [0, 0, 1], degrees: 137.5}}, {scale: 0.97}]]}
      """;

  /** An infinite shape turns the shortcut off. This part of a plane is too far away to be hit. */
  private static final String UNSEEN =
      "  - {type: plane, point: [0, 0, 99], normal: [0, 0, 1], trim: {inside: {type: plane, point: [0, -1e9, 0], normal: [0, 1, 0]}}}\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: hyperbolic, radius: 3.1",
        "type: hyperbolic, radius: 20",
        "type: spherical, radius: 2",
        "range: 3.1",
        "group: {generators: [{translate: [1.3, 0, 0]}]}, range: 4"
      })
  void skippingEmptyBlocksChangesNothingInAnySpace(String space) throws Exception {
    Scene scene =
        Scenes.yaml(
            SPECKS.formatted("classic", "fov: 100").replace("[0, 0, 3]", "[1, 1.5, 2]")
                + "space: {"
                + space
                + "}");
    // The shortcut needs a background of one colour, and a float cannot hold this difference.
    Rgb color = new Rgb(0.125, 0.75, 0.25);
    Gradient nearlyPlain = Gradient.of(color, color.times(1 + 1e-13));
    Picture skipped = new Picture(96, 80);
    Picture traced = new Picture(96, 80);
    RenderReport quick =
        new Renderer(scene.with(scene.lighting().withBackground(Gradient.of(color))))
            .render(skipped, done -> {});
    RenderReport full =
        new Renderer(scene.with(scene.lighting().withBackground(nearlyPlain)))
            .render(traced, done -> {});
    assertThat(quick.rays()).isEqualTo(full.rays());
    assertThat(quick.rays().primaryHits()).isPositive();
    for (int i = 0; i < 96 * 80; i++) {
      assertThat(skipped.get(i % 96, i / 96).g())
          .isCloseTo(traced.get(i % 96, i / 96).g(), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"classic | fov: 40", "path | fov: 120", "classic | type: orthographic, height: 2"})
  void skippingEmptyBlocksChangesNeitherThePictureNorTheCountOfRays(String shading, String camera)
      throws Exception {
    Picture skipped = new Picture(96, 80);
    Picture traced = new Picture(96, 80);
    String scene = SPECKS.formatted(shading, camera);
    RenderReport quick = new Renderer(Scenes.yaml(scene)).render(skipped, done -> {});
    RenderReport full = new Renderer(Scenes.yaml(scene + UNSEEN)).render(traced, done -> {});
    assertThat(skipped).usingRecursiveComparison().isEqualTo(traced);
    assertThat(quick.rays()).isEqualTo(full.rays());
    assertThat(quick.rays().primaryHits()).isPositive();
  }
}
