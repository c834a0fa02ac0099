package nullcone.format.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.image.io.ImageReaders;
import org.jspecify.annotations.Nullable;

/** A file that is being read: its bytes or decoded text, and the errors and warnings about it. */
public final class SourceFile {
  /** In a zip of a scene's files, the entry that names the working folder. */
  public static final String PACKED_FOLDER = ".nullcone-working-folder";

  /**
   * The largest magnitude that is accepted. The limit keeps squares and fourth powers well within
   * the range of a double.
   */
  public static final double LARGEST_NUMBER = 1e30;

  public static final double SMALLEST_LENGTH = 1e-30;

  /** Real text seldom compresses beyond 10 to 1, while a gzip bomb reaches 1000 to 1. */
  private static final int MAX_COMPRESSION_RATIO = 200;

  private static final long ALWAYS_ALLOWED_BYTES = 64L << 20;
  private static final int MAX_NESTING = 32;
  private static final int MAX_INCLUDED_FILES = 10_000;

  private final Path file;
  private final ImportOptions options;
  private final @Nullable SourceFile parent;
  private final Shared shared;
  private boolean allowsTruncation;
  private boolean truncated;
  private boolean added;

  /** The state that a file shares with the files that it includes. */
  private record Shared(
      Consumer<Path> used,
      Map<List<Object>, Picture> pictures,
      Warnings warnings,
      AtomicInteger opened) {}

  public SourceFile(Path file, ImportOptions options, Consumer<Path> used) {
    this(
        file,
        options,
        null,
        new Shared(used, new HashMap<>(), new Warnings(), new AtomicInteger()));
    used.accept(file);
  }

  private SourceFile(Path file, ImportOptions options, @Nullable SourceFile parent, Shared shared) {
    this.file = file;
    this.options = options;
    this.parent = parent;
    this.shared = shared;
  }

  public ImportOptions options() {
    return options;
  }

  /** The file's name, in lower case and without any .gz. */
  public String baseName() {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceAll("\\.gz$", "");
  }

  /** The extension of {@link #baseName}, or "" if it has none. */
  public String extension() {
    String name = baseName();
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Whether the file can be read more than once, which a pipe cannot. */
  public boolean isRegularFile() {
    return Files.isRegularFile(file);
  }

  /**
   * The same file, except that a gzip stream that is cut short ends there instead of failing. The
   * caller must check {@link #isTruncated}.
   */
  public SourceFile lenient() {
    SourceFile lenient = new SourceFile(file, options, parent, shared);
    lenient.allowsTruncation = true;
    return lenient;
  }

  /**
   * The same file, for looking up names that version 0.1.0 did not read. See {@link FileListener}.
   */
  public SourceFile forAddedNames() {
    SourceFile copy = new SourceFile(file, options, parent, shared);
    copy.added = true;
    return copy;
  }

  /** Whether reading has reached the place where a gzip stream is cut short. */
  public boolean isTruncated() {
    return truncated;
  }

  public void requireFile() throws SceneException {
    if (Files.isDirectory(file) || !Files.exists(file)) {
      throw error(
          Files.exists(file) ? "this is a folder; name a scene file" : "there is no such file");
    }
  }

  /**
   * Resolves a name relative to this file, accepting Windows' backslashes. Returns null if there is
   * no such file.
   */
  private @Nullable Path locate(String name) {
    try {
      Path path = file.resolveSibling(name.replace('\\', '/'));
      if (added && shared.used instanceof FileListener listener) {
        listener.acceptAdded(path);
      } else {
        shared.used.accept(path);
      }
      return Files.isRegularFile(path) ? path : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** The working folder; for a zip packed on another machine, the one that was recorded there. */
  public String workingFolder() throws IOException {
    return file.getFileSystem().equals(FileSystems.getDefault())
        ? Path.of("").toAbsolutePath().toString()
        : Files.readString(file.getFileSystem().getPath(PACKED_FOLDER));
  }

  public boolean has(String name) {
    return locate(name) != null;
  }

  /** Opens a file that this file names, relative to this file's folder. */
  public SourceFile open(Location place, String name, ImportOptions importOptions)
      throws SceneException {
    Path path = locate(name);
    if (path == null) {
      throw error(place, "there is no file " + Messages.quote(name) + " beside this one");
    }
    int depth = 0;
    for (SourceFile outer = this; outer != null; outer = outer.parent, depth++) {
      if (outer.file.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize())
          || depth == MAX_NESTING) {
        throw error(
            place,
            Messages.quote(name)
                + " includes itself, or files are nested more than "
                + MAX_NESTING
                + " deep");
      }
    }
    if (shared.opened.incrementAndGet() > MAX_INCLUDED_FILES) {
      throw error(place, "a scene may include at most " + MAX_INCLUDED_FILES + " files");
    }
    SourceFile opened = new SourceFile(path, importOptions, this, shared);
    opened.added = added;
    return opened;
  }

  public SceneException noSuchFrame(int number, int frames) {
    return error(
        frames == 0
            ? "there are no atoms in this file"
            : "there is no frame " + number + "; the file has " + frames);
  }

  /** Opens the file as a byte stream, decompressing it if it is gzipped. */
  public BufferedInputStream bytes(int maxMebibytes) throws IOException, SceneException {
    requireAtMost(maxMebibytes);
    BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    in.mark(2);
    boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    if (!gzipped) {
      return in;
    }
    long limit =
        Math.min(
            (long) maxMebibytes << 20,
            Math.max(ALWAYS_ALLOWED_BYTES, MAX_COMPRESSION_RATIO * Files.size(file)));
    String message =
        "it expands to more than the limit of " + (limit >> 20) + " MiB; unpack it first";
    InputStream unpacked = new LimitedInputStream(new GZIPInputStream(in, 1 << 16), limit, message);
    return new BufferedInputStream(
        allowsTruncation ? new TruncatedInputStream(unpacked, () -> truncated = true) : unpacked);
  }

  /**
   * Reads the whole text. A file that is neither detected as UTF-16 or UTF-32 nor valid UTF-8 is
   * read as Windows-1252.
   */
  public String text(int maxMebibytes) throws IOException, SceneException {
    try (BufferedInputStream in = bytes(maxMebibytes)) {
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
  public Reader reader(int maxMebibytes) throws IOException, SceneException {
    BufferedInputStream in = bytes(maxMebibytes);
    return new InputStreamReader(in, detectCharset(in));
  }

  /**
   * Reads a picture that this file names, relative to this file's folder. Pictures are cached.
   *
   * @param asLight whether sRGB is decoded, or the stored values are used unchanged
   */
  public Picture picture(Location place, String name, boolean asLight) throws SceneException {
    Path path = locate(name);
    if (path == null) {
      throw error(place, "there is no picture " + Messages.quote(name) + " beside this scene");
    }
    try {
      Picture picture = shared.pictures.get(List.of(path, asLight));
      if (picture == null) {
        picture = ImageReaders.read(path, asLight);
        shared.pictures.put(List.of(path, asLight), picture);
      }
      return picture;
    } catch (IOException e) {
      throw error(
          place,
          "cannot read " + Messages.quote(name) + ": " + Messages.printable(Messages.reason(e)));
    }
  }

  /** Reads a file that this file names, as it is stored: it is never taken to be gzipped. */
  public byte[] storedBytes(String name, int maxMebibytes) throws IOException {
    Path path = locate(name);
    if (path == null) {
      throw new IOException("there is no such file");
    }
    if (Files.size(path) > (long) maxMebibytes << 20) {
      throw new IOException("it is larger than the limit of " + maxMebibytes + " MiB");
    }
    return Files.readAllBytes(path);
  }

  private void requireAtMost(int mebibytes) throws IOException, SceneException {
    if (Files.size(file) > (long) mebibytes << 20) {
      throw tooLarge(mebibytes);
    }
  }

  private SceneException tooLarge(int mebibytes) {
    return error("the file is larger than the limit of " + mebibytes + " MiB for its format");
  }

  /** Skips a byte-order mark. Without one, zero bytes at the start show UTF-16 or UTF-32. */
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

  public SceneException error(String message) {
    return new SceneException(file + ": " + message);
  }

  public SceneException error(Location place, String message) {
    return new SceneException(name(place) + message);
  }

  /** Records a warning. The same message at many locations becomes one warning with a count. */
  public void warn(Location place, String message) {
    shared.warnings.add(new Warnings.Key(null, message), name(place), place.line());
  }

  /** Like {@link #warn}, for a file that is read several times: each line counts only once. */
  public void warnPerLine(Location place, String message) {
    shared.warnings.add(new Warnings.Key(file, message), name(place), place.line());
  }

  /** Records a warning about this file as a whole. Repeats are not counted. */
  public void warnOnce(Location place, String message) {
    shared.warnings.add(new Warnings.Key(file, message), name(place), 0);
  }

  /** The warnings so far, in the order in which they first came up. */
  public List<String> warnings() {
    return shared.warnings.lines();
  }

  private String name(Location place) {
    return place.line() == 0
        ? file + ": "
        : file + ":" + place.line() + ":" + place.column() + ": ";
  }

  /** An operation that reads this file. */
  public interface Reading<T> {
    /** Reads the file and returns its contents. */
    T read() throws IOException, SceneException;
  }

  /** Reads this file, and turns any I/O failure into an error that names it. */
  public <T> T attempt(Reading<T> reading) throws SceneException {
    requireFile();
    try {
      return reading.read();
    } catch (EOFException e) {
      throw error("the compressed file is cut short");
    } catch (IOException e) {
      throw error("cannot read it: " + Messages.reason(e));
    }
  }
}
