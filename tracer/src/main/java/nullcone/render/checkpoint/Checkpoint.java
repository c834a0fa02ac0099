package nullcone.render.checkpoint;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import nullcone.image.io.TemporaryFiles;
import nullcone.render.RenderException;
import nullcone.render.RenderOptions;
import nullcone.render.Renderer;
import nullcone.render.TileAccumulator;
import org.jspecify.annotations.Nullable;

/** Keeps the sums of a render's samples in a file, so that the render can be resumed. */
public final class Checkpoint implements Closeable {
  private final Path path;
  private final List<String> scenes;
  private final String settings;
  private final double interval;
  private final CheckpointLock lock;
  private final TemporaryFiles temporaries = new TemporaryFiles();

  /** Null until something has been saved. */
  private @Nullable CheckpointFile file;

  private int frame = 1;
  private boolean begun;
  private volatile long saved = System.nanoTime();

  private interface Access {
    void run() throws IOException;
  }

  /**
   * Locks the file, and refuses it if it is damaged or belongs to another scene or other settings.
   *
   * @param scenes SHA-256 hashes of the scene and its files, in hexadecimal. Any of them is
   *     accepted, and the first is written
   * @param settings everything else that the samples depend on, written as flags
   * @param interval the seconds between saves
   */
  public Checkpoint(Path path, List<String> scenes, String settings, double interval)
      throws IOException {
    this.path = path;
    this.scenes = List.copyOf(scenes);
    this.settings = settings;
    this.interval = interval;
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw RenderException.refusal(
          path + ": a checkpoint must be an ordinary file; it is left as it is");
    }
    try {
      lock = CheckpointLock.acquire(path);
    } catch (IOException e) {
      throw new RenderException(path + ": cannot open the checkpoint", e);
    }
    try {
      file = lock.channel().size() > 0 ? CheckpointFile.open(lock.channel()) : null;
    } catch (IllegalArgumentException e) {
      throw refusal(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      close();
      throw new RenderException(path + ": cannot open the checkpoint", e);
    }
    if (file != null) {
      requireMatch(file.header());
    }
  }

  /**
   * The settings of a saved checkpoint. It is empty if they cannot be read, and opening the
   * checkpoint then says why. Call it before that, since closing a file drops this process's lock.
   */
  public static Optional<String> savedSettings(Path path) {
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    try (FileChannel channel = FileChannel.open(path)) {
      return Optional.of(CheckpointHeader.read(channel).settings());
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private void requireMatch(CheckpointHeader header) throws IOException {
    if (!scenes.contains(header.scene())) {
      throw refusal(
          "this checkpoint is of another scene, or the scene or one of its files has changed");
    }
    if (!header.settings().equals(settings)) {
      throw refusal(
          "this checkpoint was made with other settings: it has "
              + onlyIn(header.settings(), settings)
              + " where this render has "
              + onlyIn(settings, header.settings()));
    }
  }

  private static String onlyIn(String flags, String others) {
    List<String> own = new ArrayList<>(List.of(flags.split(" (?=--)")));
    own.removeAll(List.of(others.split(" (?=--)")));
    return own.isEmpty() ? "nothing" : String.join(" ", own).replaceAll("\\p{Cc}", "?");
  }

  private RenderException refusal(String reason) throws IOException {
    close();
    return RenderException.refusal(path + ": " + reason + "; it is left as it is");
  }

  /** The frame that was being rendered with this sample count, or 0. Earlier ones are finished. */
  public int reached(int samples) {
    return file != null && file.header().samples() == samples ? file.header().frame() : 0;
  }

  /** Sets the frame number of the next render. The file holds one frame at a time. */
  public void moveTo(int frame) {
    this.frame = frame;
  }

  /** Resumes from the saved samples, or starts a new file. */
  public synchronized void begin(RenderOptions options, int tiles) throws IOException {
    int samples = options.image().samples();
    int stride = new TileAccumulator(options.channels()).stride;
    CheckpointHeader wanted =
        new CheckpointHeader(scenes.get(0), settings, frame, samples, stride, tiles, 0);
    CheckpointFile old = file != null && file.header().frame() == frame ? file : null;
    if (old != null && old.mostSamples() > samples) {
      throw refusal(
          "this checkpoint already has "
              + old.mostSamples()
              + " samples; ask for as many, or more");
    }
    if (old != null && (old.header().stride() != stride || old.header().tiles() != tiles)) {
      throw refusal("this checkpoint is of a picture of another size");
    }
    // A one-sample render uses the pixel's centre, so its sample cannot start a longer render.
    boolean usable = old != null && (old.header().samples() == 1) == (samples == 1);
    attempt(
        () -> {
          temporaries.removeAbandoned(lock.file());
          if (old != null && usable) {
            old.ask(samples);
          } else {
            replace(wanted, tile -> null);
          }
        });
    begun = true;
  }

  public boolean isDue() {
    return (System.nanoTime() - saved) / 1e9 >= interval;
  }

  public synchronized void load(int tile, TileAccumulator sums) {
    unchecked(() -> open().load(tile, sums));
  }

  /** Adds one tile's progress, and saves if it is time to. */
  public synchronized void add(int tile, TileAccumulator sums) {
    unchecked(() -> open().add(tile, sums));
    if (isDue()) {
      save();
    }
  }

  /** Saves the tiles that have been added. */
  public synchronized void save() {
    unchecked(
        () -> {
          CheckpointFile old = open();
          old.commit();
          if (old.needsCompaction()) {
            TileAccumulator sums = new TileAccumulator(old.header().stride());
            replace(old.header(), tile -> old.load(tile, sums));
          }
        });
    saved = System.nanoTime();
  }

  /** Saves a whole picture that is kept in memory. */
  public synchronized void save(TileAccumulator[] film) {
    unchecked(() -> replace(open().header(), tile -> film[tile]));
    saved = System.nanoTime();
  }

  private void replace(CheckpointHeader header, CheckpointFile.Tiles tiles) throws IOException {
    CheckpointFile fresh = CheckpointFile.replace(path, header, tiles, temporaries);
    Closeable old = file != null ? file : lock.channel();
    file = fresh;
    old.close();
  }

  private CheckpointFile open() {
    return Objects.requireNonNull(file);
  }

  private void attempt(Access access) throws RenderException {
    try {
      access.run();
    } catch (IOException e) {
      String kept = file == null ? "" : ", which stays as it was last saved";
      throw new RenderException(path + ": cannot write the checkpoint" + kept, e);
    }
  }

  /** For callers inside a pass. {@link Renderer} unwraps the failure. */
  private void unchecked(Access access) {
    try {
      attempt(access);
    } catch (RenderException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (file == null) {
      lock.abandon();
    }
    try (CheckpointFile last = file) {
      if (last != null && begun) {
        begun = false;
        last.trim();
      }
    }
  }
}
