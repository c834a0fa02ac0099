package nullcone.accel;

import java.util.function.Function;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Instance;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/** The nearest hit so far of each ray of a packet, and the intersection tests that update it. */
class TraversalState {
  static final int NONE = -1;

  final Geometry geometry;
  final Kernels kernels;
  final Bvh bvh;
  final InstanceTraverser instances;

  /** The nearest shape that each ray has hit. The ray's limit is then the distance to it. */
  final int[] found = new int[RayPacket.CAPACITY];

  RayPacket packet = new RayPacket();

  /** Whether any hit will do, as for a shadow. */
  boolean anyHit;

  /** The rays that have hit something. */
  long hits;

  /** The rays whose nearest hit has another at nearly the same distance. */
  long tied;

  private final double[] distances = new double[RayPacket.CAPACITY];

  long boxes;
  long meets;

  TraversalState(Bvh bvh, Kernels kernels, Function<Bvh, Traversal> inner) {
    instances = new InstanceTraverser(this, inner);
    this.bvh = bvh;
    this.kernels = kernels;
    geometry = bvh.geometry();
  }

  void start(RayPacket packet, boolean anyHit) {
    this.packet = packet;
    this.anyHit = anyHit;
    hits = 0;
    tied = 0;
  }

  /** The rays that need go no further. */
  long occluded() {
    return anyHit ? hits : 0;
  }

  /**
   * Meets some rays with a shape, and returns those for which it is the nearest yet. Of shapes at
   * the same distance the lowest numbered wins, so the order of traversal changes nothing.
   */
  long meet(int shape, long rays) {
    Instance instance = geometry.instance(shape);
    return instance == null ? meetShape(shape, rays) : instances.meet(shape, instance, rays);
  }

  /** The same for one ray. */
  boolean meetOne(int shape, int index) {
    Instance instance = geometry.instance(shape);
    if (instance != null) {
      return instances.meet(shape, instance, 1L << index) != 0;
    }
    Ray ray = packet.rays[index];
    if (ray.hasLeft(shape)) {
      return false;
    }
    meets++;
    return offer(index, shape, geometry.distance(shape, ray, kernels));
  }

  private long meetShape(int shape, long rays) {
    long eligible = rays;
    // Rays that travel together mostly start on one shape. If the first did not, few others did.
    if (rays != 0 && packet.rays[Long.numberOfTrailingZeros(rays)].hasLeft(shape)) {
      for (long rest = rays; rest != 0; rest &= rest - 1) {
        eligible ^= packet.rays[Long.numberOfTrailingZeros(rest)].hasLeft(shape) ? rest & -rest : 0;
      }
    }
    meets += Long.bitCount(eligible);
    long nearer = 0;
    for (long rest = geometry.distances(shape, packet.rays, eligible, kernels, distances);
        rest != 0;
        rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      nearer |=
          !packet.rays[index].hasLeft(shape) && offer(index, shape, distances[index])
              ? rest & -rest
              : 0;
    }
    return nearer;
  }

  /** Keeps a crossing if it is a ray's nearest yet, and notes whether it ties with the nearest. */
  boolean offer(int index, int shape, double distance) {
    double limit = packet.limits[index];
    if (!(distance < limit * (1 + Traversal.TIE))) {
      return false;
    }
    long ray = 1L << index;
    boolean rival = (hits & ray) != 0 && distance > limit * (1 - Traversal.TIE);
    tied = rival ? tied | ray : tied & ~ray;
    if (distance < limit || (rival && distance == limit && shape < found[index])) {
      packet.limits[index] = distance;
      found[index] = shape;
      hits |= ray;
      return true;
    }
    return false;
  }

  /** As {@link Geometry#triangle}, in the frame of the boxes. */
  boolean triangle(int shape, double[] corners) {
    return geometry.triangle(shape, corners);
  }

  /** Fills in the nearest hit of one ray of the packet, given a straight ray that reaches it. */
  void describe(int index, Ray ray, Hit hit) {
    int shape = found[index];
    if (geometry.instance(shape) == null) {
      geometry.describe(shape, ray, packet.limits[index], kernels, hit);
    } else {
      geometry.describe(shape, ray, packet.limits[index], instances.kept(index), hit);
    }
  }
}
