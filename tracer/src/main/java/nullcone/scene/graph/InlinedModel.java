package nullcone.scene.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nullcone.conformal.Point;
import nullcone.conformal.Surface;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.shape.Region;
import org.jspecify.annotations.Nullable;

/**
 * A link in a long chain of definitions. Its shapes are placed directly, so rays have no instance
 * to enter. Its size and its solid are found once, so asking for them does not descend the chain.
 */
public final class InlinedModel implements Model {
  private final Model model;
  private final double size;
  private final @Nullable Region solid;

  public InlinedModel(Model model) {
    this.model = model;
    size = model.size();
    solid = size > Solids.MAX_PARTS ? null : model.solid().orElse(null);
  }

  @Override
  public long place(Placement placement) {
    if (!placement.keepsShapes()) {
      placement.requireRoom(size);
    }
    return model.place(placement);
  }

  @Override
  public Optional<Region> solid() {
    return Optional.ofNullable(solid);
  }

  @Override
  public List<Surface> landmarks(UnaryOperator<Point> toLocal) {
    return model.landmarks(toLocal);
  }

  @Override
  public double size() {
    return size;
  }
}
