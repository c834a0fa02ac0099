package nullcone.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nullcone.conformal.Surface;
import nullcone.conformal.Versor;
import nullcone.shape.Geometry;
import nullcone.shape.Region;

/**
 * A part of a film that keeps its shape. It is built once and shown as an instance in each frame.
 * Endless shapes cannot be in an instance, and glowing ones would not be sampled as lamps there.
 */
final class StillModel implements Model {
  private final Model model;
  private final Map<List<Object>, Built> built = new HashMap<>();

  private record Built(Geometry core, Geometry loose, long objects) {}

  StillModel(Model model) {
    this.model = model;
  }

  @Override
  public long place(Placement placement) {
    Material material = placement.material();
    if (size() < SharedModel.WORTH_SHARING || !placement.keepsShapes() || material == null) {
      return model.place(placement);
    }
    Built parts =
        built.computeIfAbsent(
            List.of(placement.palette(), material), key -> build(placement.palette(), material));
    if (parts.loose.size() > 0 && !placement.versor().equals(Versor.IDENTITY)) {
      return model.place(placement);
    }
    if (parts.core.size() > 0) {
      placement.add(parts.core);
    }
    for (int shape = 0; shape < parts.loose.size(); shape++) {
      parts.loose.copy(shape, placement.shapes());
    }
    return parts.objects;
  }

  private Built build(Palette palette, Material material) {
    Geometry.Builder shapes = new Geometry.Builder();
    long objects = model.place(Placement.shared(palette, shapes).painted(material));
    Geometry all = shapes.build();
    Geometry.Builder core = new Geometry.Builder();
    Geometry.Builder loose = new Geometry.Builder();
    for (int shape = 0; shape < all.size(); shape++) {
      boolean dark = palette.finishes().get(all.material(shape)).emission().isBlack();
      all.copy(shape, dark && shape < all.boundedSize() ? core : loose);
    }
    return new Built(core.build(), loose.build(), objects);
  }

  @Override
  public Optional<Region> solid() {
    return model.solid();
  }

  @Override
  public List<Surface> landmarks() {
    return model.landmarks();
  }

  @Override
  public double size() {
    return model.size();
  }
}
