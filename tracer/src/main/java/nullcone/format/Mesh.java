package nullcone.format;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.image.Display;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.Placement;
import nullcone.scene.Texture;
import nullcone.shape.Decorated;
import nullcone.shape.Figure;
import nullcone.shape.Outline;
import nullcone.shape.Triangle;

/** The faces of a mesh, as a reader gathers them. Its triangles are made as they are placed. */
final class Mesh implements Model {
  static final int NONE = -1;

  final Numbers points = new Numbers();
  final Numbers normals = new Numbers();

  /** Triples: linear colours, or places in a picture. */
  final Numbers decorations = new Numbers();

  /** For each face its material and its number of corners; for each corner, three indices. */
  private final Numbers faces = new Numbers();

  private final List<Material> materials = new ArrayList<>();
  private long triangles;

  /** Adds a material, and returns its index. */
  int material(Material material) {
    materials.add(material);
    return materials.size() - 1;
  }

  /** Adds a material that shows the decorations as colours. */
  int vertexColors() {
    return material(new Material.Diffuse(new Texture.Corners(Rgb.WHITE)));
  }

  /** Starts a face, whose corners must follow. */
  void face(int material, int corners) {
    faces.add(material, corners);
    triangles += corners - 2;
  }

  /** Adds a corner by its indices, of which the last two may be {@link #NONE}. */
  void corner(int point, int normal, int decoration) {
    faces.add(point, normal, decoration);
  }

  long triangles() {
    return triangles;
  }

  /** A file with points and no faces is a cloud of spheres. */
  Imported finish(Source source, Vec3 up, boolean colored) throws SceneException {
    if (triangles > 0) {
      return new Imported(this, triangles, 0, up);
    }
    Atoms cloud = new Atoms(source);
    for (int i = 0; i < points.points(); i++) {
      int color = Swatches.category(0);
      if (colored) {
        Point rgb = decorations.point(i);
        Display srgb = Display.srgb();
        color =
            srgb.code((float) rgb.x()) << 16
                | srgb.code((float) rgb.y()) << 8
                | srgb.code((float) rgb.z());
      }
      cloud.add(points.point(i), Elements.NONE, 0, color);
    }
    return cloud.finish(false);
  }

  @Override
  public long place(Placement placement) {
    long count = 0;
    for (long at = 0; at < faces.size(); at += 2 + 3 * (long) faces.get(at + 1)) {
      int material = (int) faces.get(at);
      Model face = Model.of(fill(at + 2, (int) faces.get(at + 1)), null);
      count += (material == NONE ? face : face.painted(materials.get(material))).place(placement);
    }
    return count;
  }

  private List<Figure> fill(long at, int count) {
    List<Point> corners = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      corners.add(points.point((int) faces.get(at + 3L * i)));
    }
    List<Figure> figures = new ArrayList<>();
    int[] cut = new Outline(corners).cut();
    for (int i = 0; i < cut.length; i += 3) {
      List<Vec3> smooth =
          vectors(normals, at + 1, cut, i).stream()
              .map(n -> n.length() > 0 ? n.unit() : n)
              .toList();
      List<Vec3> values = vectors(decorations, at + 2, cut, i);
      Triangle.of(corners.get(cut[i]), corners.get(cut[i + 1]), corners.get(cut[i + 2]), smooth)
          .ifPresent(
              triangle ->
                  figures.add(values.isEmpty() ? triangle : new Decorated(triangle, values)));
    }
    return figures;
  }

  /** What three corners refer to, or nothing unless they all do. */
  private List<Vec3> vectors(Numbers table, long at, int[] cut, int first) {
    List<Vec3> three = new ArrayList<>(3);
    for (int i = first; i < first + 3; i++) {
      int index = (int) faces.get(at + 3L * cut[i]);
      if (index == NONE) {
        return List.of();
      }
      three.add(table.point(index).minus(Point.ORIGIN));
    }
    return three;
  }

  @Override
  public double size() {
    return (double) triangles;
  }
}
