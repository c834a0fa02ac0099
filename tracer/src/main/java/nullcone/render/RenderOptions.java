package nullcone.render;

import nullcone.scene.ImageSettings;

/** How to render. The picture depends on {@code image} and {@code seed} alone. */
public record RenderOptions(ImageSettings image, long seed, Engine engine, int threads) {
  public static final int MAX_THREADS = 4096;

  /** Refuses a number of threads beyond the limit. */
  public RenderOptions {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
  }

  /** Seed 0, on the fastest engine and every core. */
  public static RenderOptions of(ImageSettings image) {
    return new RenderOptions(
        image, 0, Engine.fastest(), Runtime.getRuntime().availableProcessors());
  }
}
