package nullcone.format.gltf;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.format.text.SourceFile;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.shape.Bounds;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/** The lines and points of a file. They have no width in glTF, and become thin tubes and beads. */
final class Wires {
  /** The radius of a line, as a fraction of the diagonal of the whole model. */
  private static final double LINE_RADIUS = 0.0012;

  /** The range of the radius of a point, likewise. The more points there are, the smaller. */
  private static final double SMALLEST_POINT = 0.0003;

  private static final double LARGEST_POINT = 0.006;

  private final List<Segment> segments = new ArrayList<>();
  private long points;
  private Bounds bounds = Bounds.EMPTY;

  /** A point if it has no other end. It inherits the scene's material if it has none. */
  private record Segment(Point from, @Nullable Point to, @Nullable Material material) {}

  void add(Vertices vertices, Topology topology, Affine map, @Nullable Appearance appearance) {
    int[] corners = topology.corners();
    for (int at = 0; at < corners.length; at += topology.size()) {
      int a = corners[at];
      int b = corners[at + topology.size() - 1];
      Point from = vertices.position(a, map);
      Point to = vertices.position(b, map);
      if (from == null || to == null) {
        continue;
      }
      if (topology.size() == 1) {
        points++;
        add(from, null, appearance, a);
      } else if (appearance == null
          || Objects.equals(appearance.face(a, a, a), appearance.face(b, b, b))) {
        add(from, to, appearance, a);
      } else {
        Point middle = from.plus(to.minus(from).times(0.5));
        add(from, middle, appearance, a);
        add(middle, to, appearance, b);
      }
    }
  }

  private void add(Point from, @Nullable Point to, @Nullable Appearance appearance, int vertex) {
    Material material = appearance == null ? null : appearance.face(vertex, vertex, vertex);
    boolean hasLength = to == null || to.minus(from).length() >= SourceFile.SMALLEST_LENGTH;
    if (hasLength && (appearance == null || material != null)) {
      segments.add(new Segment(from, to, material));
      bounds = bounds.union(Bounds.of(List.of(from, to == null ? from : to)));
    }
  }

  Bounds bounds() {
    return bounds;
  }

  /** The tubes and beads, for a model whose box has a given diagonal. */
  List<Model> models(double diagonal) {
    double size = diagonal >= SourceFile.SMALLEST_LENGTH ? diagonal : 1;
    double pointRadius =
        size * Math.max(SMALLEST_POINT, Math.min(LARGEST_POINT, 0.4 / Math.sqrt((double) points)));
    List<Model> models = new ArrayList<>();
    for (Segment segment : segments) {
      Model model =
          segment.to == null
              ? Solids.ball(new Sphere(segment.from, pointRadius))
              : Solids.cylinder(segment.from, segment.to, size * LINE_RADIUS);
      models.add(segment.material == null ? model : model.painted(segment.material));
    }
    return models;
  }
}
