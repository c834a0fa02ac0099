package nullcone.render;

import nullcone.accel.Bundle;
import nullcone.image.Band;
import nullcone.scene.View;
import nullcone.shading.Integrator;
import nullcone.shading.Radiance;
import nullcone.shape.Kernels;

/** Gives each pixel, in place of a colour, the box tests and meets that its centre ray leads to. */
final class CostTracer implements TileTracer {
  private final View view;
  private final Integrator.Tools tools;
  private final Integrator integrator;
  private final Bundle eye = new Bundle();
  private final Radiance unused = new Radiance(null);

  CostTracer(Stage stage, Integrator.Tools tools) {
    this.tools = tools;
    view = stage.view();
    integrator = stage.integrators().apply(tools);
  }

  @Override
  public void trace(TileQueue.Tile tile) {
    Band band = tile.band();
    for (int row = 0; row < band.rows(); row++) {
      for (int x = tile.left(); x < tile.right(); x++) {
        long before = tests();
        eye.clear();
        tools.sampler().start(0, x, band.top() + row, 0);
        if (view.aim(x + 0.5, band.top() + row + 0.5, eye.next())) {
          eye.add(Kernels.MISS);
        }
        integrator.trace(eye, unused);
        band.set(x, row, 0, (double) (tests() - before));
      }
    }
  }

  private long tests() {
    return tools.traversal().boxes() + tools.traversal().meets();
  }
}
