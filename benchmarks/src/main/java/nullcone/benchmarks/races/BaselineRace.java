package nullcone.benchmarks.races;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import nullcone.benchmarks.SphereCloud;
import nullcone.image.Picture;

/** Races everyday jobs that have no peer against an earlier build of Nullcone. */
record BaselineRace(Table table, Programs ours, Programs baseline, Settings settings) {
  private static final String SPEED_UP = "baseline / ours, whole process, s";
  private static final int CONVERGED = 1024;

  void sage() throws IOException, InterruptedException {
    Path scene = Settings.file(settings.sage, "--sage");
    List<Object> words = List.of("tachyon", scene, "-format", "PNG", "-o", "plot.png");
    table.race(
        SPEED_UP, "Sage plot", ">= 3", () -> baseline.seconds(words), () -> ours.seconds(words));
  }

  void apollonian() throws IOException, InterruptedException {
    String name = settings.tiny ? "hexlet.yaml" : "apollonian.yaml";
    List<Object> words = List.of("check", baseline.root().resolve("scenes").resolve(name));
    table.race(
        SPEED_UP,
        "check " + name,
        ">= 3",
        () -> baseline.seconds(words),
        () -> ours.seconds(words));
  }

  /** Renders a molecule with each build's defaults, and compares their noise as well as times. */
  void molecule() throws IOException, InterruptedException {
    Path scene = Settings.file(settings.molecule, "--molecule");
    String name = String.valueOf(scene.getFileName());
    table.race(
        SPEED_UP,
        name,
        ">= 2.5",
        () -> baseline.renderProcess(scene, settings.tinySize()),
        () -> ours.renderProcess(scene, settings.tinySize()));
    table.compare(
        "our error / baseline's, in the middle of the picture, %",
        name, "<= 1", error(ours, scene), error(baseline, scene));
  }

  /** A build's error against its own converged picture, in a window of a sixth of each side. */
  private double error(Programs build, Path scene) throws IOException, InterruptedException {
    build.renderProcess(scene, settings.tinySize());
    Picture whole = build.picture("ours.png");
    int width = whole.width() / 6;
    int height = whole.height() / 6;
    int left = (whole.width() - width) / 2;
    int top = (whole.height() - height) / 2;
    List<Object> crop = List.of("--crop", left + "," + top + "," + width + "x" + height);
    List<Object> converge = List.of("--samples", CONVERGED, "--seed", 1);
    build.renderProcess(scene, settings.tinySize(), crop, converge, undenoised(build));
    return 100 * PictureErrors.perceived(whole, left, top, build.picture("ours.png"));
  }

  void memory() throws IOException, InterruptedException {
    Path cloud = SphereCloud.write(ours.file("large.nff"), settings.scaled(10_000_000));
    table.race(
        "ours / baseline, peak resident memory, GiB",
        "10 million spheres",
        "first <= 1",
        () -> peakGibibytes(ours, cloud),
        () -> peakGibibytes(baseline, cloud));
  }

  private double peakGibibytes(Programs build, Path scene)
      throws IOException, InterruptedException {
    int side = settings.scaled(1024);
    return build.peakMebibytes(scene, "--size", side + "x" + side, "--samples", 1) / 1024;
  }

  /** Scenes without glass must not pay for the tracking of media. */
  void withoutGlass() throws IOException, InterruptedException {
    Path molecule = Settings.file(settings.molecule, "--molecule");
    Path checkered = baseline.root().resolve("scenes/inverted-checkerboard.yaml");
    sameWork(settings.spd("balls"), 4096, 4096, 1);
    sameWork(molecule, 1000, 1000, 32);
    sameWork(ours.root().resolve("benchmarks/scenes/cornell.json"), 256, 256, 128);
    sameWork(checkered, 600, 400, 32);
  }

  private void sameWork(Path scene, int width, int height, int samples)
      throws IOException, InterruptedException {
    String size = settings.scaled(width) + "x" + settings.scaled(height);
    List<Object> flags = List.of("--size", size, "--samples", samples);
    List<String> ourFlags = undenoised(ours);
    List<String> baselineFlags = undenoised(baseline);
    table.race(
        "ours / baseline, without glass, whole process, s",
        String.valueOf(scene.getFileName()),
        "<= 1.03",
        () -> ours.renderProcess(scene, flags, ourFlags),
        () -> baseline.renderProcess(scene, flags, baselineFlags));
  }

  /** The flag that turns denoising off, if a build has one. */
  private static List<String> undenoised(Programs build) throws IOException, InterruptedException {
    String help = build.run(Map.of(), build.launcher(), "render", "--help").out();
    return help.contains("-denoise") || help.contains("]denoise")
        ? List.of("--no-denoise")
        : List.of();
  }
}
