package nullcone.view;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import nullcone.job.BadRequestException;
import org.jspecify.annotations.Nullable;

/** Answers requests. It serves a fixed list of addresses, and never makes a path from one. */
final class Routes implements HttpHandler {
  /**
   * A page that has gone is noticed when writing to it fails, so something is written this often.
   */
  private static final long HEARTBEAT_MILLIS = 500;

  private static final String TEXT = "text/plain; charset=utf-8";
  private static final Gson GSON = new GsonBuilder().serializeNulls().create();

  private static final List<String> ASSETS =
      List.of(
          "icon.svg",
          "viewer.css",
          "panel.css",
          "viewer.js",
          "connection.js",
          "dom.js",
          "inspector.js",
          "keyboard.js",
          "panel.js",
          "picture.js",
          "pointer.js");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml");

  private static final Map<String, String> SECURITY_HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final AccessControl access;
  private final ViewState state;
  private final Frontend frontend;
  private final Map<String, Route> routes = new HashMap<>();

  private interface Handler {
    void handle(HttpExchange exchange) throws IOException, HttpError, InterruptedException;
  }

  private record Route(String method, Handler handler) {}

  Routes(AccessControl access, ViewState state, Frontend frontend) throws IOException {
    this.access = access;
    this.state = state;
    this.frontend = frontend;
    addAsset("/", "index.html");
    for (String asset : ASSETS) {
      addAsset("/" + asset, asset);
    }
    routes.put("/events", new Route("GET", this::streamStatus));
    addPicture("/picture.png", Snapshot::picture);
    addPicture("/heat.png", snapshot -> snapshot.heat() == null ? null : snapshot.heat().picture());
    PageActions actions = new PageActions(state, frontend);
    addAction("/move", actions::moveCamera);
    addAction("/center", actions::centerCamera);
    addAction("/reset", actions::resetCamera);
    addAction("/viewport", actions::changeViewport);
    addAction("/settings", actions::changeSettings);
    addAction("/trace", actions::trace);
  }

  private void addAsset(String address, String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream(name), name)) {
      byte[] bytes = in.readAllBytes();
      String type = Objects.requireNonNull(TYPES.get(name.substring(name.indexOf('.') + 1)));
      routes.put(address, new Route("GET", exchange -> send(exchange, 200, type, bytes)));
    }
  }

  private void addPicture(String address, Function<Snapshot, @Nullable Png> part) {
    Handler handler =
        exchange -> {
          Snapshot snapshot = state.status().snapshot();
          Png picture = snapshot == null ? null : part.apply(snapshot);
          if (picture == null) {
            throw new HttpError(404, "There is no such picture yet.");
          }
          exchange.getResponseHeaders().set("Picture-Id", String.valueOf(picture.id()));
          exchange.getResponseHeaders().set("Picture-Cover", String.valueOf(picture.cover()));
          send(exchange, 200, "image/png", picture.bytes());
        };
    routes.put(address, new Route("GET", handler));
  }

  private void addAction(String address, Function<Message, Map<String, @Nullable Object>> action) {
    Handler handler =
        exchange -> {
          Object answer = action.apply(Message.read(exchange.getRequestBody()));
          send(exchange, 200, "application/json", bytes(GSON.toJson(answer)));
        };
    routes.put(address, new Route("POST", handler));
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers headers = exchange.getResponseHeaders();
      SECURITY_HEADERS.forEach(headers::set);
      try {
        access.check(exchange);
        route(exchange).handle(exchange);
      } catch (HttpError e) {
        refuse(exchange, e.status(), e);
      } catch (IllegalArgumentException | BadRequestException e) {
        refuse(exchange, 400, e);
      } catch (RuntimeException e) {
        send(exchange, 500, TEXT, bytes(frontend.describe(e)));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Handler route(HttpExchange exchange) throws HttpError {
    Route route = routes.get(exchange.getRequestURI().getRawPath());
    if (route == null) {
      throw new HttpError(404, "The viewer has nothing at this address.");
    }
    if (!route.method.equals(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", route.method);
      throw new HttpError(405, "This address takes only " + route.method + ".");
    }
    return route.handler;
  }

  /** Sends server-sent events until the page goes. A page that falls behind skips to the latest. */
  private void streamStatus(HttpExchange exchange) throws IOException, InterruptedException {
    exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
    exchange.sendResponseHeaders(200, 0);
    OutputStream out = exchange.getResponseBody();
    state.pageOpened();
    try {
      long seen = 0;
      while (true) {
        ViewState.Status status = state.awaitStatus(seen, HEARTBEAT_MILLIS);
        String event =
            status.revision() == seen ? ":" : "data: " + GSON.toJson(StatusJson.of(status));
        out.write(bytes(event + "\n\n"));
        out.flush();
        seen = status.revision();
      }
    } finally {
      state.pageClosed();
    }
  }

  private static void refuse(HttpExchange exchange, int status, Exception why) throws IOException {
    send(exchange, status, TEXT, bytes(why.getMessage() + "\n"));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
    } else {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
