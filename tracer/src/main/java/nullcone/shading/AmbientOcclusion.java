package nullcone.shading;

import nullcone.accel.Bundle;
import nullcone.image.Rgb;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;

/** Lights a wave's hits by the part of the sky that nothing near them hides, one ray for each. */
final class AmbientOcclusion {
  private final Integrator.Tools tools;
  private final Rgb sky;
  private final double reach;
  private final Frame frame = new Frame();
  private final Bundle rays = new Bundle();
  private final int[] owners = new int[Bundle.CAPACITY];
  private final double[][] colors = new double[Bundle.CAPACITY][];

  AmbientOcclusion(Scene scene, Occlusion settings, Integrator.Tools tools) {
    this.tools = tools;
    sky = settings.sky();
    Bounds bounds = scene.geometry().bounds();
    reach =
        settings.distance() > 0
            ? settings.distance()
            : bounds.isFinite() ? bounds.diagonal().length() / 2 : 1;
    rays.scatter();
  }

  /** Aims the ray of one hit, whose colour must stay as it is until {@link #shine}. */
  void add(Wave wave, int index, Hit hit, double facing, double[] color) {
    Sampler sampler = tools.sampler();
    sampler.draw(wave.eyes[index], Sampler.FREE + 2 * wave.depth);
    frame.set(facing * hit.nx(), facing * hit.ny(), facing * hit.nz());
    frame.cosine(sampler.u(), sampler.v());
    hit.leave(wave.bundle.ray(index), frame.x, frame.y, frame.z, rays.next());
    owners[rays.size()] = index;
    colors[rays.add(reach)] = color;
  }

  /** Shows the sky on those whose rays get away, and forgets them all. */
  void shine(Wave wave, Radiance sums) {
    tools.tally().shadow += rays.size();
    for (long rest = rays.all() & ~tools.traversal().blocked(rays); rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      wave.show(
          owners[at],
          colors[at][0] * sky.r(),
          colors[at][1] * sky.g(),
          colors[at][2] * sky.b(),
          sums);
    }
    rays.clear();
  }
}
