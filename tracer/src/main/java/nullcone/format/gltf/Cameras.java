package nullcone.format.gltf;

import de.javagl.jgltf.impl.v2.CameraOrthographic;
import de.javagl.jgltf.impl.v2.CameraPerspective;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.builder.Staging.Viewpoint;
import nullcone.format.gltf.NodeTree.PlacedNode;
import nullcone.format.text.SourceFile;
import nullcone.scene.Camera;
import nullcone.scene.Projection;
import nullcone.shape.Bounds;
import org.jspecify.annotations.Nullable;

/** Reads the camera of a glTF scene. A camera looks down its node's −z axis, with +y up. */
final class Cameras {
  private Cameras() {}

  /** The scene's first usable camera, or null if it has none. */
  static @Nullable Viewpoint first(GltfFile file, NodeTree tree, Bounds subject) {
    List<PlacedNode> nodes =
        tree.nodes().stream().filter(node -> node.entry().get("camera").exists()).toList();
    for (PlacedNode node : nodes) {
      try {
        Viewpoint viewpoint = read(file, node, subject);
        if (nodes.size() > 1) {
          file.note(
              "the scene has "
                  + nodes.size()
                  + " cameras, and that of "
                  + node.entry().path()
                  + " is used");
        }
        return viewpoint;
      } catch (InvalidEntryException e) {
        file.flaw(e.reason(), "the camera is not used");
      }
    }
    return null;
  }

  private static Viewpoint read(GltfFile file, PlacedNode node, Bounds subject)
      throws InvalidEntryException {
    Entry entry = file.follow(node.entry().get("camera"), "cameras");
    if (entry.get("type").json().asText().equals("orthographic")) {
      Entry lens = entry.get("orthographic");
      CameraOrthographic view = GltfFile.bind(lens, CameraOrthographic.class);
      double halfHeight = positive(lens.get("ymag"), view.getYmag());
      double halfWidth = positive(lens.get("xmag"), view.getXmag());
      return new Viewpoint(
          camera(node, Projection.ORTHOGRAPHIC, 2 * halfHeight, subject), halfWidth / halfHeight);
    }
    Entry lens = entry.get("perspective");
    CameraPerspective view = GltfFile.bind(lens, CameraPerspective.class);
    double degrees = Math.toDegrees(positive(lens.get("yfov"), view.getYfov()));
    if (degrees >= 180) {
      throw lens.get("yfov").invalid("must be less than π, since it is in radians");
    }
    Float aspect = view.getAspectRatio();
    return new Viewpoint(
        camera(node, Projection.PERSPECTIVE, degrees, subject),
        aspect != null && aspect > 0 ? aspect : 1);
  }

  private static double positive(Entry entry, @Nullable Float value) throws InvalidEntryException {
    if (value == null
        || !(value >= SourceFile.SMALLEST_LENGTH && value <= SourceFile.LARGEST_NUMBER)) {
      throw entry.invalid("must be a number above 0");
    }
    return value;
  }

  private static Camera camera(PlacedNode node, Projection projection, double field, Bounds subject)
      throws InvalidEntryException {
    Point from = node.toWorld().apply(Point.ORIGIN);
    Vec3 forward = node.toWorld().linear(new Vec3(0, 0, -1)).unit();
    Vec3 up = node.toWorld().linear(new Vec3(0, 1, 0)).unit();
    if (!(forward.cross(up).length() > 1e-6)) {
      throw node.entry().invalid("flattens its camera");
    }
    // An orbiting camera turns about the point on its axis that is nearest to the objects' centre.
    double ahead = subject.center().minus(from).dot(forward);
    double distance = Math.max(ahead, subject.diagonal().length() / 10);
    return new Camera(from, forward, up, projection, field, Camera.Span.HEIGHT)
        .on(from.plus(forward.times(distance)));
  }
}
