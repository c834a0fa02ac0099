package nullcone.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.scene.Scene;
import nullcone.shape.Bounds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nullcone check}. */
@Command(
    name = "check",
    description = "Read a scene and report what it holds. Nothing is rendered.",
    footer = {"%nExamples:", "  nullcone check scene.yaml", "  nullcone check balls.nff --json"})
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "SCENE", description = "A .yaml, .json or .nff file.")
  Path file;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  @Override
  public Integer call() throws SceneException {
    Scene scene = SceneFiles.read(file, spec.commandLine().getErr()::println);
    Bounds bounds = scene.geometry().bounds();
    Map<String, @Nullable Object> report =
        Json.object(
            "objects", scene.contents().objects(),
            "lights", scene.lighting().lights().size(),
            "triangles", scene.contents().triangles(),
            "atoms", scene.contents().atoms());
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      report.put(
          "bounds",
          bounds.isFinite()
              ? Json.object("min", Json.point(bounds.min()), "max", Json.point(bounds.max()))
              : null);
      out.println(Json.text(report));
    } else {
      report.put(
          "bounds",
          bounds.isFinite()
              ? Figures.point(bounds.min()) + " to " + Figures.point(bounds.max())
              : "none");
      out.println(file);
      report.forEach((name, value) -> out.printf(Locale.ROOT, "  %-10s %s%n", name, value));
    }
    return 0;
  }
}
