package nullcone.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import nullcone.format.Film;
import nullcone.format.SceneException;
import nullcone.image.ContactSheet;
import nullcone.image.io.TemporaryFiles;
import nullcone.render.RenderOptions;
import nullcone.render.RenderSession;
import nullcone.render.checkpoint.Checkpoint;
import nullcone.render.remote.RemoteExecutor;
import org.jspecify.annotations.Nullable;

/** Takes a scene file to its output files: one still, or the frames of an animation. */
public final class RenderJob {
  private final RenderRequest request;
  private final JobListener listener;
  private final FrameRenderer renderer;
  private final TemporaryFiles temporaries;
  private SceneAssets assets = new SceneAssets();

  /** The statistics of every picture so far. */
  private @Nullable RenderStats total;

  /** Why the first picture is blank, for as long as no picture has looked ordinary. */
  private @Nullable String blank;

  private int rendered;

  /**
   * Prepares a job, which may be run more than once.
   *
   * @param session what to render through. Cancelling it abandons the render
   */
  public RenderJob(RenderRequest request, JobListener listener, RenderSession session) {
    this(request, listener, session, new TemporaryFiles());
  }

  RenderJob(
      RenderRequest request,
      JobListener listener,
      RenderSession session,
      TemporaryFiles temporaries) {
    this.temporaries = temporaries;
    this.request = hasOriginalCheckpoint(request) ? request.withOriginalView() : request;
    this.listener = listener;
    renderer = new FrameRenderer(this.request, listener, session);
  }

  private static boolean hasOriginalCheckpoint(RenderRequest request) {
    RenderRequest.Checkpointing asked = request.checkpoint();
    return asked != null
        && Checkpoint.savedSettings(asked.file())
            .filter(ImageMetadata::isOriginalCheckpoint)
            .isPresent();
  }

  /** Reads the scene again and renders it, reporting each file that it uses. */
  public void run(Consumer<Path> used) throws SceneException, IOException {
    run(used, null);
  }

  /** Renders after earlier scenes, and returns their statistics with this scene's added. */
  @Nullable RenderStats run(Consumer<Path> used, @Nullable RenderStats before)
      throws SceneException, IOException {
    total = before;
    blank = null;
    rendered = 0;
    assets = new SceneAssets();
    RenderRequest.Frames frames = request.frames();
    try (Film film = renderer.read(assets.listener(used))) {
      RenderRequest.FrameRange range =
          frames == null ? new RenderRequest.FrameRange(1, 1) : frames.range().apply(film.frames());
      FrameNames names =
          frames == null ? null : FrameNames.of(request.output().picture(), frames.namePattern());
      renderFrames(film, range, names);
      // Some frames of an animation may be meant to be blank, but hardly all of them.
      if (blank != null && rendered == range.last() - range.first() + 1) {
        listener.warning(
            request.scene().file()
                + ": warning: "
                + (rendered > 1 ? "every frame is blank; in the first, " : "")
                + blank);
      }
      if (frames != null && names != null) {
        if (frames.contactSheet()) {
          writeContactSheet(names, range);
        }
        listener.result(names.pattern() + ": frames " + range.first() + " to " + range.last());
      }
    }
    return total;
  }

  private void renderFrames(Film film, RenderRequest.FrameRange range, @Nullable FrameNames names)
      throws SceneException, IOException {
    Path still = request.output().picture();
    RenderOptions options = request.options().apply(film.frame(range.first()).image());
    if (request.checkpoint() != null || request.remote() != null) {
      // A mistake in a name is found before a checkpoint is made or a cluster is started.
      try (OutputSet trial = outputs()) {
        trial.tryOut(names == null ? still : names.frame(range.last()));
      }
    }
    Path archive = request.remote() == null ? null : Files.createTempFile("nullcone-", ".zip");
    try (Checkpoint checkpoint = openCheckpoint(options);
        Cluster cluster = connect(FrameRenderer.resumed(options, checkpoint), archive)) {
      int reached =
          checkpoint == null
              ? 0
              : checkpoint.reached(FrameRenderer.resumed(options, checkpoint).image().samples());

      for (int frame = range.first(); frame <= range.last(); frame++) {
        boolean skips = skipsExisting() || frame < reached;
        if (names == null || !skips || !FrameNames.isComplete(names.frame(frame))) {
          Path picture = names == null ? still : names.frame(frame);
          renderFrame(film, frame, picture, checkpoint, cluster);
        }
      }
    } finally {
      if (archive != null) {
        Files.deleteIfExists(archive);
      }
    }
  }

  private boolean skipsExisting() {
    RenderRequest.Frames frames = request.frames();
    return frames != null && frames.skipExisting();
  }

  private @Nullable Checkpoint openCheckpoint(RenderOptions options) throws IOException {
    RenderRequest.Checkpointing asked = request.checkpoint();
    if (asked == null) {
      return null;
    }
    String settings = ImageMetadata.checkpointSettings(options, request);
    return new Checkpoint(asked.file(), assets.hashes(), settings, asked.interval());
  }

  private @Nullable Cluster connect(RenderOptions options, @Nullable Path archive)
      throws IOException {
    RenderRequest.Remote remote = request.remote();
    if (remote == null || archive == null) {
      return null;
    }
    Cluster.Provider provider = Cluster.Provider.find();
    archive.toFile().deleteOnExit();
    assets.pack(archive);
    return provider.connect(
        new Cluster.Order(
            remote.master(),
            remote.showUi(),
            archive,
            SceneAssets.packedName(request.scene().file()),
            RemoteWorker.describe(request.scene(), options, request.engineChosen()),
            listener::warning));
  }

  private OutputSet outputs() throws OutputFile.Failure {
    OutputSet outputs = new OutputSet(temporaries);
    assets.all().forEach(outputs::protect);
    RenderRequest.Checkpointing checkpoint = request.checkpoint();
    if (checkpoint != null) {
      outputs.reserve(checkpoint.file());
    }
    return outputs;
  }

  private void renderFrame(
      Film film,
      int number,
      Path picture,
      @Nullable Checkpoint checkpoint,
      @Nullable Cluster cluster)
      throws SceneException, IOException {
    try (OutputSet outputs = outputs()) {
      if (checkpoint != null) {
        checkpoint.moveTo(number);
      }
      RemoteExecutor executor = cluster == null ? null : cluster.executor(number);
      List<String> flags = ImageMetadata.frameFlags(request, film, number);
      FrameRenderer.Frame frame =
          new FrameRenderer.Frame(
              request.scene().frame(film, number), picture, flags, checkpoint, executor, total);
      FrameRenderer.Result result = renderer.render(outputs, frame);
      outputs.commit();
      listener.result(picture + ": " + result.stats().summary());
      total = total == null ? result.stats() : total.plus(result.stats());
      if (rendered++ == 0 || result.blank() == null) {
        blank = result.blank();
      }
    }
  }

  private void writeContactSheet(FrameNames names, RenderRequest.FrameRange range)
      throws IOException {
    SortedMap<Integer, Path> shown = new TreeMap<>();
    for (int place : Film.spread(range.last() - range.first() + 1, ContactSheet.MOST_FRAMES)) {
      shown.put(range.first() + place - 1, names.frame(range.first() + place - 1));
    }
    try (OutputSet outputs = outputs()) {
      OutputFile sheet = outputs.open(names.sheet());
      byte[] page = sheet.write(file -> ContactSheet.toPng(shown));
      sheet.write(page);
      outputs.commit();
    }
    listener.result(names.sheet() + ": " + shown.size() + " frames on one page");
  }
}
