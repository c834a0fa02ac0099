package nullcone.cli;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.render.Engine;
import nullcone.render.RenderOptions;
import nullcone.render.RenderReport;
import nullcone.render.Renderer;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;

/** Renders until the compiler has had its chance, and prints the fewest bytes allocated a ray. */
public final class AllocationProbe {
  private AllocationProbe() {}

  public static void main(String[] args) throws IOException, SceneException {
    Scene scene = SceneFiles.read(Path.of(args[0]), warning -> {});
    ImageSettings image = scene.image().withSize(64, 64).withSamples(512);
    Renderer renderer =
        new Renderer(scene, new RenderOptions(image, 0, Engine.valueOf(args[1]), 1));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double least = Double.MAX_VALUE;
    for (int round = 0; round < 20 && least > 0.1; round++) {
      AtomicLong bytes = new AtomicLong();
      RenderReport report =
          renderer.render(band -> bytes.set(threads.getCurrentThreadAllocatedBytes()), done -> {});
      least = Math.min(least, (double) bytes.get() / report.rays().total());
    }
    System.out.println(least);
  }
}
