package nullcone.scene.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import nullcone.conformal.Point;
import nullcone.conformal.Surface;
import nullcone.conformal.Versor;
import nullcone.scene.Finish;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.shape.Primitive;
import nullcone.shape.Region;
import nullcone.shape.affine.Transform;
import nullcone.shape.envelope.GeodesicTube;
import org.jspecify.annotations.Nullable;

/** The basic node types of the scene graph. */
public final class ModelNodes {
  private ModelNodes() {}

  /** The primitives of one object, and the space that they enclose if it is a solid. */
  public record Primitives(List<Primitive> primitives, @Nullable Region inside) implements Model {
    @Override
    public long place(Placement placement) {
      placement.add(primitives, inside != null);
      return 1;
    }

    @Override
    public Optional<Region> solid() {
      return Optional.ofNullable(inside);
    }

    @Override
    public List<Surface> landmarks(UnaryOperator<Point> toLocal) {
      return primitives.stream()
          .flatMap(primitive -> landmarks(primitive, toLocal).stream())
          .toList();
    }

    private static List<Surface> landmarks(Primitive primitive, UnaryOperator<Point> toLocal) {
      return primitive instanceof GeodesicTube tube
          ? tube.landmarks(toLocal)
          : primitive.landmarks();
    }

    @Override
    public double size() {
      return primitives.size();
    }
  }

  /** A group of models. */
  public record Group(List<Model> members, double size) implements Model {
    @Override
    public long place(Placement placement) {
      long count = 0;
      for (Model member : members) {
        count += member.place(placement);
      }
      return count;
    }

    @Override
    public Optional<Region> solid() {
      List<Region> solids = members.stream().flatMap(member -> member.solid().stream()).toList();
      return solids.size() == members.size() ? Optional.of(Region.union(solids)) : Optional.empty();
    }
  }

  /** The part of a model that lies in a region, or on the boundary of a solid. */
  public record Clipped(Model model, Region region, boolean isSolid) implements Model {
    @Override
    public long place(Placement placement) {
      long count = model.place(isSolid ? placement.bounding(region) : placement.trimmed(region));
      return isSolid ? 1 : count;
    }

    @Override
    public Optional<Region> solid() {
      return isSolid ? Optional.of(region) : Optional.empty();
    }

    @Override
    public double size() {
      return model.size();
    }
  }

  /** A model under a versor. */
  public record Transformed(Model model, Versor versor) implements Model {
    @Override
    public long place(Placement placement) {
      return model.place(placement.transformed(versor));
    }

    @Override
    public Optional<Region> solid() {
      return model.solid().map(region -> region.transformed(versor));
    }

    @Override
    public List<Surface> landmarks(UnaryOperator<Point> toLocal) {
      return OrbitKey.images(
          model.landmarks(point -> versor.inverse().apply(toLocal.apply(point))), versor);
    }

    @Override
    public double size() {
      return model.size();
    }
  }

  /** A model under any transform. */
  public static Model transformed(Model model, Transform transform) {
    return transform.stretch() == null
        ? new Transformed(model, transform.versor())
        : new Stretched(model, transform);
  }

  /** A stretched model reports no landmarks, since the images of its spheres are not spheres. */
  record Stretched(Model model, Transform transform) implements Model {
    @Override
    public long place(Placement placement) {
      return model.place(placement.transformed(transform));
    }

    @Override
    public Optional<Region> solid() {
      return model.solid().map(transform::apply);
    }

    @Override
    public double size() {
      return model.size();
    }
  }

  /**
   * One solid in two forms: a plain one that is quick to trace, and a special one that some
   * materials need. The special one is also placed if the material is not known yet.
   */
  public record ByMaterial(Model plain, Predicate<Finish> needs, Model special) implements Model {
    @Override
    public long place(Placement placement) {
      Material material = placement.material();
      return (material == null || needs.test(material.finish()) ? special : plain).place(placement);
    }

    @Override
    public Optional<Region> solid() {
      return plain.solid();
    }

    @Override
    public List<Surface> landmarks(UnaryOperator<Point> toLocal) {
      return plain.landmarks(toLocal);
    }

    @Override
    public double size() {
      return plain.size();
    }
  }

  /** A model with a material or a colour applied to it. */
  public record Painted(Model model, UnaryOperator<Placement> paint) implements Model {
    @Override
    public long place(Placement placement) {
      return model.place(paint.apply(placement));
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
}
