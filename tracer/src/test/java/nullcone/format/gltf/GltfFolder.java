package nullcone.format.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.image.Rgb;
import nullcone.render.Engine;
import nullcone.scene.Scene;
import nullcone.shape.Bounds;
import nullcone.testing.GltfBuilder;
import nullcone.testing.Scenes;

/** A folder with one glTF file in it, and ways to look at that file. */
final class GltfFolder {
  static final Rgb BACKGROUND = new Rgb(0.125, 0.25, 0.5);

  /** One node that shows a mesh of the unit square. */
  static final String ONE_SQUARE =
      "'nodes': [{'mesh': 0}], 'meshes': [{'primitives': [{" + GltfBuilder.SQUARE + "}]}]";

  /** The warnings from the latest file that was read. */
  final List<String> warnings = new ArrayList<>();

  final Path file;

  GltfFolder(Path folder) {
    file = folder.resolve("a.glb");
  }

  Scene read(GltfBuilder builder, String body) throws IOException, SceneException {
    return read(builder.glb(body));
  }

  Scene read(byte[] bytes) throws IOException, SceneException {
    warnings.clear();
    return SceneFiles.read(Files.write(file, bytes), warnings::add);
  }

  /** Checks the colour at a point of the latest file, seen down the z axis in even white light. */
  void assertColor(double x, double y, Rgb expected) throws IOException, SceneException {
    String scene =
        """
        camera: {type: orthographic, from: [%s, %s, 5], at: [%1$s, %2$s, 0], height: 0.00001}
        background: [0.125, 0.25, 0.5]
        ambient: 1
        objects: [{type: file, path: a.glb}]
        """
            .formatted(x, y);
    Path top = Files.writeString(file.resolveSibling("top.yaml"), scene);
    Rgb found = Scenes.render(SceneFiles.read(top, warning -> {}), 1, Engine.SCALAR).get(0, 0);
    assertThat(new double[] {found.r(), found.g(), found.b()})
        .as("at %s, %s", x, y)
        .containsExactly(new double[] {expected.r(), expected.g(), expected.b()}, within(1e-4));
  }

  /** Checks a scene's box: the least x, y and z, then the greatest. */
  static void assertBounds(Scene scene, double... expected) {
    Bounds box = scene.geometry().bounds();
    assertThat(
            new double[] {
              box.min().x(), box.min().y(), box.min().z(),
              box.max().x(), box.max().y(), box.max().z()
            })
        .containsExactly(expected, within(1e-5));
  }

  void assertOneWarning(String... parts) {
    assertThat(warnings).singleElement().asString().contains(parts);
  }
}
