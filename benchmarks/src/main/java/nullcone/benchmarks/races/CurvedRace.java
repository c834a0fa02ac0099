package nullcone.benchmarks.races;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Times hyperbolic space against flat space, and an endless tiling against a flat scene. */
record CurvedRace(Table table, Programs programs, Settings settings) {
  private static final int SPHERES = 100_000;

  /** The camera is so close that the cloud fills the picture in both spaces. */
  private static final String SCENE =
      """
      space: {type: %s}
      camera: {from: [0.1, 0.2, 0.55], at: [0, 0, 0], fov: 50}
      background: 0.3
      lights: [{type: point, position: [0.4, 0.6, 0.5]}]
      objects: [{type: file, path: cloud.csv}]
      """;

  void spheres() throws IOException, InterruptedException {
    writeCloud();
    Path curved = Files.writeString(programs.file("curved.yaml"), SCENE.formatted("hyperbolic"));
    Path flat = Files.writeString(programs.file("flat.yaml"), SCENE.formatted("euclidean"));
    for (String shading : List.of("classic", "path")) {
      int side = settings.scaled(shading.equals("path") ? 400 : 1000);
      List<Object> flags =
          List.of("--shading", shading, "--size", side + "x" + side, "--samples", 16);
      table.race(
          "hyperbolic / flat, render time for each ray, ns",
          "spheres, " + shading,
          "<= 2",
          () -> nanosecondsPerRay(curved, flags),
          () -> nanosecondsPerRay(flat, flags));
    }
  }

  private double nanosecondsPerRay(Path scene, List<Object> flags)
      throws IOException, InterruptedException {
    programs.render(scene, flags, "--threads", Settings.THREADS, "-o", "ours.png");
    JsonObject counts = programs.stats().getAsJsonObject("rays");
    double rays =
        Stream.of("primary", "reflection", "refraction", "shadow")
            .mapToDouble(kind -> counts.get(kind).getAsDouble())
            .sum();
    return 1e9 * programs.renderSeconds() / rays;
  }

  /** Spheres at random places in the ball of radius 0.5, of which they fill 8%. */
  private void writeCloud() throws IOException {
    int count = settings.scaled(SPHERES);
    double radius = 0.5 * Math.cbrt(0.08 / count);
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("x,y,z,radius\n");
    for (int written = 0; written < count; ) {
      double x = random.nextDouble() - 0.5;
      double y = random.nextDouble() - 0.5;
      double z = random.nextDouble() - 0.5;
      if (x * x + y * y + z * z < 0.25) {
        text.append(String.format(Locale.ROOT, "%.5f,%.5f,%.5f,%.5f\n", x, y, z, radius));
        written++;
      }
    }
    Files.writeString(programs.file("cloud.csv"), text);
  }

  void honeycomb(Programs baseline) throws IOException, InterruptedException {
    Path scene = programs.root().resolve("benchmarks/scenes/honeycomb.yaml");
    Path sphereflake = baseline.root().resolve("scenes/sphereflake.yaml");
    table.race(
        "our [4,3,5] / baseline's sphereflake, whole process, s",
        "1920x1080, range 8",
        "<= 1",
        () -> programs.renderProcess(scene, settings.tinySize()),
        () -> baseline.renderProcess(sphereflake, settings.tinySize()));
    double peak = programs.peakMebibytes(scene, settings.tinySize());
    table.figure("peak resident memory, MiB", "[4,3,5]", "< 500", peak);
  }
}
