package nullcone.shading.integrator;

import nullcone.conformal.Metric;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.scene.Look;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import nullcone.shading.Frame;
import nullcone.shading.Sampler;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;

/**
 * Adds sky light at a wavefront's hits where nothing nearby occludes it, with one ray for each hit.
 */
final class AmbientOcclusion {
  private final Integrator.Context context;
  private final Rgb sky;
  private final double reach;
  private final Frame frame = new Frame();
  private final ShadowQueue shadows;

  AmbientOcclusion(Scene scene, Look look, Integrator.Context context) {
    Occlusion settings = look.occlusion();
    this.context = context;
    sky = settings.sky();
    reach = settings.distance() > 0 ? settings.distance() : usualReach(scene);
    shadows = new ShadowQueue(context, look.tintedShadows());
    shadows.markIncoherent();
  }

  /** Half the true diagonal of the objects' box. In curved space it is at most 1. */
  private static double usualReach(Scene scene) {
    Bounds bounds = scene.geometry().bounds();
    Metric metric = scene.space().metric();
    if (!bounds.isFinite() || !metric.contains(bounds.min()) || !metric.contains(bounds.max())) {
      return 1;
    }
    double half = metric.distance(bounds.min(), bounds.max()) / 2;
    return metric.isFlat() ? half : Math.min(1, half);
  }

  /** Queues the occlusion ray of one hit. */
  void add(Wavefront wavefront, int index, Hit hit, double facing, double[] color) {
    Sampler sampler = context.sampler();
    sampler.draw(wavefront.cameraRays[index], Sampler.FIRST_FREE_PAIR + 2 * wavefront.depth);
    frame.set(facing * hit.nx(), facing * hit.ny(), facing * hit.nz());
    frame.cosine(sampler.u(), sampler.v());
    // A direction below a smooth mesh's true surface is mirrored in it, so no ray starts inside.
    double depth =
        hit.isSmooth() ? Math.min(0, facing * hit.outwards(frame.x, frame.y, frame.z)) : 0;
    Vec3 lift = hit.geometricNormal().times(-2 * depth * facing);
    hit.leave(
        wavefront.packet.ray(index),
        frame.x + lift.x(),
        frame.y + lift.y(),
        frame.z + lift.z(),
        shadows.next());
    int at = shadows.add(index, reach, color[0] * sky.r(), color[1] * sky.g(), color[2] * sky.b());
    wavefront.immerse(index, shadows, at);
  }

  /** Adds the sky's light for the rays that are not occluded, and empties the queue. */
  void addLighting(Wavefront wavefront, RadianceBuffer radiance) {
    for (long rest = shadows.trace(); rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      wavefront.addRadiance(
          shadows.owner(at), shadows.r(at), shadows.g(at), shadows.b(at), radiance);
    }
    shadows.clear();
  }
}
