package nullcone.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nullcone.cli.InProcess;
import nullcone.scene.ImageSettings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {
  private static final String MOVE = "{\"zoom\": 0.01}";

  @TempDir static Path folder;
  private static Path scene;
  private static Client client;

  @BeforeAll
  static void start() throws Exception {
    scene =
        Files.writeString(
            folder.resolve("ball.yaml"),
            "image: {samples: 1}\nobjects: [{type: sphere, center: [0, 0, 0], radius: 1}]");
    client = new Client(scene);
    client.post("/viewport", "{\"width\": 32, \"height\": 24}");
  }

  @AfterAll
  static void stop() throws IOException {
    client.close();
  }

  private static String token() {
    return client.address.getQuery().substring("token=".length());
  }

  @Test
  void theAddressIsOnLoopbackAndItsTokenIsNewEachTime() throws Exception {
    assertThat(client.address.toString())
        .matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{32}");
    try (Client other = new Client(scene)) {
      assertThat(other.address.getQuery()).isNotEqualTo(client.address.getQuery());
      assertThat(other.request("GET " + client.withToken("/"), "", other.host()).status())
          .isEqualTo(403);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /",
        "GET /viewer.js",
        "GET /picture.png",
        "GET /events",
        "POST /move",
        "GET /x"
      })
  void everyRequestNeedsTheToken(String request) throws IOException {
    String cookie = "Cookie: nullcone-" + client.address.getPort() + "=";
    for (String wrong : List.of("", token().substring(1), token() + "0")) {
      Client.Response response =
          client.request(
              request + "?token=" + wrong, MOVE, client.host(), client.origin(), cookie + wrong);
      assertThat(response.status()).isEqualTo(403);
      assertThat(response.head() + response.text()).doesNotContain(token());
    }
    assertThat(client.request(request, MOVE, client.host(), client.origin()).status())
        .isEqualTo(403);
  }

  @Test
  void theTokenSetsACookieThatServesInItsPlace() throws IOException {
    String cookie = "nullcone-" + client.address.getPort() + "=" + token();
    assertThat(client.get("/").head())
        .contains("set-cookie: " + cookie, "httponly", "samesite=strict", "default-src 'self'");
    assertThat(
            client.request("GET /viewer.js", "", client.host(), "Cookie: a=b; " + cookie).status())
        .isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:9, 200",
    "127.0.0.1:65000, 200",
    "[::1]:8765, 200",
    "localhost, 200",
    "example.test, 403",
    "localhost.example.test:80, 403",
    "127.0.0.1.example.test, 403",
    "localhost:80@example.test, 403"
  })
  void theHostHeaderMustBeLocalOnAnyPort(String host, int status) throws IOException {
    String post = "POST " + client.withToken("/move");
    assertThat(client.request("GET " + client.withToken("/"), "", "Host: " + host).status())
        .isEqualTo(status);
    assertThat(client.request(post, MOVE, "Host: " + host, "Origin: http://" + host).status())
        .isEqualTo(status);
  }

  @Test
  void aRequestNeedsExactlyOneHost() throws IOException {
    String get = "GET " + client.withToken("/");
    assertThat(client.request(get, "").status()).isEqualTo(403);
    assertThat(client.request(get, "", client.host(), "Host: example.test").status())
        .isEqualTo(403);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Accept: */*",
        "Origin: null",
        "Origin: http://example.test",
        "Origin: http://127.0.0.1:1"
      })
  void aPostNeedsThePagesOwnOrigin(String header) throws IOException {
    long before = client.post("/move", MOVE).get("version").getAsLong();
    assertThat(
            client
                .request("POST " + client.withToken("/move"), MOVE, client.host(), header)
                .status())
        .isEqualTo(403);
    assertThat(client.post("/move", MOVE).get("version").getAsLong()).isEqualTo(before + 1);
  }

  @Test
  void nothingIsServedButItsOwnAssetsAndPictures() throws IOException {
    for (String path :
        List.of(
            "/ball.yaml",
            scene.toString(),
            "/.." + scene,
            "/../job/build.properties",
            "/%2e%2e/job/build.properties",
            "/Routes.class")) {
      assertThat(client.get(path).status()).as(path).isEqualTo(404);
    }
    assertThat(client.get("/reset").status()).isEqualTo(405);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /viewport | {"width": 100000} | width must be a number from 1 to
          /viewport | {"height": 0} | height must be a number from 1 to
          /viewport | {"width": 2.5} | width must be a whole number
          /viewport | {"fill": 1} | fill must be true or false
          /settings | {"samples": 4097} | samples must be a number from 1 to 4096
          /settings | {"exposure": 1e999} | exposure must be a number
          /settings | {"shading": "toon"} | --shading must be one of
          /settings | {"color-by": "a\\nb"} | color-by must be one line
          /settings | {"output": "a.png"} | every key must be one of
          /move | {"orbit": [1]} | orbit must be a list of 2 numbers
          /move | {"zoom": NaN} | zoom must be a number
          /trace | {"place": [2, 0]} | place must be a number
          /move | [1, 2 | must be a JSON object
          """)
  void valuesFromThePageAreChecked(String path, String json, String message) throws IOException {
    Client.Response response = client.tryPost(path, json);
    assertThat(response.status()).isEqualTo(400);
    assertThat(response.text()).contains(message);
  }

  @Test
  void aLongMessageIsRefused() throws IOException {
    assertThat(client.tryPost("/move", " ".repeat(Message.MAX_BYTES) + MOVE).status())
        .isEqualTo(413);
  }

  @ParameterizedTest
  @CsvSource({"32768, 32768", "32768, 1", "5000, 700"})
  void theLargestStagesGetABoundedPicture(int width, int height) {
    ImageSettings image = new Viewport(width, height, true, false).fit(ImageSettings.DEFAULT);
    assertThat(image.width()).isBetween(2000, 4096);
    assertThat(image.width() * image.height()).isBetween(1, 2560 * 1600);
  }

  @Test
  void stalledAndVanishedClientsHoldNothingUp() throws IOException {
    List<Socket> stalled = new ArrayList<>();
    String post = "POST " + client.withToken("/move") + " HTTP/1.1\r\n";
    String headers = client.host() + "\r\n" + client.origin() + "\r\nContent-Length: 99\r\n\r\n{";
    try {
      for (int i = 0; i < 8; i++) {
        stalled.addAll(
            List.of(
                client.connect("GET / HT"), client.connect(post + headers), client.openStream()));
        client.openStream().close();
      }
      client.post("/move", MOVE);
      assertThat(client.picture().getWidth()).isEqualTo(32);
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  @Test
  void aPortInUseIsAClearError() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
        InProcess view =
            new InProcess("view", scene, "--no-open", "--port", taken.getLocalPort())) {
      assertThat(view.status()).isEqualTo(1);
      assertThat(view.out()).isEmpty();
      assertThat(view.err())
          .startsWith("nullcone: cannot listen on port " + taken.getLocalPort())
          .contains("another --port")
          .hasLineCount(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "missing.yaml, --seed=1, missing.yaml",
    "ball.yaml, --style=cartoon, ball.yaml",
    "ball.yaml, --port=70000, --port must be",
    "ball.yaml, --size=5000x10, at most 4096",
    "ball.yaml, --shading=toon, --shading must be",
    "ball.yaml, --ortho-height=2, needs an orthographic camera"
  })
  void aMissingSceneOrABadFlagEndsItAtOnce(String name, String flag, String message)
      throws Exception {
    try (InProcess view = new InProcess("view", folder.resolve(name), "--no-open", flag)) {
      assertThat(view.status()).isEqualTo(2);
      assertThat(view.out()).isEmpty();
      assertThat(view.err()).contains(message).hasLineCount(1);
    }
  }

  @Test
  void aBrowserIsStartedOnlyWhereThereIsOne() {
    URI address = client.address;
    assertThat(BrowserLauncher.command(address, "Linux", Map.of())).isEmpty();
    assertThat(BrowserLauncher.command(address, "Linux", Map.of("DISPLAY", ":0")))
        .containsExactly("xdg-open", address.toString());
    assertThat(BrowserLauncher.command(address, "Mac OS X", Map.of("BROWSER", "firefox")))
        .containsExactly("firefox", address.toString());
  }
}
