package nullcone.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.format.Film;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.image.ImageFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn a render into numbered frames. */
final class FilmFlags {
  @Option(
      names = "--frames",
      paramLabel = "A..B",
      description = "Write these frames, or 'all', as <name>_0001.png and so on.")
  @Nullable String frames;

  @Option(names = "--turntable", paramLabel = "N", description = "Circle the scene in N frames.")
  @Nullable String turntable;

  @Option(names = "--skip-existing", description = "Leave the frames that are already there.")
  boolean skipExisting;

  @Option(
      names = "--contact-sheet",
      description = "Also write <name>.sheet.png, with the frames on one page.")
  boolean contactSheet;

  /** The frames from a first to a last. */
  record Range(int first, int last) {}

  boolean isSet() {
    return frames != null || turntable != null || contactSheet;
  }

  void check(RenderFlags flags) {
    flags.count("--turntable", turntable, Film.MAX_FRAMES, 1);
    range(flags, Film.MAX_FRAMES);
    if (skipExisting && !isSet()) {
      throw flags.bad("--skip-existing needs --frames or --turntable");
    }
    if (contactSheet && flags.format() != ImageFormat.PNG) {
      throw flags.bad("--contact-sheet needs frames that end in .png");
    }
    if (isSet() && turntable == null && flags.imports.frame != null) {
      throw flags.bad("--frame picks one frame, for a still or a turntable; use --frames alone");
    }
  }

  /** The frames that are asked for, of so many. */
  Range range(Flags flags, int count) {
    if (frames == null || frames.equalsIgnoreCase("all")) {
      return new Range(1, count);
    }
    Matcher range = Pattern.compile("(\\d{1,9})?(\\.\\.(\\d{1,9})?)?").matcher(frames);
    if (frames.isEmpty() || !range.matches()) {
      throw flags.bad("--frames must be 'all' or a range such as 1..48, not '" + frames + "'");
    }
    int first = range.group(1) == null ? 1 : Integer.parseInt(range.group(1));
    int last =
        range.group(3) != null
            ? Integer.parseInt(range.group(3))
            : range.group(2) == null ? first : Math.max(first, count);
    if (first < 1 || first > last) {
      throw flags.bad("--frames counts upwards from 1, as in 1..48, not '" + frames + "'");
    }
    if (last > count) {
      String hint = count == 1 ? "; it has no keyframes, but --turntable N circles any scene" : "";
      throw flags.bad("there is no frame " + last + "; the film has " + count + hint);
    }
    return new Range(first, last);
  }

  Film read(SceneArgument flags, Consumer<String> warnings, Consumer<Path> used)
      throws SceneException {
    if (turntable != null) {
      return Film.turntable(
          flags.read(warnings, used), flags.count("--turntable", turntable, Film.MAX_FRAMES, 1));
    }
    return isSet()
        ? SceneFiles.film(flags.scene, flags.imports.options(flags), warnings, used)
        : Film.of(flags.read(warnings, used));
  }
}
