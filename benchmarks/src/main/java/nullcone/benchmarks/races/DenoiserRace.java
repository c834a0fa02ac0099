package nullcone.benchmarks.races;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Times what the denoiser adds to a render of 64 samples. */
record DenoiserRace(Table table, Programs programs, Settings settings) {
  void run() throws IOException, InterruptedException {
    Path scene = programs.root().resolve("scenes/pearls.yaml");
    List<Object> flags = List.of("--samples", 64, settings.tinySize());
    table.race(
        "denoised / not, at 64 samples, whole process, s",
        "pearls",
        "<= 1.2",
        () -> programs.renderProcess(scene, flags, "--denoise"),
        () -> programs.renderProcess(scene, flags, "--no-denoise"));
  }
}
