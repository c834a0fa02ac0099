package nullcone.view;

import java.io.ByteArrayOutputStream;
import java.util.concurrent.atomic.AtomicLong;

/** The bytes of a PNG file, with a number by which the page tells it from earlier ones. */
final class Png {
  private static final AtomicLong COUNT = new AtomicLong();

  private final long id = COUNT.incrementAndGet();
  private final byte[] bytes;
  private final double cover;

  Png(ByteArrayOutputStream written, double cover) {
    this.cover = cover;
    bytes = written.toByteArray();
  }

  long id() {
    return id;
  }

  /** The fraction of the whole picture's height that this shows, from the top. */
  double cover() {
    return cover;
  }

  byte[] bytes() {
    return bytes;
  }
}
