package nullcone.benchmarks.races;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Times the viewer as its page uses it, from posting a move to holding the new picture's bytes. It
 * also measures the processor time that the viewer takes when it has nothing to do.
 */
record ViewerRace(Table table, Programs programs, Settings settings) {
  /** The room for the picture in a window of 1280×800. */
  private static final String VIEWPORT = "{\"width\": 880, \"height\": 670}";

  private static final String TARGET = "<= 100";

  void run() throws IOException, InterruptedException {
    measure(Settings.file(settings.molecule, "--molecule"));
    measure(programs.root().resolve("scenes/apollonian.yaml"));
  }

  private void measure(Path scene) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(programs.launcher().toString(), "view", scene.toString()));
    command.addAll(List.of("--no-open", "--threads", String.valueOf(Settings.THREADS)));
    command.addAll(settings.tinySize());
    Process viewer =
        new ProcessBuilder(command).redirectError(programs.file("err.txt").toFile()).start();
    try {
      String address = viewer.inputReader(StandardCharsets.UTF_8).readLine();
      if (address == null) {
        throw new IOException(command + " printed no address");
      }
      String name = String.valueOf(scene.getFileName());
      try (Page page = new Page(URI.create(address))) {
        page.post("/viewport", VIEWPORT);
        // Both the previews and the refinement are run once before they are timed.
        latencies(page, 100, 0);
        latencies(page, 8, 2000);
        report("while dragging", name, latencies(page, 200, 0));
        report("after a rest", name, latencies(page, 40, 1500));
        page.await(page.post("/settings", "{\"samples\": 4}"), true);
        table.figure("viewer, converged, % of a core", name, "", idleLoad(viewer));
        page.post("/settings", "{\"samples\": 4096}");
      }
      table.figure("viewer, page closed, % of a core", name, "", idleLoad(viewer));
    } finally {
      viewer.destroy();
    }
  }

  /** Moves the camera repeatedly. The random rests make a move interrupt every kind of work. */
  private List<Double> latencies(Page page, int moves, int longestRestMillis)
      throws IOException, InterruptedException {
    SplittableRandom random = new SplittableRandom(1);
    List<Double> millis = new ArrayList<>();
    while (millis.size() < (settings.tiny ? 2 : moves)) {
      Thread.sleep(settings.tiny ? 0 : random.nextInt(longestRestMillis + 1));
      long start = System.nanoTime();
      page.await(page.post("/move", "{\"orbit\": [0.02, 0]}"), false);
      page.fetchPicture();
      millis.add((System.nanoTime() - start) / 1e6);
    }
    return millis;
  }

  private void report(String when, String scene, List<Double> millis) {
    String measure = "viewer, move to picture " + when;
    table.figure(measure + ", median ms", scene, TARGET, Table.median(millis));
    table.figure(measure + ", longest ms", scene, TARGET, Collections.max(millis));
  }

  private double idleLoad(Process viewer) throws InterruptedException {
    long millis = settings.tiny ? 100 : 5000;
    // The viewer needs a moment to notice a closed page, and Java to finish compiling.
    Thread.sleep(millis);
    long before = processorMillis(viewer);
    Thread.sleep(millis);
    return 100.0 * (processorMillis(viewer) - before) / millis;
  }

  private static long processorMillis(Process process) {
    return process.info().totalCpuDuration().orElseThrow().toMillis();
  }

  /** Makes the requests that the viewer's page makes. */
  private static final class Page implements AutoCloseable {
    private final HttpClient http =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI address;
    private final Stream<String> stream;
    private final Iterator<String> events;

    Page(URI address) throws IOException, InterruptedException {
      this.address = address;
      stream = http.send(request("/events").build(), HttpResponse.BodyHandlers.ofLines()).body();
      events = stream.iterator();
    }

    private HttpRequest.Builder request(String path) {
      return HttpRequest.newBuilder(address.resolve(path + "?" + address.getQuery()))
          .header("Origin", "http://" + address.getAuthority());
    }

    /** Posts a change, and returns the version of the view that has it. */
    long post(String path, String json) throws IOException, InterruptedException {
      HttpRequest post = request(path).POST(HttpRequest.BodyPublishers.ofString(json)).build();
      String answer = http.send(post, HttpResponse.BodyHandlers.ofString()).body();
      return JsonParser.parseString(answer).getAsJsonObject().get("version").getAsLong();
    }

    /** Waits for the first picture of a version, or for its converged one. */
    void await(long version, boolean converged) throws IOException {
      while (events.hasNext()) {
        String line = events.next();
        if (line.startsWith("data:")
            && JsonParser.parseString(line.substring(5)).getAsJsonObject().get("snapshot")
                instanceof JsonObject snapshot
            && snapshot.get("version").getAsLong() >= version
            && (!converged || snapshot.get("converged").getAsBoolean())) {
          return;
        }
      }
      throw new IOException("the viewer has stopped");
    }

    void fetchPicture() throws IOException, InterruptedException {
      http.send(request("/picture.png").build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
