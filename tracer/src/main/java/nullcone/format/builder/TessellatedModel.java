package nullcone.format.builder;

import java.util.function.LongSupplier;
import nullcone.scene.Model;
import nullcone.scene.graph.Placement;

/**
 * A model that makes its triangles only as it is placed, and so can count them only afterwards
 * without making them twice.
 */
public record TessellatedModel(Model model, LongSupplier triangles) implements Model {
  @Override
  public long place(Placement placement) {
    return model.place(placement);
  }

  @Override
  public double size() {
    return model.size();
  }
}
