package nullcone.format.atoms.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nullcone.format.atoms.color.CopyColors;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.graph.Placement;
import nullcone.shape.affine.Affine;

/**
 * Copies of a model that share its geometry, and replace some of its colours with their own. The
 * parts of each such colour are one instance, which takes its material from the copy.
 */
public final class RecoloredInstances implements Model {
  private final ColoredParts model;
  private final List<Affine> operators;
  private final CopyColors colors;
  private final Map<Material, Shared> byMaterial = new HashMap<>();

  /**
   * The model's geometry, ready for instancing.
   *
   * @param replaced the parts of each colour that the copies replace, without a material
   * @param fixed the parts that keep their colours
   */
  private record Shared(Map<Rgb, Model> replaced, Model fixed, long objects) {}

  /** A copy of a model under each operator. */
  public RecoloredInstances(ColoredParts model, List<Affine> operators, CopyColors colors) {
    this.model = model;
    this.operators = operators;
    this.colors = colors;
  }

  private Shared split(Material material) {
    Map<Rgb, List<Model>> byColor = new LinkedHashMap<>();
    List<Model> fixed = new ArrayList<>();
    long objects =
        model.forEachPart(
            material,
            (part, color) -> {
              if (colors.replaces(color)) {
                byColor.computeIfAbsent(color, unused -> new ArrayList<>()).add(part);
              } else {
                fixed.add(part.tinted(color));
              }
            });
    Map<Rgb, Model> replaced = new LinkedHashMap<>();
    byColor.forEach((color, parts) -> replaced.put(color, Model.group(parts).shared()));
    return new Shared(replaced, Model.group(fixed).painted(material).shared(), objects);
  }

  @Override
  public long place(Placement placement) {
    Material material = ColoredParts.material(placement);
    Shared shared = byMaterial.computeIfAbsent(material, this::split);
    for (Affine operator : operators) {
      shared.replaced.forEach(
          (original, parts) -> {
            Rgb color = colors.inCopy(operator, original);
            // A tint would prevent instancing, but only a tint overrides another.
            Placement colored =
                placement.tint() == null
                    ? placement.painted(material.colored(color))
                    : placement.tinted(color);
            Instances.moved(parts, operator).place(colored);
          });
      Instances.moved(shared.fixed, operator).place(placement);
    }
    return shared.objects * operators.size();
  }

  @Override
  public double size() {
    return model.size() * operators.size();
  }
}
