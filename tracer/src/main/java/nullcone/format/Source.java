package nullcone.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import nullcone.image.Picture;
import nullcone.image.PictureFiles;

/** A file that is being read: its text, however it was saved, and what there is to say of it. */
final class Source {
  /** Beyond this a number's square, or the square of that, would not fit in a double. */
  static final double LARGEST_NUMBER = 1e30;

  static final double SMALLEST_LENGTH = 1e-30;

  private final Path file;
  private final Consumer<Path> used;
  private final Map<Path, Picture> pictures = new HashMap<>();
  private final Map<String, Repeats> warnings = new LinkedHashMap<>();

  private record Repeats(String firstPlace, long count) {}

  Source(Path file, Consumer<Path> used) {
    this.used = used;
    used.accept(file);
    this.file = file;
  }

  /** The whole text. Bytes that are neither marked nor valid UTF-8 are taken as Latin-1. */
  String text(int maxMebibytes) throws IOException, SceneException {
    requireAtMost(maxMebibytes);
    try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      Charset charset = detectCharset(in);
      // A pipe has no size to check beforehand.
      byte[] bytes = in.readNBytes(maxMebibytes << 20);
      if (in.read() >= 0) {
        throw tooLarge(maxMebibytes);
      }
      String text = new String(bytes, charset);
      boolean valid = text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(charset), bytes);
      if (!valid && !charset.equals(StandardCharsets.UTF_8)) {
        throw error("it starts as " + charset + " text, but is cut short or damaged");
      }
      return valid ? text : new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** The text as a stream, for formats in which only comments can hold anything but ASCII. */
  Reader reader(int maxMebibytes) throws IOException, SceneException {
    requireAtMost(maxMebibytes);
    BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    return new InputStreamReader(in, detectCharset(in));
  }

  /** A picture that this file names, relative to itself. Each is read once. */
  Picture picture(Place place, String name) throws SceneException {
    try {
      Path path = file.resolveSibling(name);
      used.accept(path);
      Picture picture = pictures.get(path);
      if (picture == null) {
        picture = PictureFiles.read(path);
        pictures.put(path, picture);
      }
      return picture;
    } catch (NoSuchFileException | InvalidPathException e) {
      throw error(place, "there is no picture " + Messages.quote(name) + " beside this scene");
    } catch (IOException e) {
      throw error(
          place,
          "cannot read " + Messages.quote(name) + ": " + Messages.printable(Messages.reason(e)));
    }
  }

  private void requireAtMost(int mebibytes) throws IOException, SceneException {
    if (Files.size(file) > (long) mebibytes << 20) {
      throw tooLarge(mebibytes);
    }
  }

  private SceneException tooLarge(int mebibytes) {
    return error("the file is larger than the limit of " + mebibytes + " MiB for its format");
  }

  /** Skips a byte-order mark. Without one, wide text shows by the zeros in its first letter. */
  private static Charset detectCharset(BufferedInputStream in) throws IOException {
    in.mark(4);
    byte[] head = in.readNBytes(4);
    in.reset();
    for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      Charset charset = Charset.forName(name);
      byte[] mark = "\ufeff".getBytes(charset);
      if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
        in.skipNBytes(mark.length);
        return charset;
      }
    }
    if (head.length < 4 || (head[0] != 0 && head[1] != 0)) {
      return StandardCharsets.UTF_8;
    }
    String width = head[1] == 0 && head[2] == 0 ? "UTF-32" : "UTF-16";
    return Charset.forName(width + (head[0] == 0 ? "BE" : "LE"));
  }

  SceneException error(String message) {
    return new SceneException(file + ": " + message);
  }

  SceneException error(Place place, String message) {
    return new SceneException(name(place) + message);
  }

  /** Notes a warning. The same words at many places make one warning, with a count. */
  void warn(Place place, String message) {
    warnings.merge(
        message,
        new Repeats(name(place), 1),
        (first, next) -> new Repeats(first.firstPlace, first.count + 1));
  }

  List<String> warnings() {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, Repeats> warning : warnings.entrySet()) {
      long more = warning.getValue().count - 1;
      String others = more > 0 ? " (and " + more + " more like it)" : "";
      lines.add(warning.getValue().firstPlace + "warning: " + warning.getKey() + others);
    }
    return lines;
  }

  private String name(Place place) {
    return file + ":" + place.line() + ":" + place.column() + ": ";
  }
}
