package nullcone.shading.integrator;

import nullcone.accel.RayPacket;
import nullcone.image.Rgb;
import nullcone.scene.Fog;
import nullcone.shading.medium.MediumStack;
import nullcone.shading.medium.MediumTracker;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;

/** Rays at one depth of their ray trees, each with its throughput. */
final class Wavefront {
  RayPacket packet = new RayPacket();
  int depth;

  final double[] r = new double[RayPacket.CAPACITY];
  final double[] g = new double[RayPacket.CAPACITY];
  final double[] b = new double[RayPacket.CAPACITY];

  /** The index of the camera ray that each descends from. */
  final int[] cameraRays = new int[RayPacket.CAPACITY];

  /**
   * For Tachyon's rules: how far each has come, and the transparent surfaces that it has crossed.
   */
  final double[] travelled = new double[RayPacket.CAPACITY];

  final int[] crossed = new int[RayPacket.CAPACITY];

  /** The solids that each is inside; none are kept if the integrator does not track them. */
  final MediumStack[] stacks;

  private final double[] fogLight = new double[3];

  Wavefront(boolean tracksMedia) {
    stacks = tracksMedia ? MediumTracker.stacks() : new MediumStack[0];
  }

  /** Makes this the wavefront of some camera rays. */
  void start(RayPacket cameraRay) {
    packet = cameraRay;
    depth = 1;
    for (int i = 0; i < RayPacket.CAPACITY; i++) {
      r[i] = 1;
      g[i] = 1;
      b[i] = 1;
      cameraRays[i] = i;
    }
  }

  /** Empties this, ready for the secondary rays of another. */
  void follow(Wavefront parent) {
    packet.clear();
    depth = parent.depth + 1;
  }

  /** Queues the packet's next ray, which passes on a fraction of a colour of its parent's light. */
  void add(Wavefront parent, int from, Rgb color, double share, double white, double least) {
    add(
        parent,
        from,
        share * color.r() + white,
        share * color.g() + white,
        share * color.b() + white,
        least);
  }

  /**
   * The same, for any red, green and blue. The ray is dropped if it would carry less than {@code
   * least}.
   */
  void add(Wavefront parent, int from, double red, double green, double blue, double least) {
    int at = packet.size();
    r[at] = parent.r[from] * red;
    g[at] = parent.g[from] * green;
    b[at] = parent.b[from] * blue;
    cameraRays[at] = parent.cameraRays[from];
    if (r[at] >= least || g[at] >= least || b[at] >= least) {
      packet.add(Kernels.MISS);
    }
  }

  /** Says which solids the packet's next ray starts inside. */
  void immerseNext(MediumStack stack) {
    stacks[packet.size()].copy(stack);
  }

  /** Gives a queued shadow ray the solids that the ray of its hit is inside. */
  void immerse(int index, ShadowQueue shadows, int shadow) {
    if (stacks.length > 0) {
      shadows.immerse(shadow, stacks[index]);
    }
  }

  /** Adds the radiance along one ray, times its throughput, to its camera ray. */
  void addRadiance(int index, double red, double green, double blue, RadianceBuffer radiance) {
    radiance.add(cameraRays[index], r[index] * red, g[index] * green, b[index] * blue);
  }

  /** Attenuates a ray by Beer's law, over a distance through its current medium. */
  void absorb(int index, double distance) {
    Rgb absorption = stacks[index].absorption(distance);
    r[index] *= MediumStack.transmittance(absorption.r(), distance);
    g[index] *= MediumStack.transmittance(absorption.g(), distance);
    b[index] *= MediumStack.transmittance(absorption.b(), distance);
  }

  void attenuate(int index, double share) {
    r[index] *= share;
    g[index] *= share;
    b[index] *= share;
  }

  /** Adds the fog in front of each ray's hit, or within its range, and dims what lies behind. */
  void addFog(Fog fog, long found, Hit[] hits, double range, RadianceBuffer radiance) {
    for (int i = 0; i < packet.size(); i++) {
      double kept = fog.inScatter((found >>> i & 1) == 0 ? range : hits[i].distance(), fogLight);
      addRadiance(i, fogLight[0], fogLight[1], fogLight[2], radiance);
      attenuate(i, kept);
    }
  }
}
