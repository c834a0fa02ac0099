package nullcone.format.atoms.style;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.graph.ModelNodes;
import nullcone.scene.graph.Placement;
import nullcone.shape.affine.Affine;
import nullcone.shape.affine.Transform;

/** Copies of a tinted model, which share its geometry. */
public final class Instances implements Model {
  private final Model model;
  private final List<Affine> operators;

  /** A tint fixes a shape's material inside an instance, so the material must be given there. */
  private final Map<Material, Model> byMaterial = new HashMap<>();

  private Instances(Model model, List<Affine> operators) {
    this.model = model;
    this.operators = operators;
  }

  /** A copy of a model under each operator. */
  public static Model of(Model model, List<Affine> operators) {
    if (operators.size() > 1) {
      return new Instances(model, operators);
    }
    return operators.get(0).equals(Affine.IDENTITY) ? model : moved(model, operators.get(0));
  }

  static Model moved(Model model, Affine operator) {
    return ModelNodes.transformed(model, Transform.of(operator));
  }

  @Override
  public long place(Placement placement) {
    Material material = ColoredParts.material(placement);
    Model shared = byMaterial.computeIfAbsent(material, paint -> model.painted(paint).shared());
    long objects = 0;
    for (Affine operator : operators) {
      objects += moved(shared, operator).place(placement);
    }
    return objects;
  }

  @Override
  public double size() {
    return model.size() * operators.size();
  }
}
