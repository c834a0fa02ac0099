package nullcone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.BindException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import nullcone.format.SceneException;
import nullcone.job.RenderRequest;
import nullcone.view.BrowserLauncher;
import nullcone.view.Frontend;
import nullcone.view.RenderArguments;
import nullcone.view.Viewer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** {@code nullcone view}. */
@Command(
    name = "view",
    description = "Turn a scene with the mouse, in a web browser. Stop it with Ctrl-C.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  nullcone view scenes/pearls.yaml",
      "  nullcone view 4hhb.pdb --color-by chain",
      "  nullcone view scene.yaml --port 8765 --no-open"
    })
final class ViewCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;
  private static final Set<String> OWN_FLAGS = Set.of("--port", "--no-open");

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Listen on this port of 127.0.0.1. Default: any free one.")
  @Nullable String port;

  @Option(names = "--no-open", description = "Print the address, but do not open a browser.")
  boolean noOpen;

  @Mixin SceneFlags flags;

  @Mixin LookFlags look;

  @Override
  public Integer call() throws SceneException, IOException, ExecutionException {
    int number = "0".equals(port) ? 0 : flags.count("--port", port, LAST_PORT, 0);
    PrintWriter err = flags.spec.commandLine().getErr();
    try (Viewer viewer = start(number, err)) {
      URI address = viewer.address();
      flags.spec.commandLine().getOut().println(address);
      boolean opened = !noOpen && BrowserLauncher.open(address);
      err.println(
          opened
              ? "nullcone: opening that address in your browser; Ctrl-C stops the viewer"
              : "nullcone: open that address in a browser; Ctrl-C stops the viewer. From another"
                  + " machine, first run: ssh -L "
                  + address.getPort()
                  + ":"
                  + address.getAuthority()
                  + " HOST");
      viewer.await();
    } catch (BindException e) {
      err.println(
          "nullcone: cannot listen on port "
              + number
              + ": "
              + e.getMessage()
              + "; choose another --port, or leave it out to get a free one");
      return ErrorReporter.CANNOT_RUN;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return ErrorReporter.INTERRUPTED;
  }

  private Viewer start(int number, PrintWriter err) throws SceneException, IOException {
    try {
      return new Viewer(arguments(), number, new RenderFrontend(err));
    } catch (IllegalArgumentException e) {
      throw flags.bad(String.valueOf(e.getMessage()));
    }
  }

  /** The scene and the flags that were typed, except those that only the viewer has. */
  private RenderArguments arguments() {
    Map<String, List<String>> given = new LinkedHashMap<>();
    for (OptionSpec option : flags.spec.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      List<String> words = new ArrayList<>();
      if (option.typeInfo().isBoolean()) {
        if (Boolean.TRUE.equals(option.getValue())) {
          words.add(name);
        } else if (option.negatable()) {
          words.add("--no-" + name.substring(2));
        }
      } else {
        option.originalStringValues().forEach(value -> words.addAll(List.of(name, value)));
      }
      if (!OWN_FLAGS.contains(name) && !words.isEmpty()) {
        given.put(name, words);
      }
    }
    return new RenderArguments(flags.scene, given);
  }

  /** Lends the viewer the parser of {@code render}, and the command line's messages. */
  private record RenderFrontend(PrintWriter err) implements Frontend {
    @Override
    public RenderRequest parse(List<String> arguments) {
      RenderCommand render = new RenderCommand();
      try {
        new CommandLine(render).setExpandAtFiles(false).parseArgs(arguments.toArray(String[]::new));
        return render.requests().get(0);
      } catch (ParameterException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
    }

    @Override
    public String describe(Throwable failure) {
      StringWriter text = new StringWriter();
      ErrorReporter.report(failure, new PrintWriter(text));
      return text.toString().strip();
    }

    @Override
    public void report(String message) {
      err.println(message);
    }
  }
}
