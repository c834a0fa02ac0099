package nullcone.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.format.Film;
import nullcone.image.io.ImageFormat;
import nullcone.job.RenderRequest;
import nullcone.job.SceneRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn a render into numbered frames. */
final class AnimationFlags {
  @Option(
      names = "--frames",
      paramLabel = "A..B",
      description = "Write these frames, or 'all', as <name>_0001.png and so on.")
  @Nullable String frames;

  @Option(names = "--turntable", paramLabel = "N", description = "Circle the scene in N frames.")
  @Nullable String turntable;

  @Option(
      names = "--skip-existing",
      description = "Leave the frames or pictures that are already there.")
  boolean skipExisting;

  @Option(
      names = "--contact-sheet",
      description = "Also write <name>.sheet.png, with the frames on one page.")
  boolean contactSheet;

  boolean isSet() {
    return frames != null || turntable != null || contactSheet;
  }

  /**
   * Finds the mistakes in these flags. A batch is several scenes, or any rendered into a folder.
   */
  void check(RenderFlags flags, boolean isBatch) {
    flags.count("--turntable", turntable, Film.MAX_FRAMES, 1);
    range(flags, Film.MAX_FRAMES);
    if (skipExisting && !isSet() && !isBatch) {
      throw flags.bad("--skip-existing needs --frames, --turntable, several scenes or -o DIR/");
    }
    if (contactSheet && flags.format() != ImageFormat.PNG) {
      throw flags.bad("--contact-sheet needs frames that end in .png");
    }
    if (isSet() && turntable == null && flags.imports.frame != null) {
      throw flags.bad("--frame picks one frame, for a still or a turntable; use --frames alone");
    }
  }

  /** The frames that are asked for, of an animation that has {@code count}. */
  private RenderRequest.FrameRange range(Flags flags, int count) {
    if (frames == null || frames.equalsIgnoreCase("all")) {
      return new RenderRequest.FrameRange(1, count);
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
    return new RenderRequest.FrameRange(first, last);
  }

  /** The scene, to be read as a still, a turntable or an animation. */
  SceneRequest scene(Path file, SceneFlags flags) {
    return new SceneRequest(
        file,
        flags.imports.options(flags),
        flags.camera.override(flags),
        flags.count("--turntable", turntable, Film.MAX_FRAMES, 0),
        isSet());
  }

  /** The frames that are asked for, or null for a still. */
  RenderRequest.@Nullable Frames request(RenderFlags flags) {
    return isSet()
        ? new RenderRequest.Frames(
            count -> range(flags, count), skipExisting, contactSheet, flags.namesPicture())
        : null;
  }

  /** These flags as they were typed. Saved checkpoints hold this exact text. */
  List<String> given() {
    List<String> given = new ArrayList<>();
    if (turntable != null) {
      given.add("--turntable " + turntable);
    }
    if (isSet()) {
      given.add("--frames " + Objects.requireNonNullElse(frames, "all"));
    }
    return given;
  }
}
