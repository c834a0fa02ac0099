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

/**
 * Renders until the compiler has had its chance, and prints the fewest bytes that a further ray
 * allocates. The picture is one tile, so the scratch space is the same for any number of samples.
 */
public final class AllocationProbe {
  private AllocationProbe() {}

  private record Cost(long bytes, long rays) {}

  public static void main(String[] args) throws IOException, SceneException {
    Scene scene = SceneFiles.read(Path.of(args[0]), warning -> {});
    double least = Double.MAX_VALUE;
    for (int round = 0; round < 20 && least > 0.1; round++) {
      Cost more = cost(scene, 2048, Engine.valueOf(args[1]));
      Cost fewer = cost(scene, 256, Engine.valueOf(args[1]));
      least = Math.min(least, (double) (more.bytes - fewer.bytes) / (more.rays - fewer.rays));
    }
    System.out.println(least);
  }

  private static Cost cost(Scene scene, int samples, Engine engine) throws IOException {
    ImageSettings image = scene.image().withSize(32, 16).withSamples(samples);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    AtomicLong bytes = new AtomicLong();
    RenderReport report =
        new Renderer(scene, new RenderOptions(image, 0, engine, 1))
            .render(band -> bytes.set(threads.getCurrentThreadAllocatedBytes()), done -> {});
    return new Cost(bytes.get(), report.rays().total());
  }
}
