package nullcone.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import nullcone.format.SceneException;
import nullcone.render.Window;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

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
      "  nullcone render scene.yaml --shading path --time 5m -o scene.exr --layers",
      "  nullcone render scene.yaml --preview --watch",
      "  nullcone render balls.nff --samples 1 --depth 5 --stats balls.json"
    })
final class RenderCommand implements Callable<Integer> {
  @Mixin RenderFlags flags;

  @Option(
      names = "--watch",
      description = "Render again whenever the scene, or a file it uses, is saved.")
  boolean watch;

  @Override
  public Integer call() throws SceneException, IOException, InterruptedException {
    Watcher watcher = new Watcher();
    RenderJob job = new RenderJob(flags, watcher::add, () -> watch && watcher.sawChange());
    if (!watch) {
      render(job);
      return 0;
    }
    while (true) {
      try {
        render(job);
      } catch (SceneException | OutputFile.Failure | ParameterException e) {
        flags.spec.commandLine().getErr().println(e.getMessage());
      } catch (RenderJob.Outdated e) {
        watcher.settle();
        continue;
      }
      watcher.awaitChange();
    }
  }

  private void render(RenderJob job) throws SceneException, IOException {
    Stats stats;
    try (Outputs outputs = new Outputs(flags)) {
      stats = job.run(outputs).stats();
      outputs.commit();
    }
    if (!flags.quiet) {
      Window window = stats.options().window();
      String size = window.width() + "x" + window.height();
      if (stats.options().stopping().isSet()) {
        double samples =
            (double) stats.report().rays().primary() / window.width() / window.height();
        size += ", " + Figures.rounded(samples, 3) + " samples,";
      }
      String time = Figures.duration(stats.total());
      String speed = Figures.large(stats.raysPerSecond()) + " rays/s";
      flags
          .spec
          .commandLine()
          .getOut()
          .println(flags.picture() + ": " + size + " in " + time + ", " + speed);
    }
  }
}
