package nullcone.format.gltf;

import de.javagl.jgltf.model.ElementType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.format.text.SourceFile;
import nullcone.image.Rgb;
import nullcone.scene.Model;
import nullcone.scene.graph.ModelNodes;
import nullcone.shape.affine.Affine;
import nullcone.shape.affine.Transform;

/** The transforms of glTF nodes, as affine maps. Unlike a scene's own, they may flatten space. */
final class Transforms {
  /** Scale factors that differ by less than this were equal before they were rounded to floats. */
  private static final double ROUNDING = 1e-6;

  /** A map that is flatter than this is applied to the vertices, and not to the rays. */
  private static final double FLATTEST = 1e-6;

  /** One copy of a mesh, and the factor for its base colour. */
  record Instance(Affine map, Rgb tint) {}

  private Transforms() {}

  /** A node's transform relative to its parent. */
  static Affine of(GltfFile file, Entry node) {
    if (node.get("matrix").exists()) {
      return ofColumns(
          file.numbers(node.get("matrix"), 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1));
    }
    double[] rotation = file.numbers(node.get("rotation"), 0, 0, 0, 1);
    return compose(
        vector(file.numbers(node.get("translation"), 0, 0, 0), 0),
        vector(rotation, 0),
        rotation[3],
        vector(file.numbers(node.get("scale"), 1, 1, 1), 0));
  }

  /** The map of 16 numbers in glTF's order, which is by columns. */
  static Affine ofColumns(double[] m) {
    return ofAxes(vector(m, 0), vector(m, 4), vector(m, 8), vector(m, 12));
  }

  private static Vec3 vector(double[] values, int first) {
    return new Vec3(values[first], values[first + 1], values[first + 2]);
  }

  private static Affine ofAxes(Vec3 x, Vec3 y, Vec3 z, Vec3 translation) {
    return new Affine(
        Point.ORIGIN,
        new Vec3(x.x(), y.x(), z.x()),
        new Vec3(x.y(), y.y(), z.y()),
        new Vec3(x.z(), y.z(), z.z()),
        Point.ORIGIN.plus(translation));
  }

  /** Scales, then rotates by the quaternion (q, w), which may have any length, then translates. */
  private static Affine compose(Vec3 translation, Vec3 q, double w, Vec3 scale) {
    return ofAxes(
        rotate(q, w, new Vec3(scale.x(), 0, 0)),
        rotate(q, w, new Vec3(0, scale.y(), 0)),
        rotate(q, w, new Vec3(0, 0, scale.z())),
        translation);
  }

  private static Vec3 rotate(Vec3 q, double w, Vec3 v) {
    double norm = q.dot(q) + w * w;
    return norm > 0 ? v.plus(q.cross(q.cross(v).plus(v.times(w))).times(2 / norm)) : v;
  }

  /** Each copy of a node's mesh, with its transform relative to the node. */
  static List<Instance> instances(GltfFile file, Entry node) throws InvalidEntryException {
    Entry attributes = node.extension("EXT_mesh_gpu_instancing").get("attributes");
    Attribute moves = Attribute.optional(file, attributes.get("TRANSLATION"), ElementType.VEC3);
    Attribute turns = Attribute.optional(file, attributes.get("ROTATION"), ElementType.VEC4);
    Attribute scales = Attribute.optional(file, attributes.get("SCALE"), ElementType.VEC3);
    Attribute colors =
        Attribute.optional(file, attributes.get("_COLOR_0"), ElementType.VEC3, ElementType.VEC4);
    if (colors != null) {
      colors.normalize();
    }
    List<Integer> counts =
        Stream.of(moves, turns, scales, colors)
            .filter(Objects::nonNull)
            .map(Attribute::count)
            .distinct()
            .toList();
    if (counts.size() > 1) {
      throw attributes.invalid("must all have the same count");
    }
    List<Instance> copies = new ArrayList<>();
    Vec3 zero = new Vec3(0, 0, 0);
    for (int i = 0; i < (counts.isEmpty() ? 1 : counts.get(0)); i++) {
      Affine map =
          compose(
              moves == null ? zero : moves.vector(i),
              turns == null ? zero : turns.vector(i),
              turns == null ? 1 : turns.get(i, 3),
              scales == null ? new Vec3(1, 1, 1) : scales.vector(i));
      copies.add(new Instance(map, colors == null ? Rgb.WHITE : tint(colors.vector(i))));
    }
    return copies;
  }

  private static Rgb tint(Vec3 rgb) {
    return Double.isNaN(rgb.length())
        ? Rgb.WHITE
        : Materials.limited(new Rgb(rgb.x(), rgb.y(), rgb.z()));
  }

  /** Whether a map's numbers are finite, and small enough to compute with. */
  static boolean isUsable(Affine map) {
    return map.greatestScale() <= SourceFile.LARGEST_NUMBER
        && map.to().magnitude() <= SourceFile.LARGEST_NUMBER;
  }

  /** The direction of a transformed normal. The cofactor matrix exists even for a flat map. */
  static Vec3 normal(Affine map, Vec3 normal) {
    return new Vec3(
            map.rowY().cross(map.rowZ()).dot(normal),
            map.rowZ().cross(map.rowX()).dot(normal),
            map.rowX().cross(map.rowY()).dot(normal))
        .times(map.determinant() < 0 ? -1 : 1);
  }

  /** Whether rays can be taken back through a map, as they are for an instance. */
  static boolean isInvertible(Affine map) {
    return map.leastScale() > Math.max(FLATTEST * map.greatestScale(), SourceFile.SMALLEST_LENGTH);
  }

  /** A model under an invertible map, which becomes a versor if it only seems to stretch. */
  static Model apply(Affine map, Model model) {
    double determinant = map.determinant();
    if (determinant < 0 || map.greatestScale() > (1 + ROUNDING) * map.leastScale()) {
      return ModelNodes.transformed(model, Transform.of(map));
    }
    Versor frame =
        Versor.frame(
            map.apply(Point.ORIGIN), map.linear(new Vec3(0, 0, 1)), map.linear(new Vec3(0, 1, 0)));
    return model.transformed(Versor.dilation(Math.cbrt(determinant), Point.ORIGIN).then(frame));
  }
}
