package nullcone.format;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.Palette;
import nullcone.scene.Placement;
import nullcone.scene.Scene;
import nullcone.shape.Figure;
import nullcone.shape.Geometry;
import nullcone.shape.Outline;
import nullcone.shape.Shape;

/** The shapes and materials of a scene, as a reader gathers them. */
final class SceneParts {
  private final Source source;
  private final Palette palette;
  private final Geometry.Builder shapes = new Geometry.Builder();
  private long objects;
  private long triangles;
  private long atoms;

  SceneParts(Source source) {
    this(source, new Palette());
  }

  private SceneParts(Source source, Palette palette) {
    this.source = source;
    this.palette = palette;
  }

  /** Room for another frame's shapes, with the same materials. */
  SceneParts afresh() {
    return new SceneParts(source, palette);
  }

  /** The index of a material; equal materials share one. */
  int index(Material material) {
    return palette.index(material);
  }

  /** Adds the objects of a model. */
  void add(Place place, Model model) throws SceneException {
    try {
      objects += model.place(Placement.top(palette, shapes));
    } catch (IllegalArgumentException e) {
      throw e.getCause() instanceof SceneException located
          ? located
          : source.error(place, String.valueOf(e.getMessage()));
    }
  }

  /** Adds one of the file's objects, which is made of any number of shapes. */
  void add(Place place, List<? extends Shape> parts, int material) throws SceneException {
    if (shapes.size() + parts.size() > Geometry.MAX_SHAPES) {
      throw source.error(place, "a scene holds at most " + Geometry.MAX_SHAPES + " shapes");
    }
    objects++;
    for (int i = 0; i < parts.size(); i++) {
      shapes.add(parts.get(i), material);
    }
  }

  /** Counts the triangles and atoms of another file. */
  void count(Imported imported) {
    triangles += imported.triangles();
    atoms += imported.atoms();
  }

  /** The shapes that fill a polygon, with a warning if it is not as it should be. */
  List<Figure> fill(Place place, List<Point> points, List<Vec3> normals) {
    Outline outline = new Outline(points);
    if (!outline.hasArea()) {
      source.warn(place, "this polygon's points lie on one line, so there is nothing to draw");
    } else if (outline.isBent()) {
      source.warn(place, "this polygon's points are not in a plane, so it is drawn as triangles");
    }
    triangles += points.size() - 2;
    return outline.fill(normals);
  }

  /** A camera's {@code up}, or another with a warning if that lies along the line of sight. */
  Vec3 usableUp(Place place, Vec3 forward, Vec3 up) {
    if (forward.cross(up.unit()).length() > 1e-9) {
      return up;
    }
    boolean alongZ = Math.abs(forward.z()) > 0.9;
    String chosen = alongZ ? "[0, 1, 0]" : "[0, 0, -1]";
    source.warn(place, "the camera looks along its 'up', so " + chosen + " is used for 'up'");
    return alongZ ? new Vec3(0, 1, 0) : new Vec3(0, 0, -1);
  }

  /** Ends the gathering of shapes. */
  Geometry geometry() {
    return shapes.build();
  }

  Palette palette() {
    return palette;
  }

  Scene.Contents contents() {
    return new Scene.Contents(objects, triangles, atoms);
  }
}
