package nullcone.format.gltf;

import java.io.IOException;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.builder.ImportedModel;
import nullcone.format.builder.Staging;
import nullcone.format.text.SourceFile;
import nullcone.scene.camera.CameraFraming;

/** Reads the default scene of a glTF or GLB file, with its camera and lights. */
public final class GltfReader {
  private GltfReader() {}

  /** Reads either form. The content tells them apart. */
  public static ImportedModel read(SourceFile source) throws IOException, SceneException {
    GltfFile file = GltfFile.read(source);
    Extensions.check(file);
    NodeTree tree = new NodeTree(file);
    Meshes meshes = new Meshes(file, tree);
    if (!file.root.get("animations").json().isEmpty()) {
      file.note("animations are left out, and the nodes are drawn where the file stores them");
    }
    boolean ownView = source.options().view() == null;
    boolean molecular = Exporter.of(file).isMolecularViewer();
    Vec3 up = new Vec3(0, 1, 0);
    Vec3 forward = molecular ? new Vec3(0, 0, -1) : CameraFraming.forward(up);
    long seeThrough = meshes.seeThroughTriangles();
    // Molecular viewers use see-through faces and wires to show what is inside a surface.
    boolean illustrated =
        molecular
            ? seeThrough + meshes.wires() > 0
            : 2 * seeThrough + meshes.wires() > meshes.triangles();
    return new ImportedModel(meshes.model(), meshes.triangles(), 0, forward, up)
        .staged(
            new Staging(
                ownView ? Cameras.first(file, tree, meshes.bounds()) : null,
                PunctualLights.read(file, tree, meshes.bounds()),
                true,
                seeThrough > 0,
                illustrated));
  }
}
