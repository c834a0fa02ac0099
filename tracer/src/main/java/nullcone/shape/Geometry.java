package nullcone.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.shape.polygon.Polygon;
import nullcone.shape.polygon.Triangle;
import org.jspecify.annotations.Nullable;

/**
 * All the shapes of a scene, numbered, each with the index of its material. Spheres come first and
 * triangles next, in flat arrays since there may be millions; shapes without bounds come last.
 */
public final class Geometry {
  /** The most shapes in a scene, set by the length of a Java array. */
  public static final int MAX_SHAPES = 100_000_000;

  private static final int SPHERE_ROW = 4;

  /** Centres and radii, in the blocks in which they were gathered, which saves a second copy. */
  private final double[][] spheres;

  private final double[] triangles;

  /** Corner normals, up to the last smooth triangle; zeros for a flat one. */
  private final double[] normals;

  private final Instance[] instances;
  private final Shape[] others;
  private final int[] materials;

  /** For each of the other shapes, the solid that it was placed as a part of, or 0. */
  private final int[] solids;

  private final int firstTriangle;
  private final int firstInstance;
  private final int firstOther;
  private final int firstUnbounded;
  private final Bounds bounds;

  private Geometry(Builder builder) {
    spheres = builder.spheres.blocks();
    triangles = builder.triangles.toArray();
    normals = builder.normals.toArray();
    List<Shape> rest = new ArrayList<>(builder.bounded);
    rest.addAll(builder.unbounded);
    others = rest.toArray(new Shape[0]);
    firstTriangle = builder.spheres.count();
    instances = builder.instances.toArray(new Instance[0]);
    firstInstance = firstTriangle + builder.triangles.count();
    firstOther = firstInstance + instances.length;
    firstUnbounded = firstOther + builder.bounded.size();
    materials = new int[builder.size()];
    int at = 0;
    for (IntStream.Builder kind : builder.materials) {
      for (PrimitiveIterator.OfInt each = kind.build().iterator(); each.hasNext(); ) {
        materials[at++] = each.nextInt();
      }
    }
    solids =
        IntStream.concat(builder.boundedSolids.build(), builder.unboundedSolids.build()).toArray();
    bounds = measure();
  }

  private static int sphereOffset(int shape) {
    return SPHERE_ROW * RowBuffer.rowInBlock(shape);
  }

  /** The number of shapes. */
  public int size() {
    return materials.length;
  }

  /** The number of shapes that fit in a box; they are numbered before the rest. */
  public int boundedSize() {
    return firstUnbounded;
  }

  /** The number of plain spheres; they are numbered first. */
  public int spheres() {
    return firstTriangle;
  }

  /** The number of the solid that a shape was placed as a part of, or 0. */
  public int declaredSolid(int shape) {
    return shape < firstOther ? 0 : solids[shape - firstOther];
  }

  /** As {@link Shape#outline}. */
  public List<Point> outline(int shape) {
    if (shape >= firstTriangle && shape < firstInstance) {
      int at = Triangle.ROW * (shape - firstTriangle);
      return List.of(
          Triangle.corner(triangles, at),
          Triangle.corner(triangles, at + 3),
          Triangle.corner(triangles, at + 6));
    }
    return shape < firstOther ? List.of() : others[shape - firstOther].outline();
  }

  /** The instance that a number stands for, or null if it stands for a shape. */
  public @Nullable Instance instance(int shape) {
    return shape >= firstInstance && shape < firstOther ? instances[shape - firstInstance] : null;
  }

  /** The shape that a number stands for, or null for a plain sphere or triangle, or an instance. */
  public @Nullable Shape other(int shape) {
    return shape < firstOther ? null : others[shape - firstOther];
  }

  /** Fills in a hit on an instance, from the hit among its shapes. */
  public void describe(int shape, Ray ray, double distance, Hit inside, Hit hit) {
    hit.setShape(shape, materials[shape], false, false);
    instances[shape - firstInstance].describe(ray, distance, inside, hit);
  }

  /**
   * The distance to a ray's first crossing of one shape that is no instance, or {@link
   * Kernels#MISS}.
   */
  public double distance(int shape, Ray ray, Kernels kernels) {
    if (shape < firstTriangle) {
      double[] rows = spheres[RowBuffer.block(shape)];
      int at = sphereOffset(shape);
      return kernels.meetSphere(ray, rows[at], rows[at + 1], rows[at + 2], rows[at + 3], 0);
    }
    if (shape < firstInstance) {
      return Triangle.distance(triangles, Triangle.ROW * (shape - firstTriangle), ray, 0, kernels);
    }
    return others[shape - firstOther].distance(ray, 0, kernels);
  }

  /** Copies the corners of a plain triangle, and returns false for any other shape. */
  public boolean triangle(int shape, double[] corners) {
    if (shape < firstTriangle || shape >= firstInstance) {
      return false;
    }
    System.arraycopy(triangles, Triangle.ROW * (shape - firstTriangle), corners, 0, 9);
    return true;
  }

  /** The same for some of a packet's rays. Returns the mask of those that cross the shape. */
  public long distances(int shape, Ray[] rays, long mask, Kernels kernels, double[] distances) {
    if (shape < firstTriangle) {
      return PacketMeets.sphere(
          spheres[RowBuffer.block(shape)], sphereOffset(shape), rays, mask, kernels, distances);
    }
    if (shape < firstInstance) {
      return PacketMeets.triangle(
          triangles, Triangle.ROW * (shape - firstTriangle), rays, mask, kernels, distances);
    }
    return PacketMeets.any(others[shape - firstOther], rays, mask, kernels, distances);
  }

  /** Fills in the point, tangent plane and material of a crossing. */
  public void describe(int shape, Ray ray, double distance, Kernels kernels, Hit hit) {
    hit.setShape(shape, materials[shape], true, shape >= firstTriangle);
    if (shape < firstTriangle) {
      double[] rows = spheres[RowBuffer.block(shape)];
      int at = sphereOffset(shape);
      hit.place(ray, distance, rows[at + 3]);
      kernels.touchSphere(ray, rows[at], rows[at + 1], rows[at + 2], rows[at + 3], hit);
    } else if (shape < firstInstance) {
      int at = Triangle.ROW * (shape - firstTriangle);
      int from = Triangle.NORMALS_ROW * (shape - firstTriangle);
      Triangle.describe(triangles, at, ray, distance, hit);
      if (from < normals.length) {
        Triangle.smooth(triangles, at, normals, from, ray, hit);
      }
    } else {
      Shape other = others[shape - firstOther];
      boolean flat = other instanceof Polygon || other instanceof HalfSpace;
      hit.setShape(shape, materials[shape], flat, flat);
      other.describe(ray, distance, kernels, hit);
    }
  }

  void uv(int shape, double x, double y, double z, SurfaceUv uv) {
    if (shape < firstTriangle) {
      double[] rows = spheres[RowBuffer.block(shape)];
      int at = sphereOffset(shape);
      Ball.uv(x - rows[at], y - rows[at + 1], z - rows[at + 2], rows[at + 3], uv);
    } else if (shape < firstInstance) {
      Triangle.uv(triangles, Triangle.ROW * (shape - firstTriangle), x, y, z, uv);
    } else {
      others[shape - firstOther].uv(x, y, z, uv);
    }
  }

  /** Adds one shape or instance, with its material, to another geometry. */
  public void copy(int shape, Builder into) {
    if (shape < firstTriangle) {
      into.add(new Ball(ball(shape)), materials[shape]);
    } else if (shape < firstInstance) {
      int at = Triangle.ROW * (shape - firstTriangle);
      int from = Triangle.NORMALS_ROW * (shape - firstTriangle);
      into.addTriangle(
          Arrays.copyOfRange(triangles, at, at + Triangle.ROW),
          from < normals.length
              ? Arrays.copyOfRange(normals, from, from + Triangle.NORMALS_ROW)
              : null,
          materials[shape]);
    } else if (shape < firstOther) {
      into.add(instances[shape - firstInstance], materials[shape]);
    } else {
      into.add(others[shape - firstOther], materials[shape], declaredSolid(shape));
    }
  }

  /** The index of a shape's material. */
  public int material(int shape) {
    return materials[shape];
  }

  /** A flat piece that covers a triangle or a polygon, and null for any other shape. */
  public @Nullable PlanarPatch patch(int shape) {
    if (shape >= firstTriangle && shape < firstInstance) {
      return Triangle.patch(triangles, Triangle.ROW * (shape - firstTriangle));
    }
    return shape >= firstOther && others[shape - firstOther] instanceof Polygon polygon
        ? polygon.patch()
        : null;
  }

  /** A sphere itself, and for any other bounded shape a sphere around it. */
  public Sphere ball(int shape) {
    if (shape < firstTriangle) {
      double[] rows = spheres[RowBuffer.block(shape)];
      int at = sphereOffset(shape);
      return new Sphere(rows[at], rows[at + 1], rows[at + 2], rows[at + 3]);
    }
    Bounds around = bounds(shape);
    return new Sphere(around.center(), around.diagonal().length() / 2);
  }

  /** Writes the box of a bounded shape: the least x, y and z, then the greatest. */
  public void box(int shape, double[] box) {
    if (shape < firstTriangle) {
      double[] rows = spheres[RowBuffer.block(shape)];
      int at = sphereOffset(shape);
      for (int axis = 0; axis < 3; axis++) {
        box[axis] = rows[at + axis] - rows[at + 3];
        box[axis + 3] = rows[at + axis] + rows[at + 3];
      }
    } else if (shape < firstInstance) {
      for (int axis = 0; axis < 3; axis++) {
        int at = Triangle.ROW * (shape - firstTriangle) + axis;
        box[axis] = Math.min(triangles[at], Math.min(triangles[at + 3], triangles[at + 6]));
        box[axis + 3] = Math.max(triangles[at], Math.max(triangles[at + 3], triangles[at + 6]));
      }
    } else {
      Bounds bounds =
          shape < firstOther
              ? instances[shape - firstInstance].bounds()
              : others[shape - firstOther].bounds();
      box[0] = bounds.min().x();
      box[1] = bounds.min().y();
      box[2] = bounds.min().z();
      box[3] = bounds.max().x();
      box[4] = bounds.max().y();
      box[5] = bounds.max().z();
    }
  }

  /** The box around all the bounded shapes; empty if there are none. */
  public Bounds bounds() {
    return bounds;
  }

  /** The box around one shape. */
  public Bounds bounds(int shape) {
    double[] box = new double[6];
    box(shape, box);
    return Bounds.of(box);
  }

  private Bounds measure() {
    double[] all = new double[6];
    Arrays.fill(all, 0, 3, Double.POSITIVE_INFINITY);
    Arrays.fill(all, 3, 6, Double.NEGATIVE_INFINITY);
    double[] box = new double[6];
    for (int shape = 0; shape < firstUnbounded; shape++) {
      box(shape, box);
      for (int axis = 0; axis < 3; axis++) {
        all[axis] = Math.min(all[axis], box[axis]);
        all[axis + 3] = Math.max(all[axis + 3], box[axis + 3]);
      }
    }
    return Bounds.of(all);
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
    private final RowBuffer spheres = new RowBuffer(SPHERE_ROW);
    private final RowBuffer triangles = new RowBuffer(Triangle.ROW);
    private final RowBuffer normals = new RowBuffer(Triangle.NORMALS_ROW);
    private final List<Instance> instances = new ArrayList<>();
    private final List<Shape> bounded = new ArrayList<>();
    private final List<Shape> unbounded = new ArrayList<>();

    /** For spheres, triangles, instances, other bounded shapes and unbounded ones. */
    private final List<IntStream.Builder> materials =
        Stream.generate(IntStream::builder).limit(5).toList();

    private final IntStream.Builder boundedSolids = IntStream.builder();
    private final IntStream.Builder unboundedSolids = IntStream.builder();
    private int solids;

    /** A new number for a solid, to be given with each shape that bounds it. */
    public int newSolid() {
      return ++solids;
    }

    /** Adds a shape with the index of its material. */
    public void add(Shape shape, int material) {
      add(shape, material, 0);
    }

    /** The same, for a shape that bounds a solid. A plain sphere is a solid by itself. */
    public void add(Shape shape, int material, int solid) {
      if (shape instanceof Ball ball) {
        Sphere sphere = ball.sphere();
        spheres.add(sphere.x(), sphere.y(), sphere.z(), sphere.radius());
        materials.get(0).add(material);
      } else if (shape instanceof Triangle triangle) {
        addTriangle(triangle.row(), triangle.normals(), material);
      } else if (shape.bounds().isFinite()) {
        bounded.add(shape);
        materials.get(3).add(material);
        boundedSolids.add(solid);
      } else {
        unbounded.add(shape);
        materials.get(4).add(material);
        unboundedSolids.add(solid);
      }
    }

    /** Adds an instance, with the material for those of its shapes that name none. */
    public void add(Instance instance, int material) {
      instances.add(instance);
      materials.get(2).add(material);
    }

    private void addTriangle(double[] row, double @Nullable [] corners, int material) {
      if (corners != null) {
        while (normals.count() < triangles.count()) {
          normals.add(new double[Triangle.NORMALS_ROW]);
        }
        normals.add(corners);
      }
      triangles.add(row);
      materials.get(1).add(material);
    }

    /** The number of shapes so far. */
    public int size() {
      return spheres.count()
          + triangles.count()
          + instances.size()
          + bounded.size()
          + unbounded.size();
    }

    /** The geometry of the shapes that have been added. */
    public Geometry build() {
      return new Geometry(this);
    }
  }
}
