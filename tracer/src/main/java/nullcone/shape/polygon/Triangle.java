package nullcone.shape.polygon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.PlanarPatch;
import nullcone.shape.Primitive;
import nullcone.shape.Ray;
import nullcone.shape.Shape;
import nullcone.shape.SurfaceUv;
import nullcone.shape.TransformedShape;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/**
 * A plane trimmed by three edges, which may have a shading normal at each corner. Its work is done
 * on rows of numbers, so that {@link Geometry} can keep millions in one array.
 */
public final class Triangle implements Primitive {
  /** The length of a row: three corners, then the plane's unit normal. */
  public static final int ROW = 12;

  /** The length of a row of corner normals. */
  public static final int NORMALS_ROW = 9;

  private final double[] row;
  private final double @Nullable [] normals;

  private Triangle(double[] row, double @Nullable [] normals) {
    this.row = row;
    this.normals = normals;
  }

  /**
   * The triangle whose outside sees these corners run anticlockwise, unless it has no area.
   *
   * @param normals none, or one of length 1 for each corner
   */
  public static Optional<Triangle> of(Point a, Point b, Point c, List<Vec3> normals) {
    Vec3 area = b.minus(a).cross(c.minus(a));
    if (area.length() == 0) {
      return Optional.empty();
    }
    Vec3 n = area.unit();
    double[] row = {
      a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), n.x(), n.y(), n.z()
    };
    double[] corners = normals.isEmpty() ? null : new double[NORMALS_ROW];
    for (int i = 0; corners != null && i < 3; i++) {
      corners[3 * i] = normals.get(i).x();
      corners[3 * i + 1] = normals.get(i).y();
      corners[3 * i + 2] = normals.get(i).z();
    }
    return Optional.of(new Triangle(row, corners));
  }

  public double[] row() {
    return row;
  }

  public double @Nullable [] normals() {
    return normals;
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    return distance(row, 0, ray, after, kernels);
  }

  public static double distance(double[] rows, int at, Ray ray, double after, Kernels kernels) {
    if (ray.isCurved()) {
      return ArcPolygon.triangle(rows, at, ray, after, kernels);
    }
    EdgeTest edgeTest = ray.edgeTest();
    double au = edgeTest.u(rows, at);
    double av = edgeTest.v(rows, at);
    double bu = edgeTest.u(rows, at + 3);
    double bv = edgeTest.v(rows, at + 3);
    double cu = edgeTest.u(rows, at + 6);
    double cv = edgeTest.v(rows, at + 6);
    double ab = EdgeTest.side(au, av, bu, bv);
    double bc = EdgeTest.side(bu, bv, cu, cv);
    double ca = EdgeTest.side(cu, cv, au, av);
    return EdgeTest.agree(ab, bc, ca, ca)
        ? planeDistance(rows, at, ray, after, kernels)
        : Kernels.MISS;
  }

  /**
   * The distance to the plane of the triangle that is stored at an index, if it is beyond another.
   */
  public static double planeDistance(
      double[] rows, int at, Ray ray, double after, Kernels kernels) {
    return kernels.meetPlane(
        ray,
        rows[at],
        rows[at + 1],
        rows[at + 2],
        rows[at + 9],
        rows[at + 10],
        rows[at + 11],
        after);
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    describe(row, 0, ray, distance, hit);
    if (normals != null) {
      smooth(row, 0, normals, 0, ray, hit);
    }
  }

  public static void describe(double[] rows, int at, Ray ray, double distance, Hit hit) {
    hit.place(ray, distance, Math.abs(rows[at]) + Math.abs(rows[at + 1]) + Math.abs(rows[at + 2]));
    hit.setNormal(rows[at + 9], rows[at + 10], rows[at + 11]);
  }

  /** Blends the corners' normals. A corner's weight is L·E for the edge opposite it. */
  public static void smooth(double[] rows, int at, double[] normals, int from, Ray ray, Hit hit) {
    EdgeTest edgeTest = ray.edgeTest();
    double au = edgeTest.u(rows, at);
    double av = edgeTest.v(rows, at);
    double bu = edgeTest.u(rows, at + 3);
    double bv = edgeTest.v(rows, at + 3);
    double cu = edgeTest.u(rows, at + 6);
    double cv = edgeTest.v(rows, at + 6);
    double a = Math.abs(EdgeTest.side(bu, bv, cu, cv));
    double b = Math.abs(EdgeTest.side(cu, cv, au, av));
    double c = Math.abs(EdgeTest.side(au, av, bu, bv));
    blend(normals, from, a, b, c, hit);
  }

  /** Gives a hit the corners' normals in proportion to some weights. */
  static void blend(double[] normals, int from, double a, double b, double c, Hit hit) {
    double x = a * normals[from] + b * normals[from + 3] + c * normals[from + 6];
    double y = a * normals[from + 1] + b * normals[from + 4] + c * normals[from + 7];
    double z = a * normals[from + 2] + b * normals[from + 5] + c * normals[from + 8];
    double square = x * x + y * y + z * z;
    if (square > 0) {
      double scale = 1 / Math.sqrt(square);
      hit.setShadingNormal(x * scale, y * scale, z * scale);
    }
  }

  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    uv(row, 0, x, y, z, uv);
  }

  /** Lengths from the first corner, along the first edge and across it. */
  public static void uv(double[] rows, int at, double x, double y, double z, SurfaceUv uv) {
    Point first = corner(rows, at);
    Vec3 along = corner(rows, at + 3).minus(first).unit();
    Vec3 across = new Vec3(rows[at + 9], rows[at + 10], rows[at + 11]).cross(along);
    Vec3 offset = new Point(x, y, z).minus(first);
    Vec3 third = corner(rows, at + 6).minus(first);
    double left = Math.min(0, third.dot(along));
    double right = Math.max(corner(rows, at + 3).minus(first).dot(along), third.dot(along));
    uv.set(offset.dot(along), offset.dot(across));
    uv.cover(left, 0, right - left, third.dot(across), 0);
  }

  @Override
  public Bounds bounds() {
    return Bounds.of(List.of(corner(0), corner(1), corner(2)));
  }

  @Override
  public List<Shape> images(Versor versor) {
    if (!versor.isSimilarity()) {
      return List.of(new CurvedTriangle(this, versor));
    }
    List<Point> corners = new ArrayList<>();
    List<Vec3> turned = new ArrayList<>();
    for (int i : versor.isOdd() ? new int[] {0, 2, 1} : new int[] {0, 1, 2}) {
      corners.add(versor.apply(corner(i)));
      if (normals != null) {
        turned.add(versor.direction(corner(i), corner(normals, 3 * i).minus(Point.ORIGIN)));
      }
    }
    return of(corners.get(0), corners.get(1), corners.get(2), turned).stream()
        .<Shape>map(image -> new TransformedShape(image, false, this, versor.inverse()))
        .toList();
  }

  @Override
  public List<Surface> landmarks() {
    return List.of(new Sphere(corner(0), 0), new Sphere(corner(1), 0), new Sphere(corner(2), 0));
  }

  public static PlanarPatch patch(double[] rows, int at) {
    Point first = corner(rows, at);
    return new PlanarPatch(
        first, corner(rows, at + 3).minus(first), corner(rows, at + 6).minus(first), true);
  }

  Vec3 normal() {
    return new Vec3(row[9], row[10], row[11]);
  }

  Point corner(int index) {
    return corner(row, 3 * index);
  }

  /** The corner that is stored at an index. */
  public static Point corner(double[] rows, int at) {
    return new Point(rows[at], rows[at + 1], rows[at + 2]);
  }

  @Override
  public List<Point> outline() {
    return List.of(corner(0), corner(1), corner(2));
  }

  @Override
  public List<Primitive> stretched(Affine map) {
    List<Point> corners = new ArrayList<>();
    List<Vec3> turned = new ArrayList<>();
    for (int i : map.determinant() < 0 ? new int[] {0, 2, 1} : new int[] {0, 1, 2}) {
      corners.add(map.apply(corner(i)));
      if (normals != null) {
        Vec3 normal = map.inverse().transposeTimes(corner(normals, 3 * i).minus(Point.ORIGIN));
        turned.add(normal.length() > 0 ? normal.unit() : normal);
      }
    }
    return of(corners.get(0), corners.get(1), corners.get(2), turned).stream()
        .<Primitive>map(image -> image)
        .toList();
  }
}
