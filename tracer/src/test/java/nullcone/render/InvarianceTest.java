package nullcone.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InvarianceTest {
  @ParameterizedTest
  @EnumSource(Engine.class)
  void aSceneLooksTheSameScaledOrMovedFarAway(Engine engine) throws SceneException {
    Picture expected = Scenes.render(Scenes.placed(Scenes.EVERY_SHAPE, 1, 0), 64);
    for (double[] frame : new double[][] {{1, 0}, {1e-6, 0}, {1e6, 0}, {1, 1e7}}) {
      Picture picture =
          Scenes.render(
              Scenes.yaml(Scenes.placed(Scenes.EVERY_SHAPE, frame[0], frame[1])), 64, engine);
      assertThat(Scenes.agreement(picture, expected::get))
          .as("scale and shift %s", Arrays.toString(frame))
          .isGreaterThanOrEqualTo(0.999);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aTinySphereStandsOnAHugeOneAsOnAPlane(Engine engine) throws SceneException {
    String scene =
        """
        camera: {from: [0, 0.004, 0.004], at: [0, 0.001, 0]}
        lights: [{type: directional, direction: [-1, -2, -1], intensity: 3}]
        objects:
          - {type: sphere, center: [0, 0.001, 0], radius: 0.001}
          - %s
        """;
    Picture expected =
        Scenes.render(scene.formatted("{type: plane, point: [0, 0, 0], normal: [0, 1, 0]}"), 64);
    Scene huge = Scenes.yaml(scene.formatted("{type: sphere, center: [0, -1e6, 0], radius: 1e6}"));
    assertThat(Scenes.agreement(Scenes.render(huge, 64, engine), expected::get))
        .isGreaterThanOrEqualTo(0.999);
  }

  @Test
  void neitherThreadsNorTheFastEngineChangeABitButTheSeedDoes() throws SceneException {
    Scene scene = Scenes.yaml(Scenes.placed(Scenes.EVERY_SHAPE, 1, 0));
    ImageSettings image = scene.image().withSize(101, 67).withSamples(3);
    Picture one = new Renderer(scene, new RenderOptions(image, 7, Engine.SCALAR, 1)).render();
    Picture many = new Renderer(scene, new RenderOptions(image, 7, Engine.VECTOR, 7)).render();
    Picture reseeded = new Renderer(scene, new RenderOptions(image, 8, Engine.SCALAR, 1)).render();
    assertThat(many).usingRecursiveComparison().isEqualTo(one);
    assertThat(Scenes.agreement(reseeded, one::get)).isLessThan(0.99);
  }
}
