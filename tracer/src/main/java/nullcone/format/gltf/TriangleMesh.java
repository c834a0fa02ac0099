package nullcone.format.gltf;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.mesh.Mesh;
import nullcone.scene.Material;
import nullcone.shape.Bounds;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/** Builds the mesh of a primitive's triangles, from only those vertices that they use. */
final class TriangleMesh {
  private static final int UNSEEN = 0;
  private static final int UNUSABLE = -1;

  final Mesh mesh = new Mesh();

  private final Vertices vertices;
  private final Affine map;
  private final @Nullable Appearance appearance;
  private final IdentityHashMap<Material, Binding> bindings = new IdentityHashMap<>();
  private final int firstVertex;

  /** For each vertex from the first, its index in the mesh plus 1, or one of the constants. */
  private final int[] slots;

  private Bounds bounds = Bounds.EMPTY;
  private int seeThroughFaces;

  private record Binding(int material, boolean textured, boolean seeThrough) {}

  /**
   * Builds the triangles under a map.
   *
   * @param appearance null to leave the faces without a material
   */
  TriangleMesh(Vertices vertices, Topology topology, Affine map, @Nullable Appearance appearance) {
    this.vertices = vertices;
    this.map = map;
    this.appearance = appearance;
    int[] corners = topology.corners();
    IntSummaryStatistics range = Arrays.stream(corners).summaryStatistics();
    firstVertex = range.getMin();
    slots = new int[range.getMax() - firstVertex + 1];
    // A mirror image keeps its outside only if its corners run the other way.
    int second = map.determinant() < 0 ? 2 : 1;
    for (int at = 0; at < corners.length; at += 3) {
      addFace(corners[at], corners[at + second], corners[at + 3 - second]);
    }
  }

  Bounds bounds() {
    return bounds;
  }

  int seeThroughFaces() {
    return seeThroughFaces;
  }

  private void addFace(int a, int b, int c) {
    Binding binding = new Binding(Mesh.NONE, false, false);
    if (appearance != null) {
      Material material = appearance.face(a, b, c);
      if (material == null) {
        return;
      }
      binding =
          bindings.computeIfAbsent(
              material,
              key ->
                  new Binding(
                      mesh.material(key),
                      key.finish().isTextured(),
                      GltfMaterial.isSeeThrough(key)));
    }
    int[] indices = {index(a), index(b), index(c)};
    if (indices[0] < 0 || indices[1] < 0 || indices[2] < 0) {
      return;
    }
    seeThroughFaces += binding.seeThrough ? 1 : 0;
    mesh.face(binding.material, 3);
    for (int index : indices) {
      boolean smooth = !Double.isNaN(mesh.normals.get(3L * index));
      mesh.corner(index, smooth ? index : Mesh.NONE, binding.textured ? index : Mesh.NONE);
    }
  }

  /** A vertex's index in the mesh, to which it is added if need be; negative if it is unusable. */
  private int index(int vertex) {
    if (slots[vertex - firstVertex] == UNSEEN) {
      Point point = vertices.position(vertex, map);
      if (point != null) {
        add(vertex, point);
      }
      slots[vertex - firstVertex] = point == null ? UNUSABLE : mesh.points.points();
    }
    return slots[vertex - firstVertex] - 1;
  }

  private void add(int vertex, Point point) {
    mesh.points.add(point);
    bounds = bounds.union(new Bounds(point, point));
    Vec3 normal = vertices.normal(vertex, map);
    mesh.normals.add(normal == null ? new Point(Double.NaN, 0, 0) : Point.ORIGIN.plus(normal));
    Vec3 attribute = appearance == null ? null : appearance.attribute(vertex);
    if (attribute != null) {
      mesh.attributes.add(Point.ORIGIN.plus(attribute));
    }
  }
}
