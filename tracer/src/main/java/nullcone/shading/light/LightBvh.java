package nullcone.shading.light;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Ball;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;
import nullcone.shape.PlacedShape;
import nullcone.shape.Ray;

/**
 * Chooses one of many lights in logarithmic time, roughly in proportion to its contribution at a
 * point. The lights are split recursively at their median position, and each child is weighted by
 * its power divided by its squared distance.
 */
public final class LightBvh implements LightSampler {
  /**
   * The doubles per node: a centre, a squared radius and a power. Node 1 is the root, and the
   * children of node n are 2n and 2n + 1.
   */
  private static final int NODE = 5;

  private final LocalLight[] lights;
  private final double[] nodes;

  /**
   * A hash table from the key of each emissive shape to one more than its index among the lights.
   */
  private final long[] keys;

  private final int[] lightIndices;

  public LightBvh(List<LocalLight> all) {
    lights = all.toArray(new LocalLight[0]);
    nodes = new double[NODE * 4 * Math.max(1, Integer.highestOneBit(lights.length))];
    keys = new long[4 * Math.max(1, Integer.highestOneBit(lights.length))];
    lightIndices = new int[keys.length];
    if (lights.length > 0) {
      // The tree, and so the noise, must not depend on the order of the scene's objects.
      Arrays.sort(
          lights,
          Comparator.<LocalLight>comparingDouble(light -> light.ball().x())
              .thenComparingDouble(light -> light.ball().y())
              .thenComparingDouble(light -> light.ball().z())
              .thenComparingDouble(LocalLight::power));
      build(1, 0, lights.length);
      index();
    }
  }

  private void build(int node, int from, int to) {
    Bounds bounds = Bounds.EMPTY;
    double power = 0;
    Vec3 moment = new Vec3(0, 0, 0);
    Point first = lights[from].ball().center();
    for (int i = from; i < to; i++) {
      bounds = bounds.union(new Ball(lights[i].ball()).bounds());
      power += lights[i].power();
      moment = moment.plus(lights[i].ball().center().minus(first).times(lights[i].power()));
    }
    Point center = first.plus(moment.times(1 / power));
    Vec3 size = bounds.diagonal();
    double[] values = {center.x(), center.y(), center.z(), size.dot(size) / 12, power};
    System.arraycopy(values, 0, nodes, NODE * node, NODE);
    if (to - from > 1) {
      Vec3 axis =
          size.x() >= Math.max(size.y(), size.z())
              ? new Vec3(1, 0, 0)
              : size.y() >= size.z() ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1);
      Arrays.sort(
          lights,
          from,
          to,
          Comparator.comparingDouble(light -> light.ball().center().minus(first).dot(axis)));
      build(2 * node, from, (from + to) >>> 1);
      build(2 * node + 1, (from + to) >>> 1, to);
    }
  }

  public int size() {
    return lights.length;
  }

  public boolean isEmpty() {
    return lights.length == 0;
  }

  /** Indexes the emissive shapes by their keys. */
  private void index() {
    for (int i = 0; i < lights.length; i++) {
      PlacedShape shape = lights[i].shape();
      if (shape != null) {
        int slot = slot(shape.key());
        keys[slot] = shape.key();
        lightIndices[slot] = i + 1;
      }
    }
  }

  /** The slot of the hash table that holds a key, or the empty one where it would go. */
  private int slot(long key) {
    int slot = (int) key & (keys.length - 1);
    while (lightIndices[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  @Override
  public boolean sample(Hit from, double choice, double u, double v, LightSample lightSample) {
    double remapped = choice;
    double probability = 1;
    int low = 0;
    for (int high = lights.length, node = 1; high - low > 1; ) {
      double first = firstChildProbability(node, from.x(), from.y(), from.z());
      boolean second = remapped >= first;
      double taken = second ? 1 - first : first;
      remapped = (second ? remapped - first : remapped) / taken;
      probability *= taken;
      int middle = (low + high) >>> 1;
      low = second ? middle : low;
      high = second ? high : middle;
      node = 2 * node + (second ? 1 : 0);
    }
    boolean found = lights[low].sample(from, 0, u, v, lightSample);
    lightSample.pdf *= probability;
    return found;
  }

  /**
   * The density with which {@link #sample} chooses the ray of a hit; 0 if the hit is not on a
   * light.
   */
  public double pdf(Ray ray, Hit hit) {
    return pdf(ray, hit.key(hit.localShape()), hit.distance());
  }

  /** The same, for the shape with some {@linkplain PlacedShape#key key} at a distance. */
  public double pdf(Ray ray, long key, double distance) {
    int lightIndex = lightIndices[slot(key)] - 1;
    if (lightIndex < 0) {
      return 0;
    }
    double probability = 1;
    for (int low = 0, high = lights.length, node = 1; high - low > 1; ) {
      double first = firstChildProbability(node, ray.x(), ray.y(), ray.z());
      int middle = (low + high) >>> 1;
      boolean second = lightIndex >= middle;
      probability *= second ? 1 - first : first;
      low = second ? middle : low;
      high = second ? high : middle;
      node = 2 * node + (second ? 1 : 0);
    }
    return probability * lights[lightIndex].pdf(ray, distance);
  }

  /**
   * The probability of descending to the first child. It is never 0 or 1, so every light can be
   * chosen.
   */
  private double firstChildProbability(int node, double x, double y, double z) {
    double first = nodes[NODE * 2 * node + 4] * distanceSquared(2 * node + 1, x, y, z);
    double second = nodes[NODE * (2 * node + 1) + 4] * distanceSquared(2 * node, x, y, z);
    double probability = first / (first + second);
    return probability > 1e-4 ? Math.min(probability, 1 - 1e-4) : 1e-4;
  }

  private double distanceSquared(int node, double x, double y, double z) {
    double dx = nodes[NODE * node] - x;
    double dy = nodes[NODE * node + 1] - y;
    double dz = nodes[NODE * node + 2] - z;
    return Math.max(dx * dx + dy * dy + dz * dz, nodes[NODE * node + 3]);
  }
}
