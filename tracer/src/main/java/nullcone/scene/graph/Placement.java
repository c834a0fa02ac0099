package nullcone.scene.graph;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Versor;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Material;
import nullcone.scene.MaterialTable;
import nullcone.scene.Model;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;
import nullcone.shape.Instance;
import nullcone.shape.Primitive;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.TransformedShape;
import nullcone.shape.affine.Transform;
import nullcone.shape.csg.CsgSurface;
import nullcone.shape.csg.CutOutMask;
import nullcone.shape.csg.CutOutShape;
import nullcone.shape.csg.ExposedRegion;
import nullcone.shape.csg.TrimmedShape;
import org.jspecify.annotations.Nullable;

/**
 * The state that a model inherits from its ancestors in the scene graph, and the builder that
 * receives its shapes.
 *
 * @param material the material of primitives that have none; null inside an instance, which will
 *     supply it
 * @param tint a colour that replaces the colour of every material
 * @param trims the regions to trim to, in world space, as {@code solid} is
 * @param solid the outermost solid to whose boundary the shapes are clipped
 * @param solidNumber that solid's index among the geometry's solids
 */
public record Placement(
    MaterialTable materialTable,
    Geometry.Builder shapes,
    Transform transform,
    @Nullable Material material,
    @Nullable Rgb tint,
    List<Region> trims,
    @Nullable Region solid,
    int solidNumber) {

  /** The placement at the root of a scene. */
  public static Placement top(MaterialTable materialTable, Geometry.Builder shapes) {
    return shared(materialTable, shapes).painted(Material.DEFAULT);
  }

  /** The box around a model's bounded shapes. */
  public static Bounds measure(Model model) {
    Geometry.Builder shapes = new Geometry.Builder();
    model.place(top(new MaterialTable(), shapes));
    return shapes.build().bounds();
  }

  static Placement shared(MaterialTable materialTable, Geometry.Builder shapes) {
    return new Placement(materialTable, shapes, Transform.IDENTITY, null, null, List.of(), null, 0);
  }

  Placement transformed(Versor first) {
    return with(transform.after(first));
  }

  Placement transformed(Transform first) {
    return with(transform.after(first));
  }

  private Placement with(Transform both) {
    return new Placement(materialTable, shapes, both, material, tint, trims, solid, solidNumber);
  }

  public Placement painted(Material paint) {
    return new Placement(materialTable, shapes, transform, paint, tint, trims, solid, solidNumber);
  }

  public Placement tinted(Rgb color) {
    return new Placement(
        materialTable, shapes, transform, material, color, trims, solid, solidNumber);
  }

  Placement trimmed(Region region) {
    List<Region> more = new ArrayList<>(trims);
    more.add(transform.apply(region));
    return new Placement(
        materialTable, shapes, transform, material, tint, more, solid, solidNumber);
  }

  /**
   * Clips shapes to a solid's boundary. Only the outermost solid is tested, because its boundary is
   * made of parts of its members' boundaries.
   */
  Placement bounding(Region region) {
    Region outermost = solid != null ? solid : transform.apply(region);
    return new Placement(
        materialTable,
        shapes,
        transform,
        material,
        tint,
        trims,
        outermost,
        solid != null ? solidNumber : shapes.newSolid());
  }

  /** Whether shapes placed here are only moved by an affine map, so that they can be shared. */
  boolean keepsShapes() {
    return transform.isAffine()
        && trims.isEmpty()
        && solid == null
        && tint == null
        && (material == null || material.finish().cutOut() == null);
  }

  /** Adds the primitives of one object, which together may bound a solid. */
  void add(List<Primitive> primitives, boolean closed) {
    int number = solid == null && closed ? shapes.newSolid() : solidNumber;
    for (Primitive primitive : primitives) {
      add(primitive, number);
    }
  }

  private void add(Primitive primitive, int number) {
    int index = materialIndex();
    boolean textured =
        index == Instance.INHERITED || materialTable.finishes().get(index).isTextured();
    CutOutMask mask =
        index == Instance.INHERITED ? null : materialTable.finishes().get(index).cutOut();
    for (Shape image : transform.apply(primitive, textured)) {
      Shape shape = unwrapped(image, index);
      shape = solid == null ? shape : new CsgSurface(ExposedRegion.trim(shape, solid), solid);
      shape = trims.isEmpty() ? shape : new TrimmedShape(shape, Region.intersection(trims));
      shape = mask == null ? shape : new CutOutShape(shape, mask);
      if (!shape.bounds().isEmpty()) {
        requireRoom(1);
        shapes.add(shape, index, trims.isEmpty() ? number : 0);
      }
    }
  }

  void add(Geometry shared) {
    requireRoom(1);
    shapes.add(new Instance(shared, transform.versor(), transform.stretch()), materialIndex());
  }

  /**
   * Unwraps a transformed shape where possible. It needs its source only if it is textured, and its
   * orientation only if it is transparent.
   */
  private Shape unwrapped(Shape image, int index) {
    if (image instanceof TransformedShape mapped && index != Instance.INHERITED) {
      Finish finish = materialTable.finishes().get(index);
      return finish.isTextured() || (mapped.everted() && finish.isTransparent())
          ? image
          : mapped.shape();
    }
    return image;
  }

  private int materialIndex() {
    if (tint != null) {
      return materialTable.index((material == null ? Material.DEFAULT : material).colored(tint));
    }
    return material == null ? Instance.INHERITED : materialTable.index(material);
  }

  void requireRoom(double more) {
    if (shapes.size() + more > Geometry.MAX_SHAPES) {
      throw new IllegalArgumentException(
          "a scene holds at most " + Geometry.MAX_SHAPES + " shapes");
    }
  }
}
