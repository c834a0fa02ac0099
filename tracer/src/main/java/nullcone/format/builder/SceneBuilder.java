package nullcone.format.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import nullcone.image.legend.Legend;
import nullcone.scene.Material;
import nullcone.scene.MaterialTable;
import nullcone.scene.Model;
import nullcone.scene.Scene;
import nullcone.scene.graph.Placement;
import nullcone.shape.Geometry;
import nullcone.shape.Primitive;
import nullcone.shape.Shape;
import nullcone.shape.polygon.PolygonOutline;

/** The shapes and materials of a scene, as a reader gathers them. */
public final class SceneBuilder {
  private final SourceFile source;
  private final MaterialTable materialTable;
  private final Geometry.Builder shapes = new Geometry.Builder();
  private final Map<String, Long> elements = new HashMap<>();
  private final Set<Map<String, String>> tables = new HashSet<>();
  private final Set<Legend> legends = new LinkedHashSet<>();
  private final List<LongSupplier> laterTriangles = new ArrayList<>();
  private long objects;
  private long triangles;
  private long atoms;

  public SceneBuilder(SourceFile source) {
    this(source, new MaterialTable());
  }

  private SceneBuilder(SourceFile source, MaterialTable materialTable) {
    this.source = source;
    this.materialTable = materialTable;
  }

  /** A builder for another frame's shapes, with the same materials. */
  public SceneBuilder forNextFrame() {
    return new SceneBuilder(source, materialTable);
  }

  /** The index of a material; equal materials share one. */
  public int index(Material material) {
    return materialTable.index(material);
  }

  /** Adds the objects of a model. */
  public void add(Location place, Model model) throws SceneException {
    try {
      objects += model.place(Placement.top(materialTable, shapes));
    } catch (IllegalArgumentException e) {
      throw e.getCause() instanceof SceneException located
          ? located
          : source.error(place, String.valueOf(e.getMessage()));
    }
  }

  /** Adds one of the file's objects, which is made of any number of shapes. */
  public void add(Location place, List<? extends Shape> parts, int material) throws SceneException {
    if (shapes.size() + parts.size() > Geometry.MAX_SHAPES) {
      throw source.error(place, "a scene holds at most " + Geometry.MAX_SHAPES + " shapes");
    }
    objects++;
    for (int i = 0; i < parts.size(); i++) {
      shapes.add(parts.get(i), material);
    }
  }

  /** Counts the triangles and atoms of another file. */
  public void count(ImportedModel imported) {
    triangles += imported.triangles();
    if (imported.model() instanceof TessellatedModel tessellated) {
      laterTriangles.add(tessellated.triangles());
    }
    atoms += imported.atoms();
    legends.addAll(imported.legends());
    imported.elements().forEach((symbol, count) -> elements.merge(symbol, count, Long::sum));
    if (!imported.columns().isEmpty()) {
      tables.add(imported.columns());
    }
  }

  /** The shapes that fill a polygon, with a warning if it is not as it should be. */
  public List<Primitive> fill(Location place, List<Point> points, List<Vec3> normals) {
    PolygonOutline outline = new PolygonOutline(points);
    if (!outline.hasArea()) {
      source.warn(place, "this polygon's points lie on one line, so there is nothing to draw");
    } else if (outline.isBent()) {
      source.warn(place, "this polygon's points are not in a plane, so it is drawn as triangles");
    }
    triangles += points.size() - 2;
    return outline.fill(normals);
  }

  /** A camera's {@code up}, or another with a warning if that lies along the line of sight. */
  public Vec3 usableUp(Location place, Vec3 forward, Vec3 up) {
    if (forward.cross(up.unit()).length() > 1e-9) {
      return up;
    }
    boolean alongZ = Math.abs(forward.z()) > 0.9;
    String chosen = alongZ ? "[0, 1, 0]" : "[0, 0, -1]";
    source.warn(place, "the camera looks along its 'up', so " + chosen + " is used for 'up'");
    return alongZ ? new Vec3(0, 1, 0) : new Vec3(0, 0, -1);
  }

  /** Ends the gathering of shapes. */
  public Geometry geometry() {
    return shapes.build();
  }

  public MaterialTable materialTable() {
    return materialTable;
  }

  public Scene.Contents contents() {
    // Columns are reported only if all the tables in the scene agree on them.
    Map<String, String> columns = tables.size() == 1 ? tables.iterator().next() : Map.of();
    long all = triangles + laterTriangles.stream().mapToLong(LongSupplier::getAsLong).sum();
    return new Scene.Contents(objects, all, atoms, elements, columns, List.copyOf(legends));
  }
}
