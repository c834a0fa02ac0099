package nullcone.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import nullcone.format.SceneException;
import nullcone.format.text.Messages;
import nullcone.job.BadRequestException;
import nullcone.job.InterruptGuard;
import nullcone.job.OutputFile;
import nullcone.job.ShellWords;
import nullcone.render.RenderException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever went wrong into one message and an exit status. */
final class ErrorReporter {
  static final int CANNOT_RUN = 1;
  private static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  private ErrorReporter() {}

  static int badArguments(ParameterException e, List<String> args, PrintWriter err) {
    String message = e.getMessage();
    if (lacksCommand(e, args)) {
      String words = args.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
      err.println("nullcone: a command must come first; did you mean: nullcone render " + words);
      return BAD_INPUT;
    }
    if (message != null && message.contains("unmappable characters")) {
      message += "; Java needs a UTF-8 locale for this name, such as LC_ALL=C.UTF-8";
    }
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    err.println("nullcone: " + message + " (see '" + command + " --help')");
    return BAD_INPUT;
  }

  /** Whether the arguments name a file, but no command to apply to it. */
  private static boolean lacksCommand(ParameterException e, List<String> args) {
    CommandLine top = e.getCommandLine();
    return top.getParent() == null
        && args.stream().noneMatch(top.getSubcommands()::containsKey)
        && args.stream()
            .takeWhile(arg -> !arg.matches("[a-z]+") || args.get(0).startsWith("-"))
            .anyMatch(arg -> arg.matches("(?s)[^-].*\\.\\w+") || new File(arg).isFile());
  }

  /** Reports the failure of one of several scenes, in a message that names the scene. */
  static int reportFor(Path scene, Throwable failure, PrintWriter err) {
    if (failure instanceof ParameterException || failure instanceof BadRequestException) {
      err.println(scene + ": " + failure.getMessage());
      return BAD_INPUT;
    }
    StringWriter text = new StringWriter();
    int status = report(failure, new PrintWriter(text));
    String message = text.toString().stripTrailing().replaceFirst("^nullcone: ", "");
    err.println(message.startsWith(scene + ":") ? message : scene + ": " + message);
    return status;
  }

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof SceneException) {
      err.println(failure.getMessage());
      return BAD_INPUT;
    }
    if (failure instanceof RenderException known) {
      err.println(
          known.getMessage()
              + (known.getCause() instanceof IOException cause
                  ? ": " + Messages.reason(cause)
                  : ""));
      return known.isRefusal() ? BAD_INPUT : CANNOT_RUN;
    }
    if (failure instanceof InterruptGuard.Stopped) {
      return INTERRUPTED;
    }
    if (failure instanceof OutputFile.Failure) {
      err.println(failure.getMessage());
    } else if (isOutOfMemory(failure)) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      long suggested = Math.max(2, (2 * mebibytes + 1023) >> 10);
      err.println(
          "nullcone: out of memory, with a limit of "
              + mebibytes
              + " MiB; give it more with, for example, JAVA_OPTS=-Xmx"
              + suggested
              + "g");
    } else if (failure instanceof FileSystemException unusable) {
      err.println(unusable.getFile() + ": cannot use it: " + Messages.reason(unusable));
    } else {
      StackTraceElement[] stack = failure.getStackTrace();
      String where = stack.length > 0 ? " in " + stack[0] : "";
      err.println("nullcone: internal error, please report it: " + failure + where);
    }
    return CANNOT_RUN;
  }

  private static boolean isOutOfMemory(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
  }
}
