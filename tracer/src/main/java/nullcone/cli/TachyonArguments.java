package nullcone.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the command lines that VMD and SageMath give to Tachyon. Picocli takes a third of a small
 * plot's time to start, so it is left with the rarer flags, the help and every mistake.
 */
final class TachyonArguments {
  private final TachyonCommand command = new TachyonCommand();
  private final Deque<String> rest;

  private TachyonArguments(List<String> arguments) {
    rest = new ArrayDeque<>(arguments);
  }

  /** The command that all of Nullcone's arguments stand for, or null if Picocli must read them. */
  static @Nullable TachyonCommand parse(List<String> arguments) {
    TachyonArguments parser = new TachyonArguments(arguments);
    try {
      return "tachyon".equals(parser.rest.poll()) && parser.readAll() ? parser.command : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private boolean readAll() {
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (isValue(word)) {
        command.files.add(Path.of(word));
      } else if (word.equals("+V")) {
        command.verbose = true;
      } else if (!TachyonShadingFlags.isSwitch(word) && !readOption(word)) {
        return false;
      }
    }
    return !command.files.isEmpty();
  }

  private boolean readOption(String name) {
    if (!isValue(rest.peek())) {
      return false;
    }
    String value = rest.remove();
    switch (name) {
      case "-o" -> command.output.name = Path.of(value);
      case "-format" -> command.output.format = value;
      case "-aasamples" -> command.extraSamples = value;
      case "-numthreads" -> command.threads = value;
      case "-raydepth" -> command.depth = value;
      case "-trans_max_surfaces" -> command.shading.surfaces = value;
      case "-rescale_lights" -> command.shading.lightScale = value;
      case "-auto_skylight" -> command.shading.autoSky = value;
      case "-add_skylight" -> command.shading.addSky = value;
      case "-skylight_samples" -> command.shading.skySamples = value;
      default -> {
        return name.equals("-res")
            && isValue(rest.peek())
            && command.size.addAll(List.of(value, rest.remove()));
      }
    }
    return true;
  }

  private static boolean isValue(@Nullable String word) {
    return word != null && !word.startsWith("-") && !word.startsWith("+");
  }
}
