package nullcone.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Notices when files are saved. It polls them, which works on every file system, and also for
 * editors that save by putting a new file in the old one's place.
 */
public final class FileWatcher {
  private static final long PAUSE_MILLIS = 150;

  private final Map<Path, String> stamps = new ConcurrentHashMap<>();
  private volatile long nextLook = System.nanoTime();
  private volatile boolean changed;

  /** Watches a file for changes from its current state. Call it just before reading the file. */
  public void add(Path file) {
    stamps.computeIfAbsent(file, FileWatcher::stamp);
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
      return seen.lastModifiedTime() + " " + seen.size() + " " + seen.fileKey();
    } catch (IOException e) {
      return "missing";
    }
  }

  /** Whether any has changed. It is cheap to ask often. */
  public boolean sawChange() {
    if (!changed && System.nanoTime() - nextLook >= 0) {
      nextLook = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS);
      if (differs()) {
        changed = true;
      }
    }
    return changed;
  }

  private boolean differs() {
    return stamps.entrySet().stream()
        .anyMatch(known -> !known.getValue().equals(stamp(known.getKey())));
  }

  public void awaitChange() throws InterruptedException {
    while (!sawChange()) {
      Thread.sleep(PAUSE_MILLIS);
    }
    settle();
  }

  /** Waits until the files have stopped changing, and forgets them. */
  public void settle() throws InterruptedException {
    do {
      stamps.replaceAll((file, old) -> stamp(file));
      Thread.sleep(PAUSE_MILLIS);
    } while (differs());
    stamps.clear();
    changed = false;
  }
}
