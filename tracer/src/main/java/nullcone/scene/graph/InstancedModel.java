package nullcone.scene.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nullcone.conformal.Point;
import nullcone.conformal.Surface;
import nullcone.scene.MaterialTable;
import nullcone.scene.Model;
import nullcone.scene.Solids;
import nullcone.shape.Geometry;
import nullcone.shape.Region;

/**
 * A model that is built once, and instanced wherever an affine map places it without trimming or
 * tinting it.
 */
public final class InstancedModel implements Model {
  /** Fewer shapes than this take less memory and time as copies than as an instance. */
  static final int WORTH_SHARING = 12;

  private final Model model;
  private final double size;
  private final Map<MaterialTable, Geometry> built = new HashMap<>();
  private long objects;

  public InstancedModel(Model model) {
    this.model = model;
    size = model.size();
  }

  @Override
  public long place(Placement placement) {
    if (size >= WORTH_SHARING && placement.keepsShapes()) {
      Geometry geometry = built.get(placement.materialTable());
      if (geometry == null) {
        Geometry.Builder shapes = new Geometry.Builder();
        objects = model.place(Placement.shared(placement.materialTable(), shapes));
        geometry = shapes.build();
        built.put(placement.materialTable(), geometry);
      }
      if (geometry.size() > 0 && geometry.boundedSize() == geometry.size()) {
        placement.add(geometry);
        return objects;
      }
    }
    placement.requireRoom(size);
    return model.place(placement);
  }

  @Override
  public Optional<Region> solid() {
    return size > Solids.MAX_PARTS ? Optional.empty() : model.solid();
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
