package nullcone.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nullcone.conformal.Point;
import nullcone.conformal.Surface;
import nullcone.conformal.Versor;
import nullcone.image.Rgb;
import nullcone.scene.graph.InstancedModel;
import nullcone.scene.graph.ModelNodes;
import nullcone.scene.graph.Placement;
import nullcone.scene.graph.StaticModel;
import nullcone.shape.Primitive;
import nullcone.shape.Region;
import nullcone.shape.affine.Affine;
import nullcone.shape.affine.Transform;
import org.jspecify.annotations.Nullable;

/**
 * An object in a scene: a shape, or a group, trim, transform or set operation of other objects.
 * {@link Solids}, {@link Surfaces} and {@link OrbitBuilder} make models. The methods here return a
 * new model and leave the original as it is, so one model can be used many times. When a scene is
 * built, the transforms above each shape are multiplied into one versor.
 */
public interface Model {
  /** Internal: adds the shapes to a scene, and returns the number of objects to report. */
  long place(Placement placement);

  /** Internal: the space that this fills, if it is a solid. */
  default Optional<Region> solid() {
    return Optional.empty();
  }

  /** Internal: an unordered set of surfaces that identifies this object, or none if unknown. */
  default List<Surface> landmarks() {
    return landmarks(UnaryOperator.identity());
  }

  /**
   * Internal: the landmarks of one copy of this object. An object that can slide along itself has
   * no fixed ones, and chooses them by where it lies in the world.
   *
   * @param toLocal takes points of the world to this object's coordinates
   */
  default List<Surface> landmarks(UnaryOperator<Point> toLocal) {
    return List.of();
  }

  /** The approximate number of shapes in this model, counting every instance in full. */
  double size();

  /** Internal: primitives that make one object, with the space that they enclose, if any. */
  static Model of(List<? extends Primitive> primitives, @Nullable Region inside) {
    return new ModelNodes.Primitives(List.copyOf(primitives), inside);
  }

  /** Several objects as one. The group is a solid if all its members are. */
  static Model group(List<Model> members) {
    return new ModelNodes.Group(
        List.copyOf(members), members.stream().mapToDouble(Model::size).sum());
  }

  /** Several objects as one. The group is a solid if all its members are. */
  static Model group(Model... members) {
    return group(List.of(members));
  }

  /** Internal: the boundary of a solid that results from a set operation on some members. */
  static Model bounding(Region solid, List<Model> members) {
    return new ModelNodes.Clipped(group(members), solid, true);
  }

  /** Internal: the part of this that lies in a region. The result is an open surface. */
  default Model trimmed(Region region) {
    return new ModelNodes.Clipped(this, region, false);
  }

  /**
   * The part of this model that lies inside a solid. The cut is left open, so the result is not a
   * solid; {@link Solids#intersection} closes it.
   *
   * @throws IllegalArgumentException if the argument has no inside
   */
  default Model trimmedInside(Model solid) {
    return trimmed(Solids.interior("the argument of trimmedInside", solid));
  }

  /**
   * The part of this model that lies outside a solid. The cut is left open, so the result is not a
   * solid; {@link Solids#difference} closes it.
   *
   * @throws IllegalArgumentException if the argument has no inside
   */
  default Model trimmedOutside(Model solid) {
    return trimmed(Solids.interior("the argument of trimmedOutside", solid).complement());
  }

  /** This model moved, rotated, scaled, mirrored or inverted by a versor. */
  default Model transformed(Versor versor) {
    return new ModelNodes.Transformed(this, versor);
  }

  /**
   * This model scaled along each axis by its own factor, about the origin. That is not conformal,
   * so a curved shape cannot be inverted afterwards.
   */
  default Model scaled(double x, double y, double z) {
    return ModelNodes.transformed(this, Transform.of(Affine.scaling(x, y, z)));
  }

  /**
   * This model under an affine matrix of 12 or 16 numbers, by rows, with the translation in the
   * last column. Unless it is a similarity, a curved shape cannot be inverted afterwards.
   *
   * @throws IllegalArgumentException if the matrix is not affine, or flattens space
   */
  default Model stretched(double... matrix) {
    return ModelNodes.transformed(this, Transform.of(Affine.ofRows(matrix)));
  }

  /** This model with a material on every part that does not have one yet. */
  default Model painted(Material material) {
    return new ModelNodes.Painted(this, placement -> placement.painted(material));
  }

  /** This model with the colour of all its materials replaced. */
  default Model tinted(Rgb color) {
    return new ModelNodes.Painted(this, placement -> placement.tinted(color));
  }

  /**
   * This model for instancing: copies that are only moved, rotated, mirrored or scaled share its
   * geometry.
   */
  default Model shared() {
    return new InstancedModel(this);
  }

  /**
   * This model as a rigid part of a film. Use the result in every frame, and it is built only once.
   */
  default Model still() {
    return new StaticModel(this);
  }
}
