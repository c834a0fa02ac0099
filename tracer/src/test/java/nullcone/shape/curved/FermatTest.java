package nullcone.shape.curved;

import static org.assertj.core.api.Assertions.assertThat;

import nullcone.conformal.Metric;
import nullcone.image.Picture;
import nullcone.render.Engine;
import nullcone.scene.Scene;
import nullcone.scene.Space;
import nullcone.scene.camera.RayGenerator;
import nullcone.shape.Ray;
import nullcone.testing.Scenes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FermatTest {
  private static final int SIZE = 46;

  private static Scene curved(Scene flat, int curvature) {
    return flat.with(new Space(new Metric(curvature, 1), null, Double.POSITIVE_INFINITY));
  }

  @ParameterizedTest
  @CsvSource({"-1, 1", "-1, 2", "1, 3", "1, 4"})
  void everyShapeLooksAsFermatsEquationSays(int curvature, long seed) throws Exception {
    Scene flat = Scenes.yaml(RandomScenes.text(seed));
    Scene scene = curved(flat, curvature);
    Picture picture = Scenes.render(scene, SIZE, Engine.SCALAR);
    FermatTracer fermat = new FermatTracer(flat, curvature);
    RayGenerator camera = scene.camera().view(SIZE, SIZE);
    Ray ray = new Ray();
    double agreement =
        Scenes.agreement(
            picture,
            (x, y) -> {
              camera.aim(x + 0.5, y + 0.5, ray);
              return fermat.radiance(ray.start(), ray.direction(), 1);
            });
    assertThat(agreement).isGreaterThanOrEqualTo(0.999);
    assertThat(Scenes.agreement(picture, Scenes.render(flat, SIZE, Engine.SCALAR)::get))
        .isLessThan(0.7);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void theEnginesAgree(int curvature) throws Exception {
    Scene scene = curved(Scenes.yaml(RandomScenes.text(5)), curvature);
    Picture scalar = Scenes.render(scene, 32, Engine.SCALAR);
    assertThat(Scenes.agreement(scalar, Scenes.render(scene, 32, Engine.REFERENCE)::get)).isOne();
    Picture vector = Scenes.render(scene, 32, Engine.VECTOR);
    for (int i = 0; i < 32 * 32; i++) {
      assertThat(vector.get(i % 32, i / 32)).isEqualTo(scalar.get(i % 32, i / 32));
    }
  }
}
