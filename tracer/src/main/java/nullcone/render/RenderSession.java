package nullcone.render;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import nullcone.image.BandSink;
import nullcone.image.Picture;
import nullcone.image.ToneMap;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * Renders a scene again and again while its camera, settings or objects change. The BVH is built
 * again only for objects that differ. The viewer, {@code --watch} and animations all render through
 * one. Any thread may call {@link #cancel}, and one thread calls the rest.
 */
public final class RenderSession {
  private final BooleanSupplier outdated;
  private volatile boolean cancelled;
  private @Nullable Renderer renderer;

  /** The sums of the latest refinement, and everything that they depend on. */
  private TileAccumulator[] film = {};

  private List<Object> filmInputs = List.of();

  /** Is told of each pass, on the thread that called {@link #refine}. */
  public interface PassListener {
    void finished(Pass pass) throws IOException;
  }

  /** The state of a picture after one pass. It is valid only until the listener returns. */
  public interface Pass {
    /** The samples that each pixel has so far. */
    int samples();

    /** The rays that this refinement has traced so far. */
    long rays();

    /**
     * Hands the picture to a sink.
     *
     * @param denoise whether to denoise it, if the settings ask for that
     * @return false if the session was cancelled, and the sink may lack some rows
     */
    boolean write(BandSink sink, boolean denoise) throws IOException;
  }

  /** A session that only {@link #cancel} cancels. */
  public RenderSession() {
    this(() -> false);
  }

  /**
   * A session that is also cancelled for as long as a condition holds.
   *
   * @param outdated whether the scene's files have changed. Render threads ask this very often
   */
  public RenderSession(BooleanSupplier outdated) {
    this.outdated = outdated;
  }

  /** Makes a scene the current one, and returns its renderer. */
  public Renderer prepare(Scene scene, RenderOptions options) {
    renderer = renderer == null ? new Renderer(scene, options) : renderer.next(scene, options);
    return renderer;
  }

  /** Forgets the current scene, so that its memory is free while another is read. */
  public void clear() {
    renderer = null;
    film = new TileAccumulator[0];
    filmInputs = List.of();
  }

  /** Stops the work in progress within a tile, and any later work until {@link #resume}. */
  public void cancel() {
    cancelled = true;
  }

  /** Undoes {@link #cancel}. */
  public void resume() {
    cancelled = false;
  }

  /** Whether a render should be abandoned. */
  public boolean isCancelled() {
    return cancelled || outdated.getAsBoolean();
  }

  /**
   * Samples the current scene in passes. The last pass has the same pixels as a plain render. If
   * nothing has changed since the last call but the exposure, the tone map, denoising or a higher
   * number of samples, this goes on from the samples that it had.
   *
   * @return whether it finished without being cancelled
   */
  public boolean refine(PassListener listener) throws IOException {
    RenderContext context = Objects.requireNonNull(renderer, "no scene is prepared").context();
    try (RenderThreadPool threads = new RenderThreadPool(context)) {
      PassScheduler scheduler = new PassScheduler(context, threads, null, this::isCancelled);
      List<Object> inputs = samplingInputs(context);
      int wanted = context.options().image().samples();
      if (!inputs.equals(filmInputs)
          || Arrays.stream(film).anyMatch(tile -> tile.samples > wanted)) {
        film = scheduler.emptyFilm();
        filmInputs = inputs;
      }
      IntSummaryStatistics kept =
          Arrays.stream(film).mapToInt(tile -> tile.samples).summaryStatistics();
      if (kept.getMin() == wanted) {
        listener.finished(new FinishedPass(context, threads, kept.getMin()));
        return !isCancelled();
      }
      scheduler.accumulate(
          film,
          progress -> {},
          samples -> {
            if (samples >= kept.getMax() && !isCancelled()) {
              listener.finished(new FinishedPass(context, threads, samples));
            }
          });
      return !isCancelled();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static List<Object> samplingInputs(RenderContext context) {
    RenderOptions options = context.options();
    ImageSettings image = options.image();
    return List.of(
        context.scene(),
        image
            // A single sample goes through the centre, so it is not the first of several.
            .withSamples(Math.min(2, image.samples()))
            .withLook(image.look().withExposure(0).withToneMap(ToneMap.NONE).withDenoise(false)),
        options.seed(),
        options.window(),
        options.channels(),
        options.stopping());
  }

  /** The current scene's {@link Renderer#costs}, or null if the session was cancelled. */
  public @Nullable Picture costs() throws IOException {
    Picture costs =
        Objects.requireNonNull(renderer, "no scene is prepared").costs(this::isCancelled);
    return isCancelled() ? null : costs;
  }

  private final class FinishedPass implements Pass {
    private final RenderContext context;
    private final RenderThreadPool threads;
    private final int samples;

    FinishedPass(RenderContext context, RenderThreadPool threads, int samples) {
      this.context = context;
      this.threads = threads;
      this.samples = samples;
    }

    @Override
    public int samples() {
      return samples;
    }

    @Override
    public long rays() {
      return threads.report().stream().mapToLong(worker -> worker.rays().total()).sum();
    }

    @Override
    public boolean write(BandSink sink, boolean denoise) throws IOException {
      TileOutput output =
          denoise ? TileOutput.of(context, sink, () -> false) : new TileOutput.Direct(sink);
      threads.pass(
          thread -> {
            TileOutput.Writer writer = output.writer(thread);
            return tile -> {
              if (!isCancelled()) {
                writer.write(tile, film[tile.index()]);
              }
            };
          },
          band -> {
            if (!isCancelled()) {
              output.bands().accept(band);
            }
          },
          progress -> {});
      return !isCancelled();
    }
  }
}
