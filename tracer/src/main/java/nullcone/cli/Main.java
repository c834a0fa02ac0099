package nullcone.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;

/** The {@code nullcone} command. */
@Command(
    name = "nullcone",
    description = "A ray tracer built on conformal geometric algebra.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      RenderCommand.class,
      CheckCommand.class,
      ProfileCommand.class,
      TraceCommand.class
    },
    footer = {
      "%nExamples:",
      "  nullcone render scenes/pearls.yaml",
      "  nullcone render scene.yaml -o poster.png --size 3840x2160 --samples 64",
      "  nullcone check scene.yaml",
      "  nullcone profile scene.yaml --repeat 3",
      "  nullcone trace scene.yaml --pixel 400,300",
      "%nExit status: 0 done, 1 could not run or write, 2 bad arguments or scene,",
      "130 interrupted."
    })
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Charset charset = Charset.defaultCharset();
    System.exit(
        run(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, given) -> Failures.badArguments(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, err));
    try {
      return commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      return Failures.report(e, err);
    }
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      return new String[] {version()};
    }
  }

  static String version() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Main.class.getResourceAsStream("build.properties")) {
      build.load(in);
    }
    return "nullcone " + build.getProperty("version");
  }
}
