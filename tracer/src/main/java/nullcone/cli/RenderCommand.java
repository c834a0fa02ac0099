package nullcone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import nullcone.format.SceneException;
import nullcone.image.io.ImageFormat;
import nullcone.job.BadRequestException;
import nullcone.job.BatchJob;
import nullcone.job.FileWatcher;
import nullcone.job.FrameRenderer;
import nullcone.job.InterruptGuard;
import nullcone.job.OutputFile;
import nullcone.job.RenderJob;
import nullcone.job.RenderRequest;
import nullcone.render.RenderException;
import nullcone.render.RenderSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code nullcone render}. */
@Command(
    name = "render",
    description = "Render scenes to pictures. Flags override each scene's own settings.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  nullcone render scenes/pearls.yaml",
      "  nullcone render scene.yaml -o poster.png --size 3840x2160 --thumbnail 256",
      "  nullcone render scene.yaml --shading path --time 5m -o scene.exr --layers",
      "  nullcone render scene.yaml --preview --watch",
      "  nullcone render frames/*.dat -o pictures/",
      "  nullcone render 4hhb.pdb --turntable 120 --contact-sheet",
      "  nullcone render scene.yaml --samples 4096 --checkpoint scene.checkpoint",
      "  nullcone render balls.nff --samples 1 --depth 5 --stats balls.json"
    })
final class RenderCommand implements Callable<Integer> {
  @Mixin RenderFlags flags;

  @Parameters(
      index = "1..*",
      paramLabel = "SCENE",
      description = "More scenes, which are rendered in turn.")
  List<Path> moreScenes = new ArrayList<>();

  @Option(
      names = "--watch",
      description = "Render again whenever the scene, or a file it uses, is saved.")
  boolean watch;

  @Mixin AnimationFlags animation;
  @Mixin CheckpointFlags checkpoint;
  @Mixin ClusterFlags cluster;

  @Override
  public Integer call() throws SceneException, IOException, InterruptedException {
    List<RenderRequest> requests = requests();
    flags.createFolder();
    if (requests.size() > 1 || (animation.skipExisting && !animation.isSet())) {
      return renderAll(requests);
    }
    FileWatcher watcher = new FileWatcher();
    RenderJob job =
        new RenderJob(
            requests.get(0),
            flags.listener(),
            new RenderSession(() -> watch && watcher.sawChange()));
    if (!watch) {
      job.run(used -> {});
      return 0;
    }
    while (true) {
      try {
        job.run(watcher::add);
      } catch (SceneException | OutputFile.Failure | ParameterException | BadRequestException e) {
        flags.spec.commandLine().getErr().println(e.getMessage());
      } catch (FrameRenderer.Outdated e) {
        watcher.settle();
        continue;
      }
      watcher.awaitChange();
    }
  }

  /**
   * Renders every scene that can be rendered, and returns the highest of the failures' statuses.
   */
  private int renderAll(List<RenderRequest> requests) throws IOException {
    PrintWriter err = flags.spec.commandLine().getErr();
    BatchJob batch = new BatchJob(requests, flags.listener(), animation.skipExisting);
    int status = 0;
    int failed = 0;
    for (RenderRequest request : requests) {
      try {
        batch.render(request);
      } catch (SceneException | IOException | RuntimeException | OutOfMemoryError e) {
        // After Ctrl-C, or the loss of the cluster, no later scene could be rendered either.
        if (e instanceof InterruptGuard.Stopped stopped) {
          throw stopped;
        }
        if (e instanceof RenderException failure && !failure.isRefusal()) {
          throw failure;
        }
        failed++;
        status = Math.max(status, ErrorReporter.reportFor(request.scene().file(), e, err));
      }
    }
    if (failed > 0 && requests.size() > 1) {
      err.println("nullcone: " + failed + " of " + requests.size() + " scenes failed");
    }
    return status;
  }

  /** Checks the flags first, so that a mistake in one is not found only after a long read. */
  List<RenderRequest> requests() {
    if (!moreScenes.isEmpty()) {
      checkSeveralScenes();
    }
    flags.check();
    animation.check(
        flags, !moreScenes.isEmpty() || (flags.output != null && !flags.namesPicture()));
    RenderRequest.Checkpointing checkpointing = checkpoint.request(flags);
    RenderRequest.Remote remote = cluster.request(flags);
    if (watch && (animation.skipExisting || checkpointing != null || remote != null)) {
      throw flags.bad("--watch cannot go with --skip-existing, --checkpoint or --master");
    }

    return Stream.concat(Stream.of(flags.scene), moreScenes.stream())
        .map(
            scene ->
                new RenderRequest(
                    animation.scene(scene, flags),
                    flags::pictureOptions,
                    flags.engine != null,
                    Stream.concat(flags.given(scene).stream(), animation.given().stream()).toList(),
                    flags.files(scene),
                    animation.request(flags),
                    checkpointing,
                    remote))
        .toList();
  }

  private void checkSeveralScenes() {
    Path second = moreScenes.get(0);
    if (moreScenes.size() == 1 && flags.output == null && ImageFormat.of(second).isPresent()) {
      throw flags.bad("'" + second + "' is not a scene; to name the picture, put -o before it");
    }
    if (flags.namesPicture()) {
      throw flags.bad(
          "with several scenes, -o must be a folder that ends in /, not '" + flags.output + "'");
    }
    if (watch) {
      throw flags.bad("--watch takes one scene");
    }
    if (checkpoint.file != null) {
      throw flags.bad(
          "a checkpoint holds one scene; to resume several scenes, use --skip-existing");
    }
  }
}
