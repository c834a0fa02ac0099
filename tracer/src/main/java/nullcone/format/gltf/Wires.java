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
  /** The range of the radius of a line, as a fraction of the diagonal of the whole model. */
  private static final double THINNEST_LINE = 0.0003;

  private static final double THICKEST_LINE = 0.0012;

  /** Lines get thinner once their total length times their radius, in diagonals, reaches this. */
  private static final double LINE_AREA = 0.2;

  /** The most that a point's radius may be among lines, as a multiple of theirs. */
  private static final double POINT_AMONG_LINES = 2;

  /** The range of the radius of a point, likewise. The more points there are, the smaller. */
  private static final double SMALLEST_POINT = 0.0003;

  private static final double LARGEST_POINT = 0.006;

  private final List<Segment> segments = new ArrayList<>();
  private long points;

  private double totalLength;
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
      if (to != null) {

        totalLength += to.minus(from).length();
      }
      bounds = bounds.union(Bounds.of(List.of(from, to == null ? from : to)));
    }
  }

  /** The number of tubes and beads. */
  int count() {
    return segments.size();
  }

  Bounds bounds() {
    return bounds;
  }

  /** The tubes and beads, for a model whose box has a given diagonal. */
  List<Model> models(double diagonal) {
    double size = diagonal >= SourceFile.SMALLEST_LENGTH ? diagonal : 1;
    double pointRadius =
        size * Math.max(SMALLEST_POINT, Math.min(LARGEST_POINT, 0.4 / Math.sqrt((double) points)));
    double lineRadius =
        size * Math.max(THINNEST_LINE, Math.min(THICKEST_LINE, LINE_AREA * size / totalLength));
    if (count() - points > points / 4) {
      pointRadius = Math.min(pointRadius, POINT_AMONG_LINES * lineRadius);
    }
    List<Model> models = new ArrayList<>();
    for (Segment segment : segments) {
      Model model =
          segment.to == null
              ? Solids.ball(new Sphere(segment.from, pointRadius))
              : Solids.cylinder(segment.from, segment.to, lineRadius);
      models.add(segment.material == null ? model : model.painted(segment.material));
    }
    return models;
  }
}
