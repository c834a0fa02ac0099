package nullcone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import nullcone.format.SceneException;
import nullcone.image.HeatMap;
import nullcone.job.FrameRenderer;
import nullcone.job.Json;
import nullcone.job.OutputFile;
import nullcone.job.OutputNames;
import nullcone.job.OutputSet;
import nullcone.job.RenderRequest;
import nullcone.job.RenderStats;
import nullcone.job.SceneRequest;
import nullcone.render.RenderSession;
import nullcone.render.Renderer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nullcone profile}. */
@Command(
    name = "profile",
    description = "Render a scene and report where the time goes, with a heat map.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  nullcone profile scenes/pearls.yaml",
      "  nullcone profile slow.yaml --size 400x300 --repeat 5 --jfr slow.jfr",
      "  nullcone profile balls.nff --json"
    })
final class ProfileCommand implements Callable<Integer> {
  private static final int MAX_REPEATS = 1000;

  @Mixin RenderFlags flags;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Run N times, and report the first (cold) apart from the rest (warm).")
  @Nullable String repeat;

  @Option(
      names = "--jfr",
      paramLabel = "FILE",
      description = "Record for Java Flight Recorder, and list the hottest methods.")
  @Nullable Path jfr;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  @Override
  public Integer call() throws SceneException, IOException {
    int repeats = flags.count("--repeat", repeat, MAX_REPEATS, 1);
    flags.check();
    SceneRequest scene =
        new SceneRequest(
            flags.scene, flags.imports.options(flags), flags.camera.override(flags), 0, false);
    RenderRequest request =
        new RenderRequest(
            scene, flags::pictureOptions, flags.given(flags.scene), flags.files(flags.scene));
    flags.createFolder();
    FrameRenderer job = new FrameRenderer(request, flags.listener(), new RenderSession());
    Path heatMapPath = OutputNames.beside(flags.picture(), ".heat.png");
    ProfileReport profile;
    try (OutputSet outputs = new OutputSet()) {
      outputs.protect(flags.scene);
      OutputFile heatMap = outputs.open(heatMapPath);
      OutputFile recordingFile = jfr == null ? null : outputs.open(jfr);
      List<RenderStats> runs = new ArrayList<>();
      List<FlightRecording.HotMethod> hot = List.of();
      Renderer renderer;
      try (FlightRecording recording = jfr == null ? null : new FlightRecording()) {
        while (runs.size() < repeats - 1) {
          try (OutputSet discarded = new OutputSet()) {
            runs.add(job.renderStill(discarded).stats());
          }
        }
        FrameRenderer.Result result = job.renderStill(outputs);
        runs.add(result.stats());
        renderer = result.renderer();
        if (recording != null && recordingFile != null) {
          hot = recordingFile.write(recording::finish);
        }
      }
      profile =
          new ProfileReport(runs, ProfileReport.peakMemory(), flags.picture(), heatMapPath, hot);
      heatMap.write(HeatMap.toPng(renderer.costs()));
      outputs.commit();
    }
    PrintWriter out = flags.spec.commandLine().getOut();
    if (json) {
      out.println(Json.text(profile.json()));
    } else {
      profile.print(out);
    }
    return 0;
  }
}
