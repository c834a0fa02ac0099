package nullcone.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;

/**
 * All the shapes of a scene, numbered, each with the index of its material. Spheres come first and
 * triangles next, in flat arrays since there may be millions; shapes without bounds come last.
 */
public final class Geometry {
  /** The most shapes in a scene, set by the length of a Java array. */
  public static final int MAX_SHAPES = 100_000_000;

  private static final int SPHERE_ROW = 4;

  private final double[] spheres;
  private final double[] triangles;

  /** Corner normals, up to the last smooth triangle; zeros for a flat one. */
  private final double[] normals;

  private final Shape[] others;
  private final int[] materials;
  private final int firstTriangle;
  private final int firstOther;
  private final int firstUnbounded;

  private Geometry(Builder builder) {
    spheres = builder.spheres.toArray();
    triangles = builder.triangles.toArray();
    normals = builder.normals.toArray();
    List<Shape> rest = new ArrayList<>(builder.bounded);
    rest.addAll(builder.unbounded);
    others = rest.toArray(new Shape[0]);
    firstTriangle = builder.spheres.count();
    firstOther = firstTriangle + builder.triangles.count();
    firstUnbounded = firstOther + builder.bounded.size();
    materials = new int[builder.size()];
    int at = 0;
    for (IntStream.Builder kind : builder.materials) {
      for (PrimitiveIterator.OfInt each = kind.build().iterator(); each.hasNext(); ) {
        materials[at++] = each.nextInt();
      }
    }
  }

  /** The number of shapes. */
  public int size() {
    return materials.length;
  }

  /** The number of shapes that fit in a box; they are numbered before the rest. */
  public int boundedSize() {
    return firstUnbounded;
  }

  /** The distance to a ray's first crossing of one shape, or {@link Kernels#MISS}. */
  public double distance(int shape, Ray ray, Kernels kernels) {
    if (shape < firstTriangle) {
      int at = SPHERE_ROW * shape;
      return kernels.meetSphere(
          ray, spheres[at], spheres[at + 1], spheres[at + 2], spheres[at + 3], 0);
    }
    if (shape < firstOther) {
      return Triangle.distance(triangles, Triangle.ROW * (shape - firstTriangle), ray, 0, kernels);
    }
    return others[shape - firstOther].distance(ray, 0, kernels);
  }

  /** Fills in the point, tangent plane and material of a crossing. */
  public void describe(int shape, Ray ray, double distance, Kernels kernels, Hit hit) {
    hit.setShape(
        shape, materials[shape], shape < firstOther, shape >= firstTriangle && shape < firstOther);
    if (shape < firstTriangle) {
      int at = SPHERE_ROW * shape;
      hit.place(ray, distance, spheres[at + 3]);
      kernels.touchSphere(ray, spheres[at], spheres[at + 1], spheres[at + 2], spheres[at + 3], hit);
    } else if (shape < firstOther) {
      int at = Triangle.ROW * (shape - firstTriangle);
      int from = Triangle.NORMALS_ROW * (shape - firstTriangle);
      Triangle.describe(triangles, at, ray, distance, hit);
      if (from < normals.length) {
        Triangle.smooth(triangles, at, normals, from, ray, hit);
      }
    } else {
      others[shape - firstOther].describe(ray, distance, kernels, hit);
    }
  }

  /** Gives a described hit its coordinates on the surface. */
  public void chart(Hit hit) {
    int shape = hit.shape();
    if (shape < firstTriangle) {
      Ball.chart(spheres[SPHERE_ROW * shape + 3], hit);
    } else if (shape < firstOther) {
      Triangle.chart(triangles, Triangle.ROW * (shape - firstTriangle), hit);
    } else {
      others[shape - firstOther].chart(hit);
    }
  }

  /** Writes the box of a bounded shape: the least x, y and z, then the greatest. */
  public void box(int shape, double[] box) {
    if (shape < firstTriangle) {
      int at = SPHERE_ROW * shape;
      for (int axis = 0; axis < 3; axis++) {
        box[axis] = spheres[at + axis] - spheres[at + 3];
        box[axis + 3] = spheres[at + axis] + spheres[at + 3];
      }
    } else if (shape < firstOther) {
      for (int axis = 0; axis < 3; axis++) {
        int at = Triangle.ROW * (shape - firstTriangle) + axis;
        box[axis] = Math.min(triangles[at], Math.min(triangles[at + 3], triangles[at + 6]));
        box[axis + 3] = Math.max(triangles[at], Math.max(triangles[at + 3], triangles[at + 6]));
      }
    } else {
      Bounds bounds = others[shape - firstOther].bounds();
      box[0] = bounds.min().x();
      box[1] = bounds.min().y();
      box[2] = bounds.min().z();
      box[3] = bounds.max().x();
      box[4] = bounds.max().y();
      box[5] = bounds.max().z();
    }
  }

  /** The box round all the bounded shapes; empty if there are none. */
  public Bounds bounds() {
    Bounds all = Bounds.EMPTY;
    double[] box = new double[6];
    for (int shape = 0; shape < firstUnbounded; shape++) {
      box(shape, box);
      all =
          all.union(
              new Bounds(new Point(box[0], box[1], box[2]), new Point(box[3], box[4], box[5])));
    }
    return all;
  }

  /** How far the bounded shapes reach from a point along a vector, times the vector's length. */
  public double reach(Point from, Vec3 along) {
    double reach = Double.NEGATIVE_INFINITY;
    double[] box = new double[6];
    for (int shape = 0; shape < firstUnbounded; shape++) {
      box(shape, box);
      double x = (box[3] - box[0]) / 2;
      double y = (box[4] - box[1]) / 2;
      double z = (box[5] - box[2]) / 2;
      double beyondCenter =
          shape < firstTriangle
              ? x * along.length()
              : x * Math.abs(along.x()) + y * Math.abs(along.y()) + z * Math.abs(along.z());
      Point center = new Point(box[0] + x, box[1] + y, box[2] + z);
      reach = Math.max(reach, center.minus(from).dot(along) + beyondCenter);
    }
    return reach;
  }

  /** Gathers shapes, for one {@link Geometry}. */
  public static final class Builder {
    private final Rows spheres = new Rows(SPHERE_ROW);
    private final Rows triangles = new Rows(Triangle.ROW);
    private final Rows normals = new Rows(Triangle.NORMALS_ROW);
    private final List<Shape> bounded = new ArrayList<>();
    private final List<Shape> unbounded = new ArrayList<>();

    /** For spheres, triangles, other bounded shapes and unbounded ones. */
    private final List<IntStream.Builder> materials =
        List.of(IntStream.builder(), IntStream.builder(), IntStream.builder(), IntStream.builder());

    /** Adds a shape with the index of its material. */
    public void add(Shape shape, int material) {
      if (shape instanceof Ball ball) {
        Sphere sphere = ball.sphere();
        spheres.add(sphere.x(), sphere.y(), sphere.z(), sphere.radius());
        materials.get(0).add(material);
      } else if (shape instanceof Triangle triangle) {
        add(triangle);
        materials.get(1).add(material);
      } else if (shape.bounds().isFinite()) {
        bounded.add(shape);
        materials.get(2).add(material);
      } else {
        unbounded.add(shape);
        materials.get(3).add(material);
      }
    }

    private void add(Triangle triangle) {
      double[] corners = triangle.normals();
      if (corners != null) {
        while (normals.count() < triangles.count()) {
          normals.add(new double[Triangle.NORMALS_ROW]);
        }
        normals.add(corners);
      }
      triangles.add(triangle.row());
    }

    /** The number of shapes so far. */
    public int size() {
      return spheres.count() + triangles.count() + bounded.size() + unbounded.size();
    }

    /** Ends the gathering. */
    public Geometry build() {
      return new Geometry(this);
    }
  }
}
