package nullcone.shading.integrator;

import java.util.concurrent.atomic.AtomicLongArray;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.scene.Illustration;
import nullcone.scene.Scene;
import nullcone.shape.Bounds;
import nullcone.shape.Geometry;
import nullcone.shape.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Records, for each node of a cubic grid around the objects, in which of a fixed set of directions
 * it sees the sky. A node's rays are traced when it is first needed. They depend only on the node,
 * so all threads and all cameras share one grid, and the order of the work changes nothing.
 */
final class VisibilityGrid {
  /**
   * The number of directions, in whole bytes. Bit i of a node's mask is set if direction i is open.
   */
  static final int DIRECTIONS = 56;

  /**
   * The most nodes along the diagonal. The objects of a film may spread far beyond its first frame.
   */
  private static final int MAX_SIDE = 200;

  /** The bit that marks a node as traced. */
  private static final long KNOWN = Long.MIN_VALUE;

  private static final Vec3[] SPIRAL = fibonacciSpiral();

  final Illustration.Grid layout;
  final double spacing;
  final Point origin;
  private final Geometry geometry;
  private final int columns;
  private final int rows;
  private final AtomicLongArray masks;

  private VisibilityGrid(Geometry geometry, Illustration.Grid layout) {
    this.geometry = geometry;
    this.layout = layout;
    Bounds bounds = geometry.bounds();
    spacing = Math.max(layout.spacing(), bounds.diagonal().length() / MAX_SIDE);
    double margin = layout.offset() + spacing;
    origin = bounds.min().plus(new Vec3(-margin, -margin, -margin));
    Vec3 far = bounds.max().minus(origin);
    columns = nodes(far.x() + margin);
    rows = nodes(far.y() + margin);
    masks = new AtomicLongArray(columns * rows * nodes(far.z() + margin));
  }

  /** The grid for a scene, which is an earlier one if that still holds, or null if it has none. */
  static @Nullable VisibilityGrid of(Scene scene, @Nullable VisibilityGrid earlier) {
    Illustration illustration = scene.lighting().illustration();
    Illustration.Grid layout = illustration == null ? null : illustration.grid();
    Geometry geometry = scene.geometry();
    boolean bounded = geometry.size() > 0 && geometry.boundedSize() == geometry.size();
    if (layout == null || !bounded || !scene.space().isOrdinary()) {
      return null;
    }
    return earlier != null && earlier.layout.equals(layout) && earlier.geometry.equals(geometry)
        ? earlier
        : new VisibilityGrid(geometry, layout);
  }

  private int nodes(double length) {
    return 2 + (int) (length / spacing);
  }

  /** One of the directions. They are spread evenly over the sphere. */
  static Vec3 direction(int index) {
    return SPIRAL[index];
  }

  private static Vec3[] fibonacciSpiral() {
    Vec3[] directions = new Vec3[DIRECTIONS];
    for (int i = 0; i < DIRECTIONS; i++) {
      double height = 1 - (2 * i + 1.0) / DIRECTIONS;
      double radius = Math.sqrt(1 - height * height);
      double angle = i * Math.PI * (3 - Math.sqrt(5));
      directions[i] =
          new Vec3(radius * StrictMath.cos(angle), height, radius * StrictMath.sin(angle));
    }
    return directions;
  }

  /** The mask of a node's open directions. If it is not yet known, the queue traces its rays. */
  long openDirections(int column, int row, int layer, ShadowQueue rays) {
    int node = (layer * rows + row) * columns + column;
    long mask = masks.get(node);
    if (mask == 0) {
      double x = origin.x() + column * spacing;
      double y = origin.y() + row * spacing;
      double z = origin.z() + layer * spacing;
      rays.clear();
      for (Vec3 direction : SPIRAL) {
        rays.next().set(x, y, z, direction.x(), direction.y(), direction.z());
        rays.add(0, Kernels.MISS, 1, 1, 1);
      }
      mask = rays.trace() | KNOWN;
      masks.set(node, mask);
    }
    return mask & ~KNOWN;
  }
}
