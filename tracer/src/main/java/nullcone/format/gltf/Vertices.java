package nullcone.format.gltf;

import de.javagl.jgltf.model.ElementType;
import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.text.SourceFile;
import nullcone.image.Rgb;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/** The vertices of one mesh primitive, after its morph targets and its skin have moved them. */
final class Vertices {
  private final GltfFile file;
  private final Entry attributes;
  private final Attribute positions;
  private final @Nullable Attribute normals;
  private final @Nullable Attribute colors;
  private final boolean srgbColors;
  private final List<Morph> positionMorphs = new ArrayList<>();
  private final List<Morph> normalMorphs = new ArrayList<>();
  private final List<Influences> influences = new ArrayList<>();
  private final List<Affine> joints;

  private record Morph(Attribute offsets, double weight) {}

  /** Four joints for each vertex, and their weights. */
  private record Influences(Attribute joints, Attribute weights) {}

  Vertices(GltfFile file, Entry primitive, Pose pose) throws InvalidEntryException {
    this.file = file;
    attributes = primitive.get("attributes");
    positions = new Attribute(file, attributes.get("POSITION"), ElementType.VEC3);
    normals = optional(attributes.get("NORMAL"), ElementType.VEC3);
    colors = optional(attributes.get("COLOR_0"), ElementType.VEC3, ElementType.VEC4);
    if (colors != null) {
      colors.normalize();
    }
    srgbColors = colors != null && Materials.hasSrgbColors(file);
    for (int i = 0; i < pose.weights().size(); i++) {
      Entry target = primitive.get("targets").get(i);
      addMorph(positionMorphs, target.get("POSITION"), pose.weights().get(i));
      addMorph(normalMorphs, target.get("NORMAL"), pose.weights().get(i));
    }
    joints = pose.joints();
    for (int set = 0; !joints.isEmpty() && attributes.get("JOINTS_" + set).exists(); set++) {
      Attribute weights = required(attributes.get("WEIGHTS_" + set), ElementType.VEC4);
      influences.add(
          new Influences(required(attributes.get("JOINTS_" + set), ElementType.VEC4), weights));
    }
  }

  private void addMorph(List<Morph> morphs, Entry reference, double weight) {
    Attribute offsets = weight == 0 ? null : optional(reference, ElementType.VEC3);
    if (offsets != null) {
      morphs.add(new Morph(offsets, weight));
    }
  }

  private Attribute required(Entry reference, ElementType... types) throws InvalidEntryException {
    Attribute attribute = new Attribute(file, reference, types);
    if (attribute.count() < positions.count()) {
      throw reference.invalid("has fewer values than there are vertices");
    }
    return attribute;
  }

  private @Nullable Attribute optional(Entry reference, ElementType... types) {
    try {
      return reference.exists() ? required(reference, types) : null;
    } catch (InvalidEntryException e) {
      file.flaw(e.reason(), "the attribute is left out");
      return null;
    }
  }

  int count() {
    return positions.count();
  }

  /** One set of texture coordinates, or null if there is no such set. */
  @Nullable Attribute textureCoordinates(int set) {
    return optional(attributes.get("TEXCOORD_" + set), ElementType.VEC2);
  }

  /** A vertex under a map, or null with a warning if it is not a usable point. */
  @Nullable Point position(int vertex, Affine map) {
    Point local = Point.ORIGIN.plus(morphed(positions, positionMorphs, vertex));
    Point point = map.apply(influences.isEmpty() ? local : skin(vertex).apply(local));
    if (point.minus(Point.ORIGIN).length() <= SourceFile.LARGEST_NUMBER) {
      return point;
    }
    file.omit(
        "vertex " + vertex + " of " + attributes.path() + " is not a finite point",
        "whatever uses the vertex is left out");
    return null;
  }

  /** The direction of a vertex's normal under a map, or null if it has none that is usable. */
  @Nullable Vec3 normal(int vertex, Affine map) {
    if (normals == null) {
      return null;
    }
    Vec3 local = morphed(normals, normalMorphs, vertex);
    Vec3 normal =
        Transforms.normal(
            map, influences.isEmpty() ? local : Transforms.normal(skin(vertex), local));
    if (!Double.isFinite(normal.length())) {
      file.flaw(
          "normal " + vertex + " of " + attributes.path() + " is not finite",
          "its faces are shaded flat");
      return null;
    }
    return normal.length() > 0 ? normal : null;
  }

  private static Vec3 morphed(Attribute base, List<Morph> morphs, int vertex) {
    Vec3 sum = base.vector(vertex);
    for (Morph morph : morphs) {
      sum = sum.plus(morph.offsets.vector(vertex).times(morph.weight));
    }
    return sum;
  }

  /** The weighted mean of the maps of a vertex's joints. */
  private Affine skin(int vertex) {
    Affine mean = Affine.IDENTITY;
    double total = 0;
    for (Influences set : influences) {
      for (int i = 0; i < 4; i++) {
        double weight = set.weights.get(vertex, i);
        int joint = (int) set.joints.get(vertex, i);
        if (weight > 0 && joint >= 0 && joint < joints.size()) {
          total += weight;
          mean = mean.blend(joints.get(joint), weight / total);
        }
      }
    }
    return mean;
  }

  boolean hasColors() {
    return colors != null;
  }

  boolean isSkinned() {
    return !influences.isEmpty();
  }

  /** A vertex's colour in linear RGB, which is white if it has none. */
  Rgb color(int vertex) {
    if (colors == null) {
      return Rgb.WHITE;
    }
    Rgb color =
        new Rgb(level(colors, vertex, 0), level(colors, vertex, 1), level(colors, vertex, 2));
    return srgbColors ? Materials.decoded(color) : color;
  }

  double alpha(int vertex) {
    return colors == null || colors.components() < 4 ? 1 : level(colors, vertex, 3);
  }

  private double level(Attribute values, int vertex, int channel) {
    double level = values.get(vertex, channel);
    if (!(Math.abs(level - 0.5) < 0.51)) {
      file.note("some vertex colours lie outside the range from 0 to 1, and are limited to it");
    }
    return level > 0 ? Math.min(1, level) : 0;
  }
}
