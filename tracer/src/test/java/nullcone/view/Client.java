package nullcone.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import nullcone.cli.InProcess;

/**
 * Starts {@code nullcone view}, and speaks plain HTTP to it, with any headers that a test likes.
 */
final class Client implements AutoCloseable {
  final InProcess command;
  final URI address;
  private Socket stream;
  private BufferedReader events;
  private JsonObject status;
  private long version;

  record Response(int status, String head, byte[] body) {
    String text() {
      return new String(body, StandardCharsets.UTF_8);
    }
  }

  Client(Path scene, String... flags) throws InterruptedException {
    command =
        new InProcess(
            Stream.concat(Stream.of("view", scene, "--no-open"), Stream.of(flags)).toArray());
    address = URI.create(command.firstLine());
  }

  String host() {
    return "Host: " + address.getAuthority();
  }

  String origin() {
    return "Origin: http://" + address.getAuthority();
  }

  String withToken(String path) {
    return path + "?" + address.getQuery();
  }

  Socket connect(String text) throws IOException {
    Socket socket = new Socket(address.getHost(), address.getPort());
    socket.setSoTimeout(60_000);
    socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  /** Sends a request with only these headers. HTTP/1.0 keeps the response free of chunks. */
  Response request(String methodAndPath, String body, String... headers) throws IOException {
    List<String> lines = new ArrayList<>(List.of(methodAndPath + " HTTP/1.0"));
    lines.addAll(List.of(headers));
    lines.addAll(
        List.of("Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length, "", body));
    try (Socket socket = connect(String.join("\r\n", lines))) {
      byte[] all = socket.getInputStream().readAllBytes();
      String head = new String(all, StandardCharsets.ISO_8859_1).split("\r\n\r\n", 2)[0];
      return new Response(
          Integer.parseInt(head.split(" ", 3)[1]),
          head.toLowerCase(Locale.ROOT),
          Arrays.copyOfRange(all, head.length() + 4, all.length));
    }
  }

  Response get(String path) throws IOException {
    return request("GET " + withToken(path), "", host());
  }

  Response tryPost(String path, String json) throws IOException {
    return request("POST " + withToken(path), json, host(), origin());
  }

  JsonObject post(String path, String json) throws IOException {
    Response response = tryPost(path, json);
    assertThat(response.status).as(response.text()).isEqualTo(200);
    JsonObject answer = JsonParser.parseString(response.text()).getAsJsonObject();
    version = answer.has("version") ? answer.get("version").getAsLong() : version;
    return answer;
  }

  /** Opens the stream of statuses, as a page does. */
  Socket openStream() throws IOException {
    return connect("GET " + withToken("/events") + " HTTP/1.0\r\n" + host() + "\r\n\r\n");
  }

  /** The first status that includes the last post and meets a condition. */
  JsonObject await(Predicate<JsonObject> condition) throws IOException {
    if (stream == null) {
      stream = openStream();
      events =
          new BufferedReader(
              new InputStreamReader(stream.getInputStream(), StandardCharsets.UTF_8));
    }
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (status == null
        || status.get("version").getAsLong() < version
        || !condition.test(status)) {
      assertThat(end - System.nanoTime())
          .as("the time left to wait, after %s", status)
          .isPositive();
      String line = events.readLine();
      if (line.startsWith("data: ")) {
        status = JsonParser.parseString(line.substring(6)).getAsJsonObject();
      }
    }
    return status;
  }

  JsonObject status() throws IOException {
    return await(any -> true);
  }

  static boolean isConverged(JsonObject status) {
    return status.get("snapshot") instanceof JsonObject snapshot
        && snapshot.get("version").equals(status.get("version"))
        && snapshot.get("converged").getAsBoolean();
  }

  /** The PNG file of the converged picture. */
  byte[] converged() throws IOException {
    await(Client::isConverged);
    return get("/picture.png").body;
  }

  BufferedImage picture() throws IOException {
    return ImageIO.read(new ByteArrayInputStream(converged()));
  }

  /** Runs a copied command as a shell splits it, and returns the PNG file that it writes. */
  static byte[] render(String commandLine, Path picture) throws IOException, InterruptedException {
    Process shell =
        new ProcessBuilder("sh", "-c", "nullcone() { printf '%s\\0' \"$@\"; }; " + commandLine)
            .start();
    String printed = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    try (InProcess render =
        new InProcess(
            Stream.concat(Stream.of(printed.split("\0")), Stream.of("-o", picture)).toArray())) {
      assertThat(render.status()).as(render.err()).isZero();
    }
    return Files.readAllBytes(picture);
  }

  void closeStream() throws IOException {
    if (stream != null) {
      stream.close();
    }
    stream = null;
    status = null;
  }

  @Override
  public void close() throws IOException {
    closeStream();
    command.close();
  }
}
