package nullcone.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.stream.IntStream;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.scene.Illustration;
import nullcone.scene.Lighting;
import nullcone.scene.Scene;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;

/** Pictures of 100×100 pixels, each 0.1 wide. */
class AdaptiveSamplingTest {
  private static final int SIDE = 100;

  private static final String BALLS =
      """
      {type: sphere, center: [-1, 0, 0], radius: 3, material: {color: [0.8, 0.2, 0.1]}},
      {type: sphere, center: [2, 1, 1], radius: 2, material: {color: [0.1, 0.3, 0.8]}}
      """;

  private static Scene diagram(String objects, double thinnest, int samples) throws SceneException {
    Scene scene =
        Scenes.yaml(
            """
            image: {width: 100, height: 100, shading: classic, samples: %d}
            camera: {from: [0, 0, 30], at: [0, 0, 0], type: orthographic, height: 10}
            objects: [%s]
            """
                .formatted(samples, objects));
    return scene.with(Lighting.diagram(scene.camera(), new Illustration(thinnest, null)));
  }

  private static double error(Picture picture, Picture reference) {
    double sum = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
      double difference =
          Math.sqrt(picture.get(i % SIDE, i / SIDE).r())
              - Math.sqrt(reference.get(i % SIDE, i / SIDE).r());
      sum += difference * difference;
    }
    return Math.sqrt(sum) / SIDE;
  }

  private static float[][] rows(Picture picture) {
    return IntStream.range(0, picture.height()).mapToObj(picture::row).toArray(float[][]::new);
  }

  @Test
  void itTracesFarFewerRaysForNearlyTheSameError() throws SceneException, IOException {
    Picture reference = new Renderer(diagram(BALLS, 0, 256)).render();
    Picture full = new Picture(SIDE, SIDE);
    Picture adaptive = new Picture(SIDE, SIDE);
    RenderReport all = new Renderer(diagram(BALLS, 0, 8)).render(full, progress -> {});
    RenderReport few = new Renderer(diagram(BALLS, 1, 8)).render(adaptive, progress -> {});
    assertThat(few.rays().primaryHits()).isLessThan(all.rays().primaryHits() / 2);
    assertThat(error(adaptive, reference)).isLessThan(1.2 * error(full, reference));
  }

  @Test
  void aWireThatRunsBetweenTheCornersOfPixelsIsStillDrawn() throws SceneException {
    String wire =
        "{type: cylinder, from: [0.05, -6, 0], to: [0.05, 6, 0], radius: 0.02, material: {color: 0}}";
    Picture picture = new Renderer(diagram(wire, 0.04, 64)).render();
    double covered =
        IntStream.range(0, SIDE * SIDE)
            .mapToDouble(i -> 1 - picture.get(i % SIDE, i / SIDE).r())
            .sum();
    assertThat(covered / SIDE).isCloseTo(0.4, within(0.03));
  }

  @Test
  void passesAndCropsHaveThePixelsOfAPlainRender() throws SceneException, IOException {
    Scene scene = diagram(BALLS, 1, AdaptiveSampling.REPLACED_SAMPLES + 5);
    Picture whole = new Renderer(scene).render();
    Picture inPasses = new Picture(SIDE, SIDE);
    RenderSession session = new RenderSession();
    session.prepare(scene, RenderOptions.of(scene.image().withSamples(3)));
    session.refine(pass -> {});
    session.prepare(scene, RenderOptions.of(scene.image()));
    session.refine(pass -> pass.write(inPasses, true));
    assertThat(rows(inPasses)).isDeepEqualTo(rows(whole));

    Window window = new Window(13, 27, 70, 41);
    RenderOptions cropped =
        new RenderOptions(scene.image(), 0, Engine.SCALAR, 1, window, Stopping.NEVER, false);
    Picture crop = new Renderer(scene, cropped).render();
    for (int i = 0; i < 70 * 41; i++) {
      assertThat(crop.get(i % 70, i / 70)).isEqualTo(whole.get(13 + i % 70, 27 + i / 70));
    }
  }
}
