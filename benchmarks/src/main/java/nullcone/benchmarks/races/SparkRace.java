package nullcone.benchmarks.races;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.benchmarks.SphereCloud;

/**
 * Times whole renders on Spark, on this machine's loopback, against the same renders without it.
 */
final class SparkRace {
  private static final String MEASURE = "on Spark / alone, whole process, s";
  private static final double MINUTE = 60;
  private static final int TRIAL_SAMPLES = 64;

  private final Table table;
  private final Programs programs;
  private final Path root;
  private final Settings settings;
  private final List<Process> daemons = new ArrayList<>();

  SparkRace(Table table, Programs programs, Settings settings) {
    this.table = table;
    this.programs = programs;
    this.settings = settings;
    root = programs.root();
  }

  void run() throws IOException, InterruptedException {
    Path scene = root.resolve("scenes/pearls.yaml");
    List<Object> tiny = List.of(scene, "--size", "8x8");
    render(tiny, "--master", "local[2]");
    List<Object> minute =
        List.of(
            scene,
            settings.tiny ? settings.tinySize() : List.of("--samples", samplesForAMinute(scene)));
    List<Object> cloud =
        List.of(
            SphereCloud.write(programs.file("cloud.nff"), settings.scaled(1_000_000)),
            "--size",
            "8x8");
    Map<String, List<Object>> jobs =
        new TreeMap<>(Map.of("a minute", minute, "8x8", tiny, "8x8, a million spheres", cloud));
    race("local[2]", "local[2]", jobs);
    Files.createSymbolicLink(programs.file("jars"), root.resolve("cluster/target/spark/jars"));
    for (int workers = 1; workers <= 2; workers++) {
      try {
        String master = daemon("spark://\\S+", "master.Master", "--port", 0);
        for (int i = 0; i < workers; i++) {
          daemon(
              "registered with master",
              "worker.Worker",
              "--cores",
              2 / workers,
              "--work-dir",
              "work" + i,
              master);
        }
        race(workers == 1 ? "one worker" : "two workers", master, jobs);
      } finally {
        daemons.forEach(Process::destroy);
        daemons.forEach(daemon -> daemon.onExit().join());
      }
    }
  }

  /**
   * Finds the sample count that takes about a minute. It uses two trials, because JVM warm-up
   * distorts the short first one.
   */
  private long samplesForAMinute(Path scene) throws IOException, InterruptedException {
    long samples = TRIAL_SAMPLES;
    for (int trial = 0; trial < 2; trial++) {
      double seconds = render(List.of(scene), "--samples", samples, "--threads", 2);
      samples = Math.round(samples * MINUTE / seconds);
    }
    return samples;
  }

  private void race(String name, String master, Map<String, List<Object>> jobs)
      throws IOException, InterruptedException {
    for (Map.Entry<String, List<Object>> job : jobs.entrySet()) {
      table.race(
          MEASURE,
          name + ", " + job.getKey(),
          () -> render(job.getValue(), "-o", "far.png", "--master", master),
          () -> render(job.getValue(), "-o", "near.png", "--threads", 2));
      if (Files.mismatch(programs.file("far.png"), programs.file("near.png")) >= 0) {
        throw new IOException("the picture from " + name + " differs");
      }
    }
  }

  private double render(List<Object> job, Object... flags)
      throws IOException, InterruptedException {
    return programs
        .run(Map.of(), root.resolve("nullcone"), "render", job, List.of(flags))
        .seconds();
  }

  /** Starts a master or a worker, and returns what it logs when it is ready. */
  private String daemon(String ready, String name, Object... flags)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-cp",
            "jars/*",
            "-Dspark.master.rest.enabled=false",
            "org.apache.spark.deploy." + name));
    command.addAll(List.of("--host", "127.0.0.1", "--webui-port", "0"));
    Stream.of(flags).map(String::valueOf).forEach(command::add);
    Path log = programs.file("daemon" + daemons.size() + ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(programs.file(".").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_HOME",
                programs.file(".").toString()));
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    daemons.add(process);
    while (process.isAlive()) {
      Matcher found = Pattern.compile(ready).matcher(Files.readString(log));
      if (found.find()) {
        return found.group();
      }
      Thread.sleep(200);
    }
    throw new IOException(name + " did not start:\n" + Files.readString(log));
  }
}
