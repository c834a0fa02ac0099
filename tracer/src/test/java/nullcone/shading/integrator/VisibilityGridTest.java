package nullcone.shading.integrator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.image.Rgb;
import nullcone.render.Engine;
import nullcone.render.RenderOptions;
import nullcone.render.Renderer;
import nullcone.scene.Gradient;
import nullcone.scene.Illustration;
import nullcone.scene.Light;
import nullcone.scene.Lighting;
import nullcone.scene.Scene;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;

/**
 * A wide white floor, seen from straight above. The camera is below a ball of radius 4, whose
 * centre is 7 above the floor, and a pixel is 1 wide.
 */
class VisibilityGridTest {
  private static final int SIDE = 41;
  private static final Illustration.Grid GRID = new Illustration.Grid(0.25, 0.125);
  private static final Vec3 DOWN = new Vec3(0, 0, -1);

  private static Scene floor(double ambient, double irradiance) throws SceneException {
    Gradient sky = Gradient.of(Rgb.grey(ambient));
    List<Light> sun = List.of(Light.directional(DOWN, Rgb.grey(irradiance), 30));
    return Scenes.yaml(
            """
            image: {width: 41, height: 41, shading: classic, samples: 1}
            camera: {from: [0, 0, 1], at: [0, 0, 0], type: orthographic, height: 41}
            objects:
              - {type: box, min: [-21, -21, -1], max: [21, 21, 0], material: {type: diffuse, color: 1}}
              - {type: sphere, center: [0, 0, 7], radius: 4}
            """)
        .with(new Lighting(sky, sky, sun, new Illustration(0, GRID)));
  }

  /**
   * A ball of radius r at a distance d and a height h hides h r²/d³ of a floor's irradiance. Each
   * of the grid's directions stands for up to 7% of it.
   */
  @Test
  void aBallOccludesTheFloorAsItsFormFactorSays() throws SceneException {
    Picture picture = new Renderer(floor(1, 0)).render();
    for (int x = 4; x < SIDE - 4; x++) {
      double distance = Math.hypot(7, x - 20);
      double expected = 1 - 7 * 16 / Math.pow(distance, 3);
      assertThat(picture.get(x, 20).g()).as("at %d", x).isCloseTo(expected, within(0.07));
    }
  }

  @Test
  void theLightCastsASoftShadow() throws SceneException {
    Picture picture = new Renderer(floor(0, Math.PI)).render();
    assertThat(picture.get(20, 20).g()).isLessThan(0.15);
    assertThat(IntStream.range(0, SIDE).mapToDouble(x -> picture.get(x, 20).g()))
        .filteredOn(light -> light > 0.15 && light < 0.85)
        .hasSizeGreaterThan(3);
    assertThat(picture.get(38, 20).g()).isCloseTo(1, within(0.01));
  }

  @Test
  void aSecondCameraReusesTheNodesAndSeesWhatAFreshRendererDoes()
      throws SceneException, IOException {
    Scene scene = floor(0.5, 1);
    Scene moved = scene.with(scene.camera().movedTo(new Point(0, 0, 2)));
    Renderer first = new Renderer(scene);
    first.render();
    Picture reused = new Picture(SIDE, SIDE);
    assertThat(first.next(moved).render(reused, progress -> {}).rays().shadow()).isZero();
    Picture fresh =
        new Renderer(moved, new RenderOptions(moved.image(), 0, Engine.SCALAR, 1)).render();
    for (int row = 0; row < SIDE; row++) {
      assertThat(reused.row(row)).isEqualTo(fresh.row(row));
    }
  }
}
