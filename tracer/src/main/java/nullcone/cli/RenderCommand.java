package nullcone.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import nullcone.format.SceneException;
import nullcone.scene.ImageSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code nullcone render}. */
@Command(
    name = "render",
    description = "Render a scene to a picture. Flags override the scene's own settings.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  nullcone render scenes/pearls.yaml",
      "  nullcone render scene.yaml -o poster.png --size 3840x2160 --thumbnail 256",
      "  nullcone render balls.nff --samples 1 --depth 5 --stats balls.json"
    })
final class RenderCommand implements Callable<Integer> {
  @Mixin RenderFlags flags;

  @Override
  public Integer call() throws SceneException, IOException {
    RenderJob job = new RenderJob(flags);
    Stats stats;
    try (Outputs outputs = new Outputs(flags)) {
      stats = job.run(outputs).stats();
      outputs.commit();
    }
    if (!flags.quiet) {
      ImageSettings image = stats.options().image();
      String size = image.width() + "x" + image.height();
      String time = Figures.duration(stats.total());
      String speed = Figures.large(stats.raysPerSecond()) + " rays/s";
      flags
          .spec
          .commandLine()
          .getOut()
          .println(flags.picture() + ": " + size + " in " + time + ", " + speed);
    }
    return 0;
  }
}
