package nullcone.view;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An error to show over the picture.
 *
 * @param line the number of the line that the message names, or 0
 * @param excerpt the text of that line, or null
 */
record Problem(String title, String message, int line, @Nullable String excerpt) {
  private static final int LONGEST_EXCERPT = 240;

  /** A larger file is not read a second time to quote it. */
  private static final long LARGEST_QUOTED = 16 << 20;

  Problem(String title, String message) {
    this(title, message, 0, null);
  }

  /**
   * A problem that quotes the line that its message names, if that is in one of the given files.
   */
  static Problem quoting(String title, String message, List<Path> files) {
    for (Path file : files) {
      Matcher place = Pattern.compile(Pattern.quote(file + ":") + "(\\d{1,9}):").matcher(message);
      if (place.lookingAt()) {
        int line = Integer.parseInt(place.group(1));
        return new Problem(title, message, line, excerpt(file, line));
      }
    }
    return new Problem(title, message);
  }

  /** The line of a file, or null if it is blank or is not readable text. */
  private static @Nullable String excerpt(Path file, int line) {
    try {
      if (line < 1 || !Files.isRegularFile(file) || Files.size(file) > LARGEST_QUOTED) {
        return null;
      }
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
          .lines()
          .skip(line - 1)
          .findFirst()
          .filter(text -> !text.isBlank() && text.chars().allMatch(c -> c >= ' ' || c == '\t'))
          .map(text -> text.substring(0, Math.min(text.length(), LONGEST_EXCERPT)))
          .orElse(null);
    } catch (IOException e) {
      return null;
    }
  }
}
