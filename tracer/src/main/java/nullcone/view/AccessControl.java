package nullcone.view;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Admits only the user who started the viewer, and only from the viewer's own page. */
final class AccessControl {
  /** Any port is allowed, because an SSH tunnel may use another one at its near end. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(?:localhost|127\\.0\\.0\\.1|\\[::1])(?::(\\d{1,5}))?");

  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int TOKEN_BYTES = 16;

  private final String token;

  AccessControl() {
    byte[] bytes = new byte[TOKEN_BYTES];
    RANDOM.nextBytes(bytes);
    token = HexFormat.of().formatHex(bytes);
  }

  String token() {
    return token;
  }

  /** Refuses a request that is not allowed. If it has the token, its response sets the cookie. */
  void check(HttpExchange exchange) throws HttpError {
    Headers headers = exchange.getRequestHeaders();
    String host = only(headers, "Host");
    Matcher local = LOCAL_HOST.matcher(host);
    if (!local.matches()) {
      // Another name means that a web site has pointed its own name at this machine.
      throw new HttpError(403, "The viewer answers only to localhost, 127.0.0.1 and [::1].");
    }
    // Browsers share cookies between ports, so each viewer needs a name of its own.
    String cookie = "nullcone-" + Objects.requireNonNullElse(local.group(1), "80") + "=";
    String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    String cookies = String.join(";", headers.getOrDefault("Cookie", List.of()));
    boolean hasToken = holdsToken(query, "&", "token=");
    if (!hasToken && !holdsToken(cookies, ";", cookie)) {
      throw new HttpError(
          403, "Open the whole address that nullcone view printed, with its token.");
    }
    if (!exchange.getRequestMethod().equals("GET")
        && !only(headers, "Origin").equalsIgnoreCase("http://" + host)) {
      throw new HttpError(403, "Only the viewer's own page may change the view.");
    }
    if (hasToken) {
      exchange
          .getResponseHeaders()
          .set("Set-Cookie", cookie + token + "; Path=/; HttpOnly; SameSite=Strict");
    }
  }

  /** A header's value, or the empty string if it is missing or repeated. */
  private static String only(Headers headers, String name) {
    List<String> values = headers.getOrDefault(name, List.of());
    return values.size() == 1 ? values.get(0) : "";
  }

  private boolean holdsToken(String list, String separator, String prefix) {
    byte[] wanted = (prefix + token).getBytes(StandardCharsets.UTF_8);
    return Stream.of(list.split(separator, -1))
        .anyMatch(
            item -> MessageDigest.isEqual(wanted, item.strip().getBytes(StandardCharsets.UTF_8)));
  }
}
