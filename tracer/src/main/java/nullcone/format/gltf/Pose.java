package nullcone.format.gltf;

import de.javagl.jgltf.model.ElementType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nullcone.shape.affine.Affine;

/**
 * How a node deforms its mesh.
 *
 * @param weights the weight of each morph target
 * @param joints for each joint of its skin, the map from the mesh to world space; or none
 */
record Pose(List<Double> weights, List<Affine> joints) {
  static Pose of(GltfFile file, NodeTree tree, Entry node, Entry mesh) {
    Entry given = node.get("weights").exists() ? node.get("weights") : mesh.get("weights");
    List<Double> weights = file.items(given).stream().map(item -> file.number(item, 0)).toList();
    try {
      return new Pose(
          weights,
          node.get("skin").exists()
              ? joints(file, tree, file.follow(node.get("skin"), "skins"))
              : List.of());
    } catch (InvalidEntryException e) {
      file.flaw(e.reason(), "the mesh is drawn without its skin's pose");
      return new Pose(weights, List.of());
    }
  }

  private static List<Affine> joints(GltfFile file, NodeTree tree, Entry skin)
      throws InvalidEntryException {
    Attribute binds = Attribute.optional(file, skin.get("inverseBindMatrices"), ElementType.MAT4);
    List<Affine> joints = new ArrayList<>();
    for (Entry joint : skin.get("joints").items()) {
      Affine toWorld = tree.toWorld(joint.index());
      if (toWorld == null) {
        throw joint.invalid("is not in the scene");
      }
      if (binds != null && binds.count() <= joints.size()) {
        throw skin.invalid("has more joints than matrices");
      }
      joints.add(binds == null ? toWorld : matrix(binds, joints.size()).then(toWorld));
    }
    return joints;
  }

  private static Affine matrix(Attribute matrices, int index) {
    double[] columns = new double[16];
    Arrays.setAll(columns, component -> matrices.get(index, component));
    return Transforms.ofColumns(columns);
  }
}
