package nullcone.format.atoms.structure;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.graph.Placement;

/**
 * A model whose parts each have one colour and no material, as a style draws them. The parts can
 * also be listed, so that the copies of an assembly can share them and yet differ in colour.
 */
public interface ColoredParts extends Model {
  /**
   * Visits each part with its colour, and returns the number of objects to report.
   *
   * @param material the material that the parts will have, apart from its colour
   */
  long forEachPart(Material material, BiConsumer<Model, Rgb> visitor);

  /** The number of triangles among the parts. It is quick to find once they have been visited. */
  default long triangles() {
    return 0;
  }

  @Override
  default long place(Placement placement) {
    return forEachPart(material(placement), (part, color) -> part.tinted(color).place(placement));
  }

  /** The material that a model without one gets where it is placed. */
  static Material material(Placement placement) {
    return Objects.requireNonNullElse(placement.material(), Material.DEFAULT);
  }

  /** The parts of several models together. */
  record Union(List<ColoredParts> members) implements ColoredParts {
    @Override
    public long forEachPart(Material material, BiConsumer<Model, Rgb> visitor) {
      return sum(member -> member.forEachPart(material, visitor));
    }

    @Override
    public long place(Placement placement) {
      return sum(member -> member.place(placement));
    }

    @Override
    public long triangles() {
      return sum(ColoredParts::triangles);
    }

    @Override
    public double size() {
      return members.stream().mapToDouble(Model::size).sum();
    }

    private long sum(ToLongFunction<ColoredParts> count) {
      long total = 0;
      for (ColoredParts member : members) {
        total += count.applyAsLong(member);
      }
      return total;
    }
  }
}
