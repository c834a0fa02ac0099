package nullcone.view;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Opens an address in the user's web browser. */
public final class BrowserLauncher {
  private BrowserLauncher() {}

  /** Starts the browser without waiting for it, and returns false if there is none to start. */
  public static boolean open(URI address) {
    List<String> command = command(address, System.getProperty("os.name"), System.getenv());
    if (command.isEmpty()) {
      return false;
    }
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start()
          .getOutputStream()
          .close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** The command that opens an address, or no words on a machine without a display. */
  static List<String> command(URI address, String system, Map<String, String> environment) {
    String chosen = environment.getOrDefault("BROWSER", "");
    if (!chosen.isBlank()) {
      return List.of(chosen, address.toString());
    }
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler", address.toString());
    }
    if (system.startsWith("Mac")) {
      return List.of("open", address.toString());
    }
    boolean display =
        Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .anyMatch(name -> !environment.getOrDefault(name, "").isEmpty());
    return display ? List.of("xdg-open", address.toString()) : List.of();
  }
}
