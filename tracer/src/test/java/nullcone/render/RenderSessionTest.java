package nullcone.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.image.Rgb;
import nullcone.scene.Camera;
import nullcone.scene.ImageSettings;
import nullcone.scene.Light;
import nullcone.scene.Lighting;
import nullcone.scene.Look;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RenderSessionTest {
  private final RenderSession session = new RenderSession();
  private final List<Integer> passes = new ArrayList<>();
  private final Picture picture = new Picture(40, 20);
  private long rays;

  private static Scene scene() throws SceneException {
    return Scenes.yaml(
        """
        camera: {from: [0, 1, 6], at: [0, 0, 0]}
        objects:
          - {type: sphere, center: [0, 0, 0], radius: 1, material: {type: glass}}
          - {type: plane, point: [0, -1, 0], normal: [0, 1, 0]}
        """);
  }

  private static RenderOptions options(Shading shading, double exposure) {
    return RenderOptions.of(
        ImageSettings.DEFAULT
            .withSize(40, 20)
            .withSamples(6)
            .withShading(shading)
            .withLook(Look.DEFAULT.withDenoise(true).withExposure(exposure)));
  }

  private static float[][] rows(Picture picture) {
    return IntStream.range(0, picture.height()).mapToObj(picture::row).toArray(float[][]::new);
  }

  private boolean refine(int cancelAt) throws IOException {
    passes.clear();
    return session.refine(
        pass -> {
          passes.add(pass.samples());
          rays = pass.rays();
          pass.write(picture, true);
          if (pass.samples() == cancelAt) {
            session.cancel();
          }
        });
  }

  @ParameterizedTest
  @EnumSource(Shading.class)
  void afterTheCameraMovesItConvergesToWhatAFreshRendererMakes(Shading shading) throws Exception {
    Scene scene = scene();
    RenderOptions options = options(shading, 0);
    session.prepare(scene, options);
    refine(0);
    // The new camera is inside the glass, so the medium around the old one must not be kept.
    Scene moved =
        scene.with(Camera.looking(new Point(0, 0.5, 0), new Point(1, 0, 0), new Vec3(0, 1, 0), 60));
    Object bvh = session.prepare(scene, options).context().bvh();
    assertThat(session.prepare(moved, options).context().bvh()).isSameAs(bvh);
    assertThat(refine(0)).isTrue();
    assertThat(rows(picture)).isDeepEqualTo(rows(new Renderer(moved, options).render()));
  }

  @Test
  void lampsThatAreKeptOrChangedLightTheSceneAsFreshOnesDo() throws Exception {
    Scene scene =
        Scenes.yaml(
            """
            camera: {from: [0, 1, 6], at: [0, 0, 0]}
            objects:
              - {type: sphere, center: [0, 0, 0], radius: 0.5, material: {type: emissive, color: 3}}
              - {type: plane, point: [0, -1, 0], normal: [0, 1, 0]}
            """);
    Lighting point = Lighting.of(Light.point(new Point(2, 1, 0), Rgb.grey(5)));
    Picture panorama = Scenes.render(scene, 8, Engine.SCALAR);
    RenderOptions options = options(Shading.PATH, 0);
    for (Lighting lighting :
        List.of(
            point, point, point.withBackground(panorama, 1, 0), Lighting.sky(panorama, 2, 90))) {
      session.prepare(scene.with(lighting), options);
      refine(0);
      assertThat(rows(picture))
          .isDeepEqualTo(rows(new Renderer(scene.with(lighting), options).render()));
    }
  }

  @Test
  void aCancelledRefinementStopsAndLaterGoesOn() throws Exception {
    Scene scene = scene();
    session.prepare(scene, options(Shading.PATH, 0));
    assertThat(refine(2)).isFalse();
    assertThat(passes).containsExactly(1, 2);
    assertThat(session.costs()).isNull();
    session.resume();
    assertThat(refine(0)).isTrue();
    assertThat(passes).containsExactly(2, 4, 6);
    assertThat(rows(picture))
        .isDeepEqualTo(rows(new Renderer(scene, options(Shading.PATH, 0)).render()));
  }

  @Test
  void moreSamplesAreAddedToTheOldOnesUnlessThereWasOnlyOne() throws Exception {
    Scene scene = scene();
    List<Integer> firstPasses = new ArrayList<>();
    for (int samples : new int[] {1, 4, 8, 2}) {
      RenderOptions options =
          RenderOptions.of(options(Shading.PATH, 0).image().withSamples(samples));
      session.prepare(scene, options);
      refine(0);
      firstPasses.add(passes.get(0));
      assertThat(rows(picture)).isDeepEqualTo(rows(new Renderer(scene, options).render()));
    }
    assertThat(firstPasses).containsExactly(1, 1, 4, 1);
  }

  @Test
  void anotherExposureTakesNoNewSamples() throws Exception {
    Scene scene = scene();
    session.prepare(scene, options(Shading.PATH, 0));
    refine(0);
    assertThat(rays).isGreaterThan(6 * 40 * 20);
    session.prepare(scene, options(Shading.PATH, 2));
    refine(0);
    assertThat(passes).containsExactly(6);
    assertThat(rays).isZero();
    assertThat(rows(picture))
        .isDeepEqualTo(rows(new Renderer(scene, options(Shading.PATH, 2)).render()));
  }
}
