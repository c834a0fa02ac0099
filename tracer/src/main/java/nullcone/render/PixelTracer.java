package nullcone.render;

import nullcone.accel.Traversal;
import nullcone.image.Band;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.scene.View;
import nullcone.shading.Integrator;
import nullcone.shading.Radiance;
import nullcone.shading.RayCounts;
import nullcone.shading.Tally;
import nullcone.shape.Ray;

/** Finds the colours of pixels. Each thread has its own. */
final class PixelTracer {
  private final View view;
  private final int samples;
  private final Sampler sampler;
  private final Integrator integrator;
  private final Tally tally = new Tally();
  private final Ray ray = new Ray();
  private final Radiance sum = new Radiance();

  PixelTracer(Scene scene, RenderOptions options, Traversal traversal) {
    ImageSettings image = options.image();
    view = scene.camera().view(image.width(), image.height());
    // The mean of two distances either side of an outline is the distance of nothing.
    samples = image.shading() == Shading.DEPTH ? 1 : image.samples();
    sampler = new Sampler(options.seed());
    integrator = Integrator.of(scene, image, traversal, tally);
  }

  void trace(int x, int y, Band band) {
    sum.clear();
    sampler.startPixel(x, y);
    for (int sample = 0; sample < samples; sample++) {
      double across = samples == 1 ? 0.5 : sampler.x(sample);
      double down = samples == 1 ? 0.5 : sampler.y(sample);
      view.aim(x + across, y + down, ray);
      integrator.trace(ray, sum);
    }
    double share = 1.0 / samples;
    band.set(x, y, share * sum.r(), share * sum.g(), share * sum.b());
  }

  RayCounts counts() {
    return tally.counts();
  }
}
