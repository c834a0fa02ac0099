package nullcone.benchmarks.races;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.scene.Camera;

/**
 * Times whole processes of PyMOL and Nullcone that draw a structure in one style. Each has its
 * default look, and both have the same camera, so the molecule covers as many pixels.
 */
record PymolRace(Table table, Programs programs, Settings settings) {
  private static final int SIDE = 1000;

  void run(String style) throws IOException, InterruptedException {
    if (settings.structures.isEmpty()) {
      throw new IOException("it needs --structures");
    }
    int side = settings.scaled(SIDE);
    for (Path given : settings.structures) {
      Path structure = given.toAbsolutePath();
      Camera camera = camera(structure, style);
      List<String> flags = List.of("--style", style, "--no-water", "--view", "0,0,1");
      table.race(
          "PyMOL / ours, whole process, s",
          style + " of " + structure.getFileName(),
          ">= 1",
          () -> theirs(structure, style, side, camera),
          () -> programs.renderProcess(structure, flags, "--size", side + "x" + side));
    }
  }

  /** The camera that Nullcone chooses. */
  private static Camera camera(Path structure, String style) throws IOException {
    ImportOptions options =
        new ImportOptions(false, null, 1, 1, false, new Vec3(0, 0, 1))
            .with(Representation.DEFAULT.withStyles(style));
    try {
      return SceneFiles.inspect(structure, options, warning -> {}).scene().camera();
    } catch (SceneException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private double theirs(Path structure, String style, int side, Camera camera)
      throws IOException, InterruptedException {
    Path pymol = Settings.file(settings.pymol, "--pymol");
    Path picture = programs.file("theirs.png");
    Files.deleteIfExists(picture);
    Point at = Objects.requireNonNull(camera.at());
    // Debian's pymol runs the first python3 on PATH, which must be the one beside it.
    String path = pymol.getParent() + File.pathSeparator + System.getenv("PATH");
    Programs.Finished finished =
        programs.run(
            Map.of("PATH", path),
            List.of(pymol, "-cq", programs.root().resolve("benchmarks/pymol_render.py"), "--"),
            List.of(structure, style, side, Settings.THREADS),
            List.of(at.x(), at.y(), at.z(), camera.distance(), camera.field(), picture));
    // PyMOL exits with status 0 even if its script fails.
    if (!Files.exists(picture)) {
      throw new IOException("PyMOL drew nothing:\n" + finished.out());
    }
    return finished.seconds();
  }
}
