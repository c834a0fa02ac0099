package nullcone.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import nullcone.job.CameraOverride;
import nullcone.job.ShellWords;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a {@code nullcone render} command for one scene.
 *
 * @param flags the words of each flag, starting with the flag itself, under the flag's long name
 */
public record RenderArguments(Path scene, Map<String, List<String>> flags) {
  /** The flags that the page can change and that make it necessary to read the file again. */
  private static final List<String> IMPORT_FLAGS = List.of("--frame", "--style", "--color-by");

  private static final List<String> CAMERA_FLAGS =
      List.of("--from", "--at", "--up", "--fov", "--ortho-height");

  /** Copies the map, and keeps its order. */
  public RenderArguments {
    flags = Collections.unmodifiableMap(new LinkedHashMap<>(flags));
  }

  /** These arguments with another value for a flag, or without the flag if the value is null. */
  RenderArguments with(String flag, @Nullable String value) {
    return withWords(flag, value == null ? null : List.of(flag, value));
  }

  /** These arguments with {@code --NAME} or {@code --no-NAME}. */
  RenderArguments withSwitch(String flag, boolean on) {
    return withWords(flag, List.of(on ? flag : "--no-" + flag.substring(2)));
  }

  /** These arguments with the camera flags of an override in place of their own. */
  RenderArguments with(CameraOverride camera) {
    RenderArguments changed = this;
    Map<String, String> values = camera.flags();
    for (String flag : CAMERA_FLAGS) {
      changed = changed.with(flag, values.get(flag));
    }
    return changed;
  }

  /** These arguments with the frame, style and colouring of some others. */
  RenderArguments withImportsOf(RenderArguments other) {
    RenderArguments changed = this;
    for (String flag : IMPORT_FLAGS) {
      changed = changed.withWords(flag, other.flags.get(flag));
    }
    return changed;
  }

  boolean hasImportsOf(RenderArguments other) {
    return withImportsOf(other).equals(this);
  }

  private RenderArguments withWords(String flag, @Nullable List<String> words) {
    Map<String, List<String>> changed = new LinkedHashMap<>(flags);
    changed.compute(flag, (name, old) -> words);
    return new RenderArguments(scene, changed);
  }

  /** A flag's value, or null if the flag is not given. */
  @Nullable String value(String flag) {
    List<String> words = flags.get(flag);
    return words == null ? null : words.get(words.size() - 1);
  }

  /** The arguments, with the scene as it was typed, so that messages name it in the same way. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    flags.values().forEach(words::addAll);
    words.addAll(List.of("--", scene.toString()));
    return words;
  }

  /** The whole command, for a POSIX shell in any folder. */
  String commandLine() {
    StringJoiner line = new StringJoiner(" ", "nullcone render ", "");
    line.add(ShellWords.quote(scene.toAbsolutePath().toString()));
    flags.values().forEach(words -> words.forEach(word -> line.add(ShellWords.quote(word))));
    return line.toString();
  }
}
