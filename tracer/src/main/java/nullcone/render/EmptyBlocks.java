package nullcone.render;

import nullcone.accel.RayPacket;
import nullcone.conformal.Vec3;
import nullcone.image.Channels;
import nullcone.image.Rgb;
import nullcone.scene.camera.RayGenerator;
import nullcone.shading.integrator.Integrator;
import nullcone.shape.Geometry;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/**
 * Finds blocks of pixels whose rays can hit nothing, and gives them a plain background without
 * making the rays. Most of a molecule's picture is such blocks. Each thread has its own.
 */
final class EmptyBlocks {
  /** No pixel filter reaches farther than this beyond its pixel's edge. */
  private static final double FILTER_REACH = 1;

  private final RayGenerator camera;
  private final Vec3 forward;
  private final Rgb background;
  private final boolean transparent;
  private final Integrator.Context thread;
  private final RayPacket corners = new RayPacket();

  private EmptyBlocks(
      RenderContext context, Integrator.Context thread, Rgb background, Channels channels) {
    camera = context.view();
    forward = context.scene().camera().forward();
    transparent = channels.alpha();
    this.thread = thread;
    this.background = background;
  }

  /**
   * Returns null unless the background is one colour, and a block's corner rays bound all its rays.
   */
  static @Nullable EmptyBlocks of(
      RenderContext context, Integrator.Context thread, Integrator integrator, Channels channels) {

    Geometry geometry = context.scene().geometry();
    Rgb background = integrator.uniformBackground();

    return background != null
            && context.view().isLinear()
            && geometry.boundedSize() == geometry.size()
        ? new EmptyBlocks(context, thread, background, channels)
        : null;
  }

  /** Whether no ray through a rectangle of the whole picture's pixels can hit anything. */
  boolean isEmpty(int x, int y, int width, int height) {
    corners.clear();
    for (int corner = 0; corner < 4; corner++) {
      Ray ray = corners.next();
      camera.aim(
          (corner & 1) == 0 ? x - FILTER_REACH : x + width + FILTER_REACH,
          (corner & 2) == 0 ? y - FILTER_REACH : y + height + FILTER_REACH,
          ray);
      // At this length a direction is linear in the pixel, so the corners' ranges hold all the
      // others.
      ray.set(ray.start(), ray.direction().times(1 / ray.direction().dot(forward)));
      corners.add(Kernels.MISS);
    }
    return !thread.traversal().frustumEntersAnyLeaf(corners);
  }

  /**
   * Adds samples of the background to a row of pixels, one by one, so that the sums round as traced
   * ones do.
   */
  void fill(double[] values, int stride, int first, int pixels, int samples) {
    thread.counter().addPrimaryMisses(pixels * samples);
    if (transparent || background.isBlack()) {
      return;
    }

    double brightness = (background.r() + background.g() + background.b()) * (1.0 / 3);
    for (int at = first; at < first + pixels * stride; at += stride) {
      for (int sample = 0; sample < samples; sample++) {
        values[at] += background.r();
        values[at + 1] += background.g();
        values[at + 2] += background.b();
        values[at + stride - 1] += brightness * brightness;
      }
    }
  }
}
