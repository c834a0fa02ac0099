package nullcone.format.atoms.cartoon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.format.atoms.polymer.TestMolecule;
import nullcone.image.Picture;
import nullcone.image.Rgb;
import nullcone.render.Engine;
import nullcone.scene.Camera;
import nullcone.scene.Gradient;
import nullcone.scene.Illustration;
import nullcone.scene.Lighting;
import nullcone.scene.Look;
import nullcone.scene.Material;
import nullcone.scene.Projection;
import nullcone.scene.Scene;
import nullcone.scene.Solids;
import nullcone.scene.Texture;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CartoonLookTest {
  private static final Camera FROM_BEHIND =
      new Camera(
          new Point(0, 0, -9),
          new Vec3(0, 0, 1),
          new Vec3(0, 1, 0),
          Projection.ORTHOGRAPHIC,
          2,
          Camera.Span.SHORTER_SIDE);

  @TempDir Path folder;

  private Scene helix(String... styles) throws IOException, SceneException {
    Path file = Files.writeString(folder.resolve("helix.pdb"), TestMolecule.helix(8).pdb());
    return SceneFiles.inspect(
            file, ImportOptions.DEFAULT.with(Representation.DEFAULT.withStyles(styles)), text -> {})
        .scene();
  }

  @Test
  void darkEdgesKeepTheColourOfWhatFacesTheEyeAndDimTheSilhouette() {
    Scene ball =
        Scene.of(
                Solids.ball(new Sphere(Point.ORIGIN, 1))
                    .painted(new Material.Diffuse(new Texture.Plain(Rgb.WHITE))))
            .with(FROM_BEHIND);
    Gradient white = Gradient.of(Rgb.WHITE);
    Picture plain =
        Scenes.render(ball.with(new Lighting(white, white, List.of())), 41, Engine.SCALAR);
    Picture dark =
        Scenes.render(
            ball.with(new Lighting(white, white, List.of(), new Illustration(0, null))),
            41,
            Engine.SCALAR);
    assertThat(plain.get(0, 20).g()).isCloseTo(1, within(1e-6));
    assertThat(dark.get(20, 20).g()).isCloseTo(1, within(1e-3));
    assertThat(dark.get(0, 20).g()).isLessThan(0.15);
  }

  @Test
  void theLightOfACartoonFollowsTheCamera() throws IOException, SceneException {
    assertThat(helix("cartoon").with(FROM_BEHIND).lighting().lights())
        .isEqualTo(Lighting.diagram(FROM_BEHIND, new Illustration(0, null)).lights());
  }

  @Test
  void aCartoonAmongSpaceFillingBallsTracesItsShadows() throws IOException, SceneException {
    assertThat(helix("cartoon").lighting().illustration().grid()).isNotNull();
    assertThat(helix("cartoon", "space-filling").lighting().illustration().grid()).isNull();
  }

  @Test
  void aCartoonCanBeOutlined() throws IOException, SceneException {
    Scene plain = helix("cartoon");
    Look look = plain.image().look();
    Scene outlined = plain.with(plain.image().withLook(look.with(look.occlusion().withOutline(2))));
    double before = Scenes.share(Scenes.render(plain, 40, Engine.SCALAR), Rgb::isBlack);
    double after = Scenes.share(Scenes.render(outlined, 40, Engine.SCALAR), Rgb::isBlack);
    assertThat(after).isGreaterThan(before + 0.03);
  }
}
