package nullcone.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import nullcone.format.SceneException;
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
      "  nullcone render 4hhb.pdb --turntable 120 --contact-sheet",
      "  nullcone render scene.yaml --samples 4096 --checkpoint scene.checkpoint",
      "  nullcone render balls.nff --samples 1 --depth 5 --stats balls.json"
    })
final class RenderCommand implements Callable<Integer> {
  @Mixin RenderFlags flags;

  @Option(
      names = "--watch",
      description = "Render again whenever the scene, or a file it uses, is saved.")
  boolean watch;

  @Mixin FilmFlags film;
  @Mixin CheckpointFlags checkpoint;
  @Mixin ClusterFlags cluster;

  @Override
  public Integer call() throws SceneException, IOException, InterruptedException {
    Watcher watcher = new Watcher();
    RenderJob job = new RenderJob(flags, () -> watch && watcher.sawChange());
    film.check(flags);
    checkpoint.check(flags);
    cluster.check(flags);
    if (watch && (film.skipExisting || checkpoint.file != null || cluster.master() != null)) {
      throw flags.bad("--watch cannot go with --skip-existing, --checkpoint or --master");
    }
    if (!watch) {
      new Production(this, job).run(used -> {});
      return 0;
    }
    while (true) {
      try {
        new Production(this, job).run(watcher::add);
      } catch (SceneException | OutputFile.Failure | ParameterException e) {
        flags.spec.commandLine().getErr().println(e.getMessage());
      } catch (RenderJob.Outdated e) {
        watcher.settle();
        continue;
      }
      watcher.awaitChange();
    }
  }
}
