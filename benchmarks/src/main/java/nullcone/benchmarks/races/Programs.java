package nullcone.benchmarks.races;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nullcone.image.Picture;
import nullcone.image.io.ImageReaders;

/** Runs one checkout of Nullcone, and its peers, as a user would, in a scratch folder. */
final class Programs {
  private final Path root;
  private final Path folder;

  /** A finished process: its wall time and what it printed. */
  record Finished(double seconds, String out) {
    JsonObject json() {
      return JsonParser.parseString(out).getAsJsonObject();
    }
  }

  Programs(Path root, Path folder) {
    this.root = root;
    this.folder = folder;
  }

  /** Runs another checkout in the same folder. */
  Programs of(Path checkout) {
    return new Programs(checkout, folder);
  }

  Path root() {
    return root;
  }

  Path launcher() {
    return root.resolve("nullcone");
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Runs a command. An argument that is a list is expanded into its items. */
  Finished run(Map<String, String> environment, Object... words)
      throws IOException, InterruptedException {
    List<String> command = flatten(List.of(words)).toList();
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.redirectOutput(file("out.txt").toFile()).redirectError(file("err.txt").toFile());
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(
          command + " failed:\n" + Files.readString(file("err.txt"), StandardCharsets.ISO_8859_1));
    }
    return new Finished(seconds, Files.readString(file("out.txt"), StandardCharsets.ISO_8859_1));
  }

  private static Stream<String> flatten(Object word) {
    return word instanceof List<?> list
        ? list.stream().flatMap(Programs::flatten)
        : Stream.of(word.toString());
  }

  /**
   * Lets the launcher build Nullcone and create its class-data archive before anything is timed.
   */
  void warmUp() throws IOException, InterruptedException {
    renderProcess(root.resolve("scenes/wada.yaml"), "--size", "8x8");
  }

  /** Runs Nullcone, and returns the wall time of the whole process. */
  double seconds(Object... words) throws IOException, InterruptedException {
    return run(Map.of(), launcher(), List.of(words)).seconds();
  }

  /** Renders a scene to {@code ours.png}, and returns the wall time of the whole process. */
  double renderProcess(Path scene, Object... flags) throws IOException, InterruptedException {
    return seconds(
        "render", scene, "--threads", Settings.THREADS, "-o", "ours.png", List.of(flags));
  }

  /** Renders a scene to {@code ours.png}, and returns the peak resident memory, from GNU time. */
  double peakMebibytes(Path scene, Object... flags) throws IOException, InterruptedException {
    List<Object> time = List.of("time", "-f", "%M", "-o", "peak.txt");
    run(Map.of(), time, launcher(), "render", scene, "-o", "ours.png", List.of(flags));
    return Double.parseDouble(Files.readString(file("peak.txt"))) / 1024;
  }

  /** Runs {@code nullcone render}, and returns the seconds from reading the scene to the end. */
  double render(Path scene, Object... flags) throws IOException, InterruptedException {
    run(Map.of(), launcher(), "render", scene, "--stats", "stats.json", List.of(flags));
    return stats().getAsJsonObject("seconds").asMap().values().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .sum();
  }

  /** Runs a Nullcone command with the standard settings: one sample and a depth of five. */
  Finished nullcone(String javaOptions, String command, Path scene, int size, Object... flags)
      throws IOException, InterruptedException {
    return run(
        Map.of("JAVA_OPTS", javaOptions),
        List.of(launcher(), command, scene, "--size", size + "x" + size),
        List.of("--samples", 1, "--depth", 5, "--stats", "stats.json"),
        List.of(flags));
  }

  Picture picture(String name) throws IOException {
    return ImageReaders.read(file(name));
  }

  /** The time of the last run's render phase, which includes encoding its picture. */
  double renderSeconds() throws IOException {
    return stats().getAsJsonObject("seconds").get("render").getAsDouble();
  }

  JsonObject stats() throws IOException {
    return JsonParser.parseString(Files.readString(file("stats.json"))).getAsJsonObject();
  }
}
