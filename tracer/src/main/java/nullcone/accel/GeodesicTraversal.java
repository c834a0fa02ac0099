package nullcone.accel;

import java.util.Arrays;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.PlacedShape;
import nullcone.shape.Ray;
import nullcone.shape.curved.GeodesicWalker;
import nullcone.shape.curved.Manifold;
import org.jspecify.annotations.Nullable;

/**
 * Follows rays through a curved or folded space. Their segments are traced in rounds, as packets,
 * until each ray has hit something or reached its limit.
 */
final class GeodesicTraversal implements Traversal {
  private static final int SIZE = RayPacket.CAPACITY;

  /**
   * A lamp's image and the folded lamp differ by the rounding of the group, which is below this.
   */
  private static final double IMAGE_ERROR = 1e-6;

  private final Manifold manifold;
  private final Traversal tracer;

  /** Null in flat space, where the tracer of straight segments settles ties itself. */
  private final @Nullable CoincidentHits ties;

  private final GeodesicWalker[] walkers = new GeodesicWalker[SIZE];
  private final RayPacket segments = new RayPacket();

  /** For each segment, the index of its ray, and that ray's hit. */
  private final int[] owners = new int[SIZE];

  private final Hit[] segmentHits = new Hit[SIZE];
  private long tied;
  private boolean turnsMisses = true;

  GeodesicTraversal(Manifold manifold, Traversal tracer) {
    this.manifold = manifold;
    this.tracer = tracer;
    ties = manifold.metric().isFlat() ? null : tracer.coincidentHits();
    Arrays.setAll(walkers, i -> new GeodesicWalker(manifold));
  }

  @Override
  public long nearest(RayPacket packet, Hit[] hits) {
    long walking = 0;
    for (int i = 0; i < packet.size; i++) {
      Ray ray = packet.rays[i];
      if (walkers[i].start(
          ray, packet.limits[i], true, ray.geodesicState().depart(manifold.metric()))) {
        walking |= 1L << i;
      }
    }
    long found = 0;
    tied = 0;
    while (walking != 0) {
      aim(packet, walking);
      for (int i = 0; i < segments.size; i++) {
        segmentHits[i] = hits[owners[i]];
      }
      long hit = tracer.nearest(segments, segmentHits);
      for (long rest = hit; rest != 0; rest &= rest - 1) {
        found |= arrive(packet, Long.numberOfTrailingZeros(rest));
      }
      walking = advance(walking & ~found);
    }
    for (long rest = turnsMisses ? packet.all() & ~found : 0; rest != 0; rest &= rest - 1) {
      packet.rays[Long.numberOfTrailingZeros(rest)].geodesicState().escape();
    }
    return found;
  }

  @Override
  public void ignoreMissDirections() {
    turnsMisses = false;
  }

  /** Ends the ray of a segment at its hit, and returns the ray's bit. */
  private long arrive(RayPacket packet, int segment) {
    int owner = owners[segment];
    Ray ray = packet.rays[owner];
    double t = segments.limits[segment];
    Hit hit = segmentHits[segment];
    ray.geodesicState()
        .arrive(segments.rays[segment].tangentAt(t), hit, walkers[owner].lengthTo(t));
    if ((tracer.tied() >>> segment & 1) != 0) {
      tied |= 1L << owner;
      if (ties != null) {
        ties.settle(ray, hit);
      }
    }
    return 1L << owner;
  }

  @Override
  public long blocked(RayPacket packet) {
    long walking = 0;
    for (int i = 0; i < packet.size; i++) {
      walking |= walkers[i].start(packet.rays[i], packet.limits[i], true, null) ? 1L << i : 0;
    }
    long found = 0;
    while (walking != 0) {
      aim(packet, walking);
      for (long rest = tracer.blocked(segments); rest != 0; rest &= rest - 1) {
        found |= 1L << owners[Long.numberOfTrailingZeros(rest)];
      }
      walking = advance(walking & ~found);
    }
    return found;
  }

  private void aim(RayPacket packet, long rays) {
    segments.clear();
    segments.incoherent = packet.incoherent;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      owners[segments.add(walkers[i].aim(packet.rays[i], segments.next()))] = i;
    }
  }

  /** Moves some rays to their next segments, and returns those that have one. */
  private long advance(long rays) {
    long walking = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      walking |= walkers[Long.numberOfTrailingZeros(rest)].advance() ? rest & -rest : 0;
    }
    return walking;
  }

  /**
   * The shape is not repeated: in a tiling it is one image, in the coordinates of the ray's start.
   */
  @Override
  public double distance(PlacedShape shape, Ray ray) {
    GeodesicWalker walker = walkers[0];
    Ray segment = segments.rays[0];
    for (boolean more = walker.start(ray, Kernels.MISS, false, null);
        more;
        more = walker.advance()) {
      double end = walker.aim(ray, segment);
      double t = tracer.distance(shape, segment);
      if (t < end) {
        return walker.lengthTo(t) * (manifold.isTiled() ? 1 - IMAGE_ERROR : 1);
      }
    }
    return Kernels.MISS;
  }

  @Override
  public boolean frustumEntersAnyLeaf(RayPacket packet) {
    return manifold.isTiled() || tracer.frustumEntersAnyLeaf(packet);
  }

  @Override
  public double range() {
    return manifold.range();
  }

  @Override
  public Kernels kernels() {
    return tracer.kernels();
  }

  @Override
  public long tied() {
    return tied;
  }

  @Override
  public CoincidentHits coincidentHits() {
    return tracer.coincidentHits();
  }

  @Override
  public long boxes() {
    return tracer.boxes();
  }

  @Override
  public long meets() {
    return tracer.meets();
  }
}
