package nullcone.accel;

import java.util.Arrays;
import nullcone.conformal.Point;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Instance;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.curved.KleinModel;

/**
 * Finds every surface that a ray crosses at the same point as its nearest hit, within rounding. It
 * descends the BVH to the boxes that hold the point. It is scratch space for one thread.
 */
public final class CoincidentHits {
  /** Two hits coincide if they are within this many times the sum of their error bounds. */
  private static final double TOLERANCE = 2;

  /**
   * The traversal is trusted to have seen every coincident hit if its ties are this many errors
   * wide.
   */
  private static final double ERROR_MARGIN = 1024;

  private final Bvh root;
  private final Kernels kernels;
  private Hit[] hits = Hit.array(4);
  private Hit first = hits[0];
  private Hit spare = new Hit();
  private int count;

  CoincidentHits(Bvh root, Kernels kernels) {
    this.root = root;
    this.kernels = kernels;
  }

  /**
   * Finds the hits that coincide with a ray's nearest, which becomes the first of them.
   *
   * @param tied whether the traversal saw another hit that {@linkplain Traversal#TIE ties} with it
   */
  public void gather(Ray ray, Hit nearest, boolean tied) {
    first = nearest;
    count = 1;
    double height = Math.abs(nearest.distance() * nearest.outwards(ray.dx(), ray.dy(), ray.dz()));
    if (tied
        || ray.hasGeodesicState()
        || !(Traversal.TIE * height > ERROR_MARGIN * nearest.error())) {
      search(ray);
    }
  }

  private void search(Ray ray) {
    // A geodesic has been replaced by a tangent, which starts just before the hit.
    double distance = ray.hasGeodesicState() ? ray.geodesicState().lead() : first.distance();
    search(root, ray, distance, 2 * TOLERANCE * first.error(), first.shape());
    int kept = 1;
    for (int i = 1; i < count; i++) {
      hits[i].addDistance(first.distance() - distance);
      if (separation(ray, hits[i], first) <= TOLERANCE * (hits[i].error() + first.error())) {
        Hit hit = hits[i];
        hits[i] = hits[kept];
        hits[kept++] = hit;
      }
    }
    count = kept;
  }

  /** How far one hit's point is from the surface of another. */
  private static double separation(Ray ray, Hit surface, Hit point) {
    return Math.abs(
        (surface.distance() - point.distance()) * surface.outwards(ray.dx(), ray.dy(), ray.dz()));
  }

  /**
   * Settles a tie. Of different materials that coincide, the lowest numbered shape's is seen, so
   * that rounding makes no speckle.
   */
  void settle(Ray ray, Hit hit) {
    gather(ray, hit, true);
    int lowest = 0;
    for (int i = 1; i < count; i++) {
      lowest = get(i).shape() < get(lowest).shape() ? i : lowest;
    }
    if (get(lowest).material() != hit.material()) {
      // The distance stays the least, which is what the boxes were culled by.
      double distance = hit.distance();
      choose(lowest, ray);
      hit.addDistance(distance - hit.distance());
    }
  }

  /** The number of hits. A hit in an instance may be counted twice. */
  public int size() {
    return count;
  }

  /** One of the hits. */
  public Hit get(int index) {
    return index == 0 ? first : hits[index];
  }

  /**
   * Turns the nearest hit into one of them, with an error so wide that a ray which leaves it clears
   * them all.
   */
  public void choose(int index, Ray ray) {
    if (count == 1) {
      return;
    }
    Hit chosen = get(index);
    double error = chosen.error();
    for (int i = 0; i < count; i++) {
      error = Math.max(error, separation(ray, get(i), chosen) + get(i).error());
    }
    first.copy(chosen);
    first.addError(error - first.error());
  }

  /** Adds the first crossing of each shape that may lie within a radius of a point on a ray. */
  private void search(Bvh bvh, Ray ray, double distance, double radius, int known) {
    Geometry geometry = bvh.geometry();
    for (int shape = geometry.boundedSize(); shape < geometry.size(); shape++) {
      visit(bvh, shape, ray, distance, radius, known);
    }
    if (geometry.boundedSize() > 0) {
      descend(bvh, 0, ray, distance, radius, known);
    }
  }

  private void descend(Bvh bvh, int node, Ray ray, double distance, double radius, int known) {
    BvhSpace space = bvh.space();
    double x = ray.x() + distance * ray.dx();
    double y = ray.y() + distance * ray.dy();
    double z = ray.z() + distance * ray.dz();
    double reach = radius * space.scale();
    if (bvh.metric().curvature() < 0) {
      Point klein = KleinModel.point(new Point(x, y, z), bvh.metric().radius());
      x = klein.x();
      y = klein.y();
      z = klein.z();
      reach *= 2 / bvh.metric().radius();
    }
    x = (x - space.x()) * space.scale();
    y = (y - space.y()) * space.scale();
    z = (z - space.z()) * space.scale();
    float[] boxes = bvh.boxes();
    for (int slot = 0; slot < Bvh.WIDTH; slot++) {
      int at = Bvh.NODE * node + slot;
      if (spans(boxes, at, x, reach)
          && spans(boxes, at + Bvh.WIDTH, y, reach)
          && spans(boxes, at + 2 * Bvh.WIDTH, z, reach)) {
        int child = bvh.children()[Bvh.WIDTH * node + slot];
        if (child >= 0) {
          descend(bvh, child, ray, distance, radius, known);
        } else {
          visit(bvh, ~child, ray, distance, radius, known);
        }
      }
    }
  }

  private static boolean spans(float[] boxes, int at, double coordinate, double reach) {
    return coordinate + reach >= boxes[at] && coordinate - reach <= boxes[at + 3 * Bvh.WIDTH];
  }

  private void visit(Bvh bvh, int shape, Ray ray, double distance, double radius, int known) {
    Geometry geometry = bvh.geometry();
    Instance instance = geometry.instance(shape);
    if (instance != null) {
      int firstInside = count;
      double scale = instance.enter(ray, ray.local());
      search(
          bvh.of(instance),
          ray.local(),
          distance / scale,
          radius / instance.leastScale(),
          TraversalState.NONE);
      for (int i = firstInside; i < count; i++) {
        Hit inside = hits[i];
        geometry.describe(shape, ray, scale * inside.distance(), inside, spare);
        hits[i] = spare;
        spare = inside;
      }
    } else if (shape != known && !ray.hasLeft(shape)) {
      double crossing = geometry.distance(shape, ray, kernels);
      if (crossing < Kernels.MISS) {
        geometry.describe(shape, ray, crossing, kernels, next());
      }
    }
  }

  private Hit next() {
    if (count == hits.length) {
      hits = Arrays.copyOf(hits, 2 * count);
      System.arraycopy(Hit.array(count), 0, hits, count, count);
    }
    return hits[count++];
  }
}
