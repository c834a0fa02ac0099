package nullcone.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nullcone.format.SceneException;
import nullcone.image.io.TemporaryFiles;
import nullcone.render.RenderSession;
import org.jspecify.annotations.Nullable;

/**
 * Renders several scenes in turn, in one process. Nothing of a scene is kept once it is finished,
 * except the names of its files and the totals for the statistics.
 */
public final class BatchJob {
  private final JobListener listener;
  private final boolean skipExisting;
  private final TemporaryFiles temporaries = new TemporaryFiles();

  /** The scene that each output file belongs to. */
  private final Map<Path, Path> owners = new HashMap<>();

  private @Nullable RenderStats total;

  /**
   * Checks that the statistics file, which the scenes share, can be written and is none of them.
   *
   * @param skipExisting whether to leave out a still whose picture is already there
   */
  public BatchJob(List<RenderRequest> requests, JobListener listener, boolean skipExisting)
      throws IOException {
    this.listener = listener;
    this.skipExisting = skipExisting;
    Path stats = requests.get(0).output().stats();
    if (stats != null) {
      try (OutputSet trial = new OutputSet(temporaries)) {
        requests.forEach(request -> trial.protect(request.scene().file()));
        trial.tryOut(stats);
      }
    }
  }

  /** Renders the next scene. If this throws, later scenes can still be rendered. */
  public void render(RenderRequest request) throws SceneException, IOException {
    Path scene = identity(request.scene().file());
    List<Path> outputs = outputs(request.output());
    for (Path output : outputs) {
      Path owner = owners.get(identity(output));
      if (owner != null && identity(owner).equals(scene)) {
        return;
      }
      if (owner != null) {
        throw new BadRequestException(
            "not rendered, because "
                + output
                + " belongs to "
                + owner
                + "; rename one of them, or render it separately");
      }
    }
    if (!(skipExisting && request.frames() == null && FrameNames.isComplete(outputs.get(0)))) {
      total =
          new RenderJob(request, listener, new RenderSession(), temporaries).run(used -> {}, total);
    }
    for (Path output : outputs) {
      owners.put(identity(output), request.scene().file());
    }
  }

  /** The picture, and then the files whose names come from it. */
  private static List<Path> outputs(RenderRequest.Output output) {
    List<Path> files = new ArrayList<>();
    files.add(output.picture());
    files.add(OutputNames.partial(output.picture()));
    if (output.thumbnailSize() > 0) {
      files.add(OutputNames.thumbnail(output.picture()));
    }
    return files;
  }

  /** A path that is the same for two names of one file, as where letter case is ignored. */
  private static Path identity(Path file) throws IOException {
    return Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
  }
}
