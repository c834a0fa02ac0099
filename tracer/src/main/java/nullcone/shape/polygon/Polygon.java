package nullcone.shape.polygon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.Bounds;
import nullcone.shape.HalfSpace;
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

/** A plane trimmed by any number of edges. Where they cross, the even-odd rule decides. */
public final class Polygon implements Primitive {
  private static final int LEAF_EDGES = 10;

  /** Added to the crossing count when a ray hits an edge exactly. It exceeds any real count. */
  private static final int ON_EDGE = 2 * PolygonOutline.MAX_POINTS;

  private final HalfSpace plane;

  /** The coordinates of the vertices, with the first vertex repeated at the end. */
  private final double[] corners;

  /**
   * A binary tree of bounding spheres (centre and radius) over runs of edges. Node 1 covers all the
   * edges, and the children of node n are 2n and 2n + 1.
   */
  private final double[] boundingSpheres;

  private final Bounds bounds;
  private final double thickness;
  private final boolean convexQuad;
  private @Nullable PlanarPatch patch;
  private @Nullable PolygonGrid grid;

  /**
   * Trims a plane to an outline.
   *
   * @param thickness how far the corners lie from the plane, because a file rounded them
   */
  Polygon(HalfSpace plane, List<Point> points, double thickness) {
    this.plane = plane;
    this.thickness = thickness;
    List<Point> loop = new ArrayList<>(points);
    loop.add(points.get(0));
    corners = new double[3 * loop.size()];
    for (int i = 0; i < loop.size(); i++) {
      corners[3 * i] = loop.get(i).x();
      corners[3 * i + 1] = loop.get(i).y();
      corners[3 * i + 2] = loop.get(i).z();
    }
    boundingSpheres = new double[8 * ((points.size() - 1) / LEAF_EDGES)];
    enclose(loop, 1, 0, points.size());
    bounds = Bounds.of(points);
    convexQuad = isConvexQuad(points);
  }

  /** Computes the bounding spheres of a node and its descendants. */
  private void enclose(List<Point> points, int node, int from, int to) {
    if (to - from > LEAF_EDGES) {
      Bounds box = Bounds.of(points.subList(from, to + 1));
      Point center = box.center();
      boundingSpheres[4 * node] = center.x();
      boundingSpheres[4 * node + 1] = center.y();
      boundingSpheres[4 * node + 2] = center.z();
      // The edge test shears with slopes of at most 1, so a sphere projects to within √2 times its
      // radius.
      boundingSpheres[4 * node + 3] = 0.71 * box.diagonal().length() + 1e-14 * center.magnitude();
      enclose(points, 2 * node, from, (from + to) / 2);
      enclose(points, 2 * node + 1, (from + to) / 2, to);
    }
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    if (ray.isCurved()) {
      return ArcPolygon.polygon(plane, corners, thickness, ray, after, kernels);
    }
    if (convexQuad) {
      return encirclesQuad(ray.edgeTest()) ? plane.distance(ray, after, kernels) : Kernels.MISS;
    }
    double distance = plane.distance(ray, after, kernels);
    if (distance == Kernels.MISS) {
      return distance;
    }
    byte cell = boundingSpheres.length == 0 ? PolygonGrid.UNDECIDED : grid().locate(ray, distance);
    if (cell != PolygonGrid.UNDECIDED) {
      return cell == PolygonGrid.INSIDE ? distance : Kernels.MISS;
    }
    int crossings = crossings(ray.edgeTest(), 1, 0, corners.length / 3 - 1, 1e-14 * distance);
    return (crossings & 1) == 1 || crossings >= ON_EDGE ? distance : Kernels.MISS;
  }

  /** Made when a ray first needs it. If two threads race, they make the same grid. */
  private PolygonGrid grid() {
    PolygonGrid cached = grid;
    if (cached == null) {
      cached = new PolygonGrid(corners, new PolygonOutline(outline()).normal(), bounds, thickness);
      grid = cached;
    }
    return cached;
  }

  /**
   * A convex quad, the commonest polygon, needs no crossing count: the ray must pass all four edges
   * on the same side.
   */
  private boolean encirclesQuad(EdgeTest edgeTest) {
    double au = edgeTest.u(corners, 0);
    double av = edgeTest.v(corners, 0);
    double bu = edgeTest.u(corners, 3);
    double bv = edgeTest.v(corners, 3);
    double cu = edgeTest.u(corners, 6);
    double cv = edgeTest.v(corners, 6);
    double du = edgeTest.u(corners, 9);
    double dv = edgeTest.v(corners, 9);
    return EdgeTest.agree(
        EdgeTest.side(au, av, bu, bv),
        EdgeTest.side(bu, bv, cu, cv),
        EdgeTest.side(cu, cv, du, dv),
        EdgeTest.side(du, dv, au, av));
  }

  public boolean isConvexQuad() {
    return convexQuad;
  }

  /** The coordinates of the vertices, which the caller must not change. */
  public double[] corners() {
    return corners;
  }

  private static boolean isConvexQuad(List<Point> p) {
    if (p.size() != 4) {
      return false;
    }
    // Each diagonal separates the other two corners.
    Vec3 one = p.get(2).minus(p.get(0));
    Vec3 other = p.get(3).minus(p.get(1));
    return one.cross(p.get(1).minus(p.get(0))).dot(one.cross(p.get(3).minus(p.get(0)))) < 0
        && other.cross(p.get(0).minus(p.get(1))).dot(other.cross(p.get(2).minus(p.get(1)))) < 0;
  }

  /**
   * Counts the edges of a node that cross the half-line v = 0, u &gt; 0. Only the count's parity
   * matters, so a run of edges whose bounding sphere the ray misses is decided by its two
   * endpoints.
   */
  private int crossings(EdgeTest edgeTest, int node, int from, int to, double rounding) {
    if (to - from <= LEAF_EDGES) {
      return crossings(edgeTest, from, to);
    }
    double radius = boundingSpheres[4 * node + 3] + rounding;
    double u = edgeTest.u(boundingSpheres, 4 * node);
    if (u < -radius || Math.abs(edgeTest.v(boundingSpheres, 4 * node)) > radius) {
      return 0;
    }
    if (u > radius) {
      return (edgeTest.v(corners, 3 * from) > 0) == (edgeTest.v(corners, 3 * to) > 0) ? 0 : 1;
    }
    return crossings(edgeTest, 2 * node, from, (from + to) / 2, rounding)
        + crossings(edgeTest, 2 * node + 1, (from + to) / 2, to, rounding);
  }

  private int crossings(EdgeTest edgeTest, int from, int to) {
    int count = 0;
    double previous = edgeTest.v(corners, 3 * from);
    for (int at = 3 * from + 3; at <= 3 * to; at += 3) {
      double v = edgeTest.v(corners, at);
      if ((v > 0) != (previous > 0)) {
        double side =
            EdgeTest.side(edgeTest.u(corners, at - 3), previous, edgeTest.u(corners, at), v);
        count += side == 0 ? ON_EDGE : (side > 0) == (v > 0) ? 1 : 0;
      }
      previous = v;
    }
    return count;
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    plane.describe(ray, distance, kernels, hit);
    hit.addError(thickness);
  }

  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    PlanarPatch patch = patch();
    plane.uv(patch.corner().x(), patch.corner().y(), patch.corner().z(), uv);
    double left = uv.u();
    double bottom = uv.v();
    plane.uv(x, y, z, uv);
    uv.cover(left, bottom, patch.along().length(), patch.across().length(), 0);
  }

  /** The bounding rectangle, computed lazily. If two threads race, they compute the same value. */
  public PlanarPatch patch() {
    PlanarPatch cached = patch;
    if (cached == null) {
      cached = plane.around(outline());
      patch = cached;
    }
    return cached;
  }

  /** An inverted polygon is made of curved triangles. */
  @Override
  public List<Shape> images(Versor versor) {
    List<Point> points = outline();
    List<Shape> images = new ArrayList<>();
    if (versor.isSimilarity()) {
      points.replaceAll(versor::apply);
      if (versor.isOdd()) {
        Collections.reverse(points);
      }
      images.addAll(new PolygonOutline(points).fill(List.of()));
    } else {
      new PolygonOutline(points)
          .triangles(List.of())
          .forEach(part -> images.addAll(part.images(versor)));
    }
    images.replaceAll(image -> new TransformedShape(image, false, this, versor.inverse()));
    return images;
  }

  @Override
  public List<Surface> landmarks() {
    return outline().stream().<Surface>map(point -> new Sphere(point, 0)).toList();
  }

  @Override
  public List<Point> outline() {
    List<Point> points = new ArrayList<>();
    for (int at = 0; at < corners.length - 3; at += 3) {
      points.add(new Point(corners[at], corners[at + 1], corners[at + 2]));
    }
    return points;
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public List<Primitive> stretched(Affine map) {
    List<Point> points = outline();
    points.replaceAll(map::apply);
    if (map.determinant() < 0) {
      Collections.reverse(points);
    }
    return new PolygonOutline(points).fill(List.of());
  }
}
