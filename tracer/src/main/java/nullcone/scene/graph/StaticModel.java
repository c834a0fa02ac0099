package nullcone.scene.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nullcone.conformal.Point;
import nullcone.conformal.Surface;
import nullcone.scene.Material;
import nullcone.scene.MaterialTable;
import nullcone.scene.Model;
import nullcone.shape.Geometry;
import nullcone.shape.Region;

/**
 * A rigid part of an animation. It is built once and shown as an instance in each frame. Infinite
 * shapes cannot be in an instance, so they are copied into each frame.
 */
public final class StaticModel implements Model {
  private final Model model;
  private final Map<List<Object>, Built> built = new HashMap<>();

  /** The bounded shapes and the infinite ones, and whether a transparent solid may have both. */
  private record Built(Geometry bounded, Geometry unbounded, long objects, boolean splitsSolid) {}

  public StaticModel(Model model) {
    this.model = model;
  }

  /** The part itself. */
  public Model model() {
    return model;
  }

  @Override
  public long place(Placement placement) {
    Material material = placement.material();
    if (size() < InstancedModel.WORTH_SHARING || !placement.keepsShapes() || material == null) {
      return model.place(placement);
    }
    Built parts =
        built.computeIfAbsent(
            List.of(placement.materialTable(), material),
            key -> build(placement.materialTable(), material));
    if (parts.splitsSolid || (parts.unbounded.size() > 0 && !placement.transform().isIdentity())) {
      return model.place(placement);
    }
    if (parts.bounded.size() > 0) {
      placement.add(parts.bounded);
    }
    for (int shape = 0; shape < parts.unbounded.size(); shape++) {
      parts.unbounded.copy(shape, placement.shapes());
    }
    return parts.objects;
  }

  private Built build(MaterialTable materialTable, Material material) {
    Geometry.Builder shapes = new Geometry.Builder();
    long objects = model.place(Placement.shared(materialTable, shapes).painted(material));
    Geometry all = shapes.build();
    Geometry.Builder bounded = new Geometry.Builder();
    Geometry.Builder unbounded = new Geometry.Builder();
    boolean splitsSolid = false;
    for (int shape = 0; shape < all.size(); shape++) {
      all.copy(shape, shape < all.boundedSize() ? bounded : unbounded);
      splitsSolid |=
          shape >= all.boundedSize()
              && materialTable.finishes().get(all.material(shape)).isTransparent();
    }
    return new Built(bounded.build(), unbounded.build(), objects, splitsSolid);
  }

  @Override
  public Optional<Region> solid() {
    return model.solid();
  }

  @Override
  public List<Surface> landmarks(UnaryOperator<Point> toLocal) {
    return model.landmarks(toLocal);
  }

  @Override
  public double size() {
    return model.size();
  }
}
