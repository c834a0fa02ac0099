package nullcone.accel;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.curved.KleinModel;

/**
 * Lets the traversers of straight rays cull for hyperbolic ones. They see each arc's chord in the
 * Klein model, and each shape that they reach is met with the arc itself.
 */
final class KleinTraversalState extends TraversalState {
  /** More than the rounding error of a length along a chord. */
  private static final double ROUNDING = 1e-14;

  private final TraversalState arcs;
  private final RayPacket chords = new RayPacket();
  private final double radius;

  KleinTraversalState(TraversalState arcs) {
    super(
        arcs.bvh,
        arcs.kernels,
        bvh -> {
          throw new IllegalStateException("chords enter no instance");
        });
    this.arcs = arcs;
    radius = arcs.bvh.metric().radius();
  }

  /** Makes the chords of the arcs, up to their limits. */
  void follow() {
    chords.clear();
    chords.incoherent = arcs.packet.incoherent;
    for (int i = 0; i < arcs.packet.size; i++) {
      Ray arc = arcs.packet.rays[i];
      Point start = KleinModel.point(arc.start(), radius);
      Vec3 along = KleinModel.direction(arc.start(), arc.direction(), radius);
      chords.next().set(start.x(), start.y(), start.z(), along.x(), along.y(), along.z());
      chords.add(limit(i));
    }
    start(chords, arcs.anyHit);
    hits = arcs.hits;
  }

  /** The images of some tangents. They depend linearly on the directions, and are no shorter. */
  RayPacket imagesOf(RayPacket tangents) {
    chords.clear();
    for (int i = 0; i < tangents.size; i++) {
      Ray ray = tangents.rays[i];
      Vec3 x = ray.start().minus(Point.ORIGIN);
      Vec3 along = KleinModel.velocity(ray.start(), ray.direction(), radius);
      chords
          .next()
          .set(
              KleinModel.point(ray.start(), radius), along.times(1 / (radius * radius - x.dot(x))));
      chords.add(Kernels.MISS);
    }
    return chords;
  }

  private double limit(int index) {
    Ray chord = chords.rays[index];
    Point end = KleinModel.point(arcs.packet.rays[index], arcs.packet.limits[index], radius);
    double length = end.minus(chord.start()).dot(chord.direction());
    return Math.abs(length) + ROUNDING * chord.start().magnitude();
  }

  @Override
  long meet(int shape, long rays) {
    long nearer = 0;
    if (shape < geometry.spheres()) {
      nearer = arcs.meet(shape, rays);
    } else {
      for (long rest = rays; rest != 0; rest &= rest - 1) {
        nearer |= arcs.meetOne(shape, Long.numberOfTrailingZeros(rest)) ? rest & -rest : 0;
      }
    }
    shorten(nearer);
    return nearer;
  }

  @Override
  boolean meetOne(int shape, int index) {
    boolean nearer = arcs.meetOne(shape, index);
    shorten(nearer ? 1L << index : 0);
    return nearer;
  }

  private void shorten(long rays) {
    hits = arcs.hits;
    for (long rest = anyHit ? 0 : rays; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      chords.limits[index] = limit(index);
    }
  }

  /** A flat triangle is bent in the Klein model. */
  @Override
  boolean triangle(int shape, double[] corners) {
    return false;
  }
}
