package nullcone.render;

import nullcone.accel.Bundle;
import nullcone.accel.Traversal;
import nullcone.image.Band;
import nullcone.scene.Scene;
import nullcone.scene.View;
import nullcone.shading.Integrator;
import nullcone.shading.Radiance;
import nullcone.shading.Tally;
import nullcone.shape.Kernels;

/** Gives each pixel, in place of a colour, the box tests and meets that its centre ray leads to. */
final class CostTracer implements TileTracer {
  private final View view;
  private final Traversal traversal;
  private final Integrator integrator;
  private final Bundle eye = new Bundle();
  private final Radiance unused = new Radiance();

  CostTracer(Scene scene, RenderOptions options, Traversal traversal, Tally tally) {
    this.traversal = traversal;
    view = scene.camera().view(options.image().width(), options.image().height());
    integrator = Integrator.of(scene, options.image(), traversal, tally);
  }

  @Override
  public void trace(TileQueue.Tile tile) {
    Band band = tile.band();
    for (int y = band.top(); y < band.top() + band.rows(); y++) {
      for (int x = tile.left(); x < tile.right(); x++) {
        long before = traversal.boxes() + traversal.meets();
        eye.clear();
        if (view.aim(x + 0.5, y + 0.5, eye.next())) {
          eye.add(Kernels.MISS);
        }
        integrator.trace(eye, unused);
        double cost = (double) (traversal.boxes() + traversal.meets() - before);
        band.set(x, y, cost, cost, cost);
      }
    }
  }
}
