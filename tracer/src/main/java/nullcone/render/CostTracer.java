package nullcone.render;

import java.util.function.BooleanSupplier;
import nullcone.accel.RayPacket;
import nullcone.image.Band;
import nullcone.scene.camera.RayGenerator;
import nullcone.shading.integrator.Integrator;
import nullcone.shading.integrator.RadianceBuffer;
import nullcone.shape.Kernels;

/** Gives each pixel, in place of a colour, the box tests and meets that its centre ray leads to. */
final class CostTracer implements TileTracer {
  private final RayGenerator camera;
  private final Integrator.Context thread;
  private final Integrator integrator;
  private final BooleanSupplier stopped;
  private final RayPacket cameraRays = new RayPacket();
  private final RadianceBuffer unused = new RadianceBuffer(null);

  CostTracer(RenderContext context, Integrator.Context thread, BooleanSupplier stopped) {
    this.stopped = stopped;
    this.thread = thread;
    camera = context.view();
    integrator = context.integrators().apply(thread);
  }

  @Override
  public void trace(TileQueue.Tile tile) {
    Band band = tile.band();
    for (int row = 0; row < band.rows() && !stopped.getAsBoolean(); row++) {
      for (int x = tile.left(); x < tile.right(); x++) {
        long before = tests();
        cameraRays.clear();
        thread.sampler().start(0, x, band.top() + row, 0);
        if (camera.aim(x + 0.5, band.top() + row + 0.5, cameraRays.next())) {
          cameraRays.add(Kernels.MISS);
        }
        integrator.trace(cameraRays, unused);
        band.set(x, row, 0, (double) (tests() - before));
      }
    }
  }

  private long tests() {
    return thread.traversal().boxes() + thread.traversal().meets();
  }
}
