package nullcone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nullcone.job.BadRequestException;
import nullcone.job.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;

/** The {@code nullcone} command. */
@Command(
    name = "nullcone",
    description = "A ray tracer built on conformal geometric algebra.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    footer = {
      "%nExamples:",
      "  nullcone render scenes/pearls.yaml",
      "  nullcone render scene.yaml -o poster.png --size 3840x2160 --samples 64",
      "  nullcone view scenes/pearls.yaml",
      "  nullcone check scene.yaml",
      "  nullcone profile scene.yaml --repeat 3",
      "  nullcone trace scene.yaml --pixel 400,300",
      "%nExit status: 0 done, 1 could not run or write, 2 bad arguments or scene,",
      "130 stopped by Ctrl-C, 143 by SIGTERM."
    })
public class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Without a locale Java 17 picks ASCII, which would turn names from a scene into question
    // marks.
    Charset usual = Charset.defaultCharset();
    Charset charset = usual.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : usual;
    int status =
        run(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            args);
    // After a signal Java is already exiting, with 128 plus the number of that signal.
    if (status != ErrorReporter.INTERRUPTED) {
      System.exit(status);
    }
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    TachyonCommand tachyon = TachyonArguments.parse(List.of(args));
    if (tachyon == null) {
      return runWithPicocli(out, err, args);
    }
    try {
      return tachyon.run(new TachyonCommand.Invocation(List.of(args), out, err));
    } catch (BadRequestException e) {
      CommandLine command = withCommands(args[0]).getSubcommands().values().iterator().next();
      return ErrorReporter.badArguments(
          new CommandLine.ParameterException(command, e.getMessage()), List.of(args), err);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return ErrorReporter.report(e, err);
    }
  }

  private static int runWithPicocli(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        withCommands(args.length == 0 ? "" : args[0])
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(
                (e, given) -> ErrorReporter.badArguments(e, List.of(args), err))
            .setExecutionExceptionHandler(
                (e, command, parsed) ->
                    e instanceof BadRequestException
                        ? ErrorReporter.badArguments(
                            new CommandLine.ParameterException(command, e.getMessage()),
                            List.of(args),
                            err)
                        : ErrorReporter.report(e, err));
    try {
      return commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      return ErrorReporter.report(e, err);
    }
  }

  /** Reading a command's annotations takes a while, so only the one that is asked for is added. */
  private static CommandLine withCommands(String asked) {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    for (Class<?> type : Whole.class.getAnnotation(Command.class).subcommands()) {
      commands.put(type.getAnnotation(Command.class).name(), type);
    }
    CommandLine top = new CommandLine(new Main());
    for (Class<?> type :
        commands.containsKey(asked) ? List.of(commands.get(asked)) : commands.values()) {
      CommandLine command = new CommandLine(type);
      if (type == TachyonCommand.class) {
        command.setOverwrittenOptionsAllowed(true).setPosixClusteredShortOptionsAllowed(false);
      } else {
        command.getCommandSpec().mixinStandardHelpOptions(true).versionProvider(new Version());
      }
      top.addSubcommand(command);
    }
    return top;
  }

  /**
   * The command with all its subcommands, for the tools that write the man pages and the shell's
   * completion.
   */
  @Command(
      subcommands = {
        RenderCommand.class,
        ViewCommand.class,
        CheckCommand.class,
        ProfileCommand.class,
        TraceCommand.class,
        TachyonCommand.class
      })
  static final class Whole extends Main {}

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      return new String[] {Release.name()};
    }
  }
}
